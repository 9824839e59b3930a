package facet.render.scene.trace;

import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.mesh.material.TextureSource;
import facet.model.param.Param;
import facet.render.scene.mesh.MaterialUniforms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * Standard materials for rays. Beside its {@link TraceMaterial}, each has three texels for its maps: the addresses of its
 * texture and its glow map, and their two wraps; their tiling and offset; and the texture's weight, the least alpha that is
 * no hole, and 1 if its backs glow.
 */
final class MeshMaterials {
    /** Where a triangle's glow is read, as weights of its second and third corners. */
    private static final double[][] PLACES = {
        {1 / 3.0, 1 / 3.0}, {1 / 6.0, 1 / 6.0}, {2 / 3.0, 1 / 6.0}, {1 / 6.0, 2 / 3.0}
    };

    private record Maps(List<Integer> pictures, Material material) {}

    private Map<TextureSource, MapPicture> pictures = new HashMap<>();
    private Map<TextureSource, MapPicture> earlier = Map.of();
    private final Map<Material, MaterialTable> tables = new HashMap<>();

    /** Starts a new scene. The pictures that it does not use are let go at the next. */
    void begin() {
        earlier = pictures;
        pictures = new HashMap<>();
        tables.clear();
    }

    MaterialTable tableOf(TraceObject.Mesh mesh) {
        return mesh.shaded()
                .orElseGet(() -> tables.computeIfAbsent(
                        mesh.material(),
                        material -> new MaterialTable(
                                List.of(TraceMaterial.of(
                                        material,
                                        picture(material, Material.SURFACE_MAP)
                                                .map(MapPicture::mean)
                                                .orElse(Vec3.ONE))),
                                1)));
    }

    /** The address of its maps, in texels. */
    int mapsOf(TraceObject.Mesh mesh, TraceHeap heap) {
        Material material = standardOf(mesh);
        List<Integer> addresses = Stream.of(Material.TEXTURE, Material.GLOW_MAP)
                .map(map -> picture(material, map)
                        .map(picture -> heap.address(picture, picture::words))
                        .orElse(0))
                .toList();
        List<Material.Wrap> wraps = List.of(Material.Wrap.values());
        return heap.texel(
                new Maps(addresses, material),
                () -> new Words(3)
                        .ints(
                                addresses.get(0),
                                addresses.get(1),
                                wraps.indexOf(material.get(Material.WRAP_U)),
                                wraps.indexOf(material.get(Material.WRAP_V)))
                        .floats(MaterialUniforms.uvTransform(material).stream()
                                .mapToDouble(each -> each)
                                .toArray())
                        .floats(
                                material.get(Material.TEXTURE_WEIGHT),
                                leastAlpha(material),
                                material.get(Material.TWO_SIDED) ? 1 : 0,
                                0)
                        .toArray());
    }

    Stream<TraceFeature> features(TraceObject.Mesh mesh) {
        Material material = standardOf(mesh);
        boolean mapped = material.source(Material.TEXTURE)
                .or(() -> material.source(Material.GLOW_MAP))
                .isPresent();
        return Stream.of(
                        tableOf(mesh).features(any -> true),
                        Stream.of(TraceFeature.MESHES),
                        Stream.of(TraceFeature.MAPS).filter(any -> mapped),
                        Stream.of(TraceFeature.CUTOUTS).filter(any -> leastAlpha(material) > 0))
                .flatMap(each -> each);
    }

    /** In the mesh's own space. */
    List<AreaLight> emittersOf(TraceObject.Mesh mesh) {
        MaterialTable table = tableOf(mesh);
        Geometry geometry = mesh.geometry();
        List<AreaLight> emitters = new ArrayList<>();
        for (int triangle = 0; !table.emissive().isEmpty() && triangle < geometry.triangleCount(); triangle++) {
            Vec3 first = geometry.position(geometry.vertex(triangle, 0));
            Vec3 u = geometry.position(geometry.vertex(triangle, 1)).minus(first);
            Vec3 v = geometry.position(geometry.vertex(triangle, 2)).minus(first);
            Vec3 radiance = table.get(0, Side.nearest(u.cross(v)).index())
                    .emission()
                    .times(glowOf(standardOf(mesh), geometry, triangle));
            AreaLight emitter = new AreaLight(first, u, v, true, radiance);
            emitters.add(emitter);
            if (standardOf(mesh).get(Material.TWO_SIDED)) {
                emitters.add(emitter.turnedOver());
            }
        }
        return emitters;
    }

    /** What a user's material makes of the maps is in its table already. */
    private static Material standardOf(TraceObject.Mesh mesh) {
        return mesh.shaded().isPresent() ? Material.DEFAULT : mesh.material();
    }

    /** A surface that blends stops rays where it is at least half there. */
    private static double leastAlpha(Material material) {
        double opacity = Math.max(material.get(Material.OPACITY), 1e-6);
        return switch (material.get(Material.ALPHA)) {
            case OPAQUE -> 0;
            case CUTOUT -> material.get(Material.CUTOFF) / opacity;
            case BLEND -> material.get(Material.TRANSPARENCY) > 0 ? 0 : 0.5 / opacity;
        };
    }

    /** The mean of its glow map over a triangle. */
    private Vec3 glowOf(Material material, Geometry geometry, int triangle) {
        List<Double> tiling = MaterialUniforms.uvTransform(material);
        return picture(material, Material.GLOW_MAP)
                .map(picture -> Arrays.stream(PLACES)
                        .map(place -> {
                            IntToDoubleFunction uv = axis -> tiling.get(2 + axis)
                                    + tiling.get(axis)
                                            * (Triangles.uv(geometry, triangle, 0, axis) * (1 - place[0] - place[1])
                                                    + Triangles.uv(geometry, triangle, 1, axis) * place[0]
                                                    + Triangles.uv(geometry, triangle, 2, axis) * place[1]);
                            return picture.at(
                                            wrapped(uv.applyAsDouble(0), material.get(Material.WRAP_U)),
                                            wrapped(uv.applyAsDouble(1), material.get(Material.WRAP_V)))
                                    .linear();
                        })
                        .reduce(Vec3.ZERO, Vec3::plus)
                        .times(1.0 / PLACES.length))
                .orElse(Vec3.ONE);
    }

    private static double wrapped(double place, Material.Wrap wrap) {
        return switch (wrap) {
            case CLAMP -> Math.max(0, Math.min(1, place));
            case REPEAT -> place - Math.floor(place);
            case MIRROR -> Math.abs(Math.IEEEremainder(place, 2));
        };
    }

    private Optional<MapPicture> picture(Material material, Param<String> map) {
        return material.source(map)
                .map(source -> pictures.computeIfAbsent(
                        source,
                        absent -> Optional.ofNullable(earlier.get(source))
                                .orElseGet(() -> new MapPicture(source.picture()))));
    }
}
