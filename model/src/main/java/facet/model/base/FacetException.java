package facet.model.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A failure that a user can understand and act on. Its message is one line, shown with no stack trace. */
public class FacetException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** In characters. A message may quote a value of any length. */
    private static final int LONGEST = 4000;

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

    /** Does the work of reading something, and names that in any failure that its content can cause. */
    public static <T> T reading(Object place, Supplier<T> work) {
        try {
            return work.get();
        } catch (FacetException e) {
            throw e.at(place);
        } catch (OutOfMemoryError e) {
            throw new FacetException(describe(e), e).at(place);
        } catch (StackOverflowError e) {
            throw new FacetException("it is nested too deeply", e).at(place);
        }
    }

    /** The same failure, prefixed with where it happened: a file, a line or a field. */
    public FacetException at(Object place) {
        return new FacetException(place + ": " + getMessage(), this);
    }

    /** One line for any failure, expected or not. */
    public static String describe(Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "not enough memory; " + Limits.MORE_MEMORY;
        }
        String text =
                String.valueOf(failure instanceof FacetException ? failure.getMessage() : "internal error: " + failure);
        String shown = text.length() > LONGEST
                ? text.substring(0, LONGEST / 2) + " … " + text.substring(text.length() - LONGEST / 2)
                : text;
        // A terminal would obey the control characters that are quoted from a file.
        return shown.replaceAll("\\s*\\R\\s*", " ").replaceAll("\\p{Cc}", " ");
    }

    static String reason(IOException cause) {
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
