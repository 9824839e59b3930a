package facet.model.mesh.primitive;

import facet.model.base.Monitor;
import facet.model.math.Vec3;
import facet.model.mesh.MeshBuilder;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The meshes that come from a formula or from repeated subdivision. */
final class Procedurals {
    private static final Param<Double> RADIUS = PrimitiveLengths.of("radius", 1, "From its middle to its vertices");
    private static final Param<Integer> SUBDIVISIONS =
            Param.integer("subdivisions", 2, 0, 6).help("How often each triangle is split in four");
    private static final Param<Boolean> SEAM = Param.bool("seam", false)
            .label("Split the seam")
            .help("Double the vertices where a texture's edges meet, so that it does not smear there");
    private static final Param<Double> LOOP =
            PrimitiveLengths.of("radius", 2.2, "From its axis to the middle of the strip");
    private static final Param<Double> HALF_WIDTH =
            PrimitiveLengths.of("halfWidth", 0.45, "From the middle of the strip to its edge");
    private static final Param<Integer> AROUND =
            Param.integer("segments", 96, 3, 1024).help("How many faces go round it");
    private static final Param<Integer> ACROSS =
            Param.integer("across", 12, 1, 256).help("How many faces go across the strip");
    private static final Param<Double> REACH = PrimitiveLengths.of("radius", 2.2, "From its middle to its corners");
    private static final Param<Integer> DEPTH =
            Param.integer("depth", 3, 0, 7).help("How often each tetrahedron is split in four");

    static final Primitive ICOSPHERE =
            Primitive.of("icosphere", "Icosphere", Procedurals::icosphere, RADIUS, SUBDIVISIONS, SEAM);
    static final Primitive MOBIUS = Primitive.of(
                    "mobius", "Möbius strip", Procedurals::mobius, LOOP, HALF_WIDTH, AROUND, ACROSS)
            .sheet();
    static final Primitive SIERPINSKI =
            Primitive.of("sierpinski", "Sierpinski tetrahedron", Procedurals::sierpinski, REACH, DEPTH);

    private Procedurals() {}

    private static MeshBuilder icosphere(ParamValues recipe, Monitor monitor) {
        double golden = (1 + Math.sqrt(5)) / 2;
        List<Vec3> corners = IntStream.range(0, 12)
                .mapToObj(at -> Vec3.ZERO
                        .with(at / 4, at % 2 == 0 ? 1 : -1)
                        .with((at / 4 + 1) % 3, at % 4 < 2 ? golden : -golden)
                        .unit())
                .toList();
        Globe globe = new Globe(new MeshBuilder(monitor), recipe.get(RADIUS), new HashMap<>());
        // An icosahedron's faces are the triples of corners that are all neighbours.
        for (int a = 0; a < 12; a++) {
            for (int b = a + 1; b < 12; b++) {
                for (int c = a + 1; c < 12; c++) {
                    Vec3 first = corners.get(a);
                    Vec3 second = corners.get(b);
                    Vec3 third = corners.get(c);
                    if (first.dot(second) > 0
                            && second.dot(third) > 0
                            && third.dot(first) > 0
                            && b != c
                            && first.cross(second).dot(third) > 0) {
                        globe.split(first, second, third, recipe.get(SUBDIVISIONS));
                    }
                }
            }
        }
        return recipe.get(SEAM) ? globe.mesh().splitSeam() : globe.mesh();
    }

    /** @param known the vertex in each direction. A midpoint is the same number from either triangle */
    private record Globe(MeshBuilder mesh, double radius, Map<Vec3, Integer> known) {
        void split(Vec3 a, Vec3 b, Vec3 c, int times) {
            if (times == 0) {
                mesh.polygon(vertex(a), vertex(b), vertex(c));
                return;
            }
            Vec3 ab = a.plus(b).unit();
            Vec3 bc = b.plus(c).unit();
            Vec3 ca = c.plus(a).unit();
            split(a, ab, ca, times - 1);
            split(b, bc, ab, times - 1);
            split(c, ca, bc, times - 1);
            split(ab, bc, ca, times - 1);
        }

        private int vertex(Vec3 direction) {
            return known.computeIfAbsent(direction, any -> {
                int vertex = mesh.vertex(direction.times(radius));
                mesh.normal(vertex, direction);
                return vertex;
            });
        }
    }

    private static MeshBuilder mobius(ParamValues recipe, Monitor monitor) {
        MeshBuilder mesh = new MeshBuilder(monitor);
        return mesh.grid(recipe.get(AROUND), recipe.get(ACROSS), (u, v) -> {
            double turn = 2 * Math.PI * u;
            double offset = (2 * v - 1) * recipe.get(HALF_WIDTH);
            double reach = recipe.get(LOOP) + offset * Math.cos(turn / 2);
            mesh.vertex(new Vec3(reach * Math.cos(turn), offset * Math.sin(turn / 2), reach * Math.sin(turn)), u, v);
        });
    }

    private static MeshBuilder sierpinski(ParamValues recipe, Monitor monitor) {
        MeshBuilder mesh = new MeshBuilder(monitor);
        tetrahedra(
                mesh,
                Stream.of(Vec3.ONE, new Vec3(-1, -1, 1), new Vec3(-1, 1, -1), new Vec3(1, -1, -1))
                        .map(corner -> corner.times(recipe.get(REACH) / Math.sqrt(3)))
                        .toList(),
                recipe.get(DEPTH));
        return mesh;
    }

    private static void tetrahedra(MeshBuilder mesh, List<Vec3> corners, int depth) {
        if (depth > 0) {
            corners.forEach(kept -> tetrahedra(
                    mesh,
                    corners.stream().map(corner -> corner.plus(kept).times(0.5)).toList(),
                    depth - 1));
            return;
        }
        for (int[] face : new int[][] {{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}}) {
            mesh.polygon(
                    mesh.vertex(corners.get(face[0]), 0, 0),
                    mesh.vertex(corners.get(face[1]), 1, 0),
                    mesh.vertex(corners.get(face[2]), 0.5, 1));
        }
    }
}
