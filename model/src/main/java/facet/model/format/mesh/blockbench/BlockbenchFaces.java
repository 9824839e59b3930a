package facet.model.format.mesh.blockbench;

import static facet.model.format.mesh.blockbench.BlockbenchFormat.vector;

import facet.model.base.JsonField;
import facet.model.base.Monitor;
import facet.model.document.ForeignData;
import facet.model.format.mesh.source.SourceScene;
import facet.model.math.Vec3;
import facet.model.mesh.MeshBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The faces of one cube or mesh, about its origin, as a piece for each texture. */
final class BlockbenchFaces {
    /**
     * For each side of a cube, its corners counter-clockwise from the top left of its picture. The digits say for x, y and z
     * whether a corner lies at the far end.
     */
    private static final Map<String, List<String>> SIDES = new TreeMap<>(Map.of(
            "north", List.of("110", "100", "000", "010"),
            "east", List.of("111", "101", "100", "110"),
            "south", List.of("011", "001", "101", "111"),
            "west", List.of("010", "000", "001", "011"),
            "up", List.of("010", "011", "111", "110"),
            "down", List.of("001", "000", "100", "101")));

    /** The UVs count pixels from the top left. */
    private record Corner(Vec3 position, double u, double v) {}

    private final BlockbenchTextures textures;
    private final Monitor monitor;
    private final Map<BlockbenchTextures.Paint, MeshBuilder> builders = new LinkedHashMap<>();

    BlockbenchFaces(BlockbenchTextures textures, Monitor monitor) {
        this.textures = textures;
        this.monitor = monitor;
    }

    List<SourceScene.Piece> ofCube(JsonField cube) {
        Vec3 from = vector(cube.get("from"), 0);
        Vec3 to = vector(cube.get("to"), 0);
        Vec3 middle = from.plus(to).times(0.5).minus(vector(cube.get("origin"), 0));
        Vec3 half = to.minus(from)
                .times(0.5)
                .plus(Vec3.ONE.times(cube.get("inflate").number().orElse(0.0)))
                .times(vector(cube.get("stretch"), 1));
        Vec3 scale = rescaleOf(cube);
        SIDES.forEach((side, ends) -> {
            JsonField face = cube.get("faces").get(side);
            double[] uv = face.get("uv").numbers(4).orElse(new double[4]);
            long turns = Math.round(face.get("rotation").number().orElse(0.0) / 90);
            List<Corner> corners = IntStream.range(0, 4)
                    .mapToObj(at -> {
                        // The picture turns clockwise, so a corner gets what the next one had.
                        int place = Math.floorMod(at + turns, 4);
                        Vec3 signs = Vec3.ofAxes(axis -> ends.get(at).charAt(axis) == '1' ? 1 : -1);
                        return new Corner(
                                middle.plus(half.times(signs)).times(scale),
                                uv[place < 2 ? 0 : 2],
                                uv[place % 3 == 0 ? 1 : 3]);
                    })
                    .toList();
            if (face.isObject()) {
                add(face, corners);
            }
        });
        return pieces();
    }

    List<SourceScene.Piece> ofMesh(JsonField mesh) {
        for (String key : mesh.get("faces").keys()) {
            JsonField face = mesh.get("faces").get(key);
            List<Corner> corners = face.get("vertices").items().stream()
                    .map(vertex -> {
                        String name = vertex.scalar().orElse("");
                        double[] uv = face.get("uv").get(name).numbers(2).orElse(new double[2]);
                        return new Corner(vector(mesh.get("vertices").get(name).required(), 0), uv[0], uv[1]);
                    })
                    .toList();
            if (corners.size() < 3) {
                monitor.warn("points and lines were left out");
            } else {
                add(face, corners.size() == 4 ? around(corners) : corners);
            }
        }
        return pieces();
    }

    /** A Minecraft block's cube may grow as it turns, so that it still spans its block. */
    private static Vec3 rescaleOf(JsonField cube) {
        Vec3 angles = vector(cube.get("rotation"), 0);
        for (int turned = 0; turned < 3 && cube.get("rescale").amount().orElse(0.0) != 0; turned++) {
            double cosine = Math.abs(Math.cos(Math.toRadians(angles.get(turned))));
            if (cosine < 1) {
                return Vec3.ONE
                        .times(1 / Math.max(cosine, Math.sqrt(1 - cosine * cosine)))
                        .with(turned, 1);
            }
        }
        return Vec3.ONE;
    }

    /** A quad's corners may be listed in any order. The fourth goes beside the edge of the first three that it lies beyond. */
    private static List<Corner> around(List<Corner> quad) {
        List<Integer> order = isBeyond(quad, 1, 2, 0)
                ? List.of(2, 0, 1, 3)
                : isBeyond(quad, 0, 1, 2) ? List.of(0, 2, 1, 3) : List.of(0, 1, 2, 3);
        return order.stream().map(quad::get).toList();
    }

    private static boolean isBeyond(List<Corner> quad, int start, int end, int opposite) {
        Vec3 from = quad.get(start).position();
        Vec3 edge = quad.get(end).position().minus(from);
        return edge.cross(quad.get(opposite).position().minus(from))
                        .dot(edge.cross(quad.get(3).position().minus(from)))
                < 0;
    }

    /** The edges of a flat cube have no area, and are passed over. */
    private void add(JsonField face, List<Corner> corners) {
        Vec3 first = corners.get(0).position();
        if (IntStream.range(2, corners.size())
                .allMatch(at -> corners.get(at - 1)
                                .position()
                                .minus(first)
                                .cross(corners.get(at).position().minus(first))
                                .length()
                        == 0)) {
            return;
        }
        textures.of(face).ifPresent(paint -> {
            MeshBuilder builder =
                    builders.computeIfAbsent(paint, absent -> new MeshBuilder(monitor.within(share -> 0)));
            builder.polygon(corners.stream()
                    .mapToInt(corner -> builder.vertex(
                            corner.position(), corner.u() / paint.width(), 1 - corner.v() / paint.height()))
                    .toArray());
        });
    }

    private List<SourceScene.Piece> pieces() {
        return builders.entrySet().stream()
                .map(each -> new SourceScene.Piece(
                        each.getKey().name(),
                        each.getValue().build(),
                        each.getKey().material(),
                        Optional.empty(),
                        ForeignData.NONE))
                .toList();
    }
}
