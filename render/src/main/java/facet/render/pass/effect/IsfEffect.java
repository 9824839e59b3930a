package facet.render.pass.effect;

import static java.util.Objects.requireNonNull;

import facet.model.shader.Clock;
import facet.model.shader.Shader;
import facet.model.shader.ShaderCode;
import facet.model.shader.isf.IsfHeader;
import facet.model.shader.isf.IsfPass;
import facet.render.frame.Frame;
import facet.render.frame.FrameTime;
import facet.render.gl.DrawState;
import facet.render.gl.Gpu;
import facet.render.gl.Program;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import facet.render.graph.PassContext;
import facet.render.pass.UserUniforms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Runs the passes of one ISF shader, and keeps their targets. For the GL thread. */
final class IsfEffect {
    /** An exported picture of an effect that remembers is the last of at most this many frames. */
    private static final int REPLAYED_FRAMES = 120;

    private final Gpu gpu;
    private final ShaderCode code;
    private final IsfHeader header;
    private final boolean linear;
    private final Map<String, Buffer> buffers = new HashMap<>();
    private int lastFrame = -1;
    private double delta;

    /** Since it last forgot. Shaders that remember set themselves up while this is 0. */
    private int framesRun;

    /**
     * A pass's target. A frame may be drawn many times, as a picture refines or a slider moves, so what the frame
     * before left is kept apart from what this one makes.
     */
    private final class Buffer {
        final TextureFormat format;
        final boolean persistent;
        final List<Texture> textures = new ArrayList<>();
        Texture before;
        Texture now;

        Buffer(TextureFormat format, boolean persistent) {
            this.format = format;
            this.persistent = persistent;
            before = new Texture(format);
            now = before;
            textures.add(before);
            forget();
        }

        void forget() {
            gpu.drawInto(List.of(before));
            gpu.clear();
            now = before;
        }

        /** One that no pass is reading. */
        Texture spare() {
            return textures.stream()
                    .filter(texture -> texture != before && texture != now)
                    .findFirst()
                    .orElseGet(() -> {
                        textures.add(new Texture(format));
                        return textures.get(textures.size() - 1);
                    });
        }

        /** Stretches what it remembers. */
        void fit(Size size) {
            if (!before.size().equals(size)) {
                Texture resized = spare().resize(size);
                gpu.copy(before, resized);
                before = resized;
            }
            now = before;
        }
    }

    IsfEffect(Gpu gpu, ShaderCode code, boolean linear) {
        this.gpu = gpu;
        this.code = code;
        this.header = code.reflection().isf().orElseThrow();
        this.linear = linear;
        for (IsfPass pass : header.passes()) {
            TextureFormat format = pass.precise()
                    ? TextureFormat.RGBA32F
                    : linear ? TextureFormat.RGBA16F : gpu.isDeep() ? TextureFormat.RGBA16 : TextureFormat.RGBA8;
            buffers.computeIfAbsent(pass.target(), absent -> new Buffer(format, pass.persistent()));
        }
    }

    ShaderCode code() {
        return code;
    }

    void run(PassContext pass, Frame frame, Shader effect, Texture picture, Texture result) {
        FrameTime time = frame.request().time();
        Texture input = frame.backgroundAlpha() < 1 ? straightened(pass, picture) : picture;
        if (!time.live() || time.frame() < lastFrame) {
            buffers.values().forEach(Buffer::forget);
            lastFrame = -1;
        }
        int first = time.live() || !header.hasMemory() ? time.frame() : Math.max(0, time.frame() - REPLAYED_FRAMES + 1);
        for (int number = first; number <= time.frame(); number++) {
            drawFrame(pass, frame, effect, input, number);
        }
        String last = header.passes().get(header.passes().size() - 1).target();
        gpu.drawInto(List.of(result));
        Program border = header.isFilter()
                ? pass.fullscreen("passes/effect/isf_border.frag")
                : pass.fullscreen("passes/effect/isf_border.frag", "OVER_SCENE");
        EffectsPass.tidying(border, frame, linear)
                .set("uScene", picture)
                .set("uResult", requireNonNull(buffers.get(last)).now);
        pass.cover();
    }

    void delete() {
        buffers.values().forEach(buffer -> buffer.textures.forEach(gpu::delete));
    }

    private void drawFrame(PassContext pass, Frame frame, Shader effect, Texture input, int number) {
        Size whole = pass.size();
        Map<String, List<Double>> variables =
                IsfPass.variables(header.inputs(), effect.values(), whole.width(), whole.height());
        Function<IsfPass, Size> sizeOf = each -> new Size(
                IsfPass.side(each.width(), variables, whole.width()),
                IsfPass.side(each.height(), variables, whole.height()));
        for (IsfPass each : header.passes()) {
            Buffer buffer = requireNonNull(buffers.get(each.target()));
            if (buffer.persistent && number > lastFrame) {
                buffer.before = buffer.now;
            }
            buffer.fit(buffer.persistent ? sizeOf.apply(each) : new Size(1, 1));
        }
        double step = 1.0 / Clock.FRAMES_PER_SECOND;
        FrameTime time = frame.request().time();
        double seconds = time.seconds() - (time.frame() - number) * step;
        if (number > lastFrame) {
            delta = lastFrame < 0 ? (number == 0 ? 0 : step) : (number - lastFrame) * step;
            framesRun = lastFrame < 0 ? 0 : framesRun + 1;
        }
        lastFrame = number;
        Program program = UserUniforms.use(frame, effect, List.of(), Optional.of(input))
                .set("TIME", seconds)
                .set("TIMEDELTA", delta)
                .set("FRAMEINDEX", header.hasMemory() ? framesRun : number)
                .set("DATE", UserUniforms.date(seconds, 1));
        for (int index = 0; index < header.passes().size(); index++) {
            IsfPass each = header.passes().get(index);
            Buffer target = requireNonNull(buffers.get(each.target()));
            Size size = sizeOf.apply(each);
            Texture next = target.spare().resize(size);
            buffers.forEach((name, buffer) -> program.set(name, buffer.now));
            program.set("PASSINDEX", index).set("RENDERSIZE", size.width(), size.height());
            gpu.drawInto(List.of(next));
            gpu.clear();
            gpu.apply(DrawState.FULLSCREEN);
            gpu.drawGenerated(2);
            target.now = next;
        }
    }

    private Texture straightened(PassContext pass, Texture picture) {
        Texture straight = pass.scratch("straight alpha", TextureFormat.RGBA16F, pass.size());
        gpu.drawInto(List.of(straight));
        pass.fullscreen("passes/effect/isf_border.frag", "GOING_IN").set("uScene", picture);
        pass.cover();
        return straight;
    }
}
