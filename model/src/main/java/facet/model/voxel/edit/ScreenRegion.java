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
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector4d;

/** The voxels or faces that lie in a rectangle or an outline of the picture, at any depth. */
public final class ScreenRegion {
    private static final int GRID = 2048;

    private final Matrix4d clip;

    /** The eye as a homogeneous point; at infinity in an orthographic view. */
    private final Vector4d eye;

    /** Which squares of a grid over the rectangle are inside, by rows. */
    private final BitSet inside = new BitSet(GRID * GRID);

    /**
     * @param clip takes the model's cells to a clip space in which the rectangle spans -1 to 1 in x and y
     * @param outline the x and y of each corner, in that space; none for the whole rectangle
     */
    public ScreenRegion(Matrix4dc clip, List<Double> outline) {
        // Without its depth, so that nothing is too near or too far.
        this.clip = new Matrix4d(clip).setRow(2, new Vector4d(0));
        this.eye = Camera.eyeOf(clip);
        inside.set(0, GRID * GRID, outline.isEmpty());
        for (int corner = 0; corner < outline.size(); corner += 2) {
            int next = (corner + 2) % outline.size();
            double fromY = outline.get(corner + 1);
            double toY = outline.get(next + 1);
            // Each edge switches all that lies to its right, which leaves set what has an odd number to its left.
            for (int row = square(Math.min(fromY, toY)); row < square(Math.max(fromY, toY)); row++) {
                double share = ((row + 1) * 2.0 / GRID - 1 - fromY) / (toY - fromY);
                double x = outline.get(corner) + share * (outline.get(next) - outline.get(corner));
                inside.flip(row * GRID + square(x), (row + 1) * GRID);
            }
        }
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
                            if (!ChunkKey.box(key).bounds().meets(clip)) {
                                return Chunk.EMPTY;
                            }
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
        return Math.abs(placed.x) <= placed.w
                && Math.abs(placed.y) <= placed.w
                && inside.get(square(placed.y / placed.w) * GRID + square(placed.x / placed.w));
    }

    private static int square(double coordinate) {
        return Math.max(0, Math.min(GRID - 1, (int) ((coordinate + 1) / 2 * GRID)));
    }
}
