package facet.model.format.mesh.export;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.math.Vec3;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Rows of numbers, as lines of UTF-8 text or as little-endian bytes. Call {@link #flush} at the end. */
public final class MeshOutput {
    private static final Pattern NOT_IN_A_WORD = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_.+()-]");

    private final OutputStream out;
    private final boolean text;
    private byte[] bytes = new byte[1 << 18];
    private int length;
    private final StringBuilder row = new StringBuilder();

    /** Stores the rows from {@code first} up to {@code end} at the start of an array. */
    @FunctionalInterface
    public interface Rows {
        void store(int first, int end, byte[] into);
    }

    public MeshOutput(OutputStream out, boolean text) {
        this.out = out;
        this.text = text;
    }

    /** A name that a line of text can hold, and no reader splits or takes for a comment. */
    public static String word(String name) {
        return name.isEmpty() ? "_" : NOT_IN_A_WORD.matcher(name).replaceAll("_");
    }

    /** The same in every locale, and with no fraction if it is whole. */
    public static String number(double value) {
        float single = (float) value;
        return single == (int) single ? Integer.toString((int) single) : Float.toString(single);
    }

    /** With a whole number added, and no digits but those that the two have. */
    static String number(float value, double shift) {
        return shift == 0
                ? number(value)
                : new BigDecimal(Float.toString(value))
                        .add(new BigDecimal(shift))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** The same for a vertex. */
    public static String position(TriangleMesh mesh, int vertex, Vec3 shift) {
        return number(mesh.position(vertex, 0), shift.x()) + " " + number(mesh.position(vertex, 1), shift.y()) + " "
                + number(mesh.position(vertex, 2), shift.z());
    }

    public static String numbers(double x, double y, double z) {
        return number(x) + " " + number(y) + " " + number(z);
    }

    public static String numbers(Vec3 vector) {
        return numbers(vector.x(), vector.y(), vector.z());
    }

    /** Text in either form, as headers are. */
    public void line(String line) throws IOException {
        flush();
        out.write(line.getBytes(StandardCharsets.UTF_8));
        out.write('\n');
    }

    /** Those that were kept of a file. */
    public void lines(JsonObject original, String field) throws IOException {
        for (JsonElement line : Json.items(original, field)) {
            line(Json.text(line, field));
        }
    }

    public void putFloat(float value) {
        if (text) {
            row.append(number(value)).append(' ');
        } else {
            putInt(Float.floatToRawIntBits(value));
        }
    }

    /** As a double, with a whole number added. */
    public void putShifted(float value, double shift) {
        if (text) {
            row.append(number(value, shift)).append(' ');
        } else {
            long bits = Double.doubleToRawLongBits(value + shift);
            putInt((int) bits);
            putInt((int) (bits >> 32));
        }
    }

    public void putInt(int value) {
        if (text) {
            row.append(value).append(' ');
        } else {
            makeRoom();
            store(value, bytes, length);
            length += Integer.BYTES;
        }
    }

    /** By hand, since a ByteBuffer is several times slower until the optimising compiler has come to it. */
    public static void store(int value, byte[] into, int at) {
        into[at] = (byte) value;
        into[at + 1] = (byte) (value >> 8);
        into[at + 2] = (byte) (value >> 16);
        into[at + 3] = (byte) (value >> 24);
    }

    /** From 0 to 255. */
    public void putByte(int value) {
        if (text) {
            putInt(value);
        } else {
            makeRoom();
            bytes[length++] = (byte) value;
        }
    }

    /** Many binary rows at once, which is several times quicker than their numbers one by one. */
    public void putRows(int count, int rowBytes, Rows rows, ProgressCounter tally) throws IOException {
        for (int first = 0; first < count; ) {
            flush();
            int end = Math.min(count, first + bytes.length / rowBytes);
            rows.store(first, end, bytes);
            length = (end - first) * rowBytes;
            tally.add(end - first);
            first = end;
        }
        flush();
    }

    public void endRow() throws IOException {
        if (text) {
            line(row.substring(0, row.length() - 1));
            row.setLength(0);
        } else if (bytes.length - length < 256) {
            flush();
        }
    }

    /** A row may be of any length. */
    private void makeRoom() {
        if (bytes.length - length < Integer.BYTES) {
            bytes = Arrays.copyOf(bytes, 2 * bytes.length);
        }
    }

    public void flush() throws IOException {
        out.write(bytes, 0, length);
        length = 0;
    }
}
