package facet.model.base;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Unpacks a gzip file within a limit. A large one is measured before it is kept, since its declared size may lie. */
public final class Unpacker {
    /** So much is kept before the whole has been measured. */
    public static final int TRUSTED_BYTES = 32 << 20;

    private Unpacker() {}

    public static boolean isGzip(byte[] data) {
        return data.length >= 2 && data[0] == 0x1f && data[1] == (byte) 0x8b;
    }

    public static byte[] gunzip(byte[] data, int megabytes) throws IOException {
        byte[] whole;
        try (InputStream in = open(data)) {
            byte[] start = in.readNBytes(TRUSTED_BYTES);
            if (start.length < TRUSTED_BYTES) {
                return start;
            }
            whole = new byte[measure(in, (long) megabytes << 20, new Limits.Tally())];
        }
        try (InputStream in = open(data)) {
            in.readNBytes(whole, 0, whole.length);
        }
        return whole;
    }

    /** The whole length of a stream that has given {@link #TRUSTED_BYTES} already. What follows is counted and dropped. */
    public static int measure(InputStream in, long limit, Limits.Tally memory) throws IOException {
        long length = TRUSTED_BYTES;
        memory.add(length);
        byte[] block = new byte[1 << 16];
        for (int read = in.read(block); read >= 0; read = in.read(block)) {
            length += read;
            if (length > Math.min(limit, UserFiles.MAX_BYTES)) {
                throw new FacetException("it unpacks to more than the limit of " + Limits.size(limit));
            }
            memory.add(read);
        }
        return (int) length;
    }

    private static InputStream open(byte[] data) throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(data), 1 << 16);
    }
}
