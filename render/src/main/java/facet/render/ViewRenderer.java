package facet.render;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.PosedScene;
import facet.model.look.Engine;
import facet.model.math.Vec3;
import facet.model.shader.Shaders;
import facet.render.frame.Frame;
import facet.render.frame.GpuScene;
import facet.render.frame.RenderRequest;
import facet.render.frame.TracedLight;
import facet.render.frame.ViewMode;
import facet.render.gl.Gpu;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.graph.FrameGraph;
import facet.render.graph.Target;
import facet.render.pass.Targets;
import facet.render.pass.effect.SceneEffects;
import facet.render.scene.light.LampStore;
import facet.render.scene.light.LookTextures;
import facet.render.scene.light.SceneLights;
import facet.render.scene.mesh.MeshStore;
import facet.render.scene.shader.ShaderStore;
import facet.render.scene.trace.TooLargeToTrace;
import facet.render.scene.voxel.EntryShaders;
import facet.render.scene.voxel.VoxelStore;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** One picture in the making: its meshes, its passes and its samples. The split view has two. For the GL thread. */
final class ViewRenderer {
    /** A viewport's full quality in the raster engine. */
    static final int RASTER_SAMPLES = 24;

    final VoxelStore voxels;
    final FrameGraph<Frame> graph;
    final PathTracer tracer;
    private final Gpu gpu;
    private final GpuScene gpuScene;
    private final SkyBalance balance;
    private final Monitor monitor;
    /** Those of the raster engine, or of what is laid over traced light. */
    private int samples;

    /** How many its last picture showed, of either engine. */
    private int shown;

    /** The traced light that its last picture showed. */
    private Optional<TracedLight> light = Optional.empty();

    /** The objects that a viewport last found too large to trace. */
    private Optional<PosedScene> untraceable = Optional.empty();

    /** Whether it has said that a model is too large to be drawn smooth, and that still holds. */
    private boolean leftCubes;

    /** Whether its last picture showed a simulation that had yet to reach the time. */
    boolean catchingUp;

    /** @param room see {@link FrameGraph} */
    ViewRenderer(Gpu gpu, ShaderStore store, LookTextures textures, long room, Monitor monitor) {
        this(gpu, storesOf(gpu, store, textures), new SkyBalance(gpu), room, monitor);
    }

    private ViewRenderer(Gpu gpu, GpuScene gpuScene, SkyBalance balance, long room, Monitor monitor) {
        this.balance = balance;
        this.gpuScene = gpuScene;
        this.voxels = gpuScene.voxels();
        this.gpu = gpu;
        this.monitor = monitor;
        this.tracer = new PathTracer(gpu);
        this.graph = new FrameGraph<>(gpu, Pipeline.passes(monitor), room);
    }

    private static GpuScene storesOf(Gpu gpu, ShaderStore store, LookTextures textures) {
        VoxelStore voxels = new VoxelStore(gpu);
        return new GpuScene(voxels, new LampStore(voxels), store, textures, new MeshStore(gpu));
    }

    /** One that shares the meshes, and draws pictures of its own. */
    ViewRenderer sibling(long room) {
        return new ViewRenderer(gpu, gpuScene, balance, room, monitor);
    }

    /** One that shares the meshes, and draws tiles of this one's picture with its shadow maps. */
    ViewRenderer regionRenderer() {
        ViewRenderer tiles = new ViewRenderer(gpu, gpuScene, balance, 0, Monitor.NONE);
        tiles.graph.drawTilesOf(graph, Set.of(Targets.SHADOW_MAP, Targets.LAMP_SHADOWS));
        return tiles;
    }

    /** How many have been drawn or traced for a request since it last changed. */
    int samples(RenderRequest request) {
        return traces(request) ? tracer.samples() : samples;
    }

    /** How many of those its last picture showed. */
    int samplesShown() {
        return shown;
    }

    /** Whether its last picture's light was traced. */
    boolean showsTracedLight() {
        return light.isPresent();
    }

