package facet.model.voxel.edit;

import facet.model.base.Monitor;
import facet.model.camera.Camera;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkBuilder;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import java.util.function.ToIntBiFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector4d;

/** The voxels or faces that lie in a rectangle of the picture, at any depth. */
public final class ScreenRegion {
    private final Matrix4d clip;

    /** The eye as a homogeneous point; at infinity in an orthographic view. */
    private final Vector4d eye;

    /** @param clip takes the model's cells to a clip space in which the rectangle spans -1 to 1 in x and y */
    public ScreenRegion(Matrix4dc clip) {
        this.clip = new Matrix4d(clip);
        this.eye = Camera.eyeOf(clip);
    }

    /** Those whose centres are inside. */
    public Mask voxels(VoxelModel model, Monitor monitor) {
        return filter(Mask.filledIn(model, monitor), (center, sides) -> contains(center) ? sides : 0, monitor);
    }

    /** The exposed ones that are turned to the eye and whose centres are inside. */
    public Mask faces(VoxelModel model, Monitor monitor) {
        return filter(
                Regions.skin(model, monitor),
                (center, sides) -> {
                    int kept = 0;
                    for (Side side : Side.ALL) {
                        Vec3 middle = center.plus(side.step().corner().times(0.5));
                        double towardsEye = side.sign() * (eye.get(side.axis()) - middle.get(side.axis()) * eye.w);
                        kept |= towardsEye > 1e-6 * eye.length() && contains(middle) ? side.bit() : 0;
                    }
                    return sides & kept;
                },
                monitor);
    }

    private Mask filter(Mask mask, ToIntBiFunction<Vec3, Integer> keptSides, Monitor monitor) {
        return new Mask(mask.cells()
                .mapChunks(
                        (key, chunk) -> {
                            Cell origin = ChunkKey.origin(key);
                            ChunkBuilder result = new ChunkBuilder(chunk);
                            chunk.forEachFilled(at -> result.set(
                                    at,
                                    keptSides.applyAsInt(
                                            origin.plus(Chunk.cell(at)).center(), chunk.get(at))));
                            return result.build();
                        },
                        monitor));
    }

    private boolean contains(Vec3 point) {
        Vector4d placed = clip.transform(new Vector4d(point.x(), point.y(), point.z(), 1));
        return Math.abs(placed.x) <= placed.w && Math.abs(placed.y) <= placed.w;
    }
}
