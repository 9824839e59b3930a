package facet.model.format.mesh.polygon;

import facet.model.format.mesh.source.ImportSanitiser;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The lists that the corners of a file's polygons point into. */
final class VertexPools {
    /** Three numbers each, as are the normals. */
    double[] positions = {};

    double[] normals = {};

    /** Two numbers each. */
    double[] uvs = {};

    /** sRGB with straight alpha, as 0xAARRGGBB. */
    int[] colors = {};

    /** One number for each position, by the name of a geometry's attribute. */
    final Map<String, double[]> scalars = new HashMap<>();

    Vec3 position(int index) {
        return new Vec3(positions[3 * index], positions[3 * index + 1], positions[3 * index + 2]);
    }

    /**
     * Files count to 1, 255 or 65,535 without saying which, so the largest number decides. An alpha that is 0 throughout
     * was never set.
     *
     * @param rgba four numbers for each colour; NaN stands for the full amount
     * @param whole whether the file declares them as whole numbers
     */
    static int[] colorsOf(double[] rgba, boolean whole) {
        double[] most = new double[2];
        for (int at = 0; at < rgba.length; at++) {
            most[at % 4 / 3] = rgba[at] > most[at % 4 / 3] ? rgba[at] : most[at % 4 / 3];
        }
        double range = rangeOf(most[0], whole);
        double opaque = rangeOf(most[1], false);
        int[] colors = new int[rgba.length / 4];
        Arrays.setAll(
                colors,
                at -> ImportSanitiser.argb(
                        Rgb.ofEncoded(Vec3.ofAxes(channel -> share(rgba[4 * at + channel], range))),
                        most[1] == 0 ? 1 : share(rgba[4 * at + 3], opaque)));
        return colors;
    }

    /** A colour may be a little brighter than 1. */
    static double rangeOf(double most, boolean whole) {
        return most >= 256 ? 65_535 : whole || most >= 2 ? 255 : 1;
    }

    private static double share(double value, double range) {
        return Double.isNaN(value) ? 1 : value / range;
    }
}