    /** A viewport draws these objects with the raster engine from now on, and says why. */
    void giveUpTracing(PosedScene objects, String cause) {
        // Each edit of such a scene is tried again, and need not say so again.
        if (untraceable.isEmpty()) {
            monitor.warn("the viewport shows raster light, since " + cause);
        }
        untraceable = Optional.of(objects);
        tracer.clear();
    }

    /** Whether a request's samples are traced here. */
    boolean traces(RenderRequest request) {
        return request.isTraced()
                && !(request.time().live()
                        && untraceable.equals(Optional.of(request.scene().objects())));
    }

    /** Whether a viewport's picture of a request will get no better. */
    boolean isComplete(RenderRequest request) {
        if (!traces(request)) {
            return !request.view().isLit() || samples >= RASTER_SAMPLES;
        }
        Frame frame = lit(frame(request));
        return tracer.isComplete(frame) && samples >= layerSamples(frame);
    }

    boolean hasLightFor(RenderRequest request) {
        return tracer.lightOf(frame(request)).isPresent();
    }

    /** Whether {@link #draw} would show more traced light than it last did, or its last picture. */
    boolean hasNewLight(RenderRequest request) {
        Optional<TracedLight> latest = tracer.lightOf(frame(request));
        return latest.isPresent() && (!latest.equals(light) || isComplete(request));
    }

    void startAgain() {
        samples = 0;
        tracer.startAgain();
    }

    boolean hasSceneOf(RenderRequest request) {
        return holdsSceneOf(lit(frame(request)));
    }

    /** For one that draws {@link #regionRenderer}. */
    boolean hasOverviewFor(RenderRequest tile) {
        return graph.hasOverviewFor(frame(tile), Targets.DISPLAY);
    }

    /** A viewport smooths what is laid over its traced light last of all, and an export does when it is drawn. */
    void refine(RenderRequest request) {
        withinBudget(
                request,
                frame -> traces(request) && !(request.time().live() && tracer.isComplete(frame))
                        ? trace(frame)
                        : addSample(frame));
    }

    /** Leaves the finished picture's blurs, and the scene without jitter, for tiles to read. */
    void drawOverview(RenderRequest request) {
        draw(request);
        drawScene(request);
        tracer.clear();
    }

    /** Draws and lights the scene with no samples, and leaves the last picture as it is. */
    Texture drawScene(RenderRequest request) {
        samples = 0;
        return withinBudget(
                request,
                frame -> graph.render(
                        lit(frame), request.size(), request.view().isLit() ? Targets.RADIANCE : Targets.DISPLAY));
    }

    /** The texture is valid until the next call, whatever is refined meanwhile. */
    Texture draw(RenderRequest request) {
        if (request.scene().look().get(Engine.KIND) == Engine.Kind.RASTER) {
            tracer.clear();
        }
        int traced = traces(request) && !request.time().live() ? tracer.samplesOf(frame(request)) : 0;
        return withinBudget(request, plain -> {
            if (traces(request) && !request.time().live()) {
                // They start again if a shader turns out to need more rounds than it was allowed.
                tracer.follow(plain);
                while (tracer.samples() < traced) {
                    trace(plain);
                }
                tracer.resolve(plain);
            }
            Frame frame = begin(plain);
            while (!request.time().live() && samples < layerSamples(frame)) {
                addSample(plain);
            }
            Texture picture = graph.render(frame.withSample(samples), request.size(), Targets.DISPLAY);
            light = frame.traced();
            shown = light.map(TracedLight::samples).orElse(samples);
            return picture;
        });
    }

    /** How many samples are wanted of what is laid over traced light. */
    private static int layerSamples(Frame frame) {
        return frame.traced()
                .filter(any -> SceneEffects.needsSamples(frame))
                .map(light -> Math.min(light.samples(), RASTER_SAMPLES))
                .orElse(0);
    }

