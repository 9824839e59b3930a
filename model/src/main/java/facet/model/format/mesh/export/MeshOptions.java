package facet.model.format.mesh.export;

/**
 * The user's choices. A format passes over those that it does not {@linkplain MeshFormat#takes take}.
 *
 * @param text write text where the format also has a binary form
 */
public record MeshOptions(Colors colors, Glass glass, boolean text) {
    /** How colour travels. */
    public enum Colors {
        TEXTURE,
        VERTEX
    }

    /** How glTF describes glass. Every program blends; fewer know the extension that refracts. */
    public enum Glass {
        BLEND,
        TRANSMISSION
    }

    /** Names one of the components. */
    public enum Choice {
        COLORS,
        GLASS,
        TEXT
    }
}
