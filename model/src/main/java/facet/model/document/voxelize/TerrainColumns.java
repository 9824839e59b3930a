package facet.model.document.voxelize;

import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.mesh.primitive.Terrain;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.palette.Palette;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A {@link Terrain} as columns of voxels, coloured by their height. */
public final class TerrainColumns {
    /** From the shore up to the snow; each takes an equal share of the height. */
    private static final Palette BANDS = Palette.ofColors(IntStream.of(
                    0xd9c78f, 0x8fb85c, 0x79a950, 0x649a49, 0x4f8542, 0x44733f, 0x77725a, 0x85807a, 0x9d9a97, 0xf2f4f7)
            .mapToObj(Rgb::new)
            .toList());

    private TerrainColumns() {}

    /** It stands on y = 0, centred, and its peak is as high as the size says. */
    public static PalettedVoxels of(Terrain land, Cell size, Monitor monitor) {
        double[] heights = new double[size.x() * size.z()];
        for (int at = 0; at < heights.length; at++) {
            monitor.progress(0.3 * at / heights.length);
            int z = at / size.x();
            heights[at] = land.height((at % size.x() + 0.5) / size.x(), (z + 0.5) / size.z()) - Terrain.LOWEST;
        }
        double peak = Arrays.stream(heights).reduce(Double.MIN_NORMAL, Math::max);
        VoxelBuilder voxels = new VoxelBuilder();
        for (int at = 0; at < heights.length; at++) {
            monitor.progress(0.3 + 0.6 * at / heights.length);
            long top = Math.round(heights[at] / peak * (size.y() - 1));
            for (int y = 0; y <= top; y++) {
                voxels.set(
                        at % size.x() - size.x() / 2, y, at / size.x() - size.z() / 2, 1 + y * BANDS.size() / size.y());
            }
        }
        return new PalettedVoxels(voxels.build(monitor.within(share -> 0.9 + 0.1 * share)), BANDS);
    }
}
