package facet.model.format.mesh.export;

/** How voxels become triangles. A bake lies in the atlas, so with one the colours are always {@link Colors#ATLAS}. */
public record SurfaceOptions(Colors colors, Shape surface, Bake bake) {
    /** How colour travels. */
    public enum Colors {
        /** In a small picture of the palette. */
        TEXTURE,
        VERTEX,
        /** In a picture of the faces, which can then merge across colours. */
        ATLAS
    }

    public enum Shape {
        CUBES,
        SMOOTH
    }

    /** What is worked into the colours. */
    public enum Bake {
        NONE,
        OCCLUSION,
        /** The traced light of the whole scene. The materials are then unlit. */
        LIGHT
    }

    public SurfaceOptions {
        colors = bake == Bake.NONE ? colors : Colors.ATLAS;
    }

    /** Cubes, with nothing baked. */
    public static SurfaceOptions of(Colors colors) {
        return new SurfaceOptions(colors, Shape.CUBES, Bake.NONE);
    }

    /** The same shape, for a file that has no room for a picture. */
    SurfaceOptions onVertices() {
        return new SurfaceOptions(Colors.VERTEX, surface, Bake.NONE);
    }
}
