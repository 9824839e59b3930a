package facet.app.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks which file. Each returns nothing if the user cancels. */
public interface FileDialogs {
    Optional<Path> chooseToOpen(String title, List<FileKind> kinds, Optional<Path> folder);

    /** The user has agreed to replace the file if it exists. Its extension may be missing. */
    Optional<Path> chooseToSave(String title, List<FileKind> kinds, Optional<Path> folder, String name);

    /** Unless the system has a dialog for folders, it is the one for files, with no kinds. */
    default Optional<Path> chooseFolder(String title, Optional<Path> start) {
        return chooseToOpen(title, List.of(), start);
    }
}
