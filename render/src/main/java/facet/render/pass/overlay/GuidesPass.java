package facet.render.pass.overlay;

import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.aid.Overlays;
import facet.model.document.aid.Symmetry;
import facet.model.math.Bounds;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.render.frame.Frame;
import facet.render.gl.DrawState;
import facet.render.gl.Size;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.Targets;
import facet.render.pass.surface.PlaneDrawer;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Draws the ground grid and the mirror planes. In a view along an axis, a plane that is seen edge-on is a line. */
public final class GuidesPass implements RenderPass<Frame> {
    private static final List<Rgb> AXIS_COLORS = List.of(new Rgb(0xf0606a), new Rgb(0x7fd05a), new Rgb(0x5aa2f5));
    private static final Rgb GROUND_COLOR = new Rgb(0xd9dde5);

    private static final DrawState TESTED = new DrawState(DrawState.Depth.TEST_NEARER, DrawState.Blend.OVER, false);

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
        if (hasFloor(frame)) {
            drawFloor(pass, frame);
        }
        for (int axis = 0; axis < 3 && hasMirrors(frame); axis++) {
            if (frame.aids().get(Symmetry.AXES.get(axis))) {
                drawMirror(pass, frame, axis);
            }
        }
    }

    private static void drawFloor(PassContext pass, Frame frame) {
        Camera camera = frame.request().camera();
        Vec3 middle = frame.stage().center().with(1, frame.visible().groundLevel());
        Vec3 up = new Vec3(0, 1, 0);
        pass.gpu().apply(TESTED);
        if (camera.seesEdgeOn(up)) {
            drawSheet(pass, frame, Side.nearest(camera.forward()).axis(), 0, true);
            drawEdge(pass, frame, middle, up, GROUND_COLOR, 0.7);
        } else if (camera.seesEdgeOn(new Vec3(1, 0, 0)) && camera.seesEdgeOn(new Vec3(0, 0, 1))) {
            drawSheet(pass, frame, 1, middle.y(), camera.forward().y() > 0);
        } else {
            double reach = 1.6 * frame.stage().radius() + 12;
            PlaneDrawer.drawLevel(pass, frame.steadyCamera(), "passes/overlay/floor.frag", middle, reach);
        }
    }

    /**
     * The grid of the plane that tools work on, all over the picture.
     *
     * @param level where the plane crosses its axis
     * @param behind whether it shows only where nothing else does
     */
    private static void drawSheet(PassContext pass, Frame frame, int axis, double level, boolean behind) {
        Camera camera = frame.request().camera();
        Vec3 target = camera.viewpoint().get(Viewpoint.TARGET);
        Vec3 middle = target.plus(camera.forward()
                .times((level - target.get(axis)) / camera.forward().get(axis)));
        int u = (axis + 1) % 3;
        int v = (axis + 2) % 3;
        double reach = reachOf(camera);
        PlaneDrawer.draw(
                pass,
                frame.steadyCamera(),
                "passes/overlay/sheet.frag",
                // It looks the same anywhere along the view, and the plane itself may be out of range.
                behind ? target : middle,
                Vec3.ZERO.with(u, reach),
                Vec3.ZERO.with(v, reach),
                program -> program.set("uMiddleCell", middle.get(u), middle.get(v))
                        .set("uReach", reach)
                        .set("uBehind", behind ? 1.0 : 0.0)
                        .set("uColorU", AXIS_COLORS.get(u).encoded())
                        .set("uColorV", AXIS_COLORS.get(v).encoded()));
    }

    private static void drawMirror(PassContext pass, Frame frame, int axis) {
        Matrix4dc world = frame.visible().activeWorld();
        Bounds local = frame.stage().transformed(world.invertAffine(new Matrix4d()));
        Vec3 middle = local.center()
                .with(axis, Symmetry.twicePlane(frame.aids(), axis) / 2.0)
                .asPointIn(world);
        IntFunction<Vec3> along =
                other -> Vec3.ZERO.with(other, local.size().get(other) / 2 + 2).asDirectionIn(world);
        Vec3 u = along.apply((axis + 1) % 3);
        Vec3 v = along.apply((axis + 2) % 3);
        Rgb color = AXIS_COLORS.get(axis);
        if (frame.request().camera().seesEdgeOn(u.cross(v).unit())) {
            drawEdge(pass, frame, middle, u.cross(v).unit(), color, 1);
        } else {
            pass.gpu().apply(TESTED);
            PlaneDrawer.draw(
                    pass,
                    frame.steadyCamera(),
                    "passes/overlay/mirror.frag",
                    middle,
                    u,
                    v,
                    program -> program.set("uColor", color.encoded()));
        }
    }

    /** A plane that is seen edge-on, as a line right across the picture and over all that it shows. */
    private static void drawEdge(PassContext pass, Frame frame, Vec3 point, Vec3 normal, Rgb color, double opacity) {
        Camera camera = frame.request().camera();
        Vec3 target = camera.viewpoint().get(Viewpoint.TARGET);
        Vec3 along = normal.cross(camera.forward()).unit();
        Vec3 across = camera.forward().cross(along);
        Size size = frame.request().size();
        double pixel = 2 * halfSpanOf(camera) / Math.min(size.width(), size.height());
        pass.gpu().apply(DrawState.FULLSCREEN.with(DrawState.Blend.OVER));
        PlaneDrawer.draw(
                pass,
                frame.steadyCamera(),
                "passes/overlay/edge.frag",
                target.plus(across.times(point.minus(target).dot(across))),
                along.times(reachOf(camera)),
                across.times(pixel),
                program -> program.set("uColor", color.encoded(), opacity));
    }

    /** Half of an orthographic picture's shorter side, in cells. */
    private static double halfSpanOf(Camera camera) {
        return camera.halfSpan() * camera.viewpoint().get(Viewpoint.DISTANCE);
    }

    /** From the middle to beyond the picture's corners, even on a plane that is turned by 45°. */
    private static double reachOf(Camera camera) {
        return 2 * halfSpanOf(camera) * Math.max(camera.aspect(), 1 / camera.aspect());
    }

    private static boolean hasFloor(Frame frame) {
        return frame.aids().get(Overlays.FLOOR).enabled() && isBuilding(frame);
    }

    private static boolean hasMirrors(Frame frame) {
        return Symmetry.isOn(frame.aids()) && isBuilding(frame);
    }

    private static boolean isBuilding(Frame frame) {
        return frame.overlays().toolInHand() || frame.objects().bounds().isEmpty();
    }
}
