package facet.model.look;

import facet.model.base.FacetException;
import facet.model.base.Texts;
import facet.model.param.Schema;
import java.io.IOException;
import java.io.InputStream;

/**
 * A post effect that is one GLSL function of each pixel. It runs while its parameter {@code enabled} is on.
 *
 * @param shader the name of a resource of the owner's, as {@link Class#getResource} takes it. It defines {@code vec4 effect(vec4 color, vec2 uv)}. The parameter
 *     {@code post.grain.amount} is its uniform {@code uGrainAmount}
 */
public record Effect(Schema schema, Stage stage, Class<?> owner, String shader) implements LookGroup {
    /** Where in a frame it runs. */
    public enum Stage {
        /** On linear light, ahead of bloom. */
        BEFORE_TONE_MAP,
        /** On sRGB values, ahead of the smoothing of edges. */
        AFTER_TONE_MAP
    }

    public Effect {
        if (!schema.id().matches("post\\.[a-z]\\w*")
                || schema.find(Schema.ENABLED).isEmpty()) {
            throw new FacetException(
                    "the effect '" + schema.id() + "' needs an id such as post.grain, and a parameter 'enabled'");
        }
    }

    /** The text of its shader. */
    public String source() {
        try (InputStream in = owner.getResourceAsStream(shader)) {
            if (in == null) {
                throw new FacetException(shader + ": no such resource beside " + owner.getName());
            }
            return Texts.decode(in.readAllBytes());
        } catch (IOException e) {
            throw new FacetException(shader + ": " + FacetException.describe(e), e);
        }
    }
}
