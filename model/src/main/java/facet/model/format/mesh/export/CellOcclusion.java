package facet.model.format.mesh.export;

import facet.model.math.Vec3;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelModel;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** How far a model's own voxels hide the sky from a point, judged by short rays through its cells. For one thread. */
final class CellOcclusion {
    /** Around +Z, on a spiral that is as dense as a matte surface takes light. */
    private static final List<Vec3> RAYS = IntStream.range(0, 24)
            .mapToObj(ray -> {
                double out = Math.sqrt((ray + 0.5) / 24);
                double turn = ray * Math.PI * (3 - Math.sqrt(5));
                return new Vec3(out * Math.cos(turn), out * Math.sin(turn), Math.sqrt(1 - out * out));
            })
            .toList();

    /** The distances at which a ray looks, in cells. A voxel hides less the further it is, and nothing at the reach. */
    private static final double[] STEPS = {0.3, 0.7, 1.2, 1.9, 2.7, 3.6};

    private static final double REACH = 5;

    private final VoxelCursor cells;
    private final BitSet glass;

    CellOcclusion(VoxelModel model, BitSet glass) {
        this.cells = new VoxelCursor(model);
        this.glass = glass;
    }

    /** From 1 in the open to nearly 0 in a closed hole. The point and the unit normal are in the model's cells. */
    float openAt(Vec3 point, Vec3 normal) {
        Vec3 across = normal.cross(Math.abs(normal.y()) < 0.9 ? new Vec3(0, 1, 0) : new Vec3(1, 0, 0))
                .unit();
        Vec3 along = normal.cross(across);
        double hidden = 0;
        for (Vec3 ray : RAYS) {
            hidden += hiddenAlong(
                    point, across.times(ray.x()).plus(along.times(ray.y())).plus(normal.times(ray.z())));
        }
        return (float) (1 - hidden / RAYS.size());
    }

    private double hiddenAlong(Vec3 point, Vec3 way) {
        for (double step : STEPS) {
            int entry = cells.get(
                    (int) Math.floor(point.x() + step * way.x()), (int) Math.floor(point.y() + step * way.y()), (int)
                            Math.floor(point.z() + step * way.z()));
            if (entry != 0 && !glass.get(entry)) {
                return 1 - step * step / (REACH * REACH);
            }
        }
        return 0;
    }
}
