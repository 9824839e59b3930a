package facet.render.pass.surface;

import facet.model.animation.billboard.BillboardBatches;
import facet.model.animation.billboard.Billboards;
import facet.model.animation.particle.Emitter;
import facet.model.base.Monitor;
import facet.model.math.Vec3;
import facet.render.frame.Frame;
import facet.render.frame.ViewMode;
import facet.render.gl.DrawState;
import facet.render.gl.Gpu;
import facet.render.gl.Program;
import facet.render.gl.Texture;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import facet.render.pass.LightUniforms;
import facet.render.pass.Targets;
import facet.render.scene.billboard.BillboardBuffer;
import facet.render.scene.billboard.BillboardImages;
import facet.render.scene.billboard.GpuEmitterUniforms;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Blends sprites and particles over the finished scene. It comes after all else that works on a sample, so while only they move, nothing before it is drawn
 * again. It reads the depth for itself, to let puffs fade where they meet a surface.
 */
public final class BillboardPass implements RenderPass<Frame> {
    public static final String NAME = "particles";

    private final Monitor monitor;
    private final BillboardImages images = new BillboardImages();
    private @Nullable BillboardBuffer buffer;
    private int leftOutBefore;

    /** What the buffer was filled for. The samples of one picture share it. */
    private @Nullable Billboards held;

    private Vec3 heldForward = Vec3.ZERO;
    private List<BillboardBatches.Draw> draws = List.of();

    public BillboardPass(Monitor monitor) {
        this.monitor = monitor;
    }

    /** Keeps the depth from before glass and transparent materials add theirs, since billboards show through those. */
    public static RenderPass<Frame> solidDepth() {
        return new RenderPass<>() {
            @Override
            public PassSpec<Frame> declare() {
                return new PassSpec<Frame>("solid depth")
                        .when(frame -> shows(frame) && (GlassPass.hasGlass(frame) || ForwardPass.hasLayers(frame)))
                        .reads(Targets.DEPTH)
                        .writes(Targets.SOLID_DEPTH);
            }

            @Override
            public void draw(PassContext pass, Frame frame) {
                pass.gpu().copy(pass.input(Targets.DEPTH).orElseThrow(), pass.output());
            }
        };
    }

    @Override
    public PassSpec<Frame> declare() {
        return new PassSpec<Frame>(NAME)
                .when(BillboardPass::shows)
                .watches(BillboardPass::billboardsOf)
                .reads(Targets.DEPTH)
                .readsIfPresent(Targets.SOLID_DEPTH)
                .drawsOver(Targets.RADIANCE)
                .drawsOverWhen(Frame::hasHalo, Targets.EMITTED);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        BillboardBuffer instances = buffer == null ? new BillboardBuffer() : buffer;
        buffer = instances;
        fill(
                pass.gpu(),
                instances,
                billboardsOf(frame),
                frame.request().camera().forward());
        pass.gpu().apply(DrawState.FULLSCREEN.with(DrawState.Blend.OVER_OR_ADD));
        // Blending by a second output allows one target at a time.
        for (Texture target : pass.outputs()) {
            pass.gpu().drawInto(List.of(target));
            drawAll(pass, frame, instances, target.equals(pass.output()) ? List.of() : List.of("ONLY_EMITTED"));
        }
    }

    private void drawAll(PassContext pass, Frame frame, BillboardBuffer instances, List<String> flags) {
        Overdraw overdraw = new Overdraw(pass.gpu().splitter(), frame.camera());
        int uploaded = 0;
        for (BillboardBatches.Draw draw : draws) {
            Program program = use(pass, frame, draw, flags);
            int before = uploaded;
            overdraw.split(draw.billboards(), (first, count) -> instances.draw(pass.gpu(), before + first, count));
            uploaded += draw.billboards().size();
            draw.gpuEmitter().ifPresent(gpuEmitter -> {
                GpuEmitterUniforms.set(program, gpuEmitter);
                overdraw.split(gpuEmitter, gpuEmitter.emitter().get(Emitter.GPU_COUNT), pass.gpu()::drawGeneratedRun);
            });
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing them would cost as much as the upload.
    private void fill(Gpu gpu, BillboardBuffer instances, Billboards billboards, Vec3 forward) {
        if (billboards == held && (billboards.clouds().isEmpty() || forward.equals(heldForward))) {
            return;
        }
        draws = BillboardBatches.of(billboards, forward);
        instances.upload(
                draws.stream().flatMap(draw -> draw.billboards().stream()).toList());
        images.keep(gpu, billboards.images());
        held = billboards;
        heldForward = forward;
        if (billboards.leftOut() > 0 && leftOutBefore == 0) {
            monitor.warn(String.format(
                    Locale.ROOT,
                    "%,d sprites and particles were left out; a frame holds %,d, beside those of GPU emitters",
                    billboards.leftOut(),
                    Billboards.LIMIT));
        }
        leftOutBefore = billboards.leftOut();
    }

    /** A software driver pays for each branch, so the variant has only what the draw needs. */
    private Program use(PassContext pass, Frame frame, BillboardBatches.Draw draw, List<String> shared) {
        BillboardBatches.Requirements needs = draw.needs();
        List<String> flags = new ArrayList<>(shared);
        needs.figures().forEach(shape -> flags.add("WITH_" + shape.name()));
        draw.image().ifPresent(any -> flags.add("WITH_IMAGE"));
        if (needs.fill()) {
            flags.add("WITH_FILL");
        }
        if (needs.light()) {
            flags.add("WITH_LIGHT");
            flags.addAll(frame.lights().flags(false));
        }
        Program program = frame.camera()
                .applyTo(pass.program(
                        draw.gpuEmitter().isPresent()
                                ? "passes/surface/gpu_particle.vert"
                                : "passes/surface/billboard.vert",
                        "passes/surface/billboard.frag",
                        flags));
        draw.image().ifPresent(image -> program.set("uImage", images.of(pass.gpu(), image)));
        if (needs.light()) {
            LightUniforms.applyLamps(LightUniforms.applyLook(program, frame), frame);
        }
        return program;
    }

    /** Not in the views of one channel or of an effect that comes before it. */
    private static boolean shows(Frame frame) {
        ViewMode view = frame.view();
        return (view == ViewMode.FINAL || view == ViewMode.SCENE || view.compareTo(ViewMode.FOCUS) >= 0)
                && frame.scene().hasBillboards();
    }

    private static Billboards billboardsOf(Frame frame) {
        return frame.scene().billboards(frame.request().time().seconds());
    }
}
