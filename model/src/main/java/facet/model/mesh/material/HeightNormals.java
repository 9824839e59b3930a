package facet.model.mesh.material;

import facet.model.base.Picture;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * The normal map of a picture of heights, with green up.
 *
 * @param wraps whether each edge continues at the opposite one
 */
public record HeightNormals(TextureSource heights, Material.HeightChannel channel, double strength, boolean wraps)
        implements TextureSource {
    @Override
    public String name() {
        return heights.name() + " normals";
    }

    @Override
    public Picture picture() {
        Picture map = heights.picture();
        return of(map.pixels().mapToDouble(this::height).toArray(), map.width(), strength, wraps);
    }

    /** @param heights from 0 to 1, row by row from the top left */
    static Picture of(double[] heights, int width, double strength, boolean wraps) {
        int rows = heights.length / width;
        IntBinaryOperator within =
                (at, count) -> wraps ? Math.floorMod(at, count) : Math.max(0, Math.min(count - 1, at));
        int[] pixels = new int[heights.length];
        Arrays.setAll(pixels, at -> {
            int x = at % width;
            int y = at / width;
            double right = heights[y * width + within.applyAsInt(x + 1, width)]
                    - heights[y * width + within.applyAsInt(x - 1, width)];
            double up = heights[within.applyAsInt(y - 1, rows) * width + x]
                    - heights[within.applyAsInt(y + 1, rows) * width + x];
            return 0xff000000
                    | Rgb.ofEncoded(new Vec3(-right * strength, -up * strength, 1)
                                    .unit()
                                    .plus(Vec3.ONE)
                                    .times(0.5))
                            .packed();
        });
        return new Picture(width, rows, pixels);
    }

    private double height(int argb) {
        Vec3 rgb = new Rgb(argb).encoded();
        return switch (channel) {
            case LUMA -> rgb.dot(new Vec3(0.299, 0.587, 0.114));
            case R -> rgb.x();
            case G -> rgb.y();
            case B -> rgb.z();
            case A -> (argb >>> 24) / 255.0;
        };
    }
}
