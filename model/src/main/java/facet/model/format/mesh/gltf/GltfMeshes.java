package facet.model.format.mesh.gltf;

import static facet.model.base.Json.nest;
import static facet.model.format.mesh.gltf.GltfJson.index;
import static facet.model.format.mesh.gltf.GltfJson.integer;

import com.google.gson.JsonObject;
import de.javagl.jgltf.model.GltfConstants;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.ForeignData;
import facet.model.format.mesh.source.ImportSanitiser;
import facet.model.format.mesh.source.Influences;
import facet.model.format.mesh.source.SourceData;
import facet.model.format.mesh.source.SourceFormat;
import facet.model.format.mesh.source.SourceScene;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Reads a glTF file's primitives. Those with the same data share one geometry. */
final class GltfMeshes {
    private static final String UVS = "TEXCOORD_";
    private static final Pattern DRAWN = Pattern.compile("POSITION|NORMAL|COLOR_0|TEXCOORD_0|(JOINTS|WEIGHTS)_\\d+");

    private final GltfFile file;
    private final GltfLabels labels;
    private final GltfMaterials materials;
    private final int uvSet;
    private final Monitor monitor;
    private final Map<List<Object>, Optional<Geometry>> geometries = new HashMap<>();
    private final Map<List<Object>, ForeignData> kept = new HashMap<>();

    GltfMeshes(GltfFile file, GltfLabels labels, int uvSet, Monitor monitor) {
        this.file = file;
        this.labels = labels;
        this.materials = new GltfMaterials(file, labels, monitor);
        this.uvSet = uvSet;
        this.monitor = monitor;
    }

    /** @param skinLabels see {@link GltfLabels} */
    List<SourceScene.Piece> piecesOf(int mesh, Optional<SourceScene.Skin> skin, JsonObject skinLabels) {
        List<SourceScene.Piece> pieces = new ArrayList<>();
        List<JsonObject> primitives = Json.objects(file.json.item("meshes", mesh), "primitives");
        for (int index = 0; index < primitives.size(); index++) {
            JsonObject primitive = primitives.get(index);
            ForeignData foreign = kept.computeIfAbsent(
                    List.of(mesh, index, skinLabels),
                    absent -> SourceData.GLTF_PRIMITIVE.put(
                            ForeignData.NONE, nest(labelsOf(mesh, primitive), "skin", skinLabels)));
            GltfMaterials.Surface surface = materials.surfaceOf(index(primitive, "material"));
            Material material = primitive.getAsJsonObject("attributes").has("NORMAL")
                    ? surface.material()
                    : surface.material().with(Material.FLAT, true);
            List<Object> key = Arrays.asList(
                    attributesOf(primitive),
                    index(primitive, "indices"),
                    index(primitive, "mode"),
                    surface.first(),
                    surface.second(),
                    skin.isPresent());
            geometries
                    .computeIfAbsent(key, absent -> tryToRead(primitive, surface, skin.isPresent()))
                    .ifPresent(geometry -> pieces.add(new SourceScene.Piece(
                            surface.name(), geometry, material, skin.filter(any -> geometry.isSkinned()), foreign)));
        }
        return pieces;
    }

    private JsonObject labelsOf(int mesh, JsonObject primitive) {
        JsonObject accessors = nest(new JsonObject(), "indices", labels.ofAccessor(index(primitive, "indices")));
        attributesOf(primitive).forEach((name, accessor) -> nest(accessors, name, labels.ofAccessor(accessor)));
        JsonObject all = nest(new JsonObject(), "mesh", labels.of(file.json.item("meshes", mesh), "weights"));
        nest(all, "primitive", labels.of(primitive));
        return nest(all, "accessors", accessors);
    }

    /** Those of a morph target have its number and a slash before their names. */
    private static Map<String, Integer> attributesOf(JsonObject primitive) {
        Map<String, Integer> all = new TreeMap<>();
        Json.child(primitive, "attributes").asMap().forEach((name, accessor) -> all.put(name, accessor.getAsInt()));
        List<JsonObject> targets = Json.objects(primitive, "targets");
        IntStream.range(0, targets.size())
                .forEach(at -> targets.get(at)
                        .asMap()
                        .forEach((name, accessor) -> all.put(at + "/" + name, accessor.getAsInt())));
        return all;
    }

