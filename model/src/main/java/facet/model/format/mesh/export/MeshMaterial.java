package facet.model.format.mesh.export;

import facet.model.base.Blob;
import facet.model.base.Picture;
import facet.model.math.Vec3;
import facet.model.mesh.material.ImportedMaterial;
import facet.model.mesh.material.Material;
import facet.model.param.Param;
import facet.model.voxel.palette.PaletteEntry;
import facet.model.voxel.palette.SurfaceFactors;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;

/**
 * A surface. Its colour is its {@link #color}, times that of its texture, times that of the vertices.
 *
 * @param name that of its file, or else one word that is unique in its scene
 * @param maps by {@link Material#PICTURES}, with normals' green up
 * @param standard the rest, if it belongs to a mesh object
 */
public record MeshMaterial(
        String name, SurfaceFactors factors, Map<Param<String>, Texture> maps, Optional<Standard> standard) {
    /** With no reflections of its own, clear glass would otherwise vanish. */
    private static final double LEAST_OPACITY = 0.15;

    /** What voxels have in place of a standard material's settings. */
    static final Material OF_VOXELS = Material.DEFAULT
            .with(Material.SMOOTH, false)
            .with(Material.WRAP_U, Material.Wrap.REPEAT)
            .with(Material.WRAP_V, Material.Wrap.REPEAT);

    /**
     * @param name unique in its scene, and fit to be part of a file's name
     * @param file a PNG or a JPEG
     */
    public record Texture(String name, Blob file) {
        public Texture(String name, Picture picture) {
            this(name, png(picture));
        }

        /** Whether a picture file is of a kind that every program reads. */
        static boolean isPortable(Blob file) {
            byte[] bytes = file.toArray();
            return (bytes[0] == (byte) 0x89 && bytes[1] == 'P') || (bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xd8);
        }

        public boolean isPng() {
            return file.toArray()[0] == (byte) 0x89;
        }

        private static Blob png(Picture picture) {
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            try {
                picture.writePng(png);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return new Blob(png.toByteArray());
        }
    }

    /**
     * @param color in linear light
     * @param source present if it came from a file of the format that is being written
     */
    public record Standard(Material settings, Vec3 color, Optional<Source> source) {}

    /**
     * @param json see {@link ImportedMaterial}
     * @param unedited the material as it was read
     * @param pictures by the names that the JSON has for them
     */
    public record Source(String json, MeshMaterial unedited, Map<String, Texture> pictures) {}

    /** In linear light, without what has been worked into its texture or its vertices. */
    public Vec3 color() {
        return standard.map(Standard::color).orElse(Vec3.ONE);
    }

    /** For what the components do not say, such as how maps are sampled and what alpha does. */
    public Material settings() {
        return standard.map(Standard::settings).orElse(OF_VOXELS);
    }

    public Optional<Source> source() {
        return standard.flatMap(Standard::source);
    }

    /** Its file gave no normals, or it has been made flat, which that format says in the same way. */
    public boolean omitsNormals() {
        return source().isPresent() && settings().get(Material.FLAT);
    }

    public boolean isGlass() {
        return factors.transparency() > 0;
    }

    /** Its own opacity, whether it is glass or not. */
    public double alpha() {
        return settings().get(Material.ALPHA) == Material.Alpha.OPAQUE
                ? 1
                : settings().get(Material.OPACITY);
    }

    /** Its alpha, times what stands for glass where surfaces can only be blended. */
    public double opacity() {
        return alpha() * Math.max(1 - factors.transparency(), LEAST_OPACITY);
    }

    /** Whether colour is all that there is to it. */
    public boolean isPlain() {
        return opacity() == 1
                && factors.metallic() == 0
                && factors.emission().equals(Vec3.ZERO)
                && factors.roughness()
                        == (standard.isPresent()
                                ? Material.DEFAULT.get(Material.ROUGHNESS)
                                : PaletteEntry.SCHEMA.defaults().get(PaletteEntry.ROUGHNESS));
    }
}
