package facet.model.command.scene;

import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.arrange.Copies;
import facet.model.document.arrange.Landing;
import facet.model.document.arrange.MirrorImages;
import facet.model.document.arrange.TransformTargets;
import facet.model.history.Invocation;
import facet.model.math.Axis;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** The parameters and the work that all commands share which set objects down at a point. */
public final class Placing {
    public static final Param<Vec3> AT =
            Param.of("at", VectorType.POSITION, Vec3.ZERO).help("The point that the middle of its base goes to");
    public static final Param<Side> SIDE = Param.choice("side", Side.POS_Y)
            .help("The side of that point that it lies on: above a floor, beside a wall, below a ceiling");
    public static final Param<Double> TURN =
            Param.of("turn", new NumberType(-360, 360, 15), 0.0).unit("°").help("About the upright axis");
    public static final Param<Boolean> SETTLE = Param.bool("settle", false)
            .help("Stand its foot on the floor at that point, and keep it out of slopes, walls and other objects");
    public static final Param<Double> SNAP = Param.of("snap", new NumberType(0, 1e5, 1), 0.0)
            .unit("cells")
            .help("As it settles, it goes flush with a neighbour that is this near");
    public static final Param<Boolean> HANG =
            Param.bool("hang", false).help("As it settles, it stays on a wall. Otherwise only a flat piece does");
    public static final Param<Vec3> TO = Param.optional("to", VectorType.POSITION)
            .help("Fill the level rectangle up to this point with linked copies that touch");
    public static final Param<Boolean> MIRRORED = Param.bool("mirrored", false)
            .help("Add an image of each new object in each mirror. The model whose mirrors they are stays active");
    public static final Schema SCHEMA =
            Schema.of("placing", "Placing", AT, SIDE, TURN, SETTLE, SNAP, HANG, TO, MIRRORED);

    /** Along each side of a filled rectangle. Towards the horizon, a drag could ask for any number. */
    private static final int MOST_IN_A_ROW = 64;

    private Placing() {}

    /** A command's own parameters, and then these. */
    static Schema schema(String id, String title, Param<?>... own) {
        return new Schema(id, title, Lists.concat(List.of(own), SCHEMA.params()));
    }

    /** A line with the point of some values of {@link #SCHEMA}, and those of the others that are set. */
    public static Invocation addTo(Invocation line, ParamValues values) {
        Invocation result = line;
        for (Param<?> param : SCHEMA.params()) {
            if (param.equals(AT) || !values.find(param).equals(SCHEMA.defaults().find(param))) {
                result = result.with(param.key(), values.text(param));
            }
        }
        return result;
    }

    /**
     * Sets the selected objects down as a call says.
     *
     * @param before the document without them, whose active model has the mirrors
     */
    static Document apply(Document before, Document document, Call call) {
        Monitor monitor = call.monitor();
        TransformTargets targets = chosenIn(document);
        if (call.get(TURN) != 0) {
            // About the world's origin, so that a quarter turn keeps voxels on their cells.
            targets = chosenIn(
                    targets.carried(Transform.turning(Axis.Y, call.get(TURN)).toMatrix(), monitor));
        }
        Landing landing = new Landing(targets);
        monitor.progress(0);
        Vec3 shift = call.get(SETTLE)
                ? landing.shiftTo(call.get(AT), call.get(SIDE), call.get(HANG), call.get(SNAP))
                : exactly(targets, landing, call.get(AT), call.get(SIDE));
        Document placed = targets.carried(moving(shift), monitor);
        Document filled = call.find(TO)
                .map(to -> withCopies(placed, filling(landing, shift, to, monitor), monitor))
                .orElse(placed);
        return call.get(MIRRORED) ? mirrored(before, filled, monitor) : filled;
    }

    /** With linked copies of the selected objects, which join the selection. */
    private static Document withCopies(Document document, List<Matrix4d> changes, Monitor monitor) {
        Document grown = Copies.of(chosenIn(document), changes, true, monitor);
        Selection copies = grown.selection();
        return grown.withSelection(
                copies.withObjects(Stream.concat(document.selection().objects().stream(), copies.objects().stream())
                        .collect(Collectors.toSet())));
    }

    private static Document mirrored(Document before, Document document, Monitor monitor) {
        MirrorImages images = new MirrorImages(before);
        return images.keptIn(withCopies(document, images.of(chosenIn(document), List.of(new Matrix4d())), monitor));
    }

    private static TransformTargets chosenIn(Document document) {
        return TransformTargets.chosenIn(document).orElseThrow();
    }

    private static Vec3 exactly(TransformTargets targets, Landing landing, Vec3 at, Side side) {
        Vec3 shift = Landing.touching(targets.bounds(), at, side);
        boolean ofVoxels = targets.nodes().stream()
                .flatMap(SceneNode::subtree)
                .allMatch(node -> node.mesh().isEmpty());
        // Voxels stay on whole cells across the surface, so that they line up with their neighbours.
        Vec3 held = Vec3.ofAxes(axis -> ofVoxels && axis != side.axis() ? Math.rint(shift.get(axis)) : shift.get(axis));
        return side.axis() == 1 ? held : landing.aboveFloor(held, at);
    }

    /** The moves from the first piece to each of the others. */
    private static List<Matrix4d> filling(Landing landing, Vec3 shift, Vec3 to, Monitor monitor) {
        Bounds first = landing.box().moved(shift);
        Vec3 size = first.size();
        Cell last = Cell.ofAxes(axis -> axis == 1 || size.get(axis) < 1e-3
                ? 0
                : (int) Math.max(
                        1 - MOST_IN_A_ROW,
                        Math.min(
                                MOST_IN_A_ROW - 1,
                                Math.floor((to.get(axis) - first.min().get(axis)) / size.get(axis)))));
        int across = Math.abs(last.x()) + 1;
        int count = across * (Math.abs(last.z()) + 1);
        return IntStream.range(1, count)
                .mapToObj(at -> {
                    monitor.progress((double) at / count);
                    Cell place =
                            new Cell(at % across * Integer.signum(last.x()), 0, at / across * Integer.signum(last.z()));
                    return moving(
                            landing.beside(shift, place.corner().times(size)).minus(shift));
                })
                .toList();
    }

    private static Matrix4d moving(Vec3 shift) {
        return new Matrix4d()
                .translation(Vec3.ofAxes(axis -> Math.rint(1e6 * shift.get(axis)) / 1e6)
                        .toJoml());
    }
}
