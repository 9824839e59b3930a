package facet.model.format.mesh.export;

import static facet.model.format.mesh.export.MeshFormat.Feature.MATERIALS;
import static facet.model.format.mesh.export.MeshFormat.Feature.PBR;
import static facet.model.format.mesh.export.MeshFormat.Feature.SCENE;

import facet.model.base.Picture;
import facet.model.document.ForeignData;
import facet.model.document.MeshInstance;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.spi.Sidecars;
import facet.model.math.Srgb;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.ImportedMaterial;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.TextureSource;
import facet.model.mesh.rig.Skeleton;
import facet.model.mesh.rig.Skinning;
import facet.model.param.Param;
import facet.model.param.Rgb;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns mesh objects into parts. Equal geometries, materials and textures are each made once. */
public final class MeshSurfaces {
    private static final int MAX_NAME = 60;

    /** A texture with a colour worked into it: {@code color · mix(1, texel, weight) + added}, in linear light. */
    private record Tinted(TextureSource source, Vec3 color, double weight, Vec3 added) implements TextureSource {
        @Override
        public String name() {
            return source.name();
        }

        @Override
        public Picture picture() {
            int[][] levels = new int[3][256];
            for (int level = 0; level < 256; level++) {
                Rgb tinted = Rgb.ofLinear(color.times(1 - weight + weight * Srgb.decode(level / 255.0))
                        .plus(added));
                for (int channel = 0; channel < 3; channel++) {
                    levels[channel][level] = tinted.channel(channel) << (16 - 8 * channel);
                }
            }
            return mapped(
                    source,
                    argb -> Rgb.level(1 - weight + weight * (argb >>> 24) / 255.0) << 24
                            | levels[0][argb >> 16 & 0xff]
                            | levels[1][argb >> 8 & 0xff]
                            | levels[2][argb & 0xff]);
        }
    }

    /** A normal map whose green pointed down. */
    private record GreenUp(TextureSource source) implements TextureSource {
        @Override
        public String name() {
            return source.name();
        }

        @Override
        public Picture picture() {
            return mapped(source, argb -> argb ^ 0xff00);
        }
    }

    private final MeshFormat format;
    private final boolean onVertices;
    private final Consumer<String> losses;
    private final Map<List<Object>, TriangleMesh> triangles = new HashMap<>();
    private final Map<List<Object>, MeshMaterial> materials = new HashMap<>();
    private final Map<TextureSource, MeshMaterial.Texture> textures = new HashMap<>();
    private final Map<TextureSource, Picture> decoded = new HashMap<>();
    private final Set<String> names = new HashSet<>(Set.of(PaletteSurfaces.TEXTURE, FaceAtlas.TEXTURE));

    MeshSurfaces(MeshFormat format, SurfaceOptions.Colors colors, Consumer<String> losses) {
        this.format = format;
        this.onVertices = !format.has(MATERIALS) && colors == SurfaceOptions.Colors.VERTEX;
        this.losses = losses;
    }

    /** Whether one picture can colour all of a scene, as PLY needs. */
    static boolean haveOneTexture(PosedScene scene) {
        List<Optional<TextureSource>> all = scene.meshes().stream()
                .map(mesh ->
                        mesh.geometry().hasUvs() ? colorMap(mesh.surface(), true) : Optional.<TextureSource>empty())
                .distinct()
                .toList();
        return all.isEmpty()
                || (scene.placements().isEmpty()
                        && all.size() == 1
                        && all.get(0).isPresent());
    }

    /** @param skeleton what bends the node's mesh, if that is skinned */
    MeshScene.Part partOf(SceneNode node, Skeleton skeleton) {
        MeshInstance mesh = node.mesh().orElseThrow();
        Material material = mesh.material();
        Skeleton bending = mesh.geometry().isSkinned() && material.get(Material.SKINNED) ? skeleton : Skeleton.NONE;
        Geometry geometry = format.has(SCENE) ? mesh.geometry() : Skinning.atRest(mesh.geometry(), bending);
        int joints = format.has(SCENE) ? bending.joints().size() : 0;
        // A mesh that goes back to its own format keeps its vertices, and has no normals if it is flat.
        boolean home = format.isSourceOf(material);
        boolean flat = material.get(Material.FLAT) && !home;
        List<Double> placing =
                placingOf(format.has(PBR) || (home && format.has(MATERIALS)) ? Material.DEFAULT : material);
        boolean paint = onVertices && !(home && isUnpainted(material));
        TriangleMesh shape = triangles.computeIfAbsent(
                List.of(geometry, joints, flat, home, placing, paint ? material : ""), key -> {
                    TriangleMesh plain = TriangleMesh.of(geometry, joints, flat, home, placing);
                    return paint ? painted(plain, material, decoded, losses) : plain;
                });
        String held = format.family() + ":";
        if (!shape.attributes().keySet().stream()
                .allMatch(name -> name.startsWith(held) || name.equals(Geometry.SECOND_UVS))) {
            losses.accept("further values of vertices, such as UV sets and tangents, were left out");
        }
        return new MeshScene.Part(
                materials.computeIfAbsent(
                        List.of(material, geometry.hasUvs()),
                        key -> materialOf(node.name(), material, geometry.hasUvs())),
                shape,
                SourceData.GLTF_PRIMITIVE.in(ForeignData.of(node)));
    }

