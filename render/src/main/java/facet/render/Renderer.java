package facet.render;

import facet.model.aid.Comparison;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.ShaderUses;
import facet.render.frame.Shot;
import facet.render.gl.Gpu;
import facet.render.gl.Readback;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import facet.render.lab.Overrun;
import facet.render.lab.ShaderStore;
import facet.render.light.LookTextures;
import facet.render.pass.Pipeline;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.MemoryUtil;

/**
 * Draws documents, redoing only what changed since the last picture. The window and the command line share it. It owns
 * a GL context, and belongs to the thread that made it.
 */
public final class Renderer implements AutoCloseable {
    /**
     * The bytes that a frame graph's textures of one format and size may take before passes share them. That is 13
     * pictures of light at 1280×720, 6 at 1920×1080, and 1 at 3840×2160.
     */
    private static final long ROOM = 100_000_000;

    private final Gpu gpu = new Gpu();
    private final ShaderStore store = new ShaderStore(gpu);
    private final LookTextures textures = new LookTextures();
    private final Monitor monitor;
    private final long room;
    private final Drawing main;
    private final int maxSide = gpu.maxTextureSize();
    private FrameStats totals = new FrameStats(Map.of(), 0, 0, 0);
    /** The right side of the split view, made when first needed. */
    private @Nullable Drawing right;

    private @Nullable Texture joined;

    /** A viewport's; made when first needed. Two read-backs take turns. */
    private @Nullable Patcher patcher;

    private final Deque<Readback> readbacks = new ArrayDeque<>();

    /** A picture that has been asked for. It is valid until the second one after it is. */
    record Coming(Readback readback, int samples) {}

    /** @throws FacetException saying what to install, if there is no GL driver */
    public Renderer(Monitor monitor) {
        this(monitor, ROOM);
    }

    Renderer(Monitor monitor, long room) {
        this.monitor = monitor;
        this.room = room;
        this.main = new Drawing(gpu, store, textures, room, monitor);
    }

    public Gpu gpu() {
        return gpu;
    }

    /** Fills {@link FrameStats#gpuTimes}. It changes no pixel. */
    public void setTiming(boolean wanted) {
        main.graph.setTiming(wanted);
    }

    /** Whether the scene is drawn and lit for this shot already, so that at most post effects and overlays are left. */
    public boolean hasSceneOf(Shot shot) {
        return sides(shot).stream().allMatch(side -> side.drawing().hasSceneOf(side.shot()));
    }

    /** Whether this live shot, as last drawn, showed a simulation that has yet to reach its time. Drawing it again goes on. */
    public boolean isCatchingUp(Shot shot) {
        return sides(shot).stream().anyMatch(side -> side.drawing().catchingUp);
    }

    /** Adds one sample to a lit shot, starting again if its scene changed. Returns how many it has now. */
    public int refine(Shot shot) {
        List<Half> sides = sides(shot);
        sides.forEach(side -> side.drawing().refine(side.shot()));
        gpu.finish();
        return samplesOf(sides);
    }

    /**
     * Draws the shot, with the samples that it has so far, and returns how many those are.
     *
     * @param pixels a direct buffer that receives premultiplied BGRA, top row first
     */
    public int draw(Shot shot, ByteBuffer pixels) {
        List<Half> sides = sides(shot);
        gpu.read(drawn(sides, shot), pixels);
        gpu.finish();
        return samplesOf(sides);
    }

    /** As {@link #draw}, without waiting for the driver. */
    Coming start(Shot shot) {
        List<Half> sides = sides(shot);
        Texture picture = drawn(sides, shot);
        patcher = patcher == null ? new Patcher(gpu, main) : patcher;
        patcher.follow(shot, picture);
        return coming(picture, samplesOf(sides));
    }

    /** The last picture that was {@linkplain #start started}, with only what a small edit touches drawn again. */
    Optional<Coming> startPatch(Shot shot) {
        return Optional.ofNullable(patcher).flatMap(last -> last.draw(shot)).map(picture -> coming(picture, 0));
    }

    /** Lets work on a picture end between two passes, with a {@link CancellationException}. */
    void giveUpWhen(BooleanSupplier condition) {
        main.graph.giveUpWhen(condition);
    }

