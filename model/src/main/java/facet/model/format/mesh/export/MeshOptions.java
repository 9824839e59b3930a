package facet.model.format.mesh.export;

/**
 * The user's choices. A format passes over those that it does not {@linkplain MeshFormat#takes take}.
 *
 * @param text write text where the format also has a binary form
 */
public record MeshOptions(SurfaceOptions surfaces, Glass glass, boolean text, SceneOptions scene) {
    public MeshOptions(SurfaceOptions surfaces, Glass glass, boolean text) {
        this(surfaces, glass, text, SceneOptions.PLAIN);
    }

    /** How glTF describes glass. Every program blends; fewer know the extension that refracts. */
    public enum Glass {
        BLEND,
        TRANSMISSION
    }

    /** What only some formats take. Every one takes a shape, and a bake goes with the colours. */
    public enum Choice {
        COLORS,
        GLASS,
        TEXT
    }
}
