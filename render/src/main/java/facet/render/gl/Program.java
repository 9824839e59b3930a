package facet.render.gl;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.geometry.Vec3;
import facet.model.shader.ExpandedShader;
import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix4dc;
import org.lwjgl.opengl.GL33C;

/** A linked program. Setting a uniform that it lacks does nothing; it must be the one in use. */
public final class Program {
    final int id;

    private final Map<String, Integer> locations = new HashMap<>();
    private final Map<String, Integer> units = new HashMap<>();
    private final float[] matrix = new float[16];

    private Program(int id) {
        this.id = id;
    }

    /** @throws FacetException with the compiler's messages, at the authors' own lines */
    static Program link(ExpandedShader vertex, ExpandedShader fragment) {
        int id = GL33C.glCreateProgram();
        try {
            attach(id, GL33C.GL_VERTEX_SHADER, vertex);
            attach(id, GL33C.GL_FRAGMENT_SHADER, fragment);
            GL33C.glLinkProgram(id);
            if (GL33C.glGetProgrami(id, GL33C.GL_LINK_STATUS) == 0) {
                throw new FacetException(fragment.lines().get(0).file() + ": "
                        + GL33C.glGetProgramInfoLog(id).strip());
            }
            return new Program(id);
        } catch (FacetException e) {
            GL33C.glDeleteProgram(id);
            throw e;
        }
    }

    public Program set(String name, int value) {
        GL33C.glUniform1i(location(name), value);
        return this;
    }

    public Program set(String name, double value) {
        GL33C.glUniform1f(location(name), (float) value);
        return this;
    }

    public Program set(String name, double x, double y) {
        GL33C.glUniform2f(location(name), (float) x, (float) y);
        return this;
    }

    public Program set(String name, Vec3 value) {
        GL33C.glUniform3f(location(name), (float) value.x(), (float) value.y(), (float) value.z());
        return this;
    }

    public Program set(String name, Vec3 xyz, double w) {
        GL33C.glUniform4f(location(name), (float) xyz.x(), (float) xyz.y(), (float) xyz.z(), (float) w);
        return this;
    }

    public Program set(String name, Matrix4dc value) {
        GL33C.glUniformMatrix4fv(location(name), false, value.get(matrix));
        return this;
    }

    public Program set(String name, Texture texture) {
        if (location(name) >= 0) {
            units.putIfAbsent(name, units.size() + 1);
            int unit = requireNonNull(units.get(name));
            GL33C.glActiveTexture(GL33C.GL_TEXTURE0 + unit);
            GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, texture.id);
            set(name, unit);
        }
        return this;
    }

    private int location(String name) {
        return locations.computeIfAbsent(name, absent -> GL33C.glGetUniformLocation(id, absent));
    }

    private static void attach(int program, int stage, ExpandedShader source) {
        int shader = GL33C.glCreateShader(stage);
        GL33C.glShaderSource(shader, source.text());
        GL33C.glCompileShader(shader);
        boolean compiled = GL33C.glGetShaderi(shader, GL33C.GL_COMPILE_STATUS) != 0;
        String log = GL33C.glGetShaderInfoLog(shader);
        GL33C.glAttachShader(program, shader);
        GL33C.glDeleteShader(shader);
        if (!compiled) {
            throw new FacetException(String.join("\n", source.mapLog(log)));
        }
    }
}
