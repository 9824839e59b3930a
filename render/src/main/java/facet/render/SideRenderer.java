package facet.render;

import facet.model.base.Monitor;
import facet.render.frame.RenderRequest;
import facet.render.gl.Gpu;
import facet.render.scene.light.LookTextures;
import facet.render.scene.shader.ShaderStore;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Draws several views of one scene without light. They share a context and the meshes, and each keeps its passes'
 * pictures, so that a move of the hover draws only the hover again. It belongs to the thread that made it.
 */
public final class SideRenderer {
    /** For each view; see {@link FrameGraph}. */
    private static final long ROOM = 30_000_000;

    private final Gpu gpu = new Gpu();
    private final List<ViewRenderer> views = new ArrayList<>();

    public SideRenderer(Monitor monitor) {
        views.add(new ViewRenderer(gpu, new ShaderStore(gpu), new LookTextures(), ROOM, monitor));
    }

    /** Closing it frees all that the views hold. */
    public Gpu gpu() {
        return gpu;
    }

    /**
     * @param view its number, from 0
     * @param pixels a direct buffer that receives premultiplied BGRA, top row first
     */
    public RenderLoop.DrawnFrame draw(int view, RenderRequest request, ByteBuffer pixels) {
        while (views.size() <= view) {
            views.add(views.get(0).sibling(ROOM));
        }
        ViewRenderer renderer = views.get(view);
        long meshed = renderer.voxels.chunksMeshed();
        long drawCalls = gpu.drawCalls();
        long triangles = gpu.triangles();
        gpu.read(renderer.draw(request), pixels);
        FrameStats stats = new FrameStats(
                renderer.graph.takePassesRun(),
                gpu.drawCalls() - drawCalls,
                gpu.triangles() - triangles,
                renderer.voxels.chunksMeshed() - meshed);
        return new RenderLoop.DrawnFrame(request, request.size(), 0, true, stats, false, false, List.of());
    }
}
