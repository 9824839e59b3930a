package facet.render;

import facet.model.base.Monitor;
import facet.model.lab.Shaders;
import facet.render.frame.Frame;
import facet.render.frame.Shot;
import facet.render.frame.Stores;
import facet.render.frame.ViewMode;
import facet.render.gl.Gpu;
import facet.render.gl.Texture;
import facet.render.graph.FrameGraph;
import facet.render.graph.Target;
import facet.render.lab.ShaderStore;
import facet.render.light.LampStore;
import facet.render.light.LookTextures;
import facet.render.light.SceneLights;
import facet.render.mesh.MeshStore;
import facet.render.pass.Pipeline;
import facet.render.pass.Targets;
import facet.render.voxel.EntryShaders;
import facet.render.voxel.VoxelStore;
import java.util.Set;
import java.util.function.Function;

/** One picture in the making: its meshes, its passes and its samples. The split view has two. For the GL thread. */
final class Drawing {
    final VoxelStore voxels;
    final FrameGraph<Frame> graph;
    private final Gpu gpu;
    private final Stores stores;
    private final Monitor monitor;
    private int samples;

    /** Whether its last picture showed a simulation that had yet to reach the time. */
    boolean catchingUp;

    /** @param room see {@link FrameGraph} */
    Drawing(Gpu gpu, ShaderStore store, LookTextures textures, long room, Monitor monitor) {
        this(gpu, storesOf(new VoxelStore(), store, textures), room, monitor);
    }

    private Drawing(Gpu gpu, Stores stores, long room, Monitor monitor) {
        this.stores = stores;
        this.voxels = stores.voxels();
        this.gpu = gpu;
        this.monitor = monitor;
        this.graph = new FrameGraph<>(gpu, Pipeline.passes(monitor), room);
    }

    private static Stores storesOf(VoxelStore voxels, ShaderStore store, LookTextures textures) {
        return new Stores(voxels, new LampStore(voxels), store, textures, new MeshStore());
    }

    /** One that shares the meshes, and draws tiles of this one's picture with its shadow maps. */
    Drawing patches() {
        Drawing tiles = new Drawing(gpu, stores, 0, Monitor.NONE);
        tiles.graph.drawTilesOf(graph, Set.of(Targets.SHADOW_MAP, Targets.LAMP_SHADOWS));
        return tiles;
    }

    int samples() {
        return samples;
    }

    void startAgain() {
        samples = 0;
    }

    boolean hasSceneOf(Shot shot) {
        return holdsSceneOf(frame(shot));
    }

    /** For one that draws {@link #patches}. */
    boolean hasOverviewFor(Shot tile) {
        return graph.hasOverviewFor(frame(tile), Targets.DISPLAY);
    }

    void refine(Shot shot) {
        withinBudget(shot, frame -> graph.render(begin(frame).withSample(++samples), shot.size(), Targets.MEAN));
    }

    /** Leaves the finished picture's blurs, and the scene without jitter, for tiles to read. */
    void drawOverview(Shot shot) {
        draw(shot);
        samples = 0;
        withinBudget(
                shot,
                frame -> graph.render(frame, shot.size(), shot.view().isLit() ? Targets.RADIANCE : Targets.DISPLAY));
    }

    /** The texture is valid until the next call, whatever is refined meanwhile. */
    Texture draw(Shot shot) {
        return withinBudget(shot, frame -> graph.render(begin(frame), shot.size(), Targets.DISPLAY));
    }

    /**
     * Draws again if a shader was cut short. If its loops pass the whole budget, a viewport is drawn again without that
     * source, and an export fails.
     */
    private Texture withinBudget(Shot shot, Function<Frame, Texture> drawing) {
        Frame frame = frame(shot);
        Texture drawn;
        boolean right;
        try {
            drawn = drawing.apply(frame);
        } finally {
            // Also when it is given up, or the next shot's values would take the blame.
            right = frame.store().settle(frame.shaders(), shot.moment().live());
        }
        return right ? drawn : withinBudget(shot, drawing);
    }

    private boolean holdsSceneOf(Frame frame) {
        boolean lit = frame.view().isLit();
        Target scene = !lit ? Targets.DEPTH : samples > 0 ? Targets.MEAN : Targets.RADIANCE;
        return (samples == 0 || lit) && graph.isCurrent(frame, frame.shot().size(), scene);
    }

    private Frame begin(Frame frame) {
        Shot shot = frame.shot();
        catchingUp = !frame.store()
                .passes()
                .advance(
                        shot.document(),
                        frame.shaders(),
                        shot.moment().seconds(),
                        shot.moment().live(),
                        monitor);
        if (samples > 0 && !holdsSceneOf(frame)) {
            samples = 0;
        }
        return frame.withSample(samples);
    }

    /** The modelling look shows the voxels as they are, whatever a shader makes of them. */
    private Frame frame(Shot shot) {
        SceneLights lights = SceneLights.of(shot.document());
        Shaders ready = shot.view() == ViewMode.MODELLING
                ? Shaders.NONE
                : stores.shaders()
                        .ready(
                                shot.document(),
                                lights,
                                shot.view().isLit(),
                                shot.moment().live());
        EntryShaders byEntry = EntryShaders.of(shot.document().palette(), ready);
        voxels.follow(shot.document(), byEntry);
        stores.meshes().follow(gpu, shot.document(), shot.workspace().scene());
        return new Frame(shot, samples, stores, ready, byEntry, lights);
    }
}
