package facet.model.base;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/**
 * The files that this program has read, so that no output takes the place of one by accident. {@link UserFiles} reports
 * every read and asks before every write. For any thread.
 */
public final class ProtectedFiles {
    /** What becomes of a write over an input. */
    public enum Policy {
        /** Nothing is remembered, as when Facet is a library. */
        UNWATCHED,
        /** It goes ahead. The editor asks its user beforehand. */
        WATCHED,
        /** It is refused. */
        PROTECTED,
        /** It goes ahead, since the user gave {@code --force}. */
        FORCED
    }

    /**
     * @param owner the file that named it, such as a texture's model, or else itself
     * @param kind what it may be replaced with; empty for nothing
     */
    private record Use(Path owner, String kind) {}

    /** By real paths. */
    private static final Map<Path, Use> USES = new ConcurrentHashMap<>();

    /** The outermost file that this thread is parsing. */
    private static final ThreadLocal<Path> OWNER = new ThreadLocal<>();

    private static volatile Policy policy = Policy.UNWATCHED;

    private ProtectedFiles() {}

    /** Forgets all that was read before. */
    public static void start(Policy chosen) {
        policy = chosen;
        USES.clear();
    }

    /** Says what a file that was read holds, so that it may be edited in place. */
    public static void identify(Path file, String kind) {
        realPath(file).ifPresent(real -> USES.computeIfPresent(real, (same, use) -> new Use(use.owner(), kind)));
    }

    /** Comes before a write. If the file was read as this kind, it may be replaced, and so may the files that it named. */
    public static void editInPlace(Path file, String kind) {
        realPath(file)
                .filter(real -> new Use(real, kind).equals(USES.get(real)))
                .ifPresent(real -> USES.values().removeIf(use -> use.owner().equals(real)));
    }

    public static boolean isForced() {
        return policy == Policy.FORCED;
    }

    public static boolean contains(Path file) {
        return realPath(file).filter(USES::containsKey).isPresent();
    }

    public static boolean containsOtherThan(Path file, String kind) {
        return realPath(file)
                .map(USES::get)
                .filter(use -> !use.kind().equals(kind))
                .isPresent();
    }

    /** The file through which another was read, such as a texture's model. */
    public static Optional<Path> ownerOf(Path file) {
        return realPath(file)
                .flatMap(real ->
                        Optional.ofNullable(USES.get(real)).map(Use::owner).filter(owner -> !owner.equals(real)));
    }

    static <T> T reading(Path file, Supplier<T> parsing) {
        Path outer = OWNER.get();
        realPath(file).ifPresent(real -> {
            Path owner = outer == null ? real : outer;
            // What two files name belongs to neither alone.
            USES.merge(
                    real,
                    new Use(owner, ""),
                    (known, again) -> known.owner().equals(owner) ? known : new Use(real, ""));
            OWNER.set(owner);
        });
        try {
            return parsing.get();
        } finally {
            if (outer == null) {
                OWNER.remove();
            }
        }
    }

    static void checkReplaceable(Path file) {
        if (policy == Policy.PROTECTED && contains(file)) {
            throw new FacetException(file + ": is an input of this job"
                    + ownerOf(file)
                            .map(owner -> ", named by " + owner.getFileName())
                            .orElse("")
                    + ", so it was not replaced; choose another name, or give --force");
        }
        realPath(file).ifPresent(USES::remove);
    }

    private static Optional<Path> realPath(Path file) {
        try {
            return policy == Policy.UNWATCHED ? Optional.empty() : Optional.of(file.toRealPath());
        } catch (IOException absent) {
            return Optional.empty();
        }
    }
}
