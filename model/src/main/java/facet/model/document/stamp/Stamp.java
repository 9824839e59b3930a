package facet.model.document.stamp;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.NodeTree;
import facet.model.document.PosedScene;
import facet.model.document.SceneCache;
import facet.model.document.SceneNode;
import facet.model.document.voxelize.PalettedVoxels;
import facet.model.document.voxelize.Voxelizer;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.voxel.EntryUses;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.edit.VoxelTransforms;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Matrix4d;

/**
 * Voxels that are ready to be set down. Their cell 0,0,0 is the one that goes to the chosen place.
 *
 * @param voxels never empty, and with only the entries that they use
 * @param foot some cells of the lowest layer, which outline it
 * @param original the object that they were taken from, moved to where they are. Instances are copies of it
 */
public record Stamp(String name, PalettedVoxels voxels, List<Cell> foot, Optional<SceneNode> original) {
    private static final int MESH_COLORS = 64;

    /** Holds voxels by the middle of their lowest layer, so that a leaning tree is held by its trunk. */
    public static Stamp of(String name, PalettedVoxels voxels, Monitor monitor) {
        return heldAt(name, voxels, middleOfFoot(filled(name, voxels.model())), monitor);
    }

    public static Stamp heldAt(String name, PalettedVoxels voxels, Cell handle, Monitor monitor) {
        VoxelModel model = filled(name, voxels.model());
        long[] uses =
                EntryUses.ofVoxelsAndFaces(List.of(model), voxels.palette().size());
        List<PaletteEntry> used = new ArrayList<>();
        int[] numbers = new int[uses.length];
        for (int entry = 1; entry < uses.length; entry++) {
            if (uses[entry] > 0) {
                used.add(voxels.palette().get(entry));
                numbers[entry] = used.size();
            }
        }
        VoxelModel moved = VoxelTransforms.apply(
                VoxelEdits.renumber(model, entry -> numbers[entry], monitor),
                GridTransform.moving(handle.times(-1)),
                monitor);
        return new Stamp(name, new PalettedVoxels(moved, Palette.of(used)), outlineOfFoot(moved), Optional.empty());
    }

    /** An object and those in it, turned and scaled as they are in the world. */
    public static Stamp ofObject(Document document, SceneNode node, Monitor monitor) {
        SceneNode alone = node.withTransform(
                        Transform.nearest(NodeTree.of(document).worldOf(node.id())), monitor)
                .with(SceneNode.VISIBLE, true)
                .with(SceneNode.LOCKED, false);
        PosedScene scene = PosedScene.of(document.withCache(new SceneCache()).withNodes(List.of(alone)))
                .shown();
        PalettedVoxels voxels = flatten(scene, document.palette(), Voxelizer.Grid::ofWorld, monitor);
        Cell handle = middleOfFoot(filled(node.name(), voxels.model()));
        Stamp stamp = heldAt(node.name(), voxels, handle, monitor);
        // A mesh need not begin on a whole cell.
        Vec3 base = handle.corner().with(1, scene.stage().min().y());
        return new Stamp(
                stamp.name,
                stamp.voxels,
                stamp.foot,
                Optional.of(alone.withPosition(alone.get(SceneNode.POSITION).minus(base), monitor)));
    }

    /**
     * All that another document shows, without its shaders.
     *
     * @param meshSize how many cells the longest side has, if it holds only meshes
     */
    public static Stamp ofDocument(String name, Document source, int meshSize, Monitor monitor) {
        PosedScene scene = PosedScene.of(source).shown();
        Palette plain = Palette.of(source.palette().entries().stream()
                .map(entry -> entry.with(PaletteEntry.SHADER, ""))
                .toList());
        Function<List<MeshPlacement>, Voxelizer.Grid> grid = scene.placements().isEmpty()
                ? meshes -> Voxelizer.Grid.fitting(meshes, Vec3.ZERO, meshSize)
                : Voxelizer.Grid::ofWorld;
        return of(name, flatten(scene, plain, grid, monitor), monitor);
    }

    /** The cell in the middle of a model's lowest layer. The model must not be empty. */
    public static Cell middleOfFoot(VoxelModel model) {
        CellBox layer = lowestLayer(model).bounds().orElseThrow();
        return Cell.ofAxes(axis -> layer.min().get(axis) + layer.size().get(axis) / 2);
    }

    public CellBox box() {
        return voxels.model().bounds().orElseThrow();
    }

    /** The same stamp in a document's palette, which gains the entries that it lacks. */
    public Stamp joining(Palette palette, Monitor monitor) {
        return new Stamp(name, voxels.joining(palette, monitor), foot, original);
    }

    /**
     * Stands it upright against a surface: on a floor, beside a wall or under a ceiling.
     *
     * @param at the empty cell before the surface
     * @param side the way that the surface faces
     * @param turns quarter turns about the upright axis
     */
    public GridTransform against(Cell at, Side side, int turns) {
        GridTransform turn = GridTransform.turning(1, turns);
        GridTransform turned = turn.moved(turn.apply(Cell.ORIGIN).times(-1));
        CellBox box = turned.apply(box());
        int touching = (side.sign() > 0 ? box.min() : box.max()).get(side.axis());
        return turned.moved(at.minus(Cell.ORIGIN.with(side.axis(), touching)));
    }

    /** For many small pieces, this is quicker than transforming and overlaying each. */
    public void drawInto(VoxelBuilder target, GridTransform place) {
        VoxelModel model = voxels.model();
        VoxelLimits.checkReach(place.apply(box()));
        model.forEach((x, y, z, entry) -> target.set(place.apply(new Cell(x, y, z)), entry));
        VoxelTransforms.forEachPainted(
                model, (cell, side, entry) -> target.setFace(place.apply(cell), place.apply(side), entry));
    }

    private static VoxelModel filled(String name, VoxelModel model) {
        if (model.isEmpty()) {
            throw new FacetException("'" + name + "' shows nothing to stamp");
        }
        return model;
    }

    private static VoxelModel lowestLayer(VoxelModel model) {
        CellBox box = model.bounds().orElseThrow();
        return VoxelEdits.crop(
                model, new CellBox(box.min(), box.max().with(1, box.min().y())), Monitor.NONE);
    }

    /** The cell nearest the middle, and the outermost one in each of eight directions. */
    private static List<Cell> outlineOfFoot(VoxelModel model) {
        Cell[] best = new Cell[9];
        double[] reach = new double[9];
        Arrays.fill(reach, Double.NEGATIVE_INFINITY);
        lowestLayer(model).forEach((x, y, z, entry) -> {
            for (int way = 0; way < best.length; way++) {
                double along = x * (way % 3 - 1) + z * (Math.floorDiv(way, 3) - 1) - 1e-4 * Math.hypot(x, z);
                if (along > reach[way]) {
                    reach[way] = along;
                    best[way] = new Cell(x, y, z);
                }
            }
        });
        return Arrays.stream(best).distinct().toList();
    }

    private static PalettedVoxels flatten(
            PosedScene scene, Palette palette, Function<List<MeshPlacement>, Voxelizer.Grid> grid, Monitor monitor) {
        PalettedVoxels meshes = scene.meshes().isEmpty()
                ? new PalettedVoxels(VoxelModel.EMPTY, palette)
                : Voxelizer.of(scene.meshes(), grid.apply(scene.meshes()), MESH_COLORS, true, monitor)
                        .joining(palette, monitor);
        VoxelModel all = VoxelEdits.overlay(meshes.model(), scene.resample(new Matrix4d(), monitor), monitor);
        return new PalettedVoxels(all, meshes.palette());
    }
}
