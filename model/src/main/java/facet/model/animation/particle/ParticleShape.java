package facet.model.animation.particle;

/** What a sprite or a particle shows. Shaders receive its position in this list. */
public enum ParticleShape {
    DISC,
    BAR,
    RING,
    SPARK,
    GLOW,
    STAR,
    TRIANGLE,
    DIAMOND,
    BEAM,
    /** The first of those that are textures, and not distance functions. */
    SOFT,
    SMOKE,
    DEBRIS,
    PICTURE;

    public boolean isTexture() {
        return compareTo(SOFT) >= 0;
    }

    boolean isNoisy() {
        return this == SMOKE || this == DEBRIS;
    }
}
