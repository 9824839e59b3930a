package facet.model.play.camera;

import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.CameraLens;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.PosedScene;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.document.VisibleScene;
import facet.model.document.query.RayCast;
import facet.model.math.Bounds;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import facet.model.play.game.PlaySettings;
import facet.model.play.section.Games;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Makes cameras with rigs whose places, sizes and speeds suit a scene. */
public final class CameraRigPresets {
    /** The shape of picture for which a view that fits itself is placed. */
    private static final double ASPECT = 16.0 / 9;

    private CameraRigPresets() {}

    /** A new camera with a rig. A walker stands on what the middle of the view shows; the others start from the view. */
    public static SceneNode of(Document document, PlaySettings.Visit visit, String name) {
        VisibleScene visible = VisibleScene.forExport(document);
        Camera camera = visible.camera(document.view().with(Viewpoint.ORTHOGRAPHIC, false), ASPECT);
        double given = Games.of(document).get(PlaySettings.EYE_HEIGHT);
        double height = given > 0 ? Math.max(0.05, given) : suitedHeight(visible);
        Viewpoint view = visit == PlaySettings.Visit.WALK ? standing(visible, camera, height) : camera.viewpoint();
        double radius = visible.stage().radius();
        double far = clamp(Math.ceil(2 * Camera.STAGE_RADII * radius + view.get(Viewpoint.DISTANCE)), 1000, 1e9);
        double near = visit == PlaySettings.Visit.ORBIT ? Math.max(0.1, far / 1e4) : height / 16;
        SceneNode node = SceneCameras.showing(
                Document.EMPTY,
                SceneNode.named(
                        document.nextNodeId(),
                        name,
                        new CameraLens(CameraLens.SCHEMA
                                .defaults()
                                .with(CameraLens.NEAR, near)
                                .with(CameraLens.FAR, far))),
                view);
        CameraRig rig = CameraRig.DEFAULT.with(RigDrags.INVERT, true);
        return node.plus(
                switch (visit) {
                    case ORBIT, FOLLOW, STEER ->
                        rig.with(CameraRig.MODE, CameraRig.Mode.ORBIT)
                                .with(OrbitSettings.ORBIT.wheelZoom, round(view.get(Viewpoint.DISTANCE) / 16))
                                .with(OrbitSettings.ORBIT.keyZoom, round(view.get(Viewpoint.DISTANCE) / 2))
                                .allowing(node);
                    case FLY ->
                        sized(rig, height)
                                .with(Locomotion.FLIES, true)
                                .with(Locomotion.SPEED, round(clamp(radius / 2, 10, 1e6)));
                    case WALK -> sized(rig, height);
                });
    }

    /**
     * A new camera that follows an object from the view.
     *
     * @param steers whether the keys walk the object, which the camera then chases from close by
     */
    public static SceneNode escort(Document document, boolean steers, SceneNode target, String name) {
        Matrix4d world = NodeTree.of(document).worldOf(target.id());
        Vec3 origin = Vec3.ZERO.asPointIn(world);
        Bounds box = PosedScene.of(document)
                .under(target)
                .bounds()
                .orElseGet(() -> new Bounds(origin, origin.plus(new Vec3(0, 1.6, 0))));
        double height = clamp(box.size().y(), 0.05, 1e3);
        Viewpoint close = document.view()
                .withAngles(new Vec3(document.view().get(Viewpoint.YAW), -22, 0))
                .with(Viewpoint.VIEW_ANGLE, 55.0)
                .with(Viewpoint.FIT, false)
                .with(Viewpoint.TARGET, box.center())
                .with(Viewpoint.DISTANCE, round(Math.max(4 * height, 3 * box.radius())));
        SceneNode camera = of(steers ? document.withView(close) : document, PlaySettings.Visit.ORBIT, name);
        CameraRig rig =
                CameraRig.of(camera).orElseThrow().with(CameraRig.TARGET, NodeNames.nameOf(document, target.id()));
        if (!steers) {
            return camera.plus(rig.with(CameraRig.MODE, CameraRig.Mode.FOLLOW)
                    .with(FollowAim.OFFSET, box.center().asPointIn(world.invertAffine()))
                    .allowing(camera));
        }
        double radius = Math.min(box.size().x(), box.size().z()) / 2;
        return camera.plus(sized(rig, height)
                .with(Locomotion.RADIUS, round(clamp(radius, 0.01, 1e3)))
                .with(CameraRig.STEERS, true)
                .with(CameraRig.CHASE, CameraRig.Chase.SMOOTH)
                .with(CameraRig.OFFSET, box.center().minus(origin)));
    }

