package facet.render.pass.overlay;

import facet.model.animation.billboard.BillboardStyle;
import facet.model.document.GuidePicture;
import facet.model.math.Vec3;
import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.gl.Texture;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.Targets;
import facet.render.pass.surface.PlaneDrawer;
import facet.render.scene.billboard.BillboardImages;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Draws the guide pictures, the farthest first. */
public final class GuidePicturesPass implements RenderPass<Frame> {
    private final BillboardImages images = new BillboardImages();

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("guide pictures")
                .when(frame -> frame.hasOverlays() && !frame.scene().guides().isEmpty())
                .watches(frame -> frame.scene().guides())
                .testsDepth(Targets.DEPTH)
                .drawsOver(Targets.DISPLAY);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        Vec3 forward = frame.request().camera().forward();
        List<GuidePicture.Placed> guides = frame.scene().guides().stream()
                .sorted(Comparator.comparingDouble(
                        placed -> -Vec3.ZERO.asPointIn(placed.world()).dot(forward)))
                .toList();
        images.keep(
                pass.gpu(),
                guides.stream().map(placed -> imageOf(placed.guide())).collect(Collectors.toSet()));
        for (GuidePicture.Placed placed : guides) {
            GuidePicture guide = placed.guide();
            Texture texture = images.of(pass.gpu(), imageOf(guide));
            pass.gpu()
                    .apply(new DrawState(
                            guide.get(GuidePicture.ON_TOP) ? DrawState.Depth.IGNORE : DrawState.Depth.TEST_NEARER,
                            DrawState.Blend.OVER,
                            false));
            PlaneDrawer.draw(
                    pass,
                    frame.steadyCamera(),
                    "passes/overlay/picture.frag",
                    Vec3.ZERO.asPointIn(placed.world()),
                    guide.corner().with(1, 0).asDirectionIn(placed.world()),
                    guide.corner().with(0, 0).asDirectionIn(placed.world()),
                    program -> program.set("uImage", texture).set("uOpacity", guide.get(GuidePicture.OPACITY)));
        }
    }

    /** Pixels that are as large as cells stay sharp, since they are there to be counted. */
    private static BillboardStyle.Image imageOf(GuidePicture guide) {
        return new BillboardStyle.Image(guide.source(), guide.rows() >= 2 * guide.get(GuidePicture.SIZE));
    }
}
