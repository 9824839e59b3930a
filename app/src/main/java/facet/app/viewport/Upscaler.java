package facet.app.viewport;

import facet.render.gl.Size;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.stream.IntStream;

/**
 * Stretches a picture smoothly. Where JavaFX draws in software, it takes several times as long to do this itself. An
 * instance holds scratch space, so it is for one thread.
 */
final class Upscaler {
    /** Two channels of a pixel, each with room to be multiplied by a weight of up to 256. */
    private static final int LANES = 0x00ff00ff;

    private int[] source = new int[0];

    /** The pictures have four bytes to a pixel, and may share a buffer. */
    void enlarge(ByteBuffer from, Size small, ByteBuffer to, Size large) {
        source = source.length < small.pixels() ? new int[small.pixels()] : source;
        pixelsOf(from).get(0, source, 0, small.pixels());
        IntBuffer target = pixelsOf(to);
        int width = large.width();
        int[] columns = IntStream.range(0, width)
                .map(x -> place(x, width, small.width()))
                .toArray();
        Row upper = new Row(width);
        Row lower = new Row(width);
        int[] mixed = new int[width];
        for (int y = 0; y < large.height(); y++) {
            int place = place(y, large.height(), small.height());
            if (upper.index != place >> 8) {
                Row spare = upper;
                upper = lower;
                lower = spare;
            }
            stretch(place >> 8, small.width(), columns, upper);
            stretch(Math.min(small.height() - 1, (place >> 8) + 1), small.width(), columns, lower);
            mix(upper, lower, place & 255, mixed);
            target.put(y * width, mixed);
        }
    }

    /** A row of the source at the new width, with its even and odd channels apart. */
    private static final class Row {
        final int[] even;
        final int[] odd;
        int index = -1;

        Row(int width) {
            even = new int[width];
            odd = new int[width];
        }
    }

    /** Where the middle of a new pixel lies among the old ones, in 256ths. */
    private static int place(int pixel, int newCount, int oldCount) {
        return (int) Math.max(0, Math.min(256L * (oldCount - 1), (256L * pixel + 128) * oldCount / newCount - 128));
    }

    private void stretch(int index, int width, int[] columns, Row row) {
        if (row.index == index) {
            return;
        }
        row.index = index;
        for (int x = 0; x < columns.length; x++) {
            int share = columns[x] & 255;
            int at = index * width + (columns[x] >> 8);
            int left = source[at];
            int right = source[share == 0 ? at : at + 1];
            row.even[x] = (((left & LANES) * (256 - share) + (right & LANES) * share) >>> 8) & LANES;
            row.odd[x] = ((((left >>> 8) & LANES) * (256 - share) + ((right >>> 8) & LANES) * share) >>> 8) & LANES;
        }
    }

    private static void mix(Row upper, Row lower, int share, int[] mixed) {
        int rest = 256 - share;
        for (int x = 0; x < mixed.length; x++) {
            mixed[x] = (((upper.even[x] * rest + lower.even[x] * share) >>> 8) & LANES)
                    | ((upper.odd[x] * rest + lower.odd[x] * share) & ~LANES);
        }
    }

    private static IntBuffer pixelsOf(ByteBuffer bytes) {
        return bytes.duplicate().clear().order(ByteOrder.nativeOrder()).asIntBuffer();
    }
}
