package facet.app.feature.play.physics;

import facet.model.camera.Camera;
import facet.model.document.Document;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.model.play.physics.Body;
import facet.model.play.physics.ColliderEdges;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Pane;
import javafx.scene.paint.Color;
import org.joml.Matrix4d;
import org.joml.Vector4d;

/** The edges of colliders, over the picture. It takes no input, and costs nothing while it shows nothing. */
final class ColliderOutlines extends Pane {
    /** Bodies beyond this many edges are left out, furthest first, so that the window keeps its pace. */
    private static final int MOST_EDGES = 6000;

    private final Canvas canvas = new Canvas();
    private final ColliderEdges outline = new ColliderEdges();

    ColliderOutlines() {
        setId("collider-outlines");
        setMinSize(0, 0);
        setPrefSize(0, 0);
        setMouseTransparent(true);
        canvas.setManaged(false);
        canvas.setVisible(false);
        getChildren().add(canvas);
    }

    /** Draws the bodies of some nodes, in place of those before. */
    void show(Document document, Camera camera, Stream<SceneNode> nodes) {
        List<SceneNode> bodies = nodes.filter(node -> Body.of(node).isPresent()).toList();
        outline.beginPicture();
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        canvas.setVisible(!bodies.isEmpty());
        if (bodies.isEmpty()) {
            return;
        }
        GraphicsContext pen = canvas.getGraphicsContext2D();
        pen.clearRect(0, 0, getWidth(), getHeight());
        Matrix4d toClip = camera.projection().mul(camera.view());
        int edges = 0;
        for (SceneNode node : nearestFirst(document, bodies, camera.eye())) {
            Body body = Body.of(node).orElseThrow();
            List<ColliderEdges.Edge> own = outline.of(document, node, body).toList();
            pen.beginPath();
            own.forEach(edge -> trace(
                    pen,
                    toClip.transform(new Vector4d(edge.from().toJoml(), 1)),
                    toClip.transform(new Vector4d(edge.to().toJoml(), 1))));
            // A dark edge sets a line off from a picture of any colour, but doubles the work.
            if (edges + own.size() < MOST_EDGES / 6) {
                stroke(pen, Color.rgb(0, 0, 0, 0.45), 3);
            }
            stroke(pen, colorOf(body), 1.25);
            edges += own.size();
            if (edges > MOST_EDGES) {
                break;
            }
        }
    }

    private static List<SceneNode> nearestFirst(Document document, List<SceneNode> nodes, Vec3 eye) {
        NodeTree tree = NodeTree.of(document);
        return nodes.stream()
                .map(node -> Map.entry(
                        Vec3.ZERO.asPointIn(tree.worldOf(node.id())).minus(eye).length(), node))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    private static Color colorOf(Body body) {
        return Color.web(
                body.get(Body.TRIGGER)
                        ? "#ffd84d"
                        : switch (body.get(Body.KIND)) {
                            case STATIC -> "#6cc4ff";
                            case KINEMATIC -> "#d79bff";
                            case DYNAMIC -> "#6dfc9a";
                        });
    }

    private static void stroke(GraphicsContext pen, Color color, double width) {
        pen.setStroke(color);
        pen.setLineWidth(width);
        pen.stroke();
    }

    /** Adds the part of an edge, given in clip space, that lies before the near plane. */
    private void trace(GraphicsContext pen, Vector4d from, Vector4d to) {
        double first = from.z + from.w;
        double second = to.z + to.w;
        if (first > 0 || second > 0) {
            Vector4d cut = from.lerp(to, first / (first - second), new Vector4d());
            Vector4d start = first > 0 ? from : cut;
            Vector4d end = second > 0 ? to : cut;
            pen.moveTo((1 + start.x / start.w) * getWidth() / 2, (1 - start.y / start.w) * getHeight() / 2);
            pen.lineTo((1 + end.x / end.w) * getWidth() / 2, (1 - end.y / end.w) * getHeight() / 2);
        }
    }
}
