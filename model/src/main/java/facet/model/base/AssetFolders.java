package facet.model.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Which files a model or a document may read. It may be someone else's, and what it reads is embedded in whatever is saved. */
public final class AssetFolders {
    /** What a folder of textures is called, in lower case. Not "pictures" or "images", where people keep their own. */
    public static final List<String> TEXTURES =
            List.of("textures", "texture", "tex", "maps", "materials", "sourceimages");

    /** The system property that names one more folder. */
    private static final String PROPERTY = "facet.assets";

    private static final Set<Path> ALLOWED = new CopyOnWriteArraySet<>();
    private static final ThreadLocal<Consumer<Path>> REFUSALS = ThreadLocal.withInitial(() -> file -> {});

    private AssetFolders() {}

    /** Records the user's consent to files, or to folders with all below them, for every model. */
    public static void allow(Collection<Path> places) {
        ALLOWED.addAll(places);
    }

    /** Takes back what {@link #allow} was given. */
    public static void disallow(Collection<Path> places) {
        places.forEach(ALLOWED::remove);
    }

    /** Does some reading on this thread, and reports the real path of each file that it lacks consent for. */
    public static <T> T notingRefusals(Consumer<Path> refused, Supplier<T> reading) {
        REFUSALS.set(refused);
        try {
            return reading.get();
        } finally {
            REFUSALS.remove();
        }
    }

    /** What the user has allowed. */
    public static Stream<Path> allowed() {
        return Stream.concat(
                ALLOWED.stream(),
                Stream.of(System.getProperty(PROPERTY, ""))
                        .filter(name -> !name.isEmpty())
                        .map(Path::of));
    }

    /** For a model in this folder. A symbolic link counts as what it leads to. */
    public static boolean reaches(Path folder, Path file) {
        List<String> beside = namesBelow(UserFiles.folderOf(real(folder)), file);
        return UserFiles.holds(folder, file)
                || (beside.size() > 1 && TEXTURES.contains(beside.get(0).toLowerCase(Locale.ROOT)))
                || isInProjectOrAllowed(folder, file);
    }

    /** A project's hidden files, such as .env, need consent. */
    public static boolean isInProjectOrAllowed(Path folder, Path file) {
        List<String> inProject = namesBelow(Projects.rootOf(real(folder)), file);
        return (!inProject.isEmpty() && inProject.stream().noneMatch(name -> name.startsWith(".")))
                || allowed().anyMatch(place -> UserFiles.holds(place, file));
    }

    /** For {@link #notingRefusals}. */
    public static void noteRefusal(Path file) {
        if (Files.isRegularFile(file)) {
            REFUSALS.get().accept(real(file));
        }
    }

    /** Empty if the file is not below the folder. */
    private static List<String> namesBelow(Path folder, Path file) {
        List<String> names = new ArrayList<>();
        if (UserFiles.holds(folder, file)) {
            real(folder).relativize(real(file)).forEach(name -> names.add(name.toString()));
        }
        return names;
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            throw FacetException.about(path, e);
        }
    }
}
