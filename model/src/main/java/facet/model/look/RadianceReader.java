package facet.model.look;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a Radiance {@code .hdr} picture, flat or in either run-length coding. */
public final class RadianceReader {
    private static final int MAX_SIDE = 16_384;

    /** Larger pictures are reduced while they are read. */
    private static final int KEPT_SIDE = 4096;

    /** Just under the largest half float. */
    private static final float BRIGHTEST = 60_000;

    private static final int LONGEST_LINE = 4096;
    private static final Pattern RESOLUTION = Pattern.compile("([-+])Y\\s+(\\d{1,9})\\s+([-+])X\\s+(\\d{1,9})");

    private final ByteBuffer in;

    private RadianceReader(byte[] data) {
        this.in = ByteBuffer.wrap(data);
    }

    /** @throws FacetException saying what is wrong with it */
    public static Panorama read(byte[] data) {
        if (data.length < 2 || data[0] != '#' || data[1] != '?') {
            throw new FacetException("not a Radiance .hdr picture");
        }
        try {
            return new RadianceReader(data).picture();
        } catch (java.nio.BufferUnderflowException e) {
            throw new FacetException("the file is cut off", e);
        }
    }

    private Panorama picture() {
        for (String line = line(); !line.isEmpty(); line = line()) {
            if (line.startsWith("FORMAT=") && !line.endsWith("32-bit_rle_rgbe")) {
                throw new FacetException("its pixels are not RGB (" + line + ")");
            }
        }
        Matcher size = RESOLUTION.matcher(line());
        if (!size.matches()) {
            throw new FacetException("the header does not end in a size such as '-Y 512 +X 1024'");
        }
        int height = Integer.parseInt(size.group(2));
        int width = Integer.parseInt(size.group(4));
        if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIDE) {
            throw new FacetException("its size, " + width + " × " + height + ", is not within 1 to 16,384 each way");
        }
        // The old coding can put a whole row into three pixels, and none takes less than one.
        if (in.remaining() < 4L * height) {
            throw new FacetException("the file is cut off");
        }
        return pixels(width, height, size.group(1).equals("-"), size.group(3).equals("-"));
    }

    private Panorama pixels(int width, int height, boolean topFirst, boolean rightFirst) {
        int step = (Math.max(width, height) + KEPT_SIDE - 1) / KEPT_SIDE;
        int keptWidth = (width + step - 1) / step;
        int keptHeight = (height + step - 1) / step;
        Limits.checkMemory(4L * Float.BYTES * keptWidth * keptHeight);
        float[] rgba = new float[4 * keptWidth * keptHeight];
        byte[] row = new byte[4 * width];
        for (int y = 0; y < height; y++) {
            readRow(row, y + 1);
            int start = (topFirst ? height - 1 - y : y) / step * keptWidth;
            for (int x = 0; x < width; x++) {
                int at = 4 * (start + (rightFirst ? width - 1 - x : x) / step);
                int exponent = row[4 * x + 3] & 0xff;
                float unit = exponent == 0 ? 0 : Math.scalb(1f, exponent - 136);
                for (int channel = 0; channel < 3; channel++) {
                    rgba[at + channel] += Math.min(BRIGHTEST, (row[4 * x + channel] & 0xff) * unit);
                }
                rgba[at + 3]++;
            }
        }
        for (int at = 0; at < rgba.length; at++) {
            rgba[at] /= rgba[at | 3];
        }
        return new Panorama(keptWidth, keptHeight, rgba);
    }

    private void readRow(byte[] row, int number) {
        int width = row.length / 4;
        in.mark().get(row, 0, 4);
        if (width < 8 || row[0] != 2 || row[1] != 2 || row[2] < 0) {
            in.reset();
            readOldRow(row, number);
            return;
        }
        if ((row[2] << 8 | (row[3] & 0xff)) != width) {
            throw new FacetException("row " + number + " is damaged");
        }
        for (int channel = 0; channel < 4; channel++) {
            for (int x = 0; x < width; ) {
                int code = in.get() & 0xff;
                boolean repeats = code > 128;
                int end = x + (repeats ? code - 128 : code);
                if (end == x || end > width) {
                    throw new FacetException("row " + number + " is damaged");
                }
                byte repeated = repeats ? in.get() : 0;
                for (; x < end; x++) {
                    row[4 * x + channel] = repeats ? repeated : in.get();
                }
            }
        }
    }

    /**
     * Whole pixels, where red, green and blue of 1 repeat the pixel before by the fourth byte. Each such pixel that
     * follows another counts 256 times as much. At the start of a row, the one before is the last of the row above.
     */
    private void readOldRow(byte[] row, int number) {
        ByteBuffer pixels = ByteBuffer.wrap(row);
        int last = pixels.getInt(row.length - 4);
        for (int shift = 0; pixels.hasRemaining(); ) {
            int pixel = in.getInt();
            boolean repeats = pixel >>> 8 == 0x010101;
            long count = repeats ? (pixel & 0xffL) << shift : 1;
            if (shift > 16 || 4 * count > pixels.remaining()) {
                throw new FacetException("row " + number + " is damaged");
            }
            last = repeats ? last : pixel;
            shift = repeats ? shift + 8 : 0;
            for (; count > 0; count--) {
                pixels.putInt(last);
            }
        }
    }

    private String line() {
        StringBuilder line = new StringBuilder();
        for (byte next = in.get(); next != '\n'; next = in.get()) {
            if (line.append((char) (next & 0xff)).length() > LONGEST_LINE) {
                throw new FacetException("the header is damaged");
            }
        }
        return line.toString().strip();
    }
}
