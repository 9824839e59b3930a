package facet.render.pass.trace;

import facet.model.base.Lists;
import facet.model.look.Engine;
import facet.model.look.Fog;
import facet.model.look.Glass;
import facet.model.look.Ground;
import facet.model.look.Lights;
import facet.model.look.Shadows;
import facet.model.look.Shafts;
import facet.model.look.Sky;
import facet.model.look.Sun;
import facet.model.math.Vec3;
import facet.model.param.ParamGroups;
import facet.model.param.Schema;
import facet.model.shader.ShaderRole;
import facet.render.frame.Frame;
import facet.render.gl.DrawSplitter;
import facet.render.gl.DrawState;
import facet.render.gl.Program;
import facet.render.gl.Region;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.graph.Target;
import facet.render.pass.LightUniforms;
import facet.render.pass.ScreenPass;
import facet.render.pass.Targets;
import facet.render.pass.light.LightingPass;
import facet.render.pass.surface.VoxelDrawer;
import facet.render.scene.trace.TooLargeToTrace;
import facet.render.scene.trace.TraceFeature;
import facet.render.scene.trace.TraceLamps;
import facet.render.scene.trace.TraceMaterial;
import facet.render.scene.trace.TraceScene;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds one path for each pixel to the sums. A viewport's sample is drawn in short bands of rows; if it is given up between
 * two, the next run goes on from there.
 */
public final class TracePass implements RenderPass<Frame> {
    /** About what a band may take, and so the longest that a click waits for one. */
    private static final double BAND_MILLIS = 10;

    /** In the rounds of {@link DrawSplitter}, for each surface of a path. */
    private static final int ROUNDS = 2048;

    /** Those of the shadow maps are only declared, for the library's modules. */
    private static final List<Schema> GROUPS = List.of(
            Sun.SCHEMA,
            Sky.SCHEMA,
            Ground.SCHEMA,
            Fog.SCHEMA,
            Shafts.SCHEMA,
            Lights.SCHEMA,
            Glass.SCHEMA,
            Shadows.SCHEMA);

    /** In the order of the shader's outputs. */
    private static final List<Target> SUMS = List.of(
            TraceTargets.LIGHT_SUM,
            TraceTargets.SUN_SUM,
            TraceTargets.EXACT_SUM,
            TraceTargets.ALBEDO_SUM,
            TraceTargets.SHAPE_SUM,
            TraceTargets.TALLY);

    private static final DrawState SUMMING = new DrawState(DrawState.Depth.TEST_NEARER, DrawState.Blend.SUM, false);

    private final TraceObjects objects = new TraceObjects();
    private @Nullable TraceScene scene;

    /** What the scene was last made of. */
    private Object uploaded = "";

    private int nextRow;
    private int bandRows = 8;

    /** Forgets a sample that was given up. */
    public void startAgain() {
        nextRow = 0;
    }

    /** Frees the scene. */
    public void clear() {
        if (scene != null) {
            scene.delete();
        }
        scene = null;
        uploaded = "";
    }

    /** The start of the declaration of a pass that adds paths to its sums. */
    static PassSpec<Frame> tracing(String name) {
        PassSpec<Frame> spec = new PassSpec<>(name);
        GROUPS.forEach(group -> spec.params(frame -> frame.look().get(group)));
        return spec.watches(frame -> List.of(frame.sample(), frame.look().get(Engine.BOUNCES), sceneInputs(frame)))
                .costs(frame -> ROUNDS * (1 + frame.look().get(Engine.BOUNCES)))
                .keepsContent();
    }

    @Override
    public PassSpec<Frame> declare() {
        return tracing("trace")
                .reads(Targets.ALBEDO, Targets.SURFACE, Targets.EMISSION, Targets.REFLECTANCE, Targets.DEPTH)
                .writes(SUMS.toArray(Target[]::new))
                .drawsOverWhen(TracePass::hasAir, TraceTargets.AIR_SUM)
                .drawsOverWhen(TracePass::hasClearness, TraceTargets.CLEAR_SUM);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        TraceScene current = sceneOf(pass, frame);
        QuietBlocks quiet = new QuietBlocks(pass, frame);
        if (nextRow == 0) {
            quiet.update(pass.outputs().get(SUMS.indexOf(TraceTargets.TALLY)));
        }
        pass.drawIntoOutputs();
        if (frame.sample() == 1 && nextRow == 0) {
            pass.gpu().clear();
        }
        pass.gpu().drawInto(Lists.append(pass.outputs(), quiet.mask()));
        use(pass, frame, current, "trace/trace");
        if (!frame.request().time().live()) {
            pass.cover(SUMMING);
            return;
        }
        while (nextRow < pass.size().height()) {
            pass.giveUpIfAsked();
            long start = System.nanoTime();
            int rows = Math.min(bandRows, pass.size().height() - nextRow);
            pass.gpu().clipTo(new Region(0, nextRow, pass.size().width(), rows));
            pass.cover(SUMMING);
            pass.gpu().finish();
            nextRow += rows;
            // Rows of sky are quick and those after them may not be, so bands grow slowly.
            double fitting = rows * BAND_MILLIS / ((System.nanoTime() - start) / 1e6);
            bandRows = Math.max(4, (int) Math.min(1.25 * bandRows + 4, fitting) & ~3);
        }
        nextRow = 0;
    }

