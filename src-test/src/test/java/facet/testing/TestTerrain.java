package facet.testing;

import facet.model.document.Document;
import facet.model.voxel.VoxelBuilder;

/** Rolling hills of four colours, for benchmarks. */
public final class TestTerrain {
    private TestTerrain() {}

    /** It spans a cube of this many cells a side, and fills about half of it. */
    public static Document of(int side) {
        return of(side, side);
    }

    /** The same hills over a square of another size. */
    public static Document of(int width, int side) {
        VoxelBuilder model = new VoxelBuilder();
        for (int z = 0; z < width; z++) {
            for (int x = 0; x < width; x++) {
                double hills = 0.3 * Math.sin(x * 9.0 / side) * Math.cos(z * 7.0 / side)
                        + 0.15 * Math.sin((x + 2 * z) * 11.0 / side)
                        + 0.05 * Math.sin(x * 0.31) * Math.sin(z * 0.27);
                int height = (int) Math.max(1, Math.min(side, side * (0.52 + hills)));
                for (int y = 0; y < height; y++) {
                    model.set(x, y, z, y < height - 6 ? 5 : y < height - 1 ? 13 : y > side * 0.8 ? 1 : 45);
                }
            }
        }
        return Scripts.document("add.model name=Terrain").withModel(1, model.build());
    }
}
