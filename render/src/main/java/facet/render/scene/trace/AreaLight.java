package facet.render.scene.trace;

import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.meshing.ChunkMesh;
import facet.model.voxel.meshing.Quad;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Matrix4dc;

/**
 * A parallelogram or a triangle that gives off light towards u × v.
 *
 * @param radiance linear
 */
record AreaLight(Vec3 corner, Vec3 u, Vec3 v, boolean triangle, Vec3 radiance) {
    /** In the model's cells. */
    static List<AreaLight> of(TraceObject.Voxels voxels) {
        List<AreaLight> emitters = new ArrayList<>();
        VoxelModel model = voxels.mesh().model();
        BitSet emissive = voxels.materials().emissive();
        for (int i = 0; i < model.chunkCount() && !emissive.isEmpty(); i++) {
            Chunk chunk = model.chunkAt(i);
            ChunkMesh mesh = voxels.mesh().chunkAt(i);
            Cell origin = ChunkKey.origin(model.keyAt(i));
            boolean glows = chunk.holdsAny(emissive) || chunk.paint().holdsAny(emissive);
            for (int at = 0; glows && at < mesh.size(); at++) {
                long quad = mesh.quad(at);
                TraceMaterial material =
                        voxels.materials().get(Quad.entry(quad), Quad.side(quad).index());
                if (material.isEmissive() && !voxels.hidden().get(Quad.entry(quad))) {
                    IntFunction<Vec3> corners =
                            corner -> Vec3.ofAxes(axis -> origin.get(axis) + Quad.corner(quad, corner, axis));
                    Vec3 first = corners.apply(0);
                    AreaLight emitter = new AreaLight(
                            first,
                            corners.apply(1).minus(first),
                            corners.apply(2).minus(first),
                            false,
                            material.emission());
                    emitters.add(Quad.isCounterClockwise(quad) ? emitter : emitter.turnedOver());
                }
            }
        }
        return emitters;
    }

    AreaLight turnedOver() {
        return new AreaLight(corner, v, u, triangle, radiance);
    }

    AreaLight transformed(Matrix4dc matrix) {
        AreaLight moved = new AreaLight(
                corner.asPointIn(matrix), u.asDirectionIn(matrix), v.asDirectionIn(matrix), triangle, radiance);
        return matrix.determinant3x3() < 0 ? moved.turnedOver() : moved;
    }

    /** Of the parallelogram on its sides. */
    double share() {
        return triangle ? 0.5 : 1;
    }

    double area() {
        return u.cross(v).length() * share();
    }

    double power() {
        return area() * radiance.dot(Rgb.LUMINANCE);
    }
}
