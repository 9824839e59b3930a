package facet.model.command.scene;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.UserFiles;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.voxel.ActiveModel;
import facet.model.command.voxel.SelectionCommands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.ParamPaths;
import facet.model.document.PosedScene;
import facet.model.document.Reference;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.VoxelInstance;
import facet.model.document.arrange.Copies;
import facet.model.document.arrange.FloorFollower;
import facet.model.document.arrange.Hierarchy;
import facet.model.document.arrange.MirrorImages;
import facet.model.document.arrange.Pivot;
import facet.model.document.arrange.TransformSpace;
import facet.model.document.arrange.TransformTargets;
import facet.model.format.Formats;
import facet.model.history.Invocation;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.FileType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.param.VectorType;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.VoxelEdits;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.joml.Matrix4d;

/** Commands on the objects of the tree. Hiding, locking and placing are parameters, for {@code set}. */
public final class NodeCommands {
    public static final Param<String> NODE = Param.optional("node", new TextType(false))
            .label("Object")
            .help(
                    "The object's name. If it is left out: the selected objects where several make sense, or else the active one");
    public static final Param<String> NAME =
            Param.of("name", new TextType(false), "Model").help("What to call it");
    public static final Param<Boolean> LINKED =
            Param.bool("linked", false).help("Share the voxels, so that an edit shows in both");
    public static final Param<Path> FILE =
            Param.required("file", new FileType()).help("Any file that Facet opens; a copy is kept in the document");
    public static final Param<Side> SIDE =
            Param.choice("side", Side.POS_X).help("The side of the active model that it stands against");

    public static final Param<Vec3> DISTANCE =
            Param.of("by", VectorType.POSITION, Vec3.ZERO).unit("cells").help("How far along each axis");
    public static final Param<TransformSpace> SPACE = Param.choice("space", TransformSpace.WORLD)
            .label("Axes")
            .help("The world's axes, or the active object's own");
    public static final Param<Boolean> FOLLOW = Param.bool("follow", false)
            .label("Follow the floor")
            .help("Objects that stand on a floor go up and down with it");
    private static final Param<String> NEW_NAME =
            Param.required("name", new TextType(false)).help("The new name");

    public static final Command ACTIVATE = new Command(
            Schema.of(Invocation.ACTIVATE, "Make active", NODE),
            "Chooses the object that later commands work on",
            (history, call) ->
                    history.activating(target(history.document(), call).id()));

    public static final Command ADD = Command.edit(
            Schema.of("add.model", "New model", NAME),
            "Adds an empty voxel object and makes it active",
            (document, call) -> ActiveModel.add(document, call.get(NAME), VoxelModel.EMPTY));

    public static final Command DUPLICATE = Command.edit(
            Schema.of("node.duplicate", "Duplicate", NODE, LINKED, DISTANCE, SPACE, FOLLOW, Placing.MIRRORED),
            "Adds a copy or a linked instance of each object, in the same place or at a distance",
            NodeCommands::duplicate);

    public static final Command RENAME = Command.edit(
            Schema.of("node.rename", "Rename", NEW_NAME, NODE),
            "Renames an object",
            (document, call) -> ParamPaths.followRenames(
                    document, document.withNode(target(document, call).with(SceneNode.NAME, call.get(NEW_NAME)))));

    public static final Command DELETE = Command.edit(
            Schema.of("node.delete", "Delete object", NODE),
            "Removes objects and their children",
            (document, call) -> Hierarchy.remove(targets(document, call).unlocked()));

    public static final Command MOVE = Command.edit(
            Schema.of("node.move", "Move object", NODE, SelectionCommands.BY),
            "Moves objects by whole cells, along their parents' axes",
            (document, call) -> document.changingNodes(
                    targets(document, call).unlocked().ids(),
                    node -> placed(
                            node,
                            node.transform(),
                            call.get(SelectionCommands.BY).corner())));

    public static final Command TURN = Command.edit(
            Schema.of("node.turn", "Turn object", NODE, SelectionCommands.AXIS, SelectionCommands.TURNS),
            "Turns objects about their pivots or their middle by quarter turns, staying on the grid",
            NodeCommands::turn);

    public static final Command REFERENCE = Command.edit(
            Schema.of("add.reference", "Attach reference", FILE, SIDE),
            "Stands another model flush against the active one, as a read-only guide",
            NodeCommands::attach);

    public static final List<Command> ALL = List.of(ACTIVATE, ADD, DUPLICATE, RENAME, DELETE, MOVE, TURN, REFERENCE);

    private NodeCommands() {}

    /** The object that the line names, or else the selected ones, or else the active one. */
    public static TransformTargets targets(Document document, Call call) {
        if (call.line().arguments().containsKey(NODE.key())) {
            return new TransformTargets(document, List.of(target(document, call)));
        }
        return TransformTargets.chosenIn(document)
                .orElseGet(() -> new TransformTargets(document, List.of(active(document))));
    }

