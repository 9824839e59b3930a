package facet.render.pass.light;

import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.look.Shadows;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.render.frame.Frame;
import facet.render.frame.FrameCamera;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.gl.Region;
import facet.render.gl.Size;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.LightUniforms;
import facet.render.pass.ScreenPass;
import facet.render.pass.Targets;
import facet.render.scene.light.Lamp;
import facet.render.scene.light.LampSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/**
 * Lights the G-buffer's surfaces with lamps. Each cell of the picture is drawn with the lamps that reach it. Light objects
 * add to the lit scene. Glowing voxels are many and their light is soft, so it is gathered at half size, for the lighting.
 */
public final class LampsPass implements RenderPass<Frame> {
    private static final int CELLS_ACROSS = 8;

    /** Cells are multiples of this many pixels, since a software driver is slow on parts of its own tiles. */
    private static final int GRAIN = 64;

    private final boolean glow;
    private final Monitor monitor;
    private int leftOut;

    private LampsPass(boolean glow, Monitor monitor) {
        this.glow = glow;
        this.monitor = monitor;
    }

    public static LampsPass ofVoxels() {
        return new LampsPass(true, Monitor.NONE);
    }

    /** @param monitor hears of lights past the limit */
    public static LampsPass ofObjects(Monitor monitor) {
        return new LampsPass(false, monitor);
    }

    @Override
    public PassSpec<Frame> declare() {
        PassSpec<Frame> spec = LightUniforms.withLamps(new PassSpec<>(glow ? "glow" : "lamps"))
                .reads(Targets.SURFACE, Targets.DEPTH)
                .params(frame -> frame.look().get(Shadows.SCHEMA));
        return glow
                ? spec.when(frame -> frame.lights().glows()).writes(Targets.GLOW)
                : spec.when(frame -> !frame.lights().objects().isEmpty())
                        .reads(Targets.ALBEDO)
                        .readsIfPresent(Targets.OCCLUSION)
                        .watches(frame -> frame.visible().lights().size())
                        .drawsOver(Targets.RADIANCE);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        if (glow) {
            pass.gpu().clear();
        } else {
            reportLeftOut(frame);
        }
        LampSet all = frame.lamps();
        Map<List<String>, List<Lamp>> byVariant = all.lamps().stream()
                .filter(lamp -> glow == (lamp.kind() == Lamp.Kind.GLOW))
                .collect(Collectors.groupingBy(LampsPass::flagsOf, LinkedHashMap::new, Collectors.toList()));
        byVariant.forEach((flags, lamps) -> {
            List<String> lights = Lists.concat(flags, frame.lights().flags(false));
            Program program = glow
                    ? ScreenPass.use(pass, frame, "light/glow", lights)
                    : ScreenPass.use(
                            pass, frame, "light/lamps", Lists.concat(lights, LightingPass.surfaceFlags(frame)));
            if (lamps.get(0).kind() == Lamp.Kind.DIRECTIONAL) {
                pass.drawIntoOutputs();
                for (Lamp lamp : lamps) {
                    lamp.block()
                            .ifPresent(block ->
                                    lamp.cascades(LightUniforms.fit(frame)).applyTo(program, block, all.atlasSide()));
                    Lamp.applyTo(program, List.of(lamp), all.atlasSide());
                    pass.cover(DrawState.Blend.ADD);
                }
            } else {
                drawByCell(pass, frame.camera(), program, lamps, all.atlasSide());
            }
        });
    }

    private static List<String> flagsOf(Lamp lamp) {
        return List.of("ONLY_" + lamp.kind(), lamp.block().isPresent() ? "ALL_SHADOWED" : "NONE_SHADOWED");
    }

    private static void drawByCell(
            PassContext pass, FrameCamera lens, Program program, List<Lamp> lamps, int atlasSide) {
        Size size = pass.size();
        int side = GRAIN * Math.max(1, Math.max(size.width(), size.height()) / CELLS_ACROSS / GRAIN);
        Matrix4d toClip = lens.viewProjection();
        List<Bounds> boxes = lamps.stream().map(Lamp::bounds).toList();
        for (int y = 0; y < size.height(); y += side) {
            for (int x = 0; x < size.width(); x += side) {
                Matrix4d toCell = new Matrix4d()
                        .pick(x + side / 2.0, y + side / 2.0, side, side, new int[] {0, 0, size.width(), size.height()})
                        .mul(toClip);
                List<Lamp> near = IntStream.range(0, lamps.size())
                        .filter(i -> reaches(lamps.get(i), boxes.get(i), toCell))
                        .mapToObj(lamps::get)
                        .toList();
                pass.gpu().clipTo(new Region(x, y, side, side));
                for (int first = 0; first < near.size(); first += Lamp.PER_DRAW) {
                    Lamp.applyTo(program, near.subList(first, Math.min(near.size(), first + Lamp.PER_DRAW)), atlasSide)
                            .set("uFirstDraw", first == 0 ? 1 : 0);
                    pass.cover(DrawState.Blend.ADD);
                }
            }
        }
    }

    private static boolean reaches(Lamp lamp, Bounds box, Matrix4d toClip) {
        Vec3 middle = lamp.position();
        return box.meets(toClip) && toClip.testSphere(middle.x(), middle.y(), middle.z(), lamp.reach());
    }

    private void reportLeftOut(Frame frame) {
        int drawn = frame.lights().objects().size();
        int missing = frame.visible().lights().size() - drawn;
        if (missing > 0 && missing != leftOut) {
            monitor.warn(
                    missing + " of " + (drawn + missing) + " lights are left out; raise lights.maxLights to draw them");
        }
        leftOut = missing;
    }
}
