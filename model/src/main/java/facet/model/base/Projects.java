package facet.model.base;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** Files of one project travel together, so they may name and read each other. */
public final class Projects {
    private Projects() {}

    /**
     * The root of the git work tree that holds a folder, or else the folder itself. A work tree that is or holds the
     * home folder is no project: people keep their settings in one, with everything private below it.
     */
    public static Path rootOf(Path folder) {
        Path start = folder.toAbsolutePath().normalize();
        return Stream.iterate(start, Objects::nonNull, Path::getParent)
                .filter(each -> Files.exists(each.resolve(".git")))
                .findFirst()
                .filter(root -> !holdsHome(root))
                .orElse(start);
    }

    private static boolean holdsHome(Path root) {
        return Stream.of(System.getProperty("user.home"), System.getenv("HOME"))
                .anyMatch(home -> home != null && !home.isEmpty() && UserFiles.holds(root, Path.of(home)));
    }
}
