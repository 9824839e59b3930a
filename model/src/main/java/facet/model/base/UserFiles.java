package facet.model.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Reads and writes users' files. Every failure is a {@link FacetException} that names the file. */
public final class UserFiles {
    /** Just under 2 GB, which no array holds. */
    public static final int MAX_BYTES = Integer.MAX_VALUE - 16;

    private static final int MAX_TEXT_MEGABYTES = 256;
    private static final int READ_BYTES = 1 << 18;

    private static final String TOO_LARGE = "it would be too large to open again";

    /** What this thread has written within {@link #together}. */
    private static final ThreadLocal<PendingFiles> WAITING = new ThreadLocal<>();

    private UserFiles() {}

    /** Stops at the longest file that can be read. Closing it leaves the channel open, and so keeps its lock. */
    private static final class Limited extends OutputStream {
        private final FileChannel channel;

        Limited(FileChannel channel) {
            this.channel = channel;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            if (channel.position() + count > MAX_BYTES) {
                throw new IOException(TOO_LARGE);
            }
            Channels.newOutputStream(channel).write(bytes, from, count);
        }
    }

    /** What fills an empty file. */
    @FunctionalInterface
    public interface Filler<T> {
        void fill(T temporary) throws IOException;
    }

    /** The content of a file that is being written. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static byte[] read(Path file) {
        return parse(file, data -> data);
    }

    /** Up to so many of a file's first bytes, for a reader that streams the rest. Its errors do not name the file. */
    public static byte[] readStart(Path file, int most) {
        return ProtectedFiles.reading(file, () -> {
            try (InputStream in = Files.newInputStream(file)) {
                return in.readNBytes(most);
            } catch (IOException e) {
                throw new FacetException(FacetException.reason(e), e);
            }
        });
    }

    public static String readText(Path file) {
        return parse(file, MAX_TEXT_MEGABYTES, Texts::decode);
    }

    /** What a parser makes of a file's bytes. Its errors need not name the file. */
    public static <T> T parse(Path file, Function<byte[], T> parser) {
        return parse(file, Integer.MAX_VALUE, parser);
    }

    /** The same for a kind of file that has a lower limit than 2 GB. */
    public static <T> T parse(Path file, int megabytes, Function<byte[], T> parser) {
        int limit = (int) Math.min(MAX_BYTES, (long) megabytes << 20);
        return FacetException.reading(
                file,
                () -> ProtectedFiles.reading(file, () -> {
                    try {
                        return parser.apply(bytesOf(file, limit));
                    } catch (IOException e) {
                        throw new FacetException(FacetException.reason(e), e);
                    }
                }));
    }

    public static void writeText(Path file, String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        if (bytes.length > MAX_TEXT_MEGABYTES << 20) {
            throw new FacetException(file + ": " + TOO_LARGE);
        }
        write(file, out -> out.write(bytes));
    }

    /**
     * Writes to a temporary file, syncs it and renames it into place, so the file is always the old or the new one.
     * A symbolic link is followed, and an existing file keeps its permissions. If the file cannot be replaced, the new
     * one is kept beside it as "NAME (new).EXT", and the failure says so.
     */
    public static void write(Path file, Content content) {
        replace(file, temporary -> {
            OutputStream out = new BufferedOutputStream(new Limited(temporary.channel), 1 << 16);
            content.writeTo(out);
            out.flush();
        });
    }

    /** As {@link #write}, for a writer that needs the name of the temporary file. It must write into that very file. */
    public static void writeBy(Path file, Filler<Path> filler) {
        replace(file, temporary -> filler.fill(temporary.path));
    }

    /** As {@link #write}, for a picture that may pass 2 GB, or whose writer must seek. It must leave the channel open. */
    public static void writeLarge(Path file, Filler<FileChannel> filler) {
        replace(file, temporary -> filler.fill(temporary.channel));
    }

    /** Puts none of the files that this thread writes meanwhile in place until all are complete. */
    public static void together(Runnable writes) {
        if (WAITING.get() != null) {
            writes.run();
            return;
        }
        try (PendingFiles files = new PendingFiles()) {
            WAITING.set(files);
            writes.run();
            files.commit();
        } finally {
            WAITING.remove();
        }
    }

    /** Removes a file if it is there. Like a write, it waits briefly for another program to let go. */
    public static void delete(Path file) {
        try {
            Retry.whileRefused(() -> Files.deleteIfExists(file));
        } catch (IOException e) {
            throw FacetException.about(file, e);
        }
    }

    private static void replace(Path file, Filler<TemporaryFile> filler) {
        try {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && !Files.isRegularFile(target)) {
                throw new FacetException(
                        file + (Files.isDirectory(target) ? ": is a folder" : ": is not a plain file"));
            }
            if (exists && !Files.isWritable(target)) {
                throw new FacetException(file + ": is read-only");
            }
            ProtectedFiles.checkReplaceable(file);
            try (PendingFiles own = new PendingFiles()) {
                TemporaryFile temporary = own.begin(target, file);
                filler.fill(temporary);
                temporary.channel.force(true);
                if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(temporary.path, Files.getPosixFilePermissions(target));
                }
                Optional.ofNullable(WAITING.get()).ifPresentOrElse(own::moveTo, own::commit);
            }
        } catch (IOException e) {
            throw FacetException.about(file, e);
        }
    }

    /** The absolute path of the folder that holds a file. */
    public static Path folderOf(Path file) {
        Path absolute = file.toAbsolutePath().normalize();
        return Objects.requireNonNullElse(absolute.getParent(), absolute);
    }

    /** Whether a file is there, and lies in a folder or below it. A symbolic link counts as what it leads to. */
    public static boolean holds(Path folder, Path file) {
        try {
            return file.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** The extension in lower case, without its dot; empty if there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    private static byte[] bytesOf(Path file, int limit) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FacetException("is a folder, not a file");
        }
        long size = Files.size(file);
        checkSize(size, limit);
        Limits.checkMemory(size);
        // Files.readAllBytes would go through a native buffer as large as the file, and keep it for the thread.
        try (InputStream in = Files.newInputStream(file)) {
            byte[] data = new byte[(int) size];
            int length = 0;
            for (int read = 0; read >= 0 && length < data.length; length += Math.max(read, 0)) {
                read = in.read(data, length, Math.min(READ_BYTES, data.length - length));
            }
            // A pipe has no size, and a file may change while it is read.
            byte[] rest = in.readNBytes(limit + 1 - length);
            checkSize((long) length + rest.length, limit);
            return length == data.length && rest.length == 0
                    ? data
                    : ByteBuffer.allocate(length + rest.length)
                            .put(data, 0, length)
                            .put(rest)
                            .array();
        }
    }

    private static void checkSize(long size, int limit) {
        if (size > limit) {
            throw new FacetException("is larger than the limit of " + Limits.size(limit));
        }
    }
}