    private Optional<Geometry> tryToRead(JsonObject primitive, GltfMaterials.Surface surface, boolean skinned) {
        int mode = integer(primitive, "mode", GltfConstants.GL_TRIANGLES);
        Map<String, Integer> attributes = attributesOf(primitive);
        if (mode < GltfConstants.GL_TRIANGLES || !attributes.containsKey("POSITION")) {
            monitor.warn("points and lines were left out");
            return Optional.empty();
        }
        try {
            float[] positions = floats(file.read(attributes.get("POSITION"), 3));
            int count = positions.length / 3;
            int[] corners = !primitive.has("indices")
                    ? IntStream.range(0, count).toArray()
                    : Arrays.stream(file.read(index(primitive, "indices"), 1))
                            .mapToInt(index -> (int) index)
                            .toArray();
            if (corners.length < 3) {
                return Optional.empty();
            }
            Geometry.Parts parts = Geometry.of(positions, triangles(corners, mode));
            addAttributes(parts, attributes, surface);
            if (attributes.containsKey("NORMAL")) {
                parts.normals(floats(file.read(attributes.get("NORMAL"), 3)));
            }
            if (attributes.containsKey("COLOR_0")) {
                parts.colors(colorsOf(attributes.get("COLOR_0")));
            }
            return Optional.of((skinned && attributes.containsKey("JOINTS_0")
                            ? influencesOf(attributes, count).addTo(parts, monitor)
                            : parts)
                    .build());
        } catch (GltfFile.Missing e) {
            monitor.warn("meshes were left out: " + e.getMessage());
            return Optional.empty();
        }
    }

    private static int[] triangles(int[] corners, int mode) {
        if (mode == GltfConstants.GL_TRIANGLES) {
            return corners;
        }
        int[] triangles = new int[3 * (corners.length - 2)];
        for (int i = 0; i < corners.length - 2; i++) {
            boolean strip = mode == GltfConstants.GL_TRIANGLE_STRIP;
            int swap = strip ? i % 2 : 0;
            triangles[3 * i] = corners[strip ? i : 0];
            triangles[3 * i + 1] = corners[i + 1 + swap];
            triangles[3 * i + 2] = corners[i + 2 - swap];
        }
        return triangles;
    }

    /** The UV sets, and what is kept without being drawn. */
    private void addAttributes(Geometry.Parts parts, Map<String, Integer> attributes, GltfMaterials.Surface surface) {
        int first = uvSet == SourceFormat.OWN_UV_SET ? surface.first().uvSet() : uvSet;
        parts.uvs(uvsOf(attributes, first, surface.first().transform()));
        surface.second()
                .filter(any -> attributes.containsKey(UVS + 0))
                .ifPresent(second ->
                        parts.attribute(Geometry.SECOND_UVS, uvsOf(attributes, second.uvSet(), second.transform())));
        int moved = attributes.containsKey(UVS + surface.first().uvSet())
                ? surface.first().uvSet()
                : 0;
        attributes.forEach((given, accessor) -> {
            String name = given.matches(UVS + "\\d{1,3}")
                    ? UVS + GltfMaterials.swapped(Integer.parseInt(given.substring(UVS.length())), moved)
                    : given;
            if (!DRAWN.matcher(name).matches()) {
                parts.attribute(SourceData.GLTF_ATTRIBUTE + name, floats(file.read(accessor, file.width(accessor))));
            }
        });
    }

    /** glTF's V runs downwards. */
    private float[] uvsOf(Map<String, Integer> attributes, int wanted, Matrix4dc transform) {
        Integer accessor = attributes.getOrDefault(UVS + wanted, attributes.get(UVS + 0));
        if (accessor == null) {
            return new float[0];
        }
        if (!attributes.containsKey(UVS + wanted)) {
            monitor.warn("meshes that have no UV set " + wanted + " took their first");
        } else if (attributes.containsKey(UVS + 1)) {
            monitor.warn(SourceFormat.SEVERAL_UV_SETS);
        }
        float[] uvs = floats(file.read(accessor, 2));
        Vector3d point = new Vector3d();
        for (int at = 0; at < uvs.length; at += 2) {
            transform.transformPosition(point.set(uvs[at], uvs[at + 1], 0));
            uvs[at] = (float) point.x;
            uvs[at + 1] = (float) (1 - point.y);
        }
        return uvs;
    }

    private int[] colorsOf(@Nullable Integer accessor) {
        int width = file.width(accessor) == 3 ? 3 : 4;
        double[] values = file.read(accessor, width);
        int[] colors = new int[values.length / width];
        Arrays.setAll(
                colors,
                vertex -> ImportSanitiser.argb(
                        Rgb.ofLinear(Vec3.ofAxes(channel -> values[width * vertex + channel])),
                        width == 3 ? 1 : values[4 * vertex + 3]));
        return colors;
    }

    private Influences influencesOf(Map<String, Integer> attributes, int vertices) {
        Influences influences = new Influences(vertices);
        for (int set = 0; attributes.containsKey("JOINTS_" + set); set++) {
            double[] joints = file.read(attributes.get("JOINTS_" + set), 4);
            double[] weights = file.read(attributes.get("WEIGHTS_" + set), 4);
            for (int at = 0; at < 4 * vertices; at++) {
                influences.add(at / 4, (int) Math.min(joints[at], 65_535), (float) weights[at]);
            }
        }
        return influences;
    }

    private static float[] floats(double[] numbers) {
        float[] floats = new float[numbers.length];
        for (int at = 0; at < floats.length; at++) {
            floats[at] = (float) numbers[at];
        }
        return floats;
    }
}