    private Frame addSample(Frame plain) {
        Frame frame = begin(plain).withSample(++samples);
        graph.render(frame, plain.request().size(), Targets.MEAN);
        return frame;
    }

    private Frame trace(Frame frame) {
        advanceSimulations(frame);
        try {
            boolean unlit = tracer.lightOf(frame).isEmpty();
            tracer.advance(frame);
            untraceable = Optional.empty();
            tracer.lightOf(frame)
                    .filter(first -> unlit && frame.request().time().live())
                    .ifPresent(first -> balanceSky(frame.withSample(0), first));
        } catch (TooLargeToTrace e) {
            if (!frame.request().time().live()) {
                throw e;
            }
            giveUpTracing(frame.scene().objects(), FacetException.describe(e));
        }
        return frame;
    }

    private void balanceSky(Frame raster, TracedLight traced) {
        Size size = raster.request().size();
        if (graph.isCurrent(raster, size, Targets.RADIANCE)) {
            balance.compare(
                    graph.render(raster, size, Targets.RADIANCE),
                    traced.light(),
                    graph.render(raster, size, Targets.ALBEDO),
                    raster);
        }
    }

    private Frame lit(Frame frame) {
        return frame.litBy(traces(frame.request()) ? tracer.lightOf(frame) : Optional.empty());
    }

    /**
     * Draws again if a shader was cut short. If its loops pass the whole budget, a viewport is drawn again without that
     * source, and an export fails.
     */
    <T> T withinBudget(RenderRequest request, Function<Frame, T> drawing) {
        Frame frame = frame(request);
        T drawn;
        boolean right;
        try {
            drawn = drawing.apply(frame);
        } finally {
            // Also when it is given up, or the next request's values would take the blame.
            right = frame.shaderStore()
                    .checkLoopBudgets(frame.shaders(), request.time().live());
        }
        return right ? drawn : withinBudget(request, drawing);
    }

    private boolean holdsSceneOf(Frame frame) {
        boolean lit = frame.view().isLit();
        Target scene = !lit ? Targets.DEPTH : samples > 0 ? Targets.MEAN : Targets.RADIANCE;
        return (samples == 0 || lit)
                && graph.isCurrent(frame.withSample(samples), frame.request().size(), scene);
    }

    private Frame begin(Frame plain) {
        advanceSimulations(plain);
        Frame frame = lit(plain);
        if (samples > 0 && !holdsSceneOf(frame)) {
            samples = 0;
        }
        return frame.withSample(samples);
    }

    private void advanceSimulations(Frame frame) {
        RenderRequest request = frame.request();
        catchingUp = !frame.shaderStore()
                .passes()
                .advance(
                        request.scene(),
                        frame.shaders(),
                        request.time().seconds(),
                        request.time().live(),
                        monitor);
    }

    /** The modelling look shows the voxels as they are, whatever a shader makes of them. */
    private Frame frame(RenderRequest request) {
        boolean cubes = request.scene().isSmooth()
                && !request.scene().drawn().placements().isEmpty();
        if (cubes && !leftCubes) {
            monitor.warn(
                    "a model with more than a million faces is drawn as cubes, and is smooth only in exported meshes");
        }
        leftCubes = cubes;
        SceneLights lights = SceneLights.of(request.scene());
        Shaders ready = request.view() == ViewMode.MODELLING
                ? Shaders.NONE
                : gpuScene.shaders()
                        .ready(
                                request.scene(),
                                lights,
                                request.view().isLit(),
                                request.time().live());
        EntryShaders byEntry = EntryShaders.of(request.scene().palette(), ready);
        voxels.follow(request.scene(), byEntry);
        gpuScene.meshes().follow(request.scene());
        Vec3 skyGain = request.time().live() && traces(request)
                ? balance.gainIn(request.scene().stage())
                : Vec3.ONE;
        return new Frame(request, samples, gpuScene, ready, byEntry, lights, skyGain, false, Optional.empty());
    }
}
