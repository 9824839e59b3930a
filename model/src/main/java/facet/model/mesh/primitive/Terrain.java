package facet.model.mesh.primitive;

import facet.model.base.Monitor;
import facet.model.math.Vec3;
import facet.model.mesh.MeshBuilder;
import facet.model.mesh.material.Noise;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.util.function.DoubleBinaryOperator;

/** A fractal island. Its heights make a mesh, or columns of voxels. */
public record Terrain(int octaves, double persistence, double lacunarity, int seed) {
    /** The height of the flat land around the island, as a share of the height scale. */
    public static final double LOWEST = -0.12;

    public static final Param<Integer> OCTAVES =
            Param.integer("octaves", 5, 1, 10).help("How many layers of ever finer detail it has");
    public static final Param<Double> PERSISTENCE =
            Param.number("persistence", 0.52, 0, 1).help("How high each layer is beside the one before");
    public static final Param<Double> LACUNARITY =
            Param.number("lacunarity", 2, 1, 4).help("How much finer each layer is than the one before");
    public static final Param<Integer> SEED =
            Param.integer("seed", 1337, 0, 999_999).help("Each number gives another landscape");

    private static final Param<Double> WIDTH = PrimitiveLengths.of("width", 10, "Along x");
    private static final Param<Double> DEPTH = PrimitiveLengths.of("depth", 10, "Along z");
    private static final Param<Double> HEIGHT =
            PrimitiveLengths.of("height", 2.4, "Multiplies its heights").label("Height scale");
    private static final Param<Integer> COLUMNS =
            Param.integer("columns", 48, 2, 512).help("How many faces go along x");
    private static final Param<Integer> ROWS = Param.integer("rows", 48, 2, 512).help("How many faces go along z");

    static final Primitive MESH = Primitive.of(
                    "terrain",
                    "Terrain",
                    Terrain::mesh,
                    WIDTH,
                    DEPTH,
                    HEIGHT,
                    COLUMNS,
                    ROWS,
                    OCTAVES,
                    PERSISTENCE,
                    LACUNARITY,
                    SEED)
            .sheet();

    /** From any values that hold the four public parameters. */
    public static Terrain of(ParamValues values) {
        return new Terrain(values.get(OCTAVES), values.get(PERSISTENCE), values.get(LACUNARITY), values.get(SEED));
    }

    /** At a height scale of 1. Both u and v run from 0 to 1. */
    public double height(double u, double v) {
        DoubleBinaryOperator noise = Noise.fractal(Noise.integers(seed), octaves, persistence, lacunarity);
        double raw = 0.78 * noise.applyAsDouble(3 * u + 1.7, 3 * v + 2.9)
                + 0.22 * noise.applyAsDouble(10 * u + 7.1, 10 * v + 5.3);
        double fromMiddle = 2 * Math.hypot(u - 0.5, v - 0.5);
        return Math.pow(raw, 1.55) * Math.max(0, 1 - 0.55 * fromMiddle * fromMiddle) + LOWEST;
    }

    private static MeshBuilder mesh(ParamValues recipe, Monitor monitor) {
        Terrain land = of(recipe);
        MeshBuilder mesh = new MeshBuilder(monitor);
        return mesh.grid(recipe.get(COLUMNS), recipe.get(ROWS), (u, v) -> {
            double y = land.height(u, v) * recipe.get(HEIGHT);
            mesh.vertex(new Vec3((u - 0.5) * recipe.get(WIDTH), y, (v - 0.5) * recipe.get(DEPTH)), u, v);
        });
    }
}
