package facet.model.mesh.primitive;

import facet.model.base.Monitor;
import facet.model.math.Vec3;
import facet.model.mesh.MeshBuilder;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.VectorType;
import java.util.List;
import java.util.stream.IntStream;

/** The primitives whose faces are flat. */
public final class FlatPrimitives {
    public static final Param<Vec3> SIZE = Param.of(
                    "size", new VectorType(PrimitiveLengths.POSITIVE, VectorType.XYZ, true), Vec3.ONE)
            .help("The full lengths of its edges");

    private static final Param<Double> WIDTH = PrimitiveLengths.of("width", 1, "Along x");
    private static final Param<Double> DEPTH = PrimitiveLengths.of("depth", 1, "Along z");
    private static final Param<Integer> CELLS =
            Param.integer("cells", 1, 1, 512).help("How many squares each side is cut into");
    private static final Param<Double> UNIT = PrimitiveLengths.of("unit", 0.1, "A tenth of its length");

    static final Primitive CUBE =
            Primitive.of("cube", "Cube", (recipe, monitor) -> box(recipe.get(SIZE), false, monitor), SIZE);
    static final Primitive MAP_CUBE =
            Primitive.of("mapCube", "Unfolded cube", (recipe, monitor) -> box(recipe.get(SIZE), true, monitor), SIZE);
    static final Primitive PLANE = Primitive.of("plane", "Plane", FlatPrimitives::plane, WIDTH, DEPTH, CELLS)
            .sheet();
    static final Primitive BONE =
            Primitive.of("debugBone", "Bone marker", (recipe, monitor) -> bone(recipe.get(UNIT), monitor), UNIT);

    /** A side of a box, with the directions in which u and v grow, and its cell of the net. */
    private record Face(Vec3 right, Vec3 up, int column, int row) {}

    private static final Vec3 X = new Vec3(1, 0, 0);
    private static final Vec3 Y = new Vec3(0, 1, 0);
    private static final Vec3 Z = new Vec3(0, 0, 1);

    /** A cross, which unfolds from the top. */
    private static final List<Face> NET = List.of(
            new Face(X, Z, 1, 0),
            new Face(X, Y, 1, 1),
            new Face(X, Z.times(-1), 1, 2),
            new Face(X, Y.times(-1), 1, 3),
            new Face(Y, Z.times(-1), 0, 2),
            new Face(Y.times(-1), Z.times(-1), 2, 2));

    private FlatPrimitives() {}

    /** Without the net, each face shows the whole texture, upright on the four walls. */
    private static MeshBuilder box(Vec3 size, boolean net, Monitor monitor) {
        MeshBuilder mesh = new MeshBuilder(monitor);
        for (Face face : NET) {
            Vec3 out = face.right().cross(face.up());
            Vec3 up = net || out.y() != 0 ? face.up() : Y;
            Vec3 right = up.cross(out);
            int[] corners = new int[4];
            for (int corner = 0; corner < 4; corner++) {
                int u = corner == 1 || corner == 2 ? 1 : 0;
                int v = corner / 2;
                Vec3 unit = out.times(0.5).plus(right.times(u - 0.5)).plus(up.times(v - 0.5));
                corners[corner] = mesh.vertex(
                        unit.times(size), net ? (face.column() + u) / 4.0 : u, net ? (face.row() + v) / 4.0 : v);
            }
            mesh.polygon(corners);
        }
        return mesh;
    }

    private static MeshBuilder plane(ParamValues recipe, Monitor monitor) {
        MeshBuilder mesh = new MeshBuilder(monitor);
        int cells = recipe.get(CELLS);
        return mesh.grid(cells, cells, (u, down) -> {
            double v = 1 - down;
            mesh.vertex(new Vec3((u - 0.5) * recipe.get(WIDTH), 0, (0.5 - v) * recipe.get(DEPTH)), u, v);
        });
    }

    /** Two crossed quads, each with a front and a back of its own. */
    private static MeshBuilder bone(double unit, Monitor monitor) {
        MeshBuilder mesh = new MeshBuilder(monitor);
        for (List<Vec3> quad : List.of(
                List.of(new Vec3(0, 10, 0), new Vec3(0, 1, 1), Vec3.ZERO, new Vec3(0, 1, -1)),
                List.of(new Vec3(3, 1, 0), new Vec3(0, 2, 0), new Vec3(-1, 1, 0), Vec3.ZERO))) {
            mesh.polygon(IntStream.of(0, 1, 2, 3)
                    .map(at -> mesh.vertex(quad.get(at).times(unit)))
                    .toArray());
            mesh.polygon(IntStream.of(0, 3, 2, 1)
                    .map(at -> mesh.vertex(quad.get(at).times(unit)))
                    .toArray());
        }
        return mesh;
    }
}
