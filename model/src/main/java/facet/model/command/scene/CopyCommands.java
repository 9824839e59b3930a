package facet.model.command.scene;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.arrange.ArrayLayout;
import facet.model.document.arrange.Copies;
import facet.model.document.arrange.Extents;
import facet.model.document.arrange.FloorFollower;
import facet.model.document.arrange.MirrorImages;
import facet.model.document.arrange.Replacement;
import facet.model.document.arrange.TransformTargets;
import facet.model.history.Invocation;
import facet.model.math.Axis;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.model.param.CellType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.param.VectorType;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Commands that lay out copies of objects, part them from each other, and swap them for other pieces. */
public final class CopyCommands {
    /** The shape of an array. A row is a grid that is one wide. */
    public enum Layout {
        GRID,
        RING
    }

    public static final Param<Layout> LAYOUT =
            Param.choice("layout", Layout.GRID).help("A row or a grid, or else a ring");
    public static final Param<Cell> COUNT = Param.of("count", new CellType(-100_000, 100_000), new Cell(3, 1, 1))
            .help("How many along each axis, with the original. A negative number goes the other way");
    public static final Param<Vec3> GAP = Param.of("gap", VectorType.POSITION, Vec3.ZERO)
            .unit("cells")
            .help("The room between neighbours along each axis");
    public static final Param<Integer> PIECES =
            Param.integer("pieces", 8, 2, 1000).help("How many stand in the ring, with the original");
    public static final Param<Double> RADIUS = Param.of("radius", new NumberType(-1e5, 1e5, 1), 0.0)
            .unit("cells")
            .help("The ring's centre lies this far behind or below the original. With 0, the copies touch");
    public static final Param<Double> ARC =
            Param.of("arc", new NumberType(-360, 360, 15), 360.0).unit("°").help("How much of a circle they stand on");
    public static final Param<Axis> ABOUT =
            Param.choice("axis", Axis.Y).label("About").help("The axis that the ring goes round");
    public static final Param<Boolean> TURNED = Param.bool("turned", true).help("Each copy turns with the ring");
    public static final Param<Boolean> LINKED = Param.bool("linked", true).help(NodeCommands.LINKED.help());
    public static final Param<Boolean> COPY =
            Param.bool("copy", false).help("Leave the objects where they are, and set linked copies down");
    public static final Param<Path> FILE = ImportCommands.FILE.asOptional().help("The file that holds the new piece");
    public static final Param<String> WITH =
            Param.optional("with", new TextType(false)).help("In place of a file: the object to put linked copies of");
    public static final Param<String> SHAPE =
            MeshCommands.SHAPE.asOptional().help("In place of a file: a shape, as large as the active object");

    public static final Command ARRAY = Command.edit(
            Schema.of(
                            "node.array",
                            "Array",
                            NodeCommands.NODE,
                            LAYOUT,
                            COUNT,
                            GAP,
                            PIECES,
                            RADIUS,
                            ARC,
                            ABOUT,
                            TURNED,
                            ArrangeCommands.SPACE,
                            NodeCommands.FOLLOW,
                            LINKED,
                            Placing.MIRRORED)
                    .using(values -> values.get(LAYOUT) == Layout.GRID, COUNT, GAP)
                    .using(values -> values.get(LAYOUT) == Layout.RING, PIECES, RADIUS, ARC, ABOUT, TURNED),
            "Repeats objects in a row, a grid or a ring, and selects them with their copies",
            CopyCommands::array);
    public static final Command PLACE = new Command(
            Placing.schema("node.place", "Place", NodeCommands.NODE, COPY),
            "Sets objects, or linked copies of them, down at a point",
            (history, call) -> {
                TransformTargets targets = NodeCommands.targets(history.document(), call);
                Document chosen = call.get(COPY)
                        ? showingSelected(Copies.of(targets, List.of(new Matrix4d()), true, call.monitor()))
                        : selecting(targets.unlocked().document(), targets, Set.of());
                return history.record(
                        "Place " + targets.label(),
                        Placing.apply(history.document(), chosen, call),
                        call.line(),
                        call.gesture());
            });
    public static final Command UNIQUE = Command.edit(
            Schema.of("node.unique", "Make unique", NodeCommands.NODE),
            "Gives linked copies voxels of their own, so that an edit of one shows in no other",
            (document, call) ->
                    Copies.unique(NodeCommands.targets(document, call).unlocked(), call.monitor()));
    public static final Command REPLACE = Command.edit(
            Schema.of("node.replace", "Replace", NodeCommands.NODE, FILE, WITH, SHAPE, PlaceCommand.MESH_SCALE),
            "Puts another piece in the place of each object, with the same turn and on the same footing",
            CopyCommands::replace);
    public static final List<Command> ALL = List.of(ARRAY, PLACE, UNIQUE, REPLACE);

