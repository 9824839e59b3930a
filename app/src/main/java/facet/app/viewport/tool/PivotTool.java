package facet.app.viewport.tool;

import facet.model.command.scene.NodeCommands;
import facet.model.command.scene.PivotCommand;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.document.arrange.Extents;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Bounds;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Selects parts, and drags their pivots. */
final class PivotTool extends Tool {
    /** In layout pixels: how near a dot a press must be, and how near a point of the box pulls the dot to it. */
    private static final double REACH = 10;

    PivotTool() {
        super("pivot", "Pivot", "Alt+O", "mdi2c-crosshairs-gps", "Sets the point that a part turns about");
    }

    @Override
    public boolean showsPivots() {
        return true;
    }

    @Override
    public String hint() {
        return "Pivot: click a part, or Shift-click several. Drag its dot to the joint, or choose a side above. Ctrl drags freely";
    }

    @Override
    public Optional<Drag> press(Context context, Pointer at) {
        return dotAt(context.snapshot(), at)
                .filter(dot -> !context.snapshot().document().isLocked(dot.node()))
                .map(dot -> new PivotDrag(context, dot, at));
    }

    @Override
    public void click(Context context, Pointer at) {
        ViewportSnapshot snapshot = context.snapshot();
        context.editor()
                .run(dotAt(snapshot, at)
                        .map(dot -> Invocation.select(snapshot.document(), Set.of(dot.node()), dot.node()))
                        .orElseGet(() -> new ObjectPicker(snapshot, List.of(), List.of(), List.of(), false).click(at)));
    }

    private static Optional<PivotMarker> dotAt(ViewportSnapshot snapshot, Pointer at) {
        return PivotMarker.allOf(snapshot, true).stream()
                .filter(dot -> !at.shift() && at.distanceTo(dot.place()) < REACH)
                .min(Comparator.comparing((PivotMarker dot) -> !dot.chosen())
                        .thenComparingDouble(dot -> at.distanceTo(dot.place())));
    }

    /** The pivot follows the pointer in the middle of the part's depth, since a joint lies inside a limb. */
    private static final class PivotDrag implements Drag {
        private final Context context;
        private final PivotMarker dot;
        private final Pointer pressedAt;
        private final Gesture gesture = new Gesture();
        private final Matrix4dc world;
        private final Matrix4d toOwn;

        /** In the part's own space. */
        private final Bounds box;

        private Optional<Vec3> placed = Optional.empty();

        PivotDrag(Context context, PivotMarker dot, Pointer pressedAt) {
            this.context = context;
            this.dot = dot;
            this.pressedAt = pressedAt;
            Document document = context.snapshot().document();
            SceneNode node = document.node(dot.node()).orElseThrow();
            world = Extents.worldOf(document, node);
            toOwn = world.invertAffine(new Matrix4d());
            box = Extents.ownAlong(document, node, toOwn);
        }

        @Override
        public void moveTo(Pointer pointer) {
            Vec3 point = pointAt(pointer);
            if ((placed.isEmpty() && pointer.distanceTo(pressedAt) == 0) || placed.equals(Optional.of(point))) {
                return;
            }
            placed = Optional.of(point);
            context.editor()
                    .rerun(
                            PivotCommand.PIVOT
                                    .line()
                                    .with(
                                            NodeCommands.NODE,
                                            NodeNames.nameOf(context.snapshot().document(), dot.node()))
                                    .with(PivotCommand.POINT, point),
                            gesture);
        }

        @Override
        public void cancel() {
            context.editor().abandon(gesture);
        }

        /** In the part's own space: a middle of its box or of a side, or a corner, or else the nearest half cell. */
        private Vec3 pointAt(Pointer pointer) {
            ViewportSnapshot snapshot = context.snapshot();
            Ray ray = snapshot.ray(pointer).transformed(toOwn);
            OptionalDouble enters = box.entry(ray);
            Vec3 free = snapshot.levelWith(dot.position(), pointer).asPointIn(toOwn);
            if (enters.isPresent()) {
                Ray back = new Ray(
                        ray.at(enters.getAsDouble()
                                + 3 * box.radius() / ray.direction().length()),
                        ray.direction().times(-1));
                free = ray.at(enters.getAsDouble())
                        .plus(back.at(box.entry(back).orElse(0)))
                        .times(0.5);
            }
            Vec3 wanted = free;
            double step = pointer.control() ? 0.01 : 0.5;
            return IntStream.range(0, pointer.control() ? 0 : 27)
                    .mapToObj(code -> box.min()
                            .plus(box.size()
                                    .times(new Vec3(code % 3, Math.floorDiv(code, 3) % 3, Math.floorDiv(code, 9))
                                            .times(0.5))))
                    .filter(point -> pointer.distanceTo(snapshot.onScreen(point.asPointIn(world))) < REACH)
                    // Of those in one line of sight, the one that lies deepest in the part.
                    .min(Comparator.comparingDouble(
                            point -> point.minus(box.center()).length()))
                    .orElseGet(() -> Vec3.ofAxes(axis -> TransformOptions.stepped(wanted.get(axis), step)));
        }
    }
}
