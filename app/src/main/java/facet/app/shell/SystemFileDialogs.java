package facet.app.shell;

import facet.app.session.FileDialogs;
import facet.app.session.FileKind;
import facet.model.base.Lists;
import facet.model.base.UserFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The system's own file dialogs. */
public record SystemFileDialogs(Stage owner) implements FileDialogs {
    @Override
    public Optional<Path> chooseToOpen(String title, List<FileKind> kinds, Optional<Path> folder) {
        FileKind any = new FileKind(
                "All that Facet reads",
                kinds.stream().flatMap(kind -> kind.extensions().stream()).toList());
        FileChooser chooser = chooser(title, kinds.size() > 1 ? Lists.concat(List.of(any), kinds) : kinds);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return show(chooser, folder, chooser::showOpenDialog);
    }

    @Override
    public Optional<Path> chooseToSave(String title, List<FileKind> kinds, Optional<Path> folder, String name) {
        FileChooser chooser = chooser(title, kinds);
        chooser.setInitialFileName(name);
        Optional<Path> chosen = show(chooser, folder, chooser::showSaveDialog);
        int filter = chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter());
        if (chosen.isEmpty() || filter <= 0) {
            return chosen;
        }
        // GTK leaves the suggested extension in the name when another kind is picked.
        FileKind kind = kinds.get(filter);
        Path typed = chosen.get();
        if (!List.of("", UserFiles.extension(Path.of(name))).contains(UserFiles.extension(typed))
                || kind.extensions().contains(UserFiles.extension(typed))) {
            return chosen;
        }
        String meant = UserFiles.stem(typed) + "." + kind.extensions().get(0);
        // Only the dialog asks before a file is replaced.
        return Files.exists(typed.resolveSibling(meant))
                ? chooseToSave(title, List.of(kind), Optional.of(UserFiles.folderOf(typed)), meant)
                : Optional.of(typed.resolveSibling(meant));
    }

    @Override
    public Optional<Path> chooseFolder(String title, Optional<Path> start) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        // Without a start GTK opens its recent files, where no folder can be chosen.
        chooser.setInitialDirectory(start.filter(Files::isDirectory)
                .orElse(Path.of("").toAbsolutePath())
                .toFile());
        return ask(chooser::showDialog);
    }

    private static FileChooser chooser(String title, List<FileKind> kinds) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        for (FileKind kind : kinds) {
            // GTK's filters mind letter case.
            chooser.getExtensionFilters()
                    .add(new FileChooser.ExtensionFilter(
                            kind.description(),
                            kind.extensions().stream()
                                    .flatMap(extension ->
                                            Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                                    .toList()));
        }
        return chooser;
    }

    private Optional<Path> show(
            FileChooser chooser, Optional<Path> folder, Function<@Nullable Window, @Nullable File> dialog) {
        chooser.setInitialDirectory(folder.map(Path::toFile).orElse(null));
        try {
            return ask(dialog);
        } catch (IllegalArgumentException folderIsGone) {
            chooser.setInitialDirectory(null);
            return ask(dialog);
        }
    }

    private Optional<Path> ask(Function<@Nullable Window, @Nullable File> dialog) {
        return DialogParent.showing(
                owner, parent -> Optional.ofNullable(dialog.apply(parent)).map(File::toPath));
    }
}