    private CopyCommands() {}

    private static Document array(Document document, Call call) {
        Schema schema = call.values().schema();
        List<Param<?>> inUse = schema.paramsInUse(call.values());
        for (Param<?> param : schema.params()) {
            // A form gives every field, and its layout too.
            if (!inUse.contains(param)
                    && !call.line().arguments().containsKey(LAYOUT.key())
                    && call.line().arguments().containsKey(param.key())) {
                throw new FacetException("'" + param.key() + "' is for a ring; add layout=ring");
            }
        }
        TransformTargets targets = NodeCommands.targets(document, call);
        ArrayLayout layout = new ArrayLayout(targets, call.get(ArrangeCommands.SPACE));
        List<Matrix4d> places = call.get(LAYOUT) == Layout.GRID
                ? layout.grid(call.get(COUNT), call.get(GAP))
                : layout.ring(call.get(PIECES), call.get(ABOUT), call.get(RADIUS), call.get(ARC), call.get(TURNED));
        if (places.isEmpty()) {
            call.monitor().warn("the count includes the original, so no copy was made");
            return document;
        }
        MirrorImages images = new MirrorImages(document);
        if (call.get(Placing.MIRRORED)) {
            places = Lists.concat(places, images.of(targets, places));
        }
        if (call.get(NodeCommands.FOLLOW)) {
            FloorFollower follower = new FloorFollower(targets);
            places = places.stream()
                    .map(place -> {
                        call.monitor().progress(0);
                        return follower.following(place);
                    })
                    .toList();
        }
        Document grown = Copies.of(targets, places, call.get(LINKED), call.monitor());
        Document selected = selecting(grown, targets, grown.selection().objects());
        return call.get(Placing.MIRRORED) ? images.keptIn(selected) : selected;
    }

    /** Copies of a kit that is hidden, or lies on a hidden layer, are meant to be seen. */
    private static Document showingSelected(Document document) {
        return document.changingNodes(document.selection().objects(), node -> {
            SceneNode shown = node.with(SceneNode.VISIBLE, true);
            return document.shows(shown) ? shown : shown.with(SceneNode.LAYER, SceneNode.NO_LAYER);
        });
    }

    /** With some objects selected, of which the same one leads, and others beside them. */
    private static Document selecting(Document document, TransformTargets targets, Set<Integer> more) {
        return document.withSelection(Selection.on(targets.lead().id())
                .withObjects(
                        Stream.concat(targets.ids().stream(), more.stream()).collect(Collectors.toSet())));
    }

    private static Document replace(Document document, Call call) {
        TransformTargets targets = NodeCommands.targets(document, call).unlocked();
        if (Stream.of(FILE, WITH, SHAPE)
                        .filter(param -> call.find(param).isPresent())
                        .count()
                != 1) {
            throw new FacetException("give one of 'file', 'with' and 'shape'");
        }
        if (call.find(WITH).isPresent()) {
            return Replacement.of(targets, NodeNames.find(document, call.get(WITH)), false, call.monitor());
        }
        Document grown = call.find(FILE)
                .map(file -> PlaceCommand.added(document, file, call))
                .orElseGet(() -> Commands.result(
                        MeshCommands.PRIMITIVE, document, shapeLike(targets, call.get(SHAPE)), call.monitor()));
        return Replacement.of(
                new TransformTargets(grown.withSelection(document.selection()), targets.nodes()),
                grown.nodes().get(grown.nodes().size() - 1),
                true,
                call.monitor());
    }

    private static Invocation shapeLike(TransformTargets targets, String shape) {
        double size = Extents.tight(targets.document(), targets.lead()).size().largest();
        Invocation line = MeshCommands.PRIMITIVE.line().with(MeshCommands.SHAPE, shape);
        return size > 0 ? line.with(MeshCommands.SIZE, List.of(size)) : line;
    }
}