    /** Whether it has only the colour that stands in where a file has none. */
    private static boolean isUnpainted(Material material) {
        return material.source(Material.TEXTURE).isEmpty()
                && Stream.of(Material.COLOR, Material.TINT, Material.HIGHLIGHT)
                        .allMatch(color -> material.get(color)
                                .equals(material.imported()
                                        .orElseThrow()
                                        .values()
                                        .get(color)));
    }

    /** The scale across and down, and the offset, that take a place counted from the top left to its place in the maps. */
    public static List<Double> placingOf(Material material) {
        List<Double> tiling = material.get(Material.TILING);
        List<Double> offset = material.get(Material.OFFSET);
        double top = tiling.get(1) + offset.get(1);
        return material.get(Material.FLIP_V)
                ? List.of(tiling.get(0), -tiling.get(1), offset.get(0), top)
                : List.of(tiling.get(0), tiling.get(1), offset.get(0), 1 - top);
    }

    private MeshMaterial materialOf(String object, Material material, boolean mapped) {
        String given = material.imported().map(ImportedMaterial::name).orElse("");
        String name = given.isEmpty() ? unused(object + "_material") : given;
        warnOfLosses(material);
        return materialOf(
                name,
                material,
                mapped,
                material.imported().filter(any -> format.isSourceOf(material)).map(imported -> {
                    Map<String, MeshMaterial.Texture> pictures = new TreeMap<>();
                    Stream.of(material.pictures(), imported.pictures())
                            .forEach(files -> new TreeMap<>(files)
                                    .forEach((key, file) -> pictures.put(
                                            key, textureOf(new TextureSource.Stored(Sidecars.nameOf(key), file)))));
                    Material unedited =
                            new Material(imported.values(), material.pictures(), Material.DEFAULT.pattern());
                    return new MeshMaterial.Source(
                            imported.json(), materialOf(name, unedited, mapped, Optional.empty()), pictures);
                }));
    }

    private MeshMaterial materialOf(
            String name, Material material, boolean mapped, Optional<MeshMaterial.Source> original) {
        Map<Param<String>, MeshMaterial.Texture> maps = new LinkedHashMap<>();
        Optional<TextureSource> colors = colorMap(material, !format.has(PBR)).filter(any -> mapped);
        colors.filter(any -> !onVertices).ifPresent(source -> maps.put(Material.TEXTURE, textureOf(source)));
        for (Param<String> map : mapped
                ? List.of(Material.NORMAL_MAP, Material.SURFACE_MAP, Material.GLOW_MAP, Material.OCCLUSION_MAP)
                : List.<Param<String>>of()) {
            material.source(map).ifPresent(source -> {
                if (format.has(PBR)
                        || (format.has(MATERIALS)
                                && !material.usesSecondUvs(map)
                                && (map.equals(Material.NORMAL_MAP) || map.equals(Material.GLOW_MAP)))) {
                    maps.put(
                            map,
                            textureOf(
                                    map.equals(Material.NORMAL_MAP) && material.get(Material.INVERT_Y)
                                            ? new GreenUp(source)
                                            : source));
                } else {
                    losses.accept("the format has no place for the "
                            + map.label().toLowerCase(Locale.ROOT) + "s, so they were left out");
                }
            });
        }
        Vec3 color = colors.map(source -> source instanceof Tinted ? Vec3.ONE : tinted(material))
                .orElse(tinted(material).plus(material.get(Material.HIGHLIGHT).linear()));
        return new MeshMaterial(
                name,
                material.factors(),
                maps,
                Optional.of(new MeshMaterial.Standard(
                        material, Vec3.ofAxes(channel -> Math.min(1, color.get(channel))), original)));
    }

