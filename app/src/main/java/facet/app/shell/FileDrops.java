package facet.app.shell;

import facet.app.session.LookLines;
import facet.app.session.Prompts;
import facet.app.session.Session;
import facet.app.studio.Studio;
import facet.model.base.UserFiles;
import facet.model.command.voxel.PaletteCommands;
import facet.model.format.Formats;
import facet.model.format.palette.PaletteFormats;
import facet.model.history.Invocation;
import java.io.File;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;

/** Opens a model that is dropped on a window, or adds it to the scene. A palette, a shader, a look or one of its files is loaded into the document instead. */
final class FileDrops {
    private FileDrops() {}

    /** As filters, because the docks consume every drag that reaches them. */
    static void accept(Scene scene, Studio studio) {
        scene.addEventFilter(DragEvent.DRAG_OVER, event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
                event.consume();
            }
        });
        scene.addEventFilter(DragEvent.DRAG_DROPPED, event -> {
            if (event.getDragboard().hasFiles()) {
                List<Path> files = event.getDragboard().getFiles().stream()
                        .map(File::toPath)
                        .toList();
                event.setDropCompleted(true);
                event.consume();
                // After the drop is over, so that the other program is not held up by a question.
                Platform.runLater(() -> take(files, studio));
            }
        });
    }

    private static void take(List<Path> files, Studio studio) {
        Session session = studio.session();
        if (studio.offerDrop(files)) {
            return;
        }
        if (files.stream().noneMatch(each -> UserFiles.extension(each).equals("json"))) {
            takeOthers(files, List.of(), session);
            return;
        }
        // Only its content tells a model or a scene from a look.
        session.jobs()
                .start(
                        "Reading what was dropped",
                        monitor -> files.stream()
                                .filter(each -> UserFiles.extension(each).equals("json") && Formats.recognizes(each))
                                .toList(),
                        models -> models.ifPresent(found -> takeOthers(files, found, session)));
    }

    private static void takeOthers(List<Path> files, List<Path> jsonModels, Session session) {
        // What else came with models, such as materials, buffers and pictures, is found by those that need it.
        List<Path> models = files.stream()
                .filter(each -> jsonModels.contains(each)
                        || (Formats.byName(each).isPresent()
                                && !PaletteFormats.handles(each)
                                && LookLines.lineFor(each).isEmpty()))
                .toList();
        if (!models.isEmpty()) {
            if (!models.containsAll(files)
                    && models.stream().noneMatch(each -> Formats.isMeshFile(each) || jsonModels.contains(each))) {
                session.log().warn("Only the models among the dropped files were taken");
            }
            session.files().openOrAdd(models);
            return;
        }
        List<Path> others =
                files.stream().filter(each -> LookLines.lineFor(each).isEmpty()).toList();
        if (others.isEmpty()) {
            // A look replaces the panorama and the table, so it goes first.
            files.stream()
                    .flatMap(each -> LookLines.lineFor(each).stream())
                    .sorted(Comparator.comparing(line -> line.id().equals(Invocation.SET)))
                    .forEach(session.editor()::run);
            return;
        }
        Path file = others.get(0);
        if (files.size() > 1) {
            session.log().warn("One file is opened at a time, so only " + file.getFileName() + " was taken");
        }
        Runnable loadPalette =
                () -> session.editor().run(PaletteCommands.LOAD.line().with(PaletteCommands.FILE, file));
        if (PaletteFormats.handles(file)
                && Formats.byExtension(UserFiles.extension(file)).isPresent()) {
            session.prompts()
                    .ask(
                            "Palette or voxels?",
                            file.getFileName()
                                    + " can recolour the palette, or open as a model. For a height map, use File › Import picture.",
                            new Prompts.Answer("Load palette", loadPalette),
                            new Prompts.Answer(
                                    "Open as voxels", () -> session.files().open(file)));
        } else if (PaletteFormats.handles(file)) {
            loadPalette.run();
        } else {
            session.files().open(file);
        }
    }
}
