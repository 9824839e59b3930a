package facet.app.feature.animation.rig;

import static java.util.Objects.requireNonNull;

import facet.app.ui.widget.Views;
import facet.app.viewport.ViewportViewModel;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.document.MeshPlacement;
import facet.model.document.NodePose;
import facet.model.document.NodeTree;
import facet.model.document.query.RayCast;
import facet.model.history.Gesture;
import facet.model.math.Vec3;
import facet.model.mesh.rig.VertexProbe;
import facet.model.param.ParamValues;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import javafx.scene.shape.Rectangle;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;

/** The skeleton and the vertex probe, over the picture. Only joints and the ring take the pointer; the rest goes to the tool in hand. */
final class BoneMarkers extends Pane {
    private static final double RING = 46;
    private static final Color CHOSEN = Color.web("#ffb347");
    private static final List<Color> PULLS =
            List.of(Color.web("#ff5a5a"), Color.web("#5ade6e"), Color.web("#5aa0ff"), Color.VIOLET);

    private final RigViewModel rig;
    private final ViewportViewModel view;
    private final Pane shapes = new Pane();
    /** Each marker's place on the screen, and its joint's transform to the world. */
    private final Map<RigViewModel.Bone, Spot> spots = new LinkedHashMap<>();

    private Optional<Consumer<MouseEvent>> drag = Optional.empty();

    private record Spot(Vec3 place, Matrix4d world) {}

    BoneMarkers(RigViewModel rig, ViewportViewModel view, StackPane stack) {
        this.rig = rig;
        this.view = view;
        setId("bone-markers");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setMouseTransparent(true);
        getChildren().add(shapes);
        layoutBoundsProperty().subscribe(box -> setClip(new Rectangle(box.getWidth(), box.getHeight())));
        List.<javafx.beans.Observable>of(view.snapshotProperty(), rig.bone, rig.vertex, rig.posing, rig.probing)
                .forEach(each -> each.addListener(any -> show()));
        Node picture = stack.getChildren().get(0);
        stack.addEventFilter(MouseEvent.ANY, event -> {
            if (rig.posing.get()
                    && picture.equals(
                            event.getTarget() instanceof ImageView image ? image.getParent() : event.getTarget())) {
                handle(event);
            }
        });
    }

