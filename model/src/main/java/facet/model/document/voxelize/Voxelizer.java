package facet.model.document.voxelize;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.Keyframes;
import facet.model.document.MeshInstance;
import facet.model.document.MeshPlacement;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.VoxelInstance;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.voxel.Chunk;
import facet.model.voxel.ChunkKey;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.model.voxel.palette.PaletteReduction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Turns meshes into a voxel model, with their colours and materials. */
public final class Voxelizer {
    public static final int MAX_RESOLUTION = 1024;

    /** What a conversion takes if it is not told. */
    private static final int USUAL_RESOLUTION = 128;

    private static final int USUAL_COLORS = 255;

    /**
     * The cells that meshes are cut into.
     *
     * @param placement takes the cells to world space
     * @param box those that the meshes lie in
     */
    public record Grid(Transform placement, CellBox box) {
        /**
         * Cell 0,0,0 lies at the middle of the bottom.
         *
         * @param rotation yaw, pitch and roll of the grid
         * @param resolution how many cells the longest side has
         */
        public static Grid fitting(List<MeshPlacement> meshes, Vec3 rotation, int resolution) {
            Matrix4d turn = new Transform(Vec3.ZERO, rotation, Vec3.ONE).toMatrix();
            Bounds bounds = boundsOf(meshes, turn.transpose(new Matrix4d()));
            Vec3 extent = bounds.size();
            double cell = extent.largest() / resolution;
            if (cell == 0) {
                throw new FacetException("the meshes have no size");
            }
            Cell size = Cell.ofAxes(axis -> Math.max(1, (int) Math.ceil(extent.get(axis) / cell - 1e-3)));
            Cell first = new Cell(-size.x() / 2, 0, -size.z() / 2);
            Vec3 origin = Vec3.ofAxes(axis -> axis == 1
                    ? bounds.min().y()
                    : bounds.center().get(axis) - (size.get(axis) / 2.0 + first.get(axis)) * cell);
            return new Grid(
                    new Transform(Transform.tidyPosition(origin.asPointIn(turn)), rotation, Vec3.ONE.times(cell)),
                    new CellBox(first, first.plus(size).minus(new Cell(1, 1, 1))));
        }

        /** The scene's own cells. */
        public static Grid ofWorld(List<MeshPlacement> meshes) {
            Bounds bounds = boundsOf(meshes, new Matrix4d());
            Cell first = Cell.containing(bounds.min().plus(Vec3.ONE.times(1e-3)));
            Cell last = Cell.containing(bounds.max().minus(Vec3.ONE.times(1e-3)));
            return new Grid(Transform.IDENTITY, CellBox.between(first, last));
        }

        /** Stands the model on whole cells where the meshes stood, with one voxel to a cell. */
        public Transform atFullSize() {
            return new Transform(
                    Vec3.ofAxes(axis -> Math.rint(placement.position().get(axis))), placement.rotation(), Vec3.ONE);
        }

        private static Bounds boundsOf(List<MeshPlacement> meshes, Matrix4dc toGrid) {
            return Bounds.enclosing(meshes.stream().flatMap(mesh -> {
                Matrix4d matrix = toGrid.mul(mesh.world(), new Matrix4d());
                return IntStream.range(0, mesh.geometry().vertexCount())
                        .mapToObj(vertex -> mesh.geometry().position(vertex).asPointIn(matrix));
            }));
        }
    }

    private Voxelizer() {}

