package facet.render.gl;

import facet.model.base.Lists;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.ExpandedShader;
import facet.model.shader.glsl.ReservedNames;
import facet.model.shader.glsl.ShaderFailure;
import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.system.MemoryStack;

/**
 * A linked program; it must be the one in use. Setting a uniform that it lacks does nothing, and nor does setting one
 * of another type, since a user's uniform may have any name.
 */
public final class Program {

    private static final Set<Integer> SAMPLERS =
            Set.of(GL33C.GL_SAMPLER_2D, GL33C.GL_SAMPLER_2D_SHADOW, GL33C.GL_UNSIGNED_INT_SAMPLER_BUFFER);

    final int id;
    Optional<LoopMeter> meter = Optional.empty();
    private final Map<String, Slot> slots = new HashMap<>();
    private final List<Diagnostic> warnings;
    private final float[] matrix = new float[16];

    /** @param unit the texture unit of a sampler */
    private record Slot(int location, int type, int unit) {}

    private Program(int id, List<Diagnostic> warnings) {
        this.id = id;
        this.warnings = warnings;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            IntBuffer size = stack.mallocInt(1);
            IntBuffer type = stack.mallocInt(1);
            int units = 0;
            for (int i = GL33C.glGetProgrami(id, GL33C.GL_ACTIVE_UNIFORMS) - 1; i >= 0; i--) {
                String name = GL33C.glGetActiveUniform(id, i, size, type);
                boolean sampler = SAMPLERS.contains(type.get(0));
                slots.put(
                        ReservedNames.restored(name),
                        new Slot(GL33C.glGetUniformLocation(id, name), type.get(0), sampler ? ++units : 0));
            }
        }
    }

    /** @throws ShaderFailure with the compiler's messages, at the authors' own lines */
    static Program link(ExpandedShader vertex, ExpandedShader fragment) {
        int id = GL33C.glCreateProgram();
        List<Diagnostic> messages = Lists.concat(
                attach(id, GL33C.GL_FRAGMENT_SHADER, fragment), attach(id, GL33C.GL_VERTEX_SHADER, vertex));
        return linked(id, messages, fragment);
    }

    private static Program linked(int id, List<Diagnostic> messages, ExpandedShader fragment) {
        if (messages.stream().noneMatch(Diagnostic::error)) {
            GL33C.glLinkProgram(id);
            if (GL33C.glGetProgrami(id, GL33C.GL_LINK_STATUS) != 0) {
                return new Program(id, messages);
            }
            messages = Lists.concat(messages, fragment.diagnose(GL33C.glGetProgramInfoLog(id), true));
        }
        GL33C.glDeleteProgram(id);
        throw new ShaderFailure(messages.stream().distinct().toList());
    }

    /** A program of one stage. */
    static Program link(int stage, ExpandedShader source) {
        int id = GL33C.glCreateProgram();
        return linked(id, attach(id, stage, source), source);
    }

    /** What the compiler remarked on. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /** Present if its loops are counted. */
    public Optional<LoopMeter> meter() {
        return meter;
    }

    /** For an {@code int} or a {@code bool}. */
    public Program set(String name, int value) {
        GL33C.glUniform1i(Math.max(location(name, GL33C.GL_INT), location(name, GL33C.GL_BOOL)), value);
        return this;
    }

    public Program set(String name, double value) {
        GL33C.glUniform1f(location(name, GL33C.GL_FLOAT), (float) value);
        return this;
    }

    public Program set(String name, double x, double y) {
        GL33C.glUniform2f(location(name, GL33C.GL_FLOAT_VEC2), (float) x, (float) y);
        return this;
    }

    public Program set(String name, Vec3 value) {
        GL33C.glUniform3f(location(name, GL33C.GL_FLOAT_VEC3), (float) value.x(), (float) value.y(), (float) value.z());
        return this;
    }

    public Program set(String name, Vec3 xyz, double w) {
        GL33C.glUniform4f(
                location(name, GL33C.GL_FLOAT_VEC4), (float) xyz.x(), (float) xyz.y(), (float) xyz.z(), (float) w);
        return this;
    }

    /** For a {@code float} or a vector, by the count of the numbers. */
    public Program set(String name, List<Double> numbers) {
        return switch (numbers.size()) {
            case 1 -> set(name, numbers.get(0).doubleValue());
            case 2 -> set(name, numbers.get(0), numbers.get(1));
            case 3 -> set(name, Vec3.ofAxes(numbers::get));
            default -> set(name, Vec3.ofAxes(numbers::get), numbers.get(3));
        };
    }

    /** For an array of {@code vec4}, from its start. */
    public Program set(String name, float[] vectors) {
        GL33C.glUniform4fv(location(name + "[0]", GL33C.GL_FLOAT_VEC4), vectors);
        return this;
    }

    public Program set(String name, Matrix4dc value) {
        GL33C.glUniformMatrix4fv(location(name, GL33C.GL_FLOAT_MAT4), false, value.get(matrix));
        return this;
    }

    /** Sets the uniforms of {@code placing.glsl} for one object. */
    public Program setModel(Matrix4dc world, Matrix4dc toClip) {
        return set("uModel", world)
                .set("uInverseModel", world.invertAffine(new Matrix4d()))
                .set("uModelViewProjection", toClip)
                .set("uNormalMatrix", world.normal(new Matrix4d()));
    }

    /** Gives a user's shader the box of what it is on. */
    public Program setBox(Bounds box) {
        return set("uBoxCenter", box.center()).set("uBoxHalfSize", box.size().times(0.5));
    }

    public Program set(String name, Texture texture) {
        return bind(name, GL33C.GL_TEXTURE_2D, texture.id);
    }

    /** For two samplers, which read it by the word and by the texel of four words. */
    public Program set(String words, String texels, TexelBuffer buffer) {
        return bind(words, GL33C.GL_TEXTURE_BUFFER, buffer.wordView)
                .bind(texels, GL33C.GL_TEXTURE_BUFFER, buffer.texelView);
    }

    private Program bind(String name, int target, int texture) {
        Slot slot = slots.get(name);
        if (slot != null && slot.unit() > 0) {
            GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + slot.unit());
            GL33C.glBindTexture(target, texture);
            GL33C.glUniform1i(slot.location(), slot.unit());
        }
        return this;
    }

    /** GL passes over the location -1. */
    private int location(String name, int type) {
        Slot slot = slots.get(name);
        return slot != null && slot.type() == type ? slot.location() : -1;
    }

    private static List<Diagnostic> attach(int program, int stage, ExpandedShader source) {
        int shader = GL33C.glCreateShader(stage);
        GL33C.glShaderSource(shader, source.text());
        GL33C.glCompileShader(shader);
        boolean compiled = GL33C.glGetShaderi(shader, GL33C.GL_COMPILE_STATUS) != 0;
        String log = GL33C.glGetShaderInfoLog(shader);
        GL33C.glAttachShader(program, shader);
        GL33C.glDeleteShader(shader);
        return source.diagnose(log, !compiled);
    }
}
