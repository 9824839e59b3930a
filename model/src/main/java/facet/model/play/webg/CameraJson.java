package facet.model.play.webg;

import com.google.gson.JsonObject;
import facet.model.base.JsonField;
import facet.model.base.Monitor;
import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.CameraLens;
import facet.model.document.Document;
import facet.model.document.NodePose;
import facet.model.document.SceneNode;
import facet.model.document.VisibleScene;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.VectorType;
import java.util.List;
import java.util.stream.IntStream;

/** A Scene's orbit camera, as a camera object and as the view. */
final class CameraJson {
    private static final Vec3 AHEAD = new Vec3(0, 0, -1);
    private static final List<String> ANGLES = List.of("yaw", "pitch", "roll");
    private static final List<Param<Double>> LENS =
            List.of(CameraLens.DISTANCE, CameraLens.VIEW_ANGLE, CameraLens.NEAR, CameraLens.FAR);

    private CameraJson() {}

    static void check(JsonField camera) {
        camera.get("target").numbers(3);
        ANGLES.forEach(angle -> camera.get(angle).number());
        LENS.forEach(param -> camera.get(param.key()).expect(value(camera, param) > 0, "must be above 0"));
        camera.get("viewAngle").expect(value(camera, CameraLens.VIEW_ANGLE) < 180, "must be below 180");
        camera.get("far")
                .expect(value(camera, CameraLens.FAR) > value(camera, CameraLens.NEAR), "must be above 'near'");
    }

    static SceneNode node(JsonField camera) {
        ParamValues lens = CameraLens.SCHEMA.defaults();
        for (Param<Double> param : LENS) {
            lens = OwnValues.clamped(lens, param, value(camera, param), camera.get(param.key()));
        }
        Vec3 angles = Vec3.ofAxes(axis -> angle(camera, ANGLES.get(axis)));
        Vec3 eye = target(camera)
                .minus(AHEAD.times(lens.get(CameraLens.DISTANCE))
                        .asDirectionIn(new Transform(Vec3.ZERO, angles, Vec3.ONE).toMatrix()));
        return PreservedPart.CAMERA.put(
                SceneNode.named(0, "Camera", new CameraLens(lens))
                        .withTransform(new Transform(eye, angles, Vec3.ONE), camera::warn),
                camera.without());
    }

    /** The view stays level, and within its own limits. */
    static Viewpoint view(JsonField camera) {
        JsonField quiet = JsonField.of(camera.json());
        NumberType range = VectorType.POSITION.component();
        Vec3 target = Vec3.ofAxes(axis -> range.clamp(target(camera).get(axis)));
        ParamValues view = Viewpoint.DEFAULT.values().with(Viewpoint.FIT, false).with(Viewpoint.TARGET, target);
        for (Param<Double> angle : List.of(Viewpoint.YAW, Viewpoint.PITCH)) {
            view = OwnValues.clamped(view, angle, angle(camera, angle.key()) + 0.0, quiet);
        }
        view = OwnValues.clamped(view, Viewpoint.DISTANCE, value(camera, CameraLens.DISTANCE), quiet);
        return new Viewpoint(
                OwnValues.clamped(view, Viewpoint.VIEW_ANGLE, value(camera, CameraLens.VIEW_ANGLE), quiet));
    }

    /** The document's first camera object, or else its view. */
    static JsonObject write(Document document, Monitor losses) {
        List<NodePose> cameras = NodePose.allOf(document).stream()
                .filter(pose -> pose.node().camera().isPresent())
                .toList();
        if (cameras.size() > 1) {
            losses.warn("the format holds one camera, so only '"
                    + cameras.get(0).node().name() + "' was written");
        }
        if (cameras.isEmpty()) {
            Camera camera = VisibleScene.forExport(document).camera(document.view(), 16 / 9.0);
            Viewpoint view = camera.viewpoint();
            return write(
                    new Transform(
                            camera.eye(), new Vec3(view.get(Viewpoint.YAW), view.get(Viewpoint.PITCH), 0), Vec3.ONE),
                    CameraLens.SCHEMA
                            .defaults()
                            .with(CameraLens.DISTANCE, view.get(Viewpoint.DISTANCE))
                            .with(CameraLens.VIEW_ANGLE, view.get(Viewpoint.VIEW_ANGLE))
                            .with(CameraLens.FAR, Math.max(1000, Math.ceil(camera.far())))
                            .with(CameraLens.ORTHOGRAPHIC, camera.isOrthographic()),
                    losses);
        }
        SceneNode node = cameras.get(0).node();
        JsonField kept = PreservedPart.CAMERA.of(node);
        SceneNode said = node(kept);
        boolean unchanged = said.camera().equals(node.camera())
                && said.transform().toMatrix().equals(cameras.get(0).world(), 1e-9);
        JsonObject json = write(
                Transform.nearest(cameras.get(0).world()),
                node.camera().orElseThrow().values(),
                losses);
        return unchanged ? PreservedPart.fill(kept.without(), json) : PreservedPart.fill(json, kept.without());
    }

    private static JsonObject write(Transform pose, ParamValues lens, Monitor losses) {
        if (lens.get(CameraLens.ORTHOGRAPHIC)) {
            losses.warn("the format's camera always has perspective");
        }
        Vec3 target = pose.position()
                .plus(Vec3.of(pose.quaternion()
                        .transform(AHEAD.times(lens.get(CameraLens.DISTANCE)).toJoml())));
        JsonObject json = new JsonObject();
        json.add("target", JsonPrinter.tidyNumbers(target));
        IntStream.range(0, 3)
                .forEach(axis -> json.add(
                        ANGLES.get(axis), JsonPrinter.number(pose.rotation().get(axis))));
        LENS.forEach(param -> json.add(param.key(), lens.json(param)));
        return json;
    }

    private static Vec3 target(JsonField camera) {
        return camera.get("target").numbers(3).map(Vec3::of).orElse(Vec3.ZERO);
    }

    private static double value(JsonField camera, Param<Double> param) {
        return camera.get(param.key())
                .number()
                .orElse(CameraLens.SCHEMA.defaults().get(param));
    }

    private static double angle(JsonField camera, String key) {
        return Math.IEEEremainder(camera.get(key).number().orElse(0.0), 360);
    }
}
