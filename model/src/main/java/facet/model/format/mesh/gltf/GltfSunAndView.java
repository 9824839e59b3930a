package facet.model.format.mesh.gltf;

import facet.model.camera.Viewpoint;
import facet.model.document.CameraLens;
import facet.model.document.Document;
import facet.model.document.Light;
import facet.model.document.SceneNode;
import facet.model.format.mesh.source.ImportSanitiser;
import facet.model.look.Sun;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Facet writes its sun and its view as the last two objects. Read back, they become the sun and the view again. */
final class GltfSunAndView {
    private GltfSunAndView() {}

    static Document restored(Document document) {
        List<SceneNode> roots = new ArrayList<>(document.nodes());
        Optional<SceneNode> camera = takeLast(
                roots, node -> node.name().equals("View") && node.camera().isPresent());
        if (camera.isEmpty()) {
            return document;
        }
        Optional<SceneNode> sun = takeLast(
                roots,
                node -> node.name().equals("Sun")
                        && node.isOnlyLight()
                        && node.light().orElseThrow().get(Light.KIND) == Light.Kind.DIRECTIONAL
                        && node.transform().rotation().y() < 0);
        return document.withNodes(roots)
                .withView(viewOf(camera.get()))
                .withLook(sun.map(node -> withSun(document.look(), node))
                        .orElse(document.look().with(Sun.ENABLED, false)));
    }

    private static Optional<SceneNode> takeLast(List<SceneNode> roots, Predicate<SceneNode> wanted) {
        return roots.size() > 1 && wanted.test(roots.get(roots.size() - 1))
                ? Optional.of(roots.remove(roots.size() - 1))
                : Optional.empty();
    }

    private static Viewpoint viewOf(SceneNode camera) {
        CameraLens lens = camera.camera().orElseThrow();
        Vec3 angles = camera.transform().rotation();
        Viewpoint view = Viewpoint.DEFAULT
                .with(Viewpoint.YAW, held(Viewpoint.YAW, angles.x()))
                .with(Viewpoint.PITCH, held(Viewpoint.PITCH, angles.y()))
                .with(Viewpoint.ROLL, held(Viewpoint.ROLL, angles.z()));
        return lens.get(CameraLens.ORTHOGRAPHIC)
                ? view.with(Viewpoint.ORTHOGRAPHIC, true)
                : view.with(Viewpoint.VIEW_ANGLE, held(Viewpoint.VIEW_ANGLE, lens.get(CameraLens.VIEW_ANGLE)));
    }

    private static ParamGroups withSun(ParamGroups look, SceneNode sun) {
        Light light = sun.light().orElseThrow();
        Vec3 angles = sun.transform().rotation();
        return look.with(Sun.AZIMUTH, held(Sun.AZIMUTH, angles.x()))
                .with(Sun.ELEVATION, held(Sun.ELEVATION, -angles.y()))
                .with(Sun.COLOR, light.get(Light.COLOR))
                .with(Sun.INTENSITY, held(Sun.INTENSITY, light.get(Light.INTENSITY)));
    }

    private static double held(Param<Double> param, double value) {
        return ImportSanitiser.number(param.type().range().orElseThrow(), value);
    }
}
