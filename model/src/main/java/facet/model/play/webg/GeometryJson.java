package facet.model.play.webg;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.mesh.Geometry;
import facet.model.mesh.Normals;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The {@code geometry} and {@code skin} of a mesh. */
final class GeometryJson {
    private GeometryJson() {}

    /**
     * Of a mesh that has been checked; empty if it has no triangles.
     *
     * @param places takes the file's joint indices to those of the {@link Skeleton}
     */
    static Optional<Geometry> read(JsonField mesh, IntUnaryOperator places) {
        JsonField geometry = mesh.get("geometry");
        float[] positions = floats(geometry.get("positions"));
        int[] indices = integers(geometry.get("indices"));
        if (indices.length == 0) {
            geometry.warn("has no triangles");
            return Optional.empty();
        }
        Geometry.Parts parts = Geometry.of(positions, indices)
                .normals(
                        geometry.get("normals").isPresent()
                                ? floats(geometry.get("normals"))
                                : Normals.smooth(
                                        positions,
                                        indices,
                                        pools(integers(geometry.get("altVertices")), positions.length / 3)))
                .uvs(floats(geometry.get("uvs")))
                .loops(geometry.get("polygonLoops").items().stream()
                        .map(GeometryJson::integers)
                        .flatMapToInt(loop -> IntStream.concat(IntStream.of(loop.length), Arrays.stream(loop)))
                        .toArray());
        return Optional.of(
                (mesh.get("skin").isPresent() ? withSkin(parts, mesh.get("skin"), positions.length / 3, places) : parts)
                        .build());
    }

    /** What a {@link Geometry} and a node do not hold of a mesh. */
    static JsonObject rest(JsonField mesh, IntUnaryOperator places) {
        JsonObject rest = mesh.without("geometry", "skin", "material");
        Json.nest(
                rest,
                "geometry",
                mesh.get("geometry")
                        .without(
                                "positions",
                                "indices",
                                "normals",
                                "uvs",
                                "vertexCount",
                                "polygonCount",
                                "polygonLoops"));
        Json.nest(rest, "skin", restOfSkin(mesh.get("skin"), places));
        return rest;
    }

    /** One with more weights to a vertex than a {@link Geometry} holds is kept whole. */
    private static JsonObject restOfSkin(JsonField skin, IntUnaryOperator places) {
        if (skin.get("influencesPerVertex").number().orElse(0.0) <= Geometry.INFLUENCES) {
            return skin.without("influencesPerVertex", "jointIndices", "jointWeights");
        }
        int[] joints = integers(skin.get("jointIndices"));
        float[] weights = floats(skin.get("jointWeights"));
        JsonObject whole = skin.without("jointIndices");
        whole.add(
                "jointIndices",
                JsonPrinter.numbers(IntStream.range(0, joints.length)
                        .mapToDouble(at -> weights[at] > 0 ? places.applyAsInt(joints[at]) : 0)
                        .toArray()));
        return whole;
    }

    static void write(Geometry shape, JsonObject mesh, JsonField kept, JsonPrinter printer) {
        JsonObject geometry = new JsonObject();
        geometry.addProperty("vertexCount", shape.vertexCount());
        geometry.addProperty("polygonCount", shape.triangleCount());
        geometry.add("positions", printer.bulk(shape.positions()));
        geometry.add("indices", printer.bulk(shape.indices()));
        geometry.add("normals", printer.bulk(shape.normals()));
        if (shape.hasUvs()) {
            geometry.add("uvs", printer.bulk(shape.uvs()));
        }
        if (shape.loops().hasRemaining()) {
            geometry.add(
                    "polygonLoops",
                    Json.array(
                            shape.polygons(),
                            loop -> JsonPrinter.numbers(
                                    Arrays.stream(loop).asDoubleStream().toArray())));
        }
        mesh.add("geometry", PreservedPart.fill(geometry, kept.get("geometry").without()));
        if (shape.isSkinned() && !kept.get("skin").get("jointWeights").isPresent()) {
            JsonObject skin = new JsonObject();
            skin.addProperty("influencesPerVertex", Geometry.INFLUENCES);
            skin.add("jointIndices", printer.bulk(shape.joints()));
            skin.add("jointWeights", printer.bulk(shape.weights()));
            mesh.add("skin", PreservedPart.fill(skin, kept.get("skin").without()));
        }
    }

    /** Each vertex keeps its heaviest joints, in the file's order. */
    private static Geometry.Parts withSkin(
            Geometry.Parts parts, JsonField skin, int vertices, IntUnaryOperator places) {
        int[] given = integers(skin.get("jointIndices"));
        float[] amounts = floats(skin.get("jointWeights"));
        int each = given.length / vertices;
        int[] joints = new int[Geometry.INFLUENCES * vertices];
        float[] weights = new float[joints.length];
        boolean dropped = false;
        for (int vertex = 0; vertex < vertices; vertex++) {
            int[] weighted = IntStream.range(each * vertex, each * (vertex + 1))
                    .filter(at -> amounts[at] > 0)
                    .toArray();
            int[] kept = weighted.length <= Geometry.INFLUENCES
                    ? weighted
                    : Arrays.stream(weighted)
                            .boxed()
                            .sorted(Comparator.comparingDouble(at -> -amounts[at]))
                            .limit(Geometry.INFLUENCES)
                            .mapToInt(at -> at)
                            .sorted()
                            .toArray();
            dropped |= kept.length < weighted.length;
            double sum = Arrays.stream(kept).mapToDouble(at -> amounts[at]).sum();
            for (int slot = 0; slot < kept.length; slot++) {
                joints[Geometry.INFLUENCES * vertex + slot] = places.applyAsInt(given[kept[slot]]);
                // Dividing by a sum that is 1 but for rounding would change the weights on every save.
                weights[Geometry.INFLUENCES * vertex + slot] =
                        (float) (amounts[kept[slot]] / (Math.abs(sum - 1) < 1e-6 ? 1 : sum));
            }
        }
        if (dropped) {
            skin.warn("only the 4 largest weights of each vertex bend it; all are written back");
        }
        return parts.skin(joints, weights);
    }

    /** Gives each vertex the lowest of those that it is linked to, directly or not. */
    private static IntUnaryOperator pools(int[] pairs, int vertices) {
        int[] links = IntStream.range(0, vertices).toArray();
        IntUnaryOperator root = vertex -> {
            int at = vertex;
            while (links[at] != at) {
                links[at] = links[links[at]];
                at = links[at];
            }
            return at;
        };
        for (int at = 0; at < pairs.length; at += 2) {
            int one = root.applyAsInt(pairs[at]);
            int other = root.applyAsInt(pairs[at + 1]);
            links[Math.max(one, other)] = Math.min(one, other);
        }
        return root;
    }

    private static int[] integers(JsonField array) {
        return array.integers(Integer.MIN_VALUE, Integer.MAX_VALUE).orElse(new int[0]);
    }

    private static float[] floats(JsonField array) {
        double[] values = array.numbers().orElse(new double[0]);
        float[] narrowed = new float[values.length];
        IntStream.range(0, values.length).forEach(at -> narrowed[at] = (float) values[at]);
        return narrowed;
    }
}