    /**
     * @param colors the most entries that the result may have
     * @param solid whether to fill what the surfaces close off, but for cavities, with their commonest entry
     */
    public static PalettedVoxels of(List<MeshPlacement> meshes, Grid grid, int colors, boolean solid, Monitor monitor) {
        VoxelLimits.check(grid.box());
        Matrix4d toCells = grid.placement().toMatrix().invertAffine();
        // A large model has room in memory only once, so each step replaces its chunks one by one.
        Map<Long, Chunk> chunks = new HashMap<>();
        Palette all = SurfaceVoxelizer.of(meshes, toCells, grid.box(), chunks, monitor.within(share -> 0.7 * share));
        PaletteReduction fewer = PaletteReduction.of(all, usesOf(chunks, all), colors);
        chunks.replaceAll((key, chunk) -> {
            monitor.progress(0.7);
            return VoxelEdits.renumber(VoxelModel.EMPTY.with(Map.of(key, chunk)), fewer.renumber(), Monitor.NONE)
                    .chunk(key);
        });
        if (solid) {
            long[] uses = usesOf(chunks, fewer.palette());
            int filler = Collections.max(fewer.palette().order(), Comparator.comparingLong(entry -> uses[entry]));
            Interior interior = new Interior(
                    VoxelModel.EMPTY.with(chunks),
                    grid.box(),
                    cells -> Cavities.among(cells, meshes, toCells, monitor.within(share -> 0.85 + 0.05 * share)),
                    monitor.within(share -> 0.8 + 0.05 * share));
            for (long key : ChunkKey.covering(grid.box())) {
                monitor.progress(0.9);
                chunks.put(key, interior.filled(key, chunks.getOrDefault(key, Chunk.EMPTY), filler));
            }
        }
        return new PalettedVoxels(VoxelModel.EMPTY.with(chunks), fewer.palette());
    }

    private static long[] usesOf(Map<Long, Chunk> chunks, Palette palette) {
        return EntryUses.ofVoxels(List.of(VoxelModel.EMPTY.with(chunks)), palette.size());
    }

    /**
     * The document with one solid voxel model in place of its meshes, for a format that holds none.
     *
     * @param resolution how many cells the longest side has. Without it, meshes that stand among voxels keep their size
     */
    public static Document forVoxelFormat(Document document, OptionalInt resolution, Monitor monitor) {
        PosedScene scene = PosedScene.of(document);
        List<MeshPlacement> meshes = scene.shown().meshes();
        if (meshes.size() < scene.meshes().size()) {
            monitor.warn("hidden meshes were left out");
        }
        Document rest = scene.meshes().isEmpty() ? document : without(document, scene.meshes());
        if (meshes.isEmpty()) {
            return rest;
        }
        boolean alone = document.models().values().stream().allMatch(VoxelModel::isEmpty);
        Grid grid = alone || resolution.isPresent()
                ? Grid.fitting(meshes, Vec3.ZERO, resolution.orElse(USUAL_RESOLUTION))
                : Grid.ofWorld(meshes);
        PalettedVoxels voxels = of(meshes, grid, USUAL_COLORS, true, monitor);
        if (resolution.isEmpty()) {
            Cell size = grid.box().size();
            monitor.warn("the format holds only voxels, so the meshes became " + size.x() + "×" + size.y() + "×"
                    + size.z() + " cells");
        }
        String name = alone && document.nodes().size() == 1
                ? document.nodes().get(0).name()
                : NodeNames.unused(rest, "Meshes");
        SceneNode node = SceneNode.named(document.nextNodeId(), name, VoxelInstance.of(rest.nextModelId()));
        Document base = alone
                ? Keyframes.moveScopes(
                                rest,
                                scope -> Optional.of(scope)
                                        .filter(each -> !each.startsWith(PaletteEntry.SCHEMA.id() + ".")))
                        .withPalette(voxels.palette())
                        .withView(rest.view().with(Viewpoint.FIT, true))
                : rest;
        return voxels.addTo(base, monitor)
                .withNodes(Lists.append(rest.nodes(), alone ? node : node.withTransform(grid.atFullSize(), monitor)))
                .withSelection(Selection.on(node.id()));
    }

    /** Takes meshes out of a document, and with them the nodes that were there only to hold them. */
    public static Document without(Document document, List<MeshPlacement> meshes) {
        return document.withNodes(without(
                document.nodes(), meshes.stream().map(MeshPlacement::node).collect(Collectors.toSet())));
    }

    private static List<SceneNode> without(List<SceneNode> nodes, Set<Integer> ids) {
        List<SceneNode> kept = new ArrayList<>();
        for (SceneNode node : nodes) {
            if (node.subtree().noneMatch(each -> ids.contains(each.id()))) {
                kept.add(node);
                continue;
            }
            SceneNode bare = ids.contains(node.id()) ? node.without(MeshInstance.class) : node;
            SceneNode stripped = bare.withChildren(without(node.children(), ids));
            if (stripped.subtree()
                    .flatMap(each -> each.components().stream())
                    .anyMatch(part -> !(part instanceof Rig || part instanceof ForeignData))) {
                kept.add(stripped);
            }
        }
        return kept;
    }
}
