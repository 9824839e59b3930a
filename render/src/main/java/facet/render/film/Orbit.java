package facet.render.film;

import facet.model.base.Recent;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.geometry.Bounds;
import facet.model.geometry.Vec3;
import facet.model.look.Sky;
import facet.model.look.Sun;
import facet.model.param.ParamGroups;
import facet.render.frame.Shot;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Matrix4d;

/**
 * Shows a scene turned about the upright through its middle. The camera, the sun and the panorama go round together,
 * which looks the same as turning the scene and leaves particles and shaders that work in world space as they are.
 */
final class Orbit {
    private static final Recent<Document, Map<Bounds, List<Vec3>>> OUTLINES = new Recent<>(1);

    private Orbit() {}

    /**
     * A view that fits itself is fitted to the scene from every side, so the angle does not change its framing.
     *
     * @param whole the document that the shot shows one moment of
     */
    static Shot turned(Document whole, Shot shot, double degrees) {
        Bounds stage = shot.workspace().stage();
        Vec3 foot = Sweep.footOf(stage);
        Viewpoint view = shot.document().view();
        Viewpoint placed = view.get(Viewpoint.FIT)
                ? view.framing(outline(whole, stage), shot.size().aspect())
                : view;
        Vec3 target = foot.plus(placed.get(Viewpoint.TARGET)
                .minus(foot)
                .asDirectionIn(new Matrix4d().rotationY(Math.toRadians(degrees))));
        ParamGroups look = shot.document().look();
        ParamGroups lit = look.with(Sun.AZIMUTH, Math.IEEEremainder(look.get(Sun.AZIMUTH) + degrees, 360))
                .with(
                        Sky.ROTATION,
                        look.get(Sky.FILE).isEmpty()
                                ? look.get(Sky.ROTATION)
                                : Math.IEEEremainder(look.get(Sky.ROTATION) + degrees, 360));
        return shot.showing(shot.document().withLook(lit))
                .seenFrom(placed.with(Viewpoint.TARGET, target).orbited(degrees, 0));
    }

    private static List<Vec3> outline(Document whole, Bounds stage) {
        return OUTLINES.get(whole, any -> new ConcurrentHashMap<>())
                .computeIfAbsent(stage, any -> Sweep.outline(whole, stage));
    }
}
