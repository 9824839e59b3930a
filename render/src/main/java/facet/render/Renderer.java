package facet.render;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.ShaderUses;
import facet.model.document.aid.Comparison;
import facet.render.frame.Frame;
import facet.render.frame.RenderRequest;
import facet.render.gl.Gpu;
import facet.render.gl.Readback;
import facet.render.gl.Texture;
import facet.render.scene.light.LookTextures;
import facet.render.scene.shader.LoopOverrun;
import facet.render.scene.shader.ShaderStore;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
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
    private final ViewRenderer main;
    private final int maxSide = gpu.maxTextureSize();
    private FrameStats totals = new FrameStats(Map.of(), 0, 0, 0);
    /** The right side of the split view, made when first needed. */
    private @Nullable ViewRenderer right;

    private @Nullable Texture joined;

    /** A viewport's; made when first needed. Two read-backs take turns. */
    private @Nullable RegionRedraw patcher;

    private final Deque<Readback> readbacks = new ArrayDeque<>();

    /** A picture that has been asked for. It is valid until the second one after it is. */
    record PendingReadback(Readback readback, int samples, boolean traced) {}

    /** @throws FacetException saying what to install, if there is no GL driver */
    public Renderer(Monitor monitor) {
        this(monitor, ROOM);
    }

    Renderer(Monitor monitor, long room) {
        this.monitor = monitor;
        this.room = room;
        this.main = new ViewRenderer(gpu, store, textures, room, monitor);
    }

    public Gpu gpu() {
        return gpu;
    }

    /** Fills {@link FrameStats#gpuTimes}. It changes no pixel. */
    public void setTiming(boolean wanted) {
        main.graph.setTiming(wanted);
    }

    /** Whether the scene is drawn and lit for this request already, so that at most post effects and overlays are left. */
    public boolean hasSceneOf(RenderRequest request) {
        return sides(request).stream().allMatch(side -> side.view().hasSceneOf(side.request()));
    }

    /** Whether this live request, as last drawn, showed a simulation that has yet to reach its time. Drawing it again goes on. */
    public boolean isCatchingUp(RenderRequest request) {
        return sides(request).stream().anyMatch(side -> side.view().catchingUp);
    }

    /** Adds one sample to a lit request, starting again if its scene changed. Returns how many it has now. */
    public int refine(RenderRequest request) {
        List<SplitSide> sides = sides(request);
        sides.forEach(side -> side.view().refine(side.request()));
        gpu.finish();
        return sides.stream()
                .mapToInt(side -> side.view().samples(side.request()))
                .min()
                .orElseThrow();
    }

    /**
     * Draws the request, with the samples that it has so far, and returns how many those are.
     *
     * @param pixels a direct buffer that receives premultiplied BGRA, top row first
     */
    public int draw(RenderRequest request, ByteBuffer pixels) {
        List<SplitSide> sides = sides(request);
        gpu.read(drawn(sides, request), pixels);
        gpu.finish();
        return samplesOf(sides);
    }

    /** As {@link #draw}, without waiting for the driver. */
    PendingReadback start(RenderRequest request) {
        List<SplitSide> sides = sides(request);
        Texture picture = drawn(sides, request);
        patcher = patcher == null ? new RegionRedraw(gpu, main) : patcher;
        patcher.follow(request, picture, main.showsTracedLight());
        return startReadback(picture, samplesOf(sides));
    }

    /** The last picture that was {@linkplain #start started}, with only what a small edit touches drawn again. */
    Optional<PendingReadback> startPatch(RenderRequest request) {
        return Optional.ofNullable(patcher)
                .flatMap(last -> last.draw(request))
                .map(picture -> startReadback(picture, 0));
    }

    /** Lets work on a picture end between two passes, with a {@link CancellationException}. */
    void giveUpWhen(BooleanSupplier condition) {
        main.graph.giveUpWhen(condition);
    }

    /** Lets tracing stop at short intervals, with a {@link CancellationException}. It loses nothing by that. */
    void interruptTracingWhen(BooleanSupplier condition) {
        main.tracer.graph.giveUpWhen(condition);
    }

    void giveUpTracing(PosedScene objects, String cause) {
        main.giveUpTracing(objects, cause);
    }

    /** Whether samples of a request are traced. A viewport's are not if its scene is too large. */
    boolean traces(RenderRequest request) {
        return main.traces(request);
    }

    /** Whether a viewport's picture of a request will get no better. */
    boolean isComplete(RenderRequest request) {
        return sides(request).stream().allMatch(side -> side.view().isComplete(side.request()));
    }

    /** Whether drawing a request would show more traced light than the last picture. */
    boolean hasNewLight(RenderRequest request) {
        return sides(request).stream().allMatch(side -> side.view().hasNewLight(side.request()));
    }

    /** Whether the last picture's light was traced for another scene, so that drawing this request whole would lose it. */
    boolean wouldLoseLight(RenderRequest request) {
        return patcher != null && patcher.showsTracedLight() && main.traces(request) && !main.hasLightFor(request);
    }

    /** Does other work than a picture with a request's scene on the GPU. It may be asked to start again. */
    <T> T withFrame(RenderRequest request, Function<Frame, T> work) {
        return main.withinBudget(request, work);
    }

    /** Brings up to date what patches read, such as the shadow maps, and leaves the last picture as it is. */
    Texture prepare(RenderRequest request) {
        return main.drawScene(request);
    }

    private Texture drawn(List<SplitSide> sides, RenderRequest request) {
        if (patcher != null) {
            patcher.leave(request);
        }
        List<Texture> pictures =
                sides.stream().map(side -> side.view().draw(side.request())).toList();
        return pictures.size() == 1 ? pictures.get(0) : join(pictures, request);
    }

    private PendingReadback startReadback(Texture picture, int samples) {
        Readback readback = readbacks.size() < 2 ? new Readback() : readbacks.remove();
        readbacks.add(readback);
        readback.start(gpu, picture);
        return new PendingReadback(readback, samples, main.showsTracedLight());
    }

    /** A finished picture, which depends on nothing drawn before. One raster sample gives the quick picture. */
    public Picture picture(RenderRequest request, int sampleCount, Monitor monitor) {

        sample(request, SampleGoal.of(sampleCount), monitor);
        return read(request);
    }

    /** Starts a finished picture, and returns its number of samples. */
    int sample(RenderRequest request, SampleGoal goal, Monitor progress) {
        int count = 0;
        for (SplitSide side : sides(request)) {
            count = sample(side.view(), side.request(), count == 0 ? goal : SampleGoal.of(count), progress);
        }
        return count;
    }

    /** The picture with the samples that it has so far. The texture is valid until the next is drawn. */
    Texture drawn(RenderRequest request) {
        return drawn(sides(request), request);
    }

    /** The same, in 8 bits. */
    Picture read(RenderRequest request) {
        ByteBuffer bytes = MemoryUtil.memAlloc(4 * request.size().pixels());
        try {
            draw(request, bytes);
            int[] argb = new int[request.size().pixels()];
            bytes.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(argb);
            Arrays.setAll(argb, i -> straightAlpha(argb[i]));
            return new Picture(request.size().width(), request.size().height(), argb);
        } finally {
            MemoryUtil.memFree(bytes);
        }
    }

    /**
     * Draws the overview of a large picture, and returns the samples that the goal came to. From then on, every request must
     * be a tile of that picture.
     *
     * @param most the samples that the overview keeps at most, however long it was timed
     */
    int startTiles(RenderRequest overview, SampleGoal goal, int most, Monitor progress) {
        // Tiles read what its early passes made, so it shares no texture.
        ViewRenderer whole = new ViewRenderer(gpu, store, textures, Long.MAX_VALUE, Monitor.NONE);
        int count = sample(whole, overview, goal, progress);
        if (count > most) {
            sample(whole, overview, SampleGoal.of(most), progress.within(any -> 1));
        }
        whole.drawOverview(overview);
        main.graph.drawTilesOf(whole.graph);
        return count;
    }

    /** The shaders that a viewport has stopped drawing, since their loops passed the budget. */
    public List<LoopOverrun> overruns() {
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

    private record SplitSide(ViewRenderer view, RenderRequest request) {}

    /** One, or the left and the right of the split view. */
    private List<SplitSide> sides(RenderRequest request) {
        if (Math.max(request.size().width(), request.size().height()) > maxSide) {
            throw new FacetException("the graphics driver draws at most " + maxSide + " pixels each way");
        }
        Document document = request.document();
        if (request.overlays().isEmpty() || ShaderUses.compared(document).isEmpty()) {
            return List.of(new SplitSide(main, request));
        }
        right = right == null ? new ViewRenderer(gpu, store, textures, room, monitor) : right;
        return List.of(
                new SplitSide(main, request.showing(ShaderUses.side(document, Comparison.LEFT))),
                new SplitSide(right, request.showing(ShaderUses.side(document, Comparison.RIGHT))));
    }

    private int sample(ViewRenderer view, RenderRequest request, SampleGoal goal, Monitor progress) {
        view.startAgain();
        // The samples start again if a shader turns out to need more rounds than it was allowed.
        while (goal.shareAt(view.samples(request)) < 1
                && (!goal.isSingle() || request.isTraced())
                && request.view().isLit()) {
            progress.progress(goal.shareAt(view.samples(request)));
            view.refine(request);

            gpu.finish();
        }
        return Math.max(1, view.samples(request));
    }

    private static int samplesOf(List<SplitSide> sides) {
        return sides.stream().mapToInt(side -> side.view().samplesShown()).min().orElseThrow();
    }

    private Texture join(List<Texture> pictures, RenderRequest request) {
        joined = (joined == null ? new Texture(pictures.get(0).format()) : joined).resize(request.size());
        gpu.copy(pictures.get(0), joined);
        gpu.copyFromColumn(pictures.get(1), joined, (int) Math.round(
                request.document().aids().get(Comparison.SPLIT) * request.size().width()));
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
