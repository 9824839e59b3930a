package facet.render.scene.shader;

import facet.model.shader.Shader;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.ShaderFailure;
import java.util.List;

/** A shader whose loops passed their budget while it ran, and the line where they did. */
public record LoopOverrun(Shader shader, Diagnostic error) {
    /** Whether a shader still has the source and the values with which this happened. */
    public boolean holdsFor(Shader other) {
        return shader.name().equals(other.name())
                && shader.code().equals(other.code())
                && shader.values().equals(other.values())
                && shader.pictures().equals(other.pictures());
    }

    ShaderFailure failure() {
        return new ShaderFailure(shader.located(List.of(error)));
    }
}
