package facet.render.pass.trace;

import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.meshing.ModelMesh;
import facet.model.voxel.palette.Palette;
import facet.render.scene.trace.MaterialTable;
import facet.render.scene.trace.TraceMaterial;
import facet.render.scene.trace.TraceObject;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * A shell of small voxels around what a material moves, cuts or ray-marches. It casts that shape's shadows and bounces its light.
 *
 * @param toObject takes its cells to the object's own space
 */
record StandIn(ModelMesh mesh, Matrix4dc toObject, MaterialTable materials) {
    /** Few enough that all colours, with and without a glow, mostly fit into a palette. */
    private static final int LEVELS = 15;

    /** @param cells across the longest side of the box */
    static StandIn of(List<MaterialProbe.Point> points, Bounds box, int cells) {
        double side = box.size().largest() / cells;
        Map<List<Long>, Integer> entries = new HashMap<>();
        List<TraceMaterial> materials = new ArrayList<>();
        VoxelBuilder shell = new VoxelBuilder();
        for (MaterialProbe.Point point : points) {
            List<Long> key = Stream.of(point.albedo(), point.emission())
                    .flatMap(color -> IntStream.range(0, 3)
                            .mapToObj(channel -> Math.round(LEVELS * Math.log1p(2 * Math.sqrt(color.get(channel))))))
                    .toList();
            if (!entries.containsKey(key) && materials.size() < Palette.MAX_ENTRIES) {
                materials.add(TraceMaterial.opaque(point.albedo(), 1, point.emission(), 0, 0));
                entries.put(key, materials.size());
            }
            // Half a cell inwards, so that a face on the border between two cells fills the one behind it.
            Vec3 place = point.position()
                    .minus(box.min())
                    .times(1 / side)
                    .minus(point.side().step().corner().times(0.5));
            shell.set(Cell.containing(place), entries.getOrDefault(key, materials.size()));
        }
        return new StandIn(
                ModelMesh.EMPTY.update(shell.build(), new BitSet()),
                new Matrix4d().translation(box.min().toJoml()).scale(side),
                MaterialTable.ofEntries(materials));
    }

    TraceObject placedBy(Matrix4dc world) {
        return new TraceObject.Voxels(mesh, world.mul(toObject, new Matrix4d()), materials, new BitSet(), true);
    }
}
