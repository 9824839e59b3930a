package facet.model.base;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a ZIP whose bytes depend only on its content. Closing it leaves the stream below open. */
public final class ZipWriter extends ZipOutputStream {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    public ZipWriter(OutputStream out) {
        super(out);
        setLevel(3);
    }

    /** Ends the entry before, and returns the stream that takes this one's bytes. */
    public OutputStream start(String path) throws IOException {
        ZipEntry entry = new ZipEntry(path);
        entry.setTimeLocal(FIXED_TIME);
        putNextEntry(entry);
        return this;
    }

    @Override
    public void close() throws IOException {
        finish();
        def.end();
    }
}
