package facet.model.command.stamp;

import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.voxel.ActiveModel;
import facet.model.command.voxel.EditScope;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.VoxelInstance;
import facet.model.document.VoxelPlacement;
import facet.model.document.aid.Symmetry;
import facet.model.document.stamp.Footing;
import facet.model.document.stamp.Stamp;
import facet.model.document.stamp.StampInstances;
import facet.model.document.voxelize.PalettedVoxels;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.param.CellType;
import facet.model.param.Param;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.edit.VoxelTransforms;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** What the commands that set voxels down at a place have in common. */
public final class Stamping {
    public static final Param<Cell> AT = Param.optional("at", CellType.ANY)
            .help("The empty cell of the active model that the middle of its foot goes to; else 0,0,0");
    public static final Param<Side> SIDE = Param.choice("side", Side.POS_Y)
            .help("The way that the surface there faces: +y for a floor, and -y for a ceiling");
    public static final Param<Integer> TURNS =
            Param.integer("turns", 0, -3, 3).help("Quarter turns, anticlockwise when seen from above");
    public static final Param<Integer> LIFT = Param.integer("lift", 0, -256, 256)
            .unit("cells")
            .help("How far it is moved out from the surface, or into it if negative");
    public static final Param<Boolean> SETTLE = Param.bool("settle", false)
            .help("Lets it down a slope until all of its foot is on the ground. To carve or paint, sinks half of it");
    public static final Param<Into> INTO = Param.choice("into", Into.ACTIVE)
            .label("Use")
            .help("Add to the active model, make a new object, erase from the active model or recolour it");

    public static final Param<Boolean> IN_WORLD =
            Param.bool("world", false).help("For a new object: the cells are the world's, and not the active model's");

    static final List<Param<?>> PARAMS = List.of(AT, SIDE, TURNS, LIFT, INTO, IN_WORLD, EditScope.WITHIN);

    private Stamping() {}

    /** Sets a stamp down upright. The call must have {@link #PARAMS} and {@link #SETTLE}. */
    static Document stand(Document document, Call call, Stamp stamp) {
        Side side = call.get(SIDE);
        GridTransform place = stamp.against(call.find(AT).orElse(Cell.ORIGIN), side, call.get(TURNS));
        if (call.get(SETTLE) && call.get(INTO).worksInwards()) {
            place = place.moved(
                    side.step().times(-(place.apply(stamp.box()).size().get(side.axis()) + 1) / 2));
        } else if (call.get(SETTLE) && side == Side.POS_Y) {
            place = footing(document, call).settled(stamp, place);
        }
        return put(document, call, stamp, place);
    }

    /** On the model whose cells the call names. */
    static Footing footing(Document document, Call call) {
        return new Footing(ActiveModel.unsliced(framed(document, call), call.monitor()));
    }

    /** @param unlifted takes the stamp's cells to those of the active model */
    static Document put(Document document, Call call, Stamp stamp, GridTransform unlifted) {
        Monitor monitor = call.monitor();
        GridTransform place = unlifted.moved(call.get(SIDE).step().times(call.get(LIFT)));
        Stamp joined = stamp.joining(document.palette(), monitor);
        Document colored = document.withPalette(joined.voxels().palette());
        return call.get(INTO) == Into.NEW
                ? addObjects(framed(colored, call), joined, place, monitor)
                : write(
                        document,
                        call,
                        new PalettedVoxels(
                                VoxelTransforms.apply(joined.voxels().model(), place, monitor), colored.palette()));
    }

    /**
     * Adds, carves or paints the active model, through the mirrors, the slice and the selection.
     *
     * @param voxels in its cells, with a palette that begins as the document's does
     */
    static Document write(Document document, Call call, PalettedVoxels voxels) {
        Monitor monitor = call.monitor();
        VoxelModel all = EditScope.mirrored(document, voxels.model(), monitor);
        Mask filled = Mask.filledIn(all, monitor);
        Mask cells = call.get(INTO).worksInwards()
                ? EditScope.forChanging(document, call, filled).within(document.activeModel(), monitor)
                : EditScope.forAdding(document, call, filled, call.get(SIDE));
        if (call.get(INTO) == Into.ERASE) {
            return ActiveModel.change(document, monitor, model -> VoxelEdits.erase(model, cells, monitor));
        }
        return cells.isEmpty()
                ? document
                : ActiveModel.change(
                        ActiveModel.ensure(document.withPalette(voxels.palette())),
                        monitor,
                        model -> VoxelEdits.overlay(model, VoxelEdits.extract(all, cells, monitor), monitor));
    }

    /** One object for each mirror image, where its voxels would have gone. The images are linked to each other alone. */
    private static Document addObjects(Document document, Stamp stamp, GridTransform place, Monitor monitor) {
        Matrix4dc toWorld = PosedScene.of(document)
                .placementOf(document.selection().node())
                .map(VoxelPlacement::world)
                .orElseGet(Matrix4d::new);
        int model = document.nextModelId();
        StampInstances instances = new StampInstances(document, monitor);
        Stamp own = new Stamp(
                stamp.name(),
                stamp.voxels(),
                stamp.foot(),
                Optional.of(SceneNode.named(0, stamp.name(), VoxelInstance.of(model))));
        List<SceneNode> added = Symmetry.images(document.aids()).stream()
                .map(mirror ->
                        instances.objectOf(own, toWorld.mul(place.then(mirror).toMatrix(), new Matrix4d())))
                .toList();
        return document.withModel(model, stamp.voxels().model())
                .withNodes(Lists.concat(document.nodes(), added))
                .withSelection(Selection.on(added.get(0).id()));
    }

    /** With no active model, if the call's cells are the world's. */
    private static Document framed(Document document, Call call) {
        return call.get(INTO) == Into.NEW && call.get(IN_WORLD) ? document.withSelection(Selection.NONE) : document;
    }
}
