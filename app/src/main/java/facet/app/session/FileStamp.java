package facet.app.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Tells one state of a file from the next, without reading it. */
record FileStamp(String value) {
    /** Of a file that is not there, or cannot be looked at. */
    static final FileStamp NONE = new FileStamp("");

    /** It asks the disk. */
    static FileStamp of(Path file) {
        try {
            BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(now.size() + " " + now.lastModifiedTime());
        } catch (IOException e) {
            return NONE;
        }
    }

    /** Whether writing over the file as it is now would lose something that this stamp does not stand for. */
    boolean isOutdatedBy(FileStamp now) {
        return !now.equals(NONE) && !now.equals(this);
    }
}
