package facet.model.look;

import facet.model.math.Vec3;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The light from all around, as a map of longitude and latitude.
 *
 * @param rgba linear light, four floats to a texel, from the bottom row up
 */
@SuppressWarnings("ArrayRecordComponent") // It goes to the GPU as it is, and is never compared.
public record Panorama(int width, int height, float[] rgba) {
    /** How many roughnesses {@link #blurred} holds, evenly spaced up to 1. */
    public static final int LEVELS = 4;

    private static final int BLURRED_WIDTH = 64;
    private static final int BLURRED_HEIGHT = 32;

    /**
     * What surfaces of each roughness mirror, stacked from the smoothest at the bottom. The roughest lobe is the cosine, so
     * the top level is also what a matte surface receives.
     */
    public Panorama blurred() {
        float[] source = resized(BLURRED_WIDTH, BLURRED_HEIGHT).rgba;
        int count = BLURRED_WIDTH * BLURRED_HEIGHT;
        Vec3[] directions =
                IntStream.range(0, count).mapToObj(Panorama::directionOf).toArray(Vec3[]::new);
        double[] areas = Arrays.stream(directions)
                .mapToDouble(direction -> Math.sqrt(1 - direction.y() * direction.y()))
                .toArray();
        float[] levels = new float[4 * count * LEVELS];
        IntStream.range(0, count * LEVELS).parallel().forEach(texel -> {
            int level = texel / count;
            double alphaSquared = Math.pow((level + 1.0) / LEVELS, 4);
            double[] sum = new double[4];
            for (int from = 0; from < count; from++) {
                double cosine = directions[texel % count].dot(directions[from]);
                if (cosine > 0) {
                    // GGX, seen along the normal.
                    double spread = (1 + cosine) / 2 * (alphaSquared - 1) + 1;
                    double weight = areas[from] * cosine / (spread * spread);
                    for (int channel = 0; channel < 4; channel++) {
                        sum[channel] += weight * source[4 * from + channel];
                    }
                }
            }
            for (int channel = 0; channel < 4; channel++) {
                levels[4 * texel + channel] = (float) (sum[channel] / sum[3]);
            }
        });
        return new Panorama(BLURRED_WIDTH, BLURRED_HEIGHT * LEVELS, levels);
    }

    /** Each texel is the mean of those that it covers. */
    public Panorama resized(int toWidth, int toHeight) {
        float[] result = new float[4 * toWidth * toHeight];
        for (int texel = 0; texel < toWidth * toHeight; texel++) {
            int left = texel % toWidth * width / toWidth;
            int bottom = texel / toWidth * height / toHeight;
            int right = Math.max(left + 1, (texel % toWidth + 1) * width / toWidth);
            int top = Math.max(bottom + 1, (texel / toWidth + 1) * height / toHeight);
            for (int y = bottom; y < top; y++) {
                for (int at = 4 * (y * width + left); at < 4 * (y * width + right); at++) {
                    result[4 * texel + at % 4] += rgba[at] / ((right - left) * (top - bottom));
                }
            }
        }
        return new Panorama(toWidth, toHeight, result);
    }

    private static Vec3 directionOf(int texel) {
        int row = texel / BLURRED_WIDTH;
        double longitude = 2 * Math.PI * (texel % BLURRED_WIDTH + 0.5) / BLURRED_WIDTH;
        double latitude = Math.PI * ((row + 0.5) / BLURRED_HEIGHT - 0.5);
        return new Vec3(
                Math.cos(latitude) * Math.cos(longitude), Math.sin(latitude), Math.cos(latitude) * Math.sin(longitude));
    }
}
