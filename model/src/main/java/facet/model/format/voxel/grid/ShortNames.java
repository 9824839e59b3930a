package facet.model.format.voxel.grid;

import facet.model.base.Monitor;
import facet.model.base.Texts;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Names in files that keep them as C strings of at most 255 bytes. */
public final class ShortNames {
    private static final int MAX_BYTES = 255;

    private ShortNames() {}

    /** Up to the first zero, as UTF-8 or else Windows-1252. */
    public static String read(ByteBuffer stored) {
        int length = 0;
        while (length < stored.remaining() && stored.get(stored.position() + length) != 0) {
            length++;
        }
        byte[] bytes = new byte[length];
        stored.get(stored.position(), bytes);
        return decode(bytes);
    }

    /** As UTF-8 or else Windows-1252. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.UTF_8);
        return Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes) ? text : Texts.decode(bytes);
    }

    /** As UTF-8, cut between letters, with a warning if it had to change. */
    public static byte[] write(String name, Monitor monitor) {
        ByteBuffer stored = ByteBuffer.allocate(MAX_BYTES);
        StandardCharsets.UTF_8
                .newEncoder()
                .onMalformedInput(java.nio.charset.CodingErrorAction.REPLACE)
                .encode(CharBuffer.wrap(name.replace('\0', ' ')), stored, true);
        byte[] bytes = Arrays.copyOf(stored.array(), stored.position());
        String kept = new String(bytes, StandardCharsets.UTF_8);
        if (!kept.equals(name)) {
            monitor.warn("a name that the format cannot hold became '" + kept + "'");
        }
        return bytes;
    }
}
