package facet.render.frame;

/** What a frame shows: the finished picture, the modelling look, or a debug view. The debug views go from inputs to results. */
public enum ViewMode {
    FINAL,
    MODELLING,
    ALBEDO,
    NORMAL,
    METALLIC,
    ROUGHNESS,
    EMISSION,
    DEPTH,
    SHADOW,
    OCCLUSION,
    LIGHTING,
    BLOOM;

    /** Whether it shows light, so that glass is see-through and samples improve it. */
    public boolean isLit() {
        return this == FINAL || this == LIGHTING || this == BLOOM;
    }
}