    private static SceneNode active(Document document) {
        return document.activeNode().orElseThrow(() -> new FacetException("no object is active"));
    }

    public static SceneNode target(Document document, Call call) {
        return call.find(NODE).map(name -> NodeNames.find(document, name)).orElseGet(() -> active(document));
    }

    public static SceneNode unlocked(Document document, Call call) {
        return new TransformTargets(document, List.of(target(document, call)))
                .unlocked()
                .lead();
    }

    /** The move that a call's distance, axes and floor give, in world space. */
    static Vec3 shiftOf(TransformTargets targets, Call call) {
        Vec3 shift = call.get(DISTANCE).asDirectionIn(targets.axesOf(call.get(SPACE)));
        return call.get(FOLLOW) ? new FloorFollower(targets).following(shift) : shift;
    }

    private static Document duplicate(Document document, Call call) {
        TransformTargets sources = targets(document, call);
        Vec3 shift = shiftOf(sources, call);
        List<Matrix4d> copy = List.of(new Matrix4d().translation(shift.toJoml()));
        Document result = Copies.of(sources, copy, call.get(LINKED), call.monitor());
        if (call.get(Placing.MIRRORED)) {
            // The images are not selected, so that doing this again goes on from the copy alone.
            MirrorImages images = new MirrorImages(document);
            Document all = Copies.of(
                    new TransformTargets(result, sources.nodes()),
                    images.of(sources, copy),
                    call.get(LINKED),
                    call.monitor());
            return images.keptIn(all.withSelection(result.selection()));
        }
        return document.selection().objects().isEmpty()
                ? result.withSelection(Selection.on(result.selection().node()))
                : result;
    }

    private static Document turn(Document document, Call call) {
        TransformTargets targets = targets(document, call).unlocked();
        SceneNode node = targets.lead();
        if (targets.nodes().size() > 1
                || targets.resolved(Pivot.AUTO) == Pivot.ORIGIN
                || node.subtree().allMatch(each -> each.voxels().isEmpty())) {
            return targets.changed(
                    Transform.turning(call.get(SelectionCommands.AXIS), 90 * call.get(SelectionCommands.TURNS)),
                    TransformSpace.WORLD,
                    Pivot.AUTO,
                    call.monitor());
        }
        Matrix4d matrix = node.transform().toMatrix();
        GridTransform before = GridTransform.nearest(matrix);
        if (!before.matches(matrix)) {
            throw new FacetException("'" + node.name() + "' is off the grid; set its rotation instead");
        }
        CellBox box = PosedScene.of(document.withNodes(List.of(node)))
                .bounds()
                .map(bounds -> new CellBox(
                        Cell.containing(bounds.min()),
                        Cell.containing(bounds.max()).minus(new Cell(1, 1, 1))))
                .orElse(CellBox.around(before.step(), 0));
        GridTransform turn = SelectionCommands.turnInPlace(
                box, call.get(SelectionCommands.AXIS).index(), call.get(SelectionCommands.TURNS));
        return document.withNode(placed(node, Transform.of(before.then(turn)), Vec3.ZERO));
    }

    /** Goes through the position's text, so that it is held to its range. In decimals, 4.1 − 4 is 0.1. */
    private static SceneNode placed(SceneNode node, Transform transform, Vec3 shift) {
        SceneNode moved = node.withTransform(transform);
        String position = SceneNode.POSITION
                .type()
                .format(Vec3.ofAxes(
                        axis -> BigDecimal.valueOf(moved.get(SceneNode.POSITION).get(axis))
                                .add(BigDecimal.valueOf(shift.get(axis)))
                                .doubleValue()));
        return node.withValues(moved.values().withText(SceneNode.POSITION, position));
    }

    private static Document attach(Document document, Call call) {
        Bounds host = ActiveModel.placement(document, PosedScene.of(document))
                .bounds()
                .orElseThrow(() -> new FacetException("the active model has no voxels to attach to"));
        Path file = call.get(FILE);
        VoxelModel shape =
                PosedScene.of(Formats.read(file, call.monitor())).shown().flatten(new Matrix4d(), call.monitor());
        Bounds own = shape.bounds()
                .orElseThrow(() -> new FacetException(file + ": has no visible voxels"))
                .bounds();
        Side side = call.get(SIDE);
        double flush = side.sign() > 0
                ? host.max().get(side.axis()) - own.min().get(side.axis())
                : host.min().get(side.axis()) - own.max().get(side.axis());
        int modelId = document.nextModelId();
        SceneNode node = SceneNode.named(
                document.nextNodeId(),
                NodeNames.unused(document, UserFiles.stem(file) + " reference"),
                VoxelInstance.of(modelId),
                new Reference());
        node = placed(node, node.transform(), host.min().minus(own.min()).with(side.axis(), flush));
        // Its colours are never shown, so they are kept out of the palette.
        return document.withModel(modelId, VoxelEdits.renumber(shape, entry -> 1, call.monitor()))
                .withNodes(Lists.append(document.nodes(), node));
    }
}
