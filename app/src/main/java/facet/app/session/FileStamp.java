package facet.app.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/**
 * Tells one state of a file from the next, without reading it.
 *
 * @param value its size and time, in the form that recovery notes save
 * @param identity the system's key for the file, if known, which changes when another is renamed over it
 */
public record FileStamp(String value, @Nullable Object identity) {
    /** Of a file that is not there, or cannot be looked at. */
    public static final FileStamp NONE = new FileStamp("");

    FileStamp(String value) {
        this(value, null);
    }

    /** It asks the disk. */
    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(now.size() + " " + now.lastModifiedTime(), now.fileKey());
        } catch (IOException e) {
            return NONE;
        }
    }

    /** Whether the file is there and is not empty. */
    public boolean hasContent() {
        return !equals(NONE) && !value.startsWith("0 ");
    }

    /** Whether writing over the file as it is now would lose something that this stamp does not stand for. */
    boolean isOutdatedBy(FileStamp now) {
        return !now.equals(NONE) && !now.value.equals(value);
    }
}
