package facet.render;

import facet.model.base.Monitor;
import facet.model.shader.Shaders;
import facet.render.frame.Frame;
import facet.render.frame.GpuScene;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Gpu;
import facet.render.gl.Texture;
import facet.render.graph.FrameGraph;
import facet.render.graph.Target;
import facet.render.pass.Targets;
import facet.render.scene.light.LampStore;
import facet.render.scene.light.LookTextures;
import facet.render.scene.light.SceneLights;
import facet.render.scene.mesh.MeshStore;
import facet.render.scene.shader.ShaderStore;
import facet.render.scene.voxel.EntryShaders;
import facet.render.scene.voxel.VoxelStore;
import java.util.Set;
import java.util.function.Function;

/** One picture in the making: its meshes, its passes and its samples. The split view has two. For the GL thread. */
final class ViewRenderer {
    final VoxelStore voxels;
    final FrameGraph<Frame> graph;
    private final Gpu gpu;
    private final GpuScene gpuScene;
    private final Monitor monitor;
    private int samples;

    /** Whether its last picture showed a simulation that had yet to reach the time. */
    boolean catchingUp;

    /** @param room see {@link FrameGraph} */
    ViewRenderer(Gpu gpu, ShaderStore store, LookTextures textures, long room, Monitor monitor) {
        this(gpu, storesOf(gpu, store, textures), room, monitor);
    }

    private ViewRenderer(Gpu gpu, GpuScene gpuScene, long room, Monitor monitor) {
        this.gpuScene = gpuScene;
        this.voxels = gpuScene.voxels();
        this.gpu = gpu;
        this.monitor = monitor;
        this.graph = new FrameGraph<>(gpu, Pipeline.passes(monitor), room);
    }

    private static GpuScene storesOf(Gpu gpu, ShaderStore store, LookTextures textures) {
        VoxelStore voxels = new VoxelStore(gpu);
        return new GpuScene(voxels, new LampStore(voxels), store, textures, new MeshStore(gpu));
    }

    /** One that shares the meshes, and draws tiles of this one's picture with its shadow maps. */
    ViewRenderer regionRenderer() {
        ViewRenderer tiles = new ViewRenderer(gpu, gpuScene, 0, Monitor.NONE);
        tiles.graph.drawTilesOf(graph, Set.of(Targets.SHADOW_MAP, Targets.LAMP_SHADOWS));
        return tiles;
    }

    int samples() {
        return samples;
    }

    void startAgain() {
        samples = 0;
    }

    boolean hasSceneOf(RenderRequest request) {
        return holdsSceneOf(frame(request));
    }

    /** For one that draws {@link #regionRenderer}. */
    boolean hasOverviewFor(RenderRequest tile) {
        return graph.hasOverviewFor(frame(tile), Targets.DISPLAY);
    }

    void refine(RenderRequest request) {
        withinBudget(request, frame -> graph.render(begin(frame).withSample(++samples), request.size(), Targets.MEAN));
    }

    /** Leaves the finished picture's blurs, and the scene without jitter, for tiles to read. */
    void drawOverview(RenderRequest request) {
        draw(request);
        samples = 0;
        withinBudget(
                request,
                frame -> graph.render(
                        frame, request.size(), request.view().isLit() ? Targets.RADIANCE : Targets.DISPLAY));
    }

    /** The texture is valid until the next call, whatever is refined meanwhile. */
    Texture draw(RenderRequest request) {
        return withinBudget(request, frame -> graph.render(begin(frame), request.size(), Targets.DISPLAY));
    }

    /**
     * Draws again if a shader was cut short. If its loops pass the whole budget, a viewport is drawn again without that
     * source, and an export fails.
     */
    private Texture withinBudget(RenderRequest request, Function<Frame, Texture> drawing) {
        Frame frame = frame(request);
        Texture drawn;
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
        return (samples == 0 || lit) && graph.isCurrent(frame, frame.request().size(), scene);
    }

    private Frame begin(Frame frame) {
        RenderRequest request = frame.request();
        catchingUp = !frame.shaderStore()
                .passes()
                .advance(
                        request.scene(),
                        frame.shaders(),
                        request.time().seconds(),
                        request.time().live(),
                        monitor);
        if (samples > 0 && !holdsSceneOf(frame)) {
            samples = 0;
        }
        return frame.withSample(samples);
    }

    /** The modelling look shows the voxels as they are, whatever a shader makes of them. */
    private Frame frame(RenderRequest request) {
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
        return new Frame(request, samples, gpuScene, ready, byEntry, lights);
    }
}
