package facet.render.scene.trace;

/** What a scene may hold. Each is a define, since a software driver pays for code that no ray reaches. */
public enum TraceFeature {
    VOXELS,
    PAINT,
    STAND_INS,
    MESHES,
    MAPS,
    CUTOUTS,
    GLOSS,
    GLASS,
    MEDIA,
    EMITTERS,
    LAMPS;

    public String flag() {
        return "WITH_" + name();
    }
}
