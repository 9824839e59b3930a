package facet.render.graph;

import static java.util.Objects.requireNonNull;

import facet.model.param.ParamValues;
import facet.model.shader.glsl.BuiltInShaders;
import facet.model.shader.glsl.ShaderLibrary;
import facet.render.gl.DrawState;
import facet.render.gl.Gpu;
import facet.render.gl.Program;
import facet.render.gl.Size;
import facet.render.gl.Texture;
import facet.render.gl.TextureFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a pass draws with, for the length of one {@link RenderPass#draw}. */
public final class PassContext {
    private final Gpu gpu;
    private final Map<Target, Texture> inputs;
    private final Map<Target, Texture> wideInputs;
    private final List<Texture> outputs;
    private final List<ParamValues> params;
    private final Textures owned;
    private final int pixelRounds;
    private final Runnable giveUpIfAsked;

    /** Gives the pass a texture to write into. */
    interface Textures {
        Texture acquire(Object name, TextureFormat format, Size size);
    }

    PassContext(
            Gpu gpu,
            Map<Target, Texture> inputs,
            Map<Target, Texture> wideInputs,
            List<Texture> outputs,
            List<ParamValues> params,
            Textures owned,
            int pixelRounds,
            Runnable giveUpIfAsked) {
        this.giveUpIfAsked = giveUpIfAsked;
        this.gpu = gpu;
        this.inputs = inputs;
        this.wideInputs = wideInputs;
        this.outputs = outputs;
        this.params = params;
        this.owned = owned;
        this.pixelRounds = pixelRounds;
    }

    public Gpu gpu() {
        return gpu;
    }

    public Size size() {
        return outputs.get(0).size();
    }

    /** What an earlier pass wrote, for a program that is not given its inputs by {@link #program}. */
    public Optional<Texture> input(Target target) {
        return Optional.ofNullable(inputs.get(target));
    }

    /** See {@link PassSpec#readsWide}. */
    public Texture wide(Target target) {
        return requireNonNull(wideInputs.get(target));
    }

    /** The declared targets, in order. */
    public List<Texture> outputs() {
        return outputs;
    }

    /** The first of the declared targets. */
    public Texture output() {
        return outputs.get(0);
    }

    /** Returns to the declared targets, after drawing into a scratch texture. */
    public void drawIntoOutputs() {
        gpu.drawInto(outputs);
    }

    /** A texture that is this pass's own until it ends. It holds anything at first. */
    public Texture scratch(String name, TextureFormat format, Size size) {
        return owned.acquire(name, format, size);
    }

    /**
     * Puts a program in use, with the pass's inputs and parameters set. A shader gets their declarations by writing
     * {@code PASS_INPUTS}.
     *
     * @param flags defined for this variant
     */
    public Program program(String vertex, String fragment, String... flags) {
        return program(vertex, fragment, List.of(flags));
    }

    public Program program(String vertex, String fragment, List<String> flags) {
        return program(vertex, fragment, BuiltInShaders.LIBRARY, flags);
    }

    private Program program(String vertex, String fragment, ShaderLibrary library, List<String> flags) {
        Map<String, String> defines = new HashMap<>();
        flags.forEach(flag -> defines.put(flag, "1"));
        StringBuilder declarations = new StringBuilder();
        for (Target input : inputs.keySet()) {
            defines.put("HAS_" + ParamUniforms.constantCase(input.name()), "1");
            declarations
                    .append("uniform ")
                    .append(input.format().sampler())
                    .append(" u")
                    .append(input.name())
                    .append("; ");
        }
        wideInputs.keySet().forEach(input -> declarations.append("uniform sampler2D uWide" + input.name() + "; "));
        params.forEach(values -> declarations.append(ParamUniforms.declarations(values.schema())));
        defines.put("PASS_INPUTS", declarations.toString());
        // The width of the noise that hides the steps of an 8-bit picture.
        defines.put("FACET_DITHER", gpu.isDeep() ? "0.0" : "(0.9 / 255.0)");
        Program program = gpu.use(vertex, fragment, defines, library);
        inputs.forEach((input, texture) -> program.set("u" + input.name(), texture));
        wideInputs.forEach((input, texture) -> program.set("uWide" + input.name(), texture));
        params.forEach(values -> ParamUniforms.set(program, values));
        return program.set("uResolution", size().width(), size().height());
    }

    /** {@link #program} for a shader that covers the target; {@link #cover} then draws it. */
    public Program fullscreen(String fragment, String... flags) {
        return program("passes/fullscreen.vert", fragment, flags);
    }

    /** The same for a host whose includes are found in another library, which must be the same object each time. */
    public Program fullscreen(String fragment, ShaderLibrary library) {
        return program("passes/fullscreen.vert", fragment, library, List.of());
    }

    /** For a long pass: a place at which it may be ended, as {@link FrameGraph#giveUpWhen} says. */
    public void giveUpIfAsked() {
        giveUpIfAsked.run();
    }

    public void cover(DrawState.Blend blend) {
        cover(DrawState.FULLSCREEN.with(blend));
    }

    public void cover(DrawState state) {
        gpu.apply(state);
        gpu.drawGenerated(1, pixelRounds);
    }

    public void cover() {
        cover(DrawState.Blend.REPLACE);
    }
}
