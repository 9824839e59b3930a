package facet.model.document;

import facet.model.base.FacetException;
import facet.model.camera.StandardView;
import facet.model.camera.Viewpoint;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.VectorType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Turns camera objects into viewpoints and back. A camera takes its place and turn from its ancestors, never their scale. */
public final class SceneCameras {
    private SceneCameras() {}

    /** Cameras and bookmarks, hidden or not, by the names that scripts use, in the order of the tree. */
    public static Map<String, SceneNode> of(Document document) {
        Map<String, SceneNode> cameras = new LinkedHashMap<>(NodeNames.of(document));
        cameras.values().removeIf(node -> node.camera().isEmpty());
        return cameras;
    }

    public static boolean isBookmark(SceneNode node) {
        return node.camera().filter(lens -> lens.get(CameraLens.BOOKMARK)).isPresent();
    }

    /**
     * @param name of a camera, a bookmark or a {@link StandardView}. An exact match comes first, then any letter case
     * @throws FacetException for an unknown name, listing those that there are
     */
    public static Viewpoint viewpoint(Document document, String name) {
        Map<String, Supplier<Viewpoint>> known = new LinkedHashMap<>();
        of(document).forEach((key, node) -> known.put(key, () -> viewpoint(document, node)));
        for (StandardView view : StandardView.values()) {
            known.putIfAbsent(view.name().toLowerCase(Locale.ROOT), () -> view.turn(Viewpoint.DEFAULT));
        }
        return Optional.ofNullable(known.get(name))
                .or(() -> known.entrySet().stream()
                        .filter(each -> each.getKey().equalsIgnoreCase(name))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .orElseThrow(() -> new FacetException(
                        "there is no camera '" + name + "'; there are " + String.join(", ", known.keySet())))
                .get();
    }

    /** @param node a camera of the document */
    public static Viewpoint viewpoint(Document document, SceneNode node) {
        return viewpoint(
                lensOf(node),
                PosedScene.parentWorld(document, node.id()).mul(node.transform().toMatrix()));
    }

    /** @param world takes the camera's own space to world space */
    public static Viewpoint viewpoint(CameraLens lens, Matrix4dc world) {
        Transform pose = Transform.nearest(world);
        Viewpoint view = Viewpoint.DEFAULT
                .withAngles(pose.rotation())
                .standingAt(pose.position(), lens.get(CameraLens.DISTANCE))
                .with(Viewpoint.VIEW_ANGLE, lens.get(CameraLens.VIEW_ANGLE))
                .with(Viewpoint.ORTHOGRAPHIC, lens.get(CameraLens.ORTHOGRAPHIC));
        return lens.get(CameraLens.BOOKMARK)
                ? view
                : view.with(Viewpoint.NEAR, lens.get(CameraLens.NEAR)).with(Viewpoint.FAR, lens.get(CameraLens.FAR));
    }

    /**
     * A camera as it must be to show a view. It keeps its parent, its near and its far.
     *
     * @param view placed, with fit off
     */
    public static SceneNode showing(Document document, SceneNode node, Viewpoint view) {
        Matrix4d toParent = PosedScene.parentWorld(document, node.id()).invertAffine();
        Vec3 scale = node.get(SceneNode.SCALE);
        // A negative scale along Y or Z turns the camera round, which its angles must make up for.
        Matrix4d world = new Matrix4d()
                .translation(view.eye().toJoml())
                .mul(view.orientation())
                .scale(1, Math.signum(scale.y()), Math.signum(scale.z()));
        Transform local = Transform.nearest(toParent.mul(world));
        // Finer than a pixel shows, yet short enough to read.
        int digits = 5
                - (int) Math.floor(
                        Math.log10(view.get(Viewpoint.DISTANCE) * local.scale().y()));
        return node.with(
                        SceneNode.POSITION,
                        Vec3.ofAxes(axis -> VectorType.POSITION
                                .component()
                                .clamp(rounded(local.position().get(axis), digits))))
                .with(
                        SceneNode.ROTATION,
                        Vec3.ofAxes(axis -> rounded(local.rotation().get(axis), 4)))
                .withComponent(lensOf(node)
                        .with(CameraLens.VIEW_ANGLE, view.get(Viewpoint.VIEW_ANGLE))
                        .with(CameraLens.ORTHOGRAPHIC, view.get(Viewpoint.ORTHOGRAPHIC))
                        .with(
                                CameraLens.DISTANCE,
                                new BigDecimal(view.get(Viewpoint.DISTANCE))
                                        .round(new MathContext(6))
                                        .doubleValue()));
    }

    /** @throws FacetException if the node is no camera */
    public static CameraLens lensOf(SceneNode node) {
        return node.camera().orElseThrow(() -> new FacetException("'" + node.name() + "' is not a camera"));
    }

    private static double rounded(double value, int digits) {
        return BigDecimal.valueOf(value)
                .setScale(digits, RoundingMode.HALF_EVEN)
                .doubleValue();
    }
}
