package facet.render;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.render.frame.Frame;
import facet.render.frame.Shot;
import facet.render.gl.Gpu;
import facet.render.graph.FrameGraph;
import facet.render.graph.Target;
import facet.render.pass.Pipeline;
import facet.render.pass.Targets;
import facet.render.voxel.VoxelStore;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import org.lwjgl.system.MemoryUtil;

/**
 * Draws documents, redoing only what changed since the last picture. The window and the command line share it. It owns
 * a GL context, and belongs to the thread that made it.
 */
public final class Renderer implements AutoCloseable {
    private final Gpu gpu = new Gpu();
    private final VoxelStore voxels = new VoxelStore();
    private final FrameGraph<Frame> graph;
    private final int maxSide = gpu.maxTextureSize();
    private FrameStats totals = new FrameStats(Map.of(), 0, 0, 0);
    private int samples;

    /** @throws FacetException saying what to install, if there is no GL driver */
    public Renderer(Monitor monitor) {
        graph = new FrameGraph<>(gpu, Pipeline.passes(monitor));
    }

    public Gpu gpu() {
        return gpu;
    }

    /** Makes {@link FrameStats#passes} true drawing times, at the cost of waiting for the driver after each pass. */
    public void setTiming(boolean wanted) {
        graph.setTiming(wanted);
    }

    /** Whether the scene is drawn and lit for this shot already, so that at most post effects and overlays are left. */
    public boolean hasSceneOf(Shot shot) {
        Target scene = !shot.view().isLit() ? Targets.DEPTH : samples > 0 ? Targets.MEAN : Targets.RADIANCE;
        return (samples == 0 || shot.view().isLit()) && graph.isCurrent(frame(shot), shot.size(), scene);
    }

    /** Adds one sample to a lit shot, starting again if its scene changed. Returns how many it has now. */
    public int refine(Shot shot) {
        begin(shot);
        samples++;
        graph.render(frame(shot), shot.size(), Targets.MEAN);
        gpu.finish();
        return samples;
    }

    /**
     * Draws the shot, with the samples that it has so far, and returns how many those are.
     *
     * @param pixels a direct buffer that receives premultiplied BGRA, top row first
     */
    public int draw(Shot shot, ByteBuffer pixels) {
        begin(shot);
        gpu.read(graph.render(frame(shot), shot.size(), Targets.DISPLAY), pixels);
        gpu.finish();
        return samples;
    }

    /** A finished picture, which depends on nothing drawn before. One sample gives the quick picture. */
    public Picture picture(Shot shot, int sampleCount, Monitor monitor) {
        samples = 0;
        for (int i = 0; i < sampleCount && sampleCount > 1 && shot.view().isLit(); i++) {
            monitor.progress((double) i / sampleCount);
            refine(shot);
        }
        ByteBuffer bytes = MemoryUtil.memAlloc(4 * shot.size().pixels());
        try {
            draw(shot, bytes);
            int[] argb = new int[shot.size().pixels()];
            bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(argb);
            Arrays.setAll(argb, i -> straightAlpha(argb[i]));
            return new Picture(shot.size().width(), shot.size().height(), argb);
        } finally {
            MemoryUtil.memFree(bytes);
        }
    }

    /** The work done since the last call. */
    public FrameStats takeStats() {
        FrameStats before = totals;
        totals = new FrameStats(Map.of(), gpu.drawCalls(), gpu.triangles(), voxels.chunksMeshed());
        return new FrameStats(
                graph.takePassesRun(),
                totals.drawCalls() - before.drawCalls(),
                totals.triangles() - before.triangles(),
                totals.chunksMeshed() - before.chunksMeshed());
    }

    @Override
    public void close() {
        gpu.close();
    }

    private void begin(Shot shot) {
        if (Math.max(shot.size().width(), shot.size().height()) > maxSide) {
            throw new FacetException("the graphics driver draws at most " + maxSide + " pixels each way");
        }
        voxels.follow(shot.document());
        if (samples > 0 && !hasSceneOf(shot)) {
            samples = 0;
        }
    }

    private Frame frame(Shot shot) {
        return new Frame(shot, samples, voxels);
    }

    private static int straightAlpha(int premultiplied) {
        int alpha = premultiplied >>> 24;
        if (alpha == 0 || alpha == 255) {
            return alpha == 0 ? 0 : premultiplied;
        }
        int straight = alpha << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            straight |= Math.min(255, ((premultiplied >> shift & 0xff) * 255 + alpha / 2) / alpha) << shift;
        }
        return straight;
    }
}