    private void warnOfLosses(Material material) {
        Stream<Param<?>> lost = Stream.of(
                Material.AMBIENT, Material.FOG, Material.WIREFRAME, Material.SHOW_WEIGHTS, Material.SHOW_BACKS);
        if (!format.has(PBR)) {
            lost = Stream.concat(lost, Stream.of(Material.UNLIT, Material.TWO_SIDED, Material.SMOOTH));
        } else if (material.get(Material.UNLIT) % 1 != 0) {
            losses.accept("materials that are partly unlit became wholly lit or unlit");
        }
        if (!format.isSourceOf(material)
                && material.imported()
                        .filter(imported -> !imported.pictures().isEmpty())
                        .isPresent()) {
            losses.accept("maps that Facet does not draw were left out");
        }
        lost.filter(param -> !material.get(param).equals(param.defaultValue()))
                .forEach(param -> losses.accept("the materials' setting '" + param.label() + "' was left out"));
    }

    private MeshMaterial.Texture textureOf(TextureSource source) {
        return textures.computeIfAbsent(source, absent -> {
            String name = unused(source.name().replaceFirst("\\.\\w{3,4}$", ""));
            return source instanceof TextureSource.Stored stored && MeshMaterial.Texture.isPortable(stored.file())
                    ? new MeshMaterial.Texture(name, stored.file())
                    : new MeshMaterial.Texture(name, source.picture());
        });
    }

    /** Some file systems take no account of letter case. */
    private String unused(String wanted) {
        String word = MeshOutput.word(wanted.codePoints()
                .limit(MAX_NAME)
                .mapToObj(Character::toString)
                .collect(Collectors.joining()));
        String name = word;
        for (int number = names.size(); !names.add(name.toLowerCase(Locale.ROOT)); number++) {
            name = word + "-" + number;
        }
        return name;
    }

    /** With the colour that the material shows at each vertex, and no UVs. */
    static TriangleMesh painted(
            TriangleMesh mesh, Material material, Map<TextureSource, Picture> decoded, Consumer<String> losses) {
        Optional<Picture> picture = colorMap(material, true)
                .filter(any -> mesh.hasUvs())
                .map(source -> decoded.computeIfAbsent(source, TextureSource::picture));
        if (picture.isPresent()) {
            losses.accept("textures became the colours of the vertices, which loses the detail between them");
        }
        Vec3 plain = tinted(material).plus(material.get(Material.HIGHLIGHT).linear());
        return mesh.painted(vertex -> product(
                mesh.color(vertex).linear(),
                picture.map(texels -> new Rgb(texels.argb(
                                        wrapped(mesh.u(vertex), texels.width(), material.get(Material.WRAP_U)),
                                        wrapped(mesh.v(vertex), texels.height(), material.get(Material.WRAP_V))))
                                .linear())
                        .orElse(plain)));
    }

    private static int wrapped(double place, int pixels, Material.Wrap wrap) {
        double within = switch (wrap) {
            case CLAMP -> place;
            case REPEAT -> place == 1 ? 1 : place - Math.floor(place);
            case MIRROR -> Math.abs(Math.IEEEremainder(place, 2));
        };
        return (int) Math.max(0, Math.min(pixels - 1, within * pixels));
    }

    /** @param alone whether readers show the texture in place of the colour, rather than multiply the two */
    private static Optional<TextureSource> colorMap(Material material, boolean alone) {
        Vec3 color = tinted(material);
        Vec3 added = material.get(Material.HIGHLIGHT).linear();
        double weight = material.get(Material.TEXTURE_WEIGHT);
        boolean asItIs = weight == 1 && added.equals(Vec3.ZERO) && (!alone || color.equals(Vec3.ONE));
        return material.source(Material.TEXTURE)
                .map(source -> asItIs ? source : new Tinted(source, color, weight, added));
    }

    private static Vec3 tinted(Material material) {
        return product(
                material.get(Material.COLOR).linear(),
                material.get(Material.TINT).linear());
    }

    private static Vec3 product(Vec3 first, Vec3 second) {
        return Vec3.ofAxes(channel -> first.get(channel) * second.get(channel));
    }

    private static Picture mapped(TextureSource source, IntUnaryOperator change) {
        Picture picture = source.picture();
        return new Picture(
                picture.width(), picture.height(), picture.pixels().map(change).toArray());
    }
}