    /** A scene of meshes is taken to be in metres. In a voxel scene, a figure is about an eighth of the radius. */
    private static double suitedHeight(VisibleScene visible) {
        return visible.objects().placements().isEmpty()
                ? Math.max(1.6, round(visible.stage().radius() / 40))
                : clamp(round(visible.stage().radius() / 8), 1.6, 24);
    }

    private static CameraRig sized(CameraRig rig, double height) {
        double times = height / 1.6;
        return rig.with(FirstPersonRig.EYE_HEIGHT, height)
                .with(Locomotion.SPEED, round(3.5 * height))
                .with(Locomotion.RADIUS, round(height / 4))
                .with(Locomotion.STEP, Math.max(Math.min(1.05, 0.7 * height), Math.floor(0.4 * height) + 0.05))
                .with(Locomotion.JUMP, round(8 * times))
                .with(Locomotion.GRAVITY, round(22 * times));
    }

    /** Comes from the middle of the view towards the eye, to the lowest place with the sky above it. */
    private static Viewpoint standing(VisibleScene visible, Camera camera, double height) {
        Bounds stage = visible.stage();
        Viewpoint level =
                camera.viewpoint().withAngles(new Vec3(camera.viewpoint().get(Viewpoint.YAW), 0, 0));
        Vec3 middle = RayCast.nearest(visible.objects(), camera.ray(0.5, 0.5))
                .map(RayCast.Hit::point)
                .orElse(camera.viewpoint().get(Viewpoint.TARGET));
        double away = Math.min(
                stage.radius(),
                Math.max(3 * height, camera.eye().minus(middle).with(1, 0).length() / 2));
        List<Vec3> places = IntStream.rangeClosed(1, 12)
                .mapToObj(step -> middle.minus(level.forward().times(Math.max(away, 3 * height) * step / 12)))
                .map(place -> place.with(1, floorAt(visible, place, height / 4)))
                .toList();
        // The bare ground beside a floating island is no place to start, if the island has room.
        List<Vec3> onScene = places.stream()
                .filter(place -> place.y() > stage.min().y() && place.y() < middle.y() + height)
                .toList();
        List<Vec3> fit = onScene.isEmpty() ? places : onScene;
        double lowest = fit.stream().mapToDouble(Vec3::y).min().orElseThrow();
        List<Vec3> low =
                fit.stream().filter(place -> place.y() <= lowest + height).toList();
        Vec3 feet = low.get(Math.max(0, low.size() - 2));
        return level.withAngles(level.angles().with(1, -6))
                .with(Viewpoint.VIEW_ANGLE, 62.0)
                .standingAt(feet.plus(new Vec3(0, 1.02 * height, 0)), 6 * height);
    }

    /** The highest surface under a figure of some radius. */
    private static double floorAt(VisibleScene visible, Vec3 place, double radius) {
        Bounds stage = visible.stage();
        return IntStream.range(0, 9)
                .mapToObj(at -> place.plus(new Vec3(at % 3 - 1, 0, Math.floorDiv(at, 3) - 1).times(radius))
                        .with(1, stage.max().y() + 1))
                .flatMap(above -> RayCast.nearest(visible.objects(), new Ray(above, new Vec3(0, -1, 0))).stream())
                .mapToDouble(hit -> hit.point().y())
                .max()
                .orElse(stage.min().y());
    }

    private static double round(double value) {
        return new BigDecimal(value).round(new MathContext(2)).doubleValue();
    }

    private static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(most, value));
    }
}
