package facet.model.voxel.edit;

import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.Ray;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.VoxelRaycast;
import java.util.List;

/** Finds what can be seen of a model from far away. */
public final class Sight {
    /** A face at less than this sine to the line of sight is edge-on. */
    private static final double EDGE_ON = 1e-3;

    /** In cells: how far off its face a ray starts. */
    private static final double CLEARANCE = 1e-3;

    private Sight() {}

    /**
     * The faces whose middles no voxel hides.
     *
     * @param towardsEye in the model's cells
     */
    public static Mask seenFaces(VoxelModel model, Vec3 towardsEye, Monitor monitor) {
        Vec3 direction = towardsEye.unit();
        List<Side> facing = Side.ALL.stream()
                .filter(side -> side.step().corner().dot(direction) > EDGE_ON)
                .toList();
        int facingBits = facing.stream().mapToInt(Side::bit).sum();
        Mask exposed = Exposure.exposedFaces(model, Mask.filledIn(model, monitor), monitor)
                .mapSides(sides -> sides & facingBits, monitor);
        return new Mask(exposed.cells()
                .mapChunks(
                        (key, chunk) -> {
                            VoxelBuilder seen = new VoxelBuilder();
                            chunk.forEachFilled(index -> {
                                Cell cell = ChunkKey.origin(key).plus(Chunk.cell(index));
                                int sides = 0;
                                for (Side side : facing) {
                                    if ((chunk.get(index) & side.bit()) != 0 && isClear(model, cell, side, direction)) {
                                        sides |= side.bit();
                                    }
                                }
                                seen.set(cell, sides);
                            });
                            return seen.build().chunk(key);
                        },
                        monitor));
    }

    private static boolean isClear(VoxelModel model, Cell cell, Side side, Vec3 direction) {
        Vec3 start = cell.center().plus(side.step().corner().times(0.5 + CLEARANCE));
        return VoxelRaycast.cast(model, new Ray(start, direction)).isEmpty();
    }
}
