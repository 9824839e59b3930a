package facet.model.surface;

import facet.model.base.Picture;
import facet.model.geometry.Vec3;
import facet.model.param.Rgb;
import java.util.Arrays;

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
        int[] pixels = new int[map.width() * map.height()];
        Arrays.setAll(pixels, at -> {
            int x = at % map.width();
            int y = at / map.width();
            return texel(
                    height(map, x + 1, y) - height(map, x - 1, y),
                    height(map, x, y - 1) - height(map, x, y + 1),
                    strength);
        });
        return new Picture(map.width(), map.height(), pixels);
    }

    /** The stored normal where the height rises by so much over two pixels to the right, and over two up. */
    public static int texel(double right, double up, double strength) {
        Vec3 normal = new Vec3(-right * strength, -up * strength, 1).unit();
        return 0xff000000 | Rgb.ofEncoded(normal.plus(Vec3.ONE).times(0.5)).packed();
    }

    private double height(Picture map, int x, int y) {
        int argb = map.argb(within(x, map.width()), within(y, map.height()));
        Vec3 rgb = new Rgb(argb).encoded();
        return switch (channel) {
            case LUMA -> rgb.dot(new Vec3(0.299, 0.587, 0.114));
            case R -> rgb.x();
            case G -> rgb.y();
            case B -> rgb.z();
            case A -> (argb >>> 24) / 255.0;
        };
    }

    private int within(int at, int count) {
        return wraps ? Math.floorMod(at, count) : Math.max(0, Math.min(count - 1, at));
    }
}