    private void handle(MouseEvent event) {
        if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            drag = event.getButton() == MouseButton.PRIMARY && !event.isAltDown()
                    ? press(new Vec3(event.getX(), event.getY(), 0))
                    : Optional.empty();
        } else if (event.getEventType() == MouseEvent.MOUSE_DRAGGED && !event.isStillSincePress()) {
            drag.ifPresent(move -> move.accept(event));
        }
        if (drag.isPresent()) {
            event.consume();
        }
        if (event.getEventType() == MouseEvent.MOUSE_RELEASED) {
            drag = Optional.empty();
        }
    }

    /** What dragging then does; empty if the press is not for the markers. */
    private Optional<Consumer<MouseEvent>> press(Vec3 at) {
        if (rig.probing.get()) {
            Optional<RayCast.Hit> hit = view.snapshot().meshAt(new Pointer(at.x(), at.y(), false, false, false));
            hit.ifPresent(this::probe);
            return hit.map(any -> event -> {});
        }
        ToDoubleFunction<RigViewModel.Bone> away =
                bone -> requireNonNull(spots.get(bone)).place().minus(at).length();
        Optional<RigViewModel.Bone> nearest = spots.keySet().stream()
                .min(Comparator.comparingDouble(away))
                .filter(bone -> away.applyAsDouble(bone) < 8);
        if (nearest.isPresent()) {
            rig.bone.set(nearest);
            return Optional.of(
                    parentOf(nearest.get()).map(parent -> turning(parent, at)).orElse(event -> {}));
        }
        return rig.bone
                .get()
                .filter(spots::containsKey)
                .filter(bone -> Math.abs(away.applyAsDouble(bone) - RING) < 7)
                .map(bone -> turning(bone, at));
    }

    /** Turns a bone about the line of sight, by the angle that the pointer goes round it. */
    private Consumer<MouseEvent> turning(RigViewModel.Bone bone, Vec3 from) {
        Spot spot = requireNonNull(spots.get(bone));
        ParamValues start = rig.offsetOf(bone);
        Gesture gesture = new Gesture();
        Vector3d axis = view.snapshot()
                .camera()
                .forward()
                .asDirectionIn(spot.world().invertAffine(new Matrix4d()))
                .toJoml()
                .normalize()
                .mul(Math.signum(spot.world().determinant3x3()));
        ToDoubleBiFunction<Double, Double> angleAt =
                (x, y) -> Math.atan2(y - spot.place().y(), x - spot.place().x());
        double first = angleAt.applyAsDouble(from.x(), from.y());
        return event -> {
            if (axis.isFinite() && rig.bones().contains(bone)) {
                rig.bone.set(Optional.of(bone));
                double angle = angleAt.applyAsDouble(event.getX(), event.getY()) - first;
                rig.turn(bone, start, new Quaterniond().rotationAxis(angle, axis.x, axis.y, axis.z), gesture);
            }
        };
    }

    private void probe(RayCast.Hit hit) {
        if (hit.object() instanceof MeshPlacement mesh) {
            IntStream.range(0, mesh.geometry().vertexCount())
                    .boxed()
                    .min(Comparator.comparingDouble(index -> mesh.geometry()
                            .position(index)
                            .asPointIn(mesh.world())
                            .minus(hit.point())
                            .length()))
                    .ifPresent(index -> rig.vertex.set(Optional.of(new RigViewModel.Vertex(mesh.node(), index))));
        }
    }

    private Optional<RigViewModel.Bone> parentOf(RigViewModel.Bone bone) {
        return spots.keySet().stream()
                .filter(other -> other.node() == bone.node() && other.joint() == bone.parent())
                .findFirst();
    }

    private void show() {
        shapes.getChildren().clear();
        spots.clear();
        if (!rig.posing.get()) {
            return;
        }
        ViewportSnapshot snapshot = view.snapshot();
        NodeTree tree = NodeTree.of(snapshot.document());
        for (RigViewModel.Bone bone : rig.bones()) {
            tree.node(bone.node())
                    .map(node -> NodePose.allOf(snapshot.document()).get(tree.placeOf(node.id())))
                    .filter(pose ->
                            pose.visible() && bone.joint() < pose.skeletonPose().jointCount())
                    .ifPresent(pose -> {
                        Matrix4d world = pose.world().mul(pose.skeletonPose().global(bone.joint()), new Matrix4d());
                        if (snapshot.isInRange(Vec3.ZERO.asPointIn(world))) {
                            spots.put(
                                    bone,
                                    new Spot(
                                            snapshot.onScreen(Vec3.ZERO.asPointIn(world))
                                                    .with(2, 0),
                                            world));
                        }
                    });
        }
        spots.forEach((bone, spot) -> parentOf(bone)
                .ifPresent(parent -> line(requireNonNull(spots.get(parent)).place(), spot.place(), colorOf(parent))));
        spots.forEach((bone, spot) -> dot(spot.place(), 4, colorOf(bone)));
        rig.bone.get().map(spots::get).filter(any -> !rig.probing.get()).ifPresent(spot -> {
            Circle ring = dot(spot.place(), RING, Color.TRANSPARENT);
            ring.getStyleClass().clear();
            ring.setStroke(CHOSEN);
            ring.setStrokeWidth(2.5);
        });
        rig.probedIn(snapshot).ifPresent(mesh -> {
            VertexProbe probe = VertexProbe.of(
                    mesh.skinned(), rig.vertex.get().orElseThrow().index());
            UnaryOperator<Vec3> shown = point -> snapshot.onScreen(point.asPointIn(mesh.world()));
            dot(shown.apply(probe.rest()), 7, Color.GRAY);
            for (int at = 0; at < probe.pulls().size(); at++) {
                line(
                        shown.apply(probe.blend()),
                        shown.apply(probe.pulls().get(at).alone()),
                        PULLS.get(at));
                dot(shown.apply(probe.pulls().get(at).alone()), 6, PULLS.get(at));
            }
            dot(shown.apply(probe.blend()), 4.5, Color.YELLOW);
        });
    }

    private Color colorOf(RigViewModel.Bone bone) {
        return rig.bone.get().equals(Optional.of(bone)) ? CHOSEN : Color.web("#8fd0ff");
    }

    private void line(Vec3 from, Vec3 to, Color color) {
        for (boolean shade : new boolean[] {true, false}) {
            javafx.scene.shape.Line line = new javafx.scene.shape.Line(from.x(), from.y(), to.x(), to.y());
            line.setStroke(shade ? Color.rgb(0, 0, 0, 0.55) : color);
            line.setStrokeWidth(shade ? 4 : 2);
            shapes.getChildren().add(line);
        }
    }

    private Circle dot(Vec3 place, double radius, Color color) {
        Circle circle = Views.styled(new Circle(place.x(), place.y(), radius, color), "light-marker");

        shapes.getChildren().add(circle);
        return circle;
    }
}
