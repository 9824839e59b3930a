package facet.model.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A failure that a user can understand and act on. Its message is one line, shown with no stack trace. */
public class FacetException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FacetException(String message) {
        super(message);
    }

    public FacetException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Names the file and says in plain words why the system refused it. */
    public static FacetException about(Path file, IOException cause) {
        return new FacetException(file + ": " + reason(cause), cause);
    }

    /** The same failure, prefixed with where it happened: a file, a line or a field. */
    public FacetException at(Object place) {
        return new FacetException(place + ": " + getMessage(), this);
    }

    /** One line for any failure, expected or not. */
    public static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "not enough memory; allow more with FACET_JAVA_OPTS=-Xmx8g";
        }
        String text = failure instanceof FacetException ? failure.getMessage() : "internal error: " + failure;
        return String.valueOf(text).replaceAll("\\s*\\R\\s*", " ");
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String text = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        return text == null ? "input or output failed" : text.toLowerCase(Locale.ROOT);
    }
}
