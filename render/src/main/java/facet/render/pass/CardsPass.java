package facet.render.pass;

import facet.model.base.Monitor;
import facet.model.card.CardLayers;
import facet.model.card.Cards;
import facet.model.geometry.Vec3;
import facet.model.particle.Emitter;
import facet.model.particle.Particles;
import facet.render.card.CardBuffer;
import facet.render.card.CardImages;
import facet.render.card.Overdraw;
import facet.render.card.SwarmUniforms;
import facet.render.frame.Frame;
import facet.render.frame.ViewMode;
import facet.render.gl.DrawState;
import facet.render.gl.Gpu;
import facet.render.gl.Program;
import facet.render.gl.Texture;
import facet.render.graph.ParamUniforms;
import facet.render.graph.PassContext;
import facet.render.graph.PassSpec;
import facet.render.graph.RenderPass;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Blends sprites and particles over the finished scene. It comes after all else that works on a sample, so while only they move, nothing before it is drawn
 * again. It reads the depth for itself, to let puffs fade where they meet a surface.
 */
final class CardsPass implements RenderPass<Frame> {
    static final String NAME = "particles";

    private final Monitor monitor;
    private final CardImages images = new CardImages();
    private @Nullable CardBuffer buffer;
    private int leftOutBefore;

    /** What the buffer was filled for. The samples of one picture share it. */
    private @Nullable Cards held;

    private Vec3 heldForward = Vec3.ZERO;
    private List<CardLayers.Draw> draws = List.of();

    CardsPass(Monitor monitor) {
        this.monitor = monitor;
    }

    /** Keeps the depth from before glass and transparent materials add theirs, since cards show through those. */
    static RenderPass<Frame> solidDepth() {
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
                .when(CardsPass::shows)
                .watches(CardsPass::cardsOf)
                .reads(Targets.DEPTH)
                .readsIfPresent(Targets.SOLID_DEPTH)
                .drawsOver(Targets.RADIANCE)
                .drawsOverWhen(BloomPass::hasHalo, Targets.EMITTED);
    }

    @Override
    public void draw(PassContext pass, Frame frame) {
        CardBuffer instances = buffer == null ? new CardBuffer() : buffer;
        buffer = instances;
        fill(pass.gpu(), instances, cardsOf(frame), frame.shot().camera().forward());
        pass.gpu().apply(DrawState.FULLSCREEN.with(DrawState.Blend.OVER_OR_ADD));
        // Blending by a second output allows one target at a time.
        for (Texture target : pass.outputs()) {
            pass.gpu().drawInto(List.of(target));
            drawAll(pass, frame, instances, target.equals(pass.output()) ? List.of() : List.of("ONLY_EMITTED"));
        }
    }

    private void drawAll(PassContext pass, Frame frame, CardBuffer instances, List<String> flags) {
        Overdraw overdraw = new Overdraw(pass.gpu().splitter(), frame.lens());
        int uploaded = 0;
        for (CardLayers.Draw draw : draws) {
            Program program = use(pass, frame, draw, flags);
            int before = uploaded;
            overdraw.split(draw.cards(), (first, count) -> instances.draw(pass.gpu(), before + first, count));
            uploaded += draw.cards().size();
            draw.swarm().ifPresent(swarm -> {
                SwarmUniforms.set(program, swarm);
                overdraw.split(swarm, swarm.emitter().get(Emitter.GPU_COUNT), pass.gpu()::drawGeneratedRun);
            });
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing them would cost as much as the upload.
    private void fill(Gpu gpu, CardBuffer instances, Cards cards, Vec3 forward) {
        if (cards == held && (cards.clouds().isEmpty() || forward.equals(heldForward))) {
            return;
        }
        draws = CardLayers.of(cards, forward);
        instances.upload(draws.stream().flatMap(draw -> draw.cards().stream()).toList());
        images.keep(gpu, cards.images());
        held = cards;
        heldForward = forward;
        if (cards.leftOut() > 0 && leftOutBefore == 0) {
            monitor.warn(String.format(
                    Locale.ROOT,
                    "%,d sprites and particles were left out; a frame holds %,d, beside those of GPU emitters",
                    cards.leftOut(),
                    Cards.LIMIT));
        }
        leftOutBefore = cards.leftOut();
    }

    /** A software driver pays for each branch, so the variant has only what the draw needs. */
    private Program use(PassContext pass, Frame frame, CardLayers.Draw draw, List<String> shared) {
        CardLayers.Needs needs = draw.needs();
        List<String> flags = new ArrayList<>(shared);
        needs.figures().forEach(figure -> flags.add("WITH_" + figure.name()));
        draw.image().ifPresent(any -> flags.add("WITH_IMAGE"));
        if (needs.fill()) {
            flags.add("WITH_FILL");
        }
        if (needs.light()) {
            flags.add("WITH_LIGHT");
            flags.addAll(frame.lights().flags(false));
        }
        Program program = frame.lens()
                .applyTo(pass.program(
                        draw.swarm().isPresent() ? "passes/gpu_particle.vert" : "passes/card.vert",
                        "passes/card.frag",
                        flags.toArray(String[]::new)));
        draw.image().ifPresent(image -> program.set("uImage", images.of(pass.gpu(), image)));
        if (needs.light()) {
            Illumination.GROUPS.forEach(
                    group -> ParamUniforms.set(program, frame.look().get(group)));
            Illumination.applyLamps(Illumination.applySky(program, frame), frame);
        }
        return program;
    }

    /** Not in the views of one channel or of an effect that comes before it. */
    private static boolean shows(Frame frame) {
        ViewMode view = frame.view();
        return (view == ViewMode.FINAL || view == ViewMode.SCENE || view.compareTo(ViewMode.FOCUS) >= 0)
                && !Particles.shownIn(frame.shot().document()).isEmpty();
    }

    private static Cards cardsOf(Frame frame) {
        return Cards.of(frame.shot().document(), frame.shot().moment().seconds());
    }
}
