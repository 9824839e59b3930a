package facet.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.UserFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;

/** A scan-line OpenEXR file with ZIPS compression, read by its header and without the product's code. */
public record ExrFile(int width, int height, Map<String, float[]> channels) {
    public static ExrFile read(Path file) {
        ByteBuffer in = ByteBuffer.wrap(UserFiles.read(file)).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(in.getLong()).isEqualTo(0x2_0131_2f76L);
        Map<String, ByteBuffer> header = new HashMap<>();
        for (String name = text(in); !name.isEmpty(); name = text(in)) {
            text(in);
            header.put(name, ByteBuffer.wrap(next(in)).order(ByteOrder.LITTLE_ENDIAN));
        }
        ByteBuffer window = requireNonNull(header.get("dataWindow"));
        ExrFile exr =
                new ExrFile(window.getInt(8) + 1, window.getInt(12) - window.getInt(4) + 1, new LinkedHashMap<>());
        Set<String> halves = new HashSet<>();
        ByteBuffer list = requireNonNull(header.get("channels"));
        for (String name = text(list); !name.isEmpty(); name = text(list.position(list.position() + 12))) {
            exr.channels.put(name, new float[exr.width * exr.height]);
            if (list.getInt() == 1) {
                halves.add(name);
            }
        }
        for (int y = 0; y < exr.height; y++) {
            byte[] stored = next(in.duplicate().order(in.order()).position((int) in.getLong() + 4));
            ByteBuffer row = ByteBuffer.wrap(
                            unpacked(stored, exr.width * (4 * exr.channels.size() - 2 * halves.size())))
                    .order(in.order());
            int start = y * exr.width;
            exr.channels.forEach((name, values) -> {
                for (int x = 0; x < exr.width; x++) {
                    values[start + x] = halves.contains(name) ? half(row.getShort()) : row.getFloat();
                }
            });
        }
        return exr;
    }

    public float[] channel(String name) {
        return requireNonNull(channels.get(name));
    }

    public float at(String name, int x, int y) {
        return channel(name)[y * width + x];
    }

    private static byte[] unpacked(byte[] stored, int length) {
        if (stored.length == length) {
            return stored;
        }
        try (InputStream steps = new InflaterInputStream(new ByteArrayInputStream(stored))) {
            byte[] row = new byte[length];
            int value = 128;
            for (int at = 0; at < length; at++) {
                value += steps.read() - 128;
                row[2 * at % length + 2 * at / length] = (byte) value;
            }
            return row;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static float half(short bits) {
        int exponent = (bits >> 10) & 31;
        float size = Math.scalb((float) ((bits & 1023) + (exponent == 0 ? 0 : 1024)), Math.max(exponent, 1) - 25);
        return bits < 0 ? -size : size;
    }

    private static byte[] next(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return bytes;
    }

    private static String text(ByteBuffer in) {
        StringBuilder text = new StringBuilder();
        for (byte next = in.get(); next != 0; next = in.get()) {
            text.append((char) next);
        }
        return text.toString();
    }
}
