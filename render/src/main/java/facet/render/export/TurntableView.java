package facet.render.export;

import facet.model.base.RecentCache;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.SceneCache;
import facet.model.look.Sky;
import facet.model.look.Sun;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.ParamGroups;
import facet.render.frame.RenderRequest;
import java.util.List;
import org.joml.Matrix4d;

/**
 * Shows a scene turned about the upright through its middle. The camera, the sun and the panorama go round together,
 * which looks the same as turning the scene and leaves particles and shaders that work in world space as they are.
 */
final class TurntableView {
    private static final SceneCache.Slot<RecentCache<List<Object>, List<Vec3>>> OUTLINES =
            new SceneCache.Slot<>(() -> RecentCache.byContent(4));

    private TurntableView() {}

    /**
     * A view that fits itself is fitted to the scene from every side, so the angle does not change its framing.
     *
     * @param whole the document that the request shows one moment of
     */
    static RenderRequest turned(Document whole, RenderRequest request, double degrees) {
        Bounds stage = request.scene().stage();
        Vec3 foot = SweptVolume.footOf(stage);
        Viewpoint view = request.document().view();
        Viewpoint placed = view.get(Viewpoint.FIT)
                ? view.framing(outline(whole, stage), request.size().aspect())
                : view;
        Vec3 target = foot.plus(placed.get(Viewpoint.TARGET)
                .minus(foot)
                .asDirectionIn(new Matrix4d().rotationY(Math.toRadians(degrees))));
        ParamGroups look = request.document().look();
        ParamGroups lit = look.with(Sun.AZIMUTH, Math.IEEEremainder(look.get(Sun.AZIMUTH) + degrees, 360))
                .with(
                        Sky.ROTATION,
                        look.get(Sky.FILE).isEmpty()
                                ? look.get(Sky.ROTATION)
                                : Math.IEEEremainder(look.get(Sky.ROTATION) + degrees, 360));
        return request.showing(request.document().withLook(lit))
                .seenFrom(placed.with(Viewpoint.TARGET, target).orbited(degrees, 0));
    }

    private static List<Vec3> outline(Document whole, Bounds stage) {
        return whole.cached(OUTLINES).get(List.of(whole, stage), any -> SweptVolume.outline(whole, stage));
    }
}
