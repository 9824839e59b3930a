package facet.model.base;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipInputStream;

/** Unpacks one gzip or ZIP file within a limit. A large one is measured before it is kept, since declared sizes may lie. */
public final class Unpacker {
    /** So much is kept before the whole has been measured. */
    private static final int TRUSTED_BYTES = 32 << 20;

    private final Opener opener;
    private final long limit;
    private int trusted = TRUSTED_BYTES;

    /** Gives the file from its start, as it unpacks. */
    @FunctionalInterface
    public interface Opener {
        InputStream open() throws IOException;
    }

    public Unpacker(Opener opener, int megabytes) {
        this.opener = opener;
        this.limit = (long) megabytes << 20;
    }

    public static boolean isGzip(byte[] data) {
        return data.length >= 2 && data[0] == 0x1f && data[1] == (byte) 0x8b;
    }

    public static byte[] gunzip(byte[] data, int megabytes) throws IOException {
        Opener opener = () -> new GZIPInputStream(new ByteArrayInputStream(data), 1 << 16);
        try (InputStream in = opener.open()) {
            return new Unpacker(opener, megabytes).read(in);
        }
    }

    /** All that a stream of the opener's gives: the whole file, or the entry of a ZIP that it is at. */
    public byte[] read(InputStream in) throws IOException {
        byte[] start = in.readNBytes(trusted);
        if (start.length < trusted) {
            trusted -= start.length;
            return start;
        }
        measure();
        trusted = Integer.MAX_VALUE;
        return UserFiles.joined(start, in.readAllBytes());
    }

    private void measure() throws IOException {
        byte[] block = new byte[1 << 16];
        long total = 0;
        try (InputStream in = opener.open()) {
            do {
                for (int read = in.read(block); read >= 0; read = in.read(block)) {
                    total += read;
                    if (total > limit) {
                        throw new FacetException("it unpacks to more than the limit of " + Limits.size(limit));
                    }
                    Limits.checkMemory(total);
                }
            } while (in instanceof ZipInputStream zip && zip.getNextEntry() != null);
        }
    }
}