    private Texture drawn(List<Half> sides, Shot shot) {
        if (patcher != null) {
            patcher.leave(shot);
        }
        List<Texture> pictures =
                sides.stream().map(side -> side.drawing().draw(side.shot())).toList();
        return pictures.size() == 1 ? pictures.get(0) : join(pictures, shot);
    }

    private Coming coming(Texture picture, int samples) {
        Readback readback = readbacks.size() < 2 ? new Readback() : readbacks.remove();
        readbacks.add(readback);
        readback.start(gpu, picture);
        return new Coming(readback, samples);
    }

    /** A finished picture, which depends on nothing drawn before. One sample gives the quick picture. */
    public Picture picture(Shot shot, int sampleCount, Monitor monitor) {

        sides(shot).forEach(side -> sample(side.drawing(), side.shot(), sampleCount, monitor));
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

    /** Draws the overview of a large picture. From then on, every shot must be a tile of that picture. */
    void startTiles(Shot overview, int sampleCount, Monitor progress) {
        // Tiles read what its early passes made, so it shares no texture.
        Drawing whole = new Drawing(gpu, store, textures, Long.MAX_VALUE, Monitor.NONE);
        sample(whole, overview, sampleCount, progress);
        whole.drawOverview(overview);
        main.graph.drawTilesOf(whole.graph);
    }

    /** The shaders that a viewport has stopped drawing, since their loops passed the budget. */
    public List<Overrun> overruns() {
        return store.overruns();
    }

    /** The work done since the last call. */
    public FrameStats takeStats() {
        FrameStats before = totals;
        totals = new FrameStats(Map.of(), gpu.drawCalls(), gpu.triangles(), main.voxels.chunksMeshed());
        Map<String, Double> passes = main.graph.takePassesRun();
        return new FrameStats(
                passes,
                totals.drawCalls() - before.drawCalls(),
                totals.triangles() - before.triangles(),
                totals.chunksMeshed() - before.chunksMeshed(),
                passes.values().stream().mapToDouble(millis -> millis).sum(),
                main.graph
                        .takeGpuTimes()
                        .map(times -> times.entrySet().stream()
                                .map(time ->
                                        new PassTime(time.getKey(), time.getValue(), Pipeline.isEffect(time.getKey())))
                                .toList()),
                gpu.memory().bytes());
    }

    @Override
    public void close() {
        gpu.close();
    }

    private record Half(Drawing drawing, Shot shot) {}

    /** One, or the left and the right of the split view. */
    private List<Half> sides(Shot shot) {
        if (Math.max(shot.size().width(), shot.size().height()) > maxSide) {
            throw new FacetException("the graphics driver draws at most " + maxSide + " pixels each way");
        }
        Document document = shot.document();
        if (shot.marks().isEmpty() || ShaderUses.compared(document).isEmpty()) {
            return List.of(new Half(main, shot));
        }
        right = right == null ? new Drawing(gpu, store, textures, room, monitor) : right;
        return List.of(
                new Half(main, shot.showing(ShaderUses.side(document, Comparison.LEFT))),
                new Half(right, shot.showing(ShaderUses.side(document, Comparison.RIGHT))));
    }

    private void sample(Drawing drawing, Shot shot, int sampleCount, Monitor progress) {
        drawing.startAgain();
        // The samples start again if a shader turns out to need more rounds than it was allowed.
        while (drawing.samples() < sampleCount && sampleCount > 1 && shot.view().isLit()) {
            progress.progress((double) drawing.samples() / sampleCount);
            drawing.refine(shot);
            gpu.finish();
        }
    }

    private static int samplesOf(List<Half> sides) {
        return sides.stream().mapToInt(side -> side.drawing().samples()).min().orElseThrow();
    }

    private Texture join(List<Texture> pictures, Shot shot) {
        joined = (joined == null ? new Texture(TextureFormat.RGBA8) : joined).resize(shot.size());
        gpu.copy(pictures.get(0), joined);
        gpu.copyFromColumn(pictures.get(1), joined, (int) Math.round(
                shot.document().aids().get(Comparison.SPLIT) * shot.size().width()));
        return joined;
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
