package facet.render.pass.overlay;

import facet.model.document.aid.Overlays;
import facet.model.document.aid.Symmetry;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.render.frame.Frame;
import facet.render.frame.FrameCamera;
import facet.render.gl.DrawState;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.Targets;
import facet.render.pass.surface.PlaneDrawer;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Draws the ground grid and the mirror planes. */
public final class GuidesPass implements RenderPass<Frame> {
    private static final List<Rgb> AXIS_COLORS = List.of(new Rgb(0xf0606a), new Rgb(0x7fd05a), new Rgb(0x5aa2f5));

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>("guides")
                .when(frame -> frame.hasOverlays() && (hasFloor(frame) || hasMirrors(frame)))
                .params(frame -> frame.aids().get(Overlays.FLOOR))
                .watches(frame -> List.of(
                        hasFloor(frame),
                        hasMirrors(frame),
                        frame.aids().get(Symmetry.SCHEMA),
                        frame.request().scene()))
                .testsDepth(Targets.DEPTH)
                .drawsOver(Targets.DISPLAY);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        FrameCamera lens = frame.steadyCamera();
        Bounds stage = frame.stage();
        pass.gpu().apply(new DrawState(DrawState.Depth.TEST_NEARER, DrawState.Blend.OVER, false));
        if (hasFloor(frame)) {
            double reach = 1.6 * stage.radius() + 12;
            Vec3 middle = stage.center().with(1, frame.visible().groundLevel());
            PlaneDrawer.drawLevel(pass, lens, "passes/overlay/floor.frag", middle, reach);
        }
        Matrix4dc world = frame.visible().activeWorld();
        Bounds local = stage.transformed(world.invertAffine(new Matrix4d()));
        for (int axis = 0; axis < 3 && hasMirrors(frame); axis++) {
            if (frame.aids().get(Symmetry.AXES.get(axis))) {
                Vec3 middle = local.center().with(axis, Symmetry.twicePlane(frame.aids(), axis) / 2.0);
                IntFunction<Vec3> along = other ->
                        Vec3.ZERO.with(other, local.size().get(other) / 2 + 2).asDirectionIn(world);
                Rgb color = AXIS_COLORS.get(axis);
                PlaneDrawer.draw(
                        pass,
                        lens,
                        "passes/overlay/mirror.frag",
                        middle.asPointIn(world),
                        along.apply((axis + 1) % 3),
                        along.apply((axis + 2) % 3),
                        program -> program.set("uColor", color.encoded()));
            }
        }
    }

    private static boolean hasFloor(Frame frame) {
        return frame.aids().get(Overlays.FLOOR).enabled()
                && (frame.overlays().toolInHand() || frame.objects().bounds().isEmpty());
    }

    private static boolean hasMirrors(Frame frame) {
        return frame.overlays().toolInHand() && Symmetry.AXES.stream().anyMatch(frame.aids()::get);
    }
}
