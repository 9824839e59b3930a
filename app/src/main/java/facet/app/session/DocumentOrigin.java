package facet.app.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where the open document belongs.
 *
 * @param name what the title shows
 * @param file what it came from or was last saved to
 * @param stamp of that file, at that time
 */
record DocumentOrigin(String name, Optional<Path> file, FileStamp stamp) {
    static DocumentOrigin nowhere(String name) {
        return new DocumentOrigin(name, Optional.empty(), FileStamp.NONE);
    }

    static DocumentOrigin of(Path file, FileStamp stamp) {
        return new DocumentOrigin(String.valueOf(file.getFileName()), Optional.of(file), stamp);
    }

    /** It asks the disk, since links and letter case give one file many names. */
    boolean isAt(Path other) {
        try {
            return file.isPresent() && Files.isSameFile(file.get(), other);
        } catch (IOException e) {
            return false;
        }
    }
}