    static boolean hasAir(Frame frame) {
        return !airFlags(frame).isEmpty();
    }

    private static List<String> airFlags(Frame frame) {
        boolean shafts = frame.has(Shafts.SCHEMA);
        return Stream.of(
                        frame.has(Fog.SCHEMA) ? "WITH_FOG" : "",
                        shafts && frame.lights().sun() && frame.look().get(Shafts.SUN) > 0 ? "WITH_SUN_SHAFTS" : "",
                        shafts && frame.lights().hasSpots() && frame.look().get(Shafts.SPOTS) > 0 ? "WITH_BEAMS" : "")
                .filter(flag -> !flag.isEmpty())
                .toList();
    }

    static boolean hasClearness(Frame frame) {
        return frame.backgroundAlpha() < 1;
    }

    /** It changes what is drawn into. */
    TraceScene sceneOf(PassContext pass, Frame frame) {
        Object inputs = sceneInputs(frame);
        boolean holdsAnother = scene != null;
        TraceScene current = scene == null ? new TraceScene() : scene;
        scene = current;
        if (!inputs.equals(uploaded)) {
            uploaded = "";
            try {
                current.update(
                        objects.of(pass, frame),
                        frame.scene().visible().lights(),
                        frame.scene().lookFile(Sky.FILE),
                        originOf(frame),
                        pass::giveUpIfAsked);
            } catch (TooLargeToTrace e) {
                clear();
                // What was kept of earlier scenes may have taken the room.
                if (holdsAnother) {
                    return sceneOf(pass, frame);
                }
                throw e;
            }
            uploaded = inputs;
        }
        return current;
    }

    private static Object sceneInputs(Frame frame) {
        return List.of(
                TraceObjects.inputsOf(frame),
                frame.scene().visible().lights(),
                frame.scene().lookFile(Sky.FILE),
                originOf(frame));
    }

    private static Vec3 originOf(Frame frame) {
        return frame.stage().center();
    }

    static Program use(PassContext pass, Frame frame, TraceScene scene, String shader) {
        ParamGroups look = frame.look();
        boolean ground = look.get(Ground.ENABLED);
        boolean glossy =
                ground && !look.get(Ground.SHADOW_ONLY) && look.get(Ground.ROUGHNESS) < TraceMaterial.MATTE_FROM;
        // Their pixels may hold any material, and more than rays know of.
        boolean detailed = !frame.shaders().of(ShaderRole.MATERIAL).isEmpty()
                || !frame.objects().meshes().isEmpty();
        List<String> flags = Stream.of(
                        scene.flags(),
                        airFlags(frame),
                        LightingPass.surfaceFlags(frame),
                        LightingPass.backgroundFlags(frame),
                        List.of(
                                frame.lights().sun() ? "WITH_SUN" : "",
                                glossy || detailed ? TraceFeature.GLOSS.flag() : "",
                                detailed ? "WITH_DETAIL" : ""))
                .flatMap(List::stream)
                .filter(flag -> !flag.isEmpty())
                .toList();
        Program program = VoxelDrawer.styled(frame, flags, all -> ScreenPass.use(pass, frame, shader, all));
        Vec3 origin = originOf(frame);
        double lift = 2e-5 * Math.min(frame.stage().radius(), 200);
        return scene.applyTo(LightUniforms.applySky(program, frame))
                .set("uToSun", Sun.direction(look))
                .set("uSunCap", TraceLamps.capOf(look.get(Sun.SOFTNESS)))
                .set("uBounces", look.get(Engine.BOUNCES).doubleValue())
                .set("uPoints", Sobol.points(frame.sample() - 1))
                .set("uSceneOrigin", origin)
                .set(
                        "uViewToScene",
                        frame.camera()
                                .view()
                                .invertAffine()
                                .translateLocal(origin.times(-1).toJoml()))
                .set("uLift", lift)
                // Just above the foot of what stands on it, so that no ray leaves glass there and passes under it.
                .set("uFloor", ground ? frame.stage().min().y() - origin.y() + 2 * lift : -1e30);
    }
}
