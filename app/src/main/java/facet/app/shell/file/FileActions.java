package facet.app.shell.file;

import facet.app.session.DocumentFiles;
import facet.app.session.Exports;
import facet.app.session.FileKind;
import facet.app.session.Session;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.viewport.ViewportViewModel;
import facet.model.base.UserFiles;
import facet.model.command.Script;
import facet.model.command.scene.ImportCommands;
import java.util.stream.Stream;

/** The actions of the File menu. */
public final class FileActions {
    private FileActions() {}

    public static void addTo(Actions actions, Session session, ViewportViewModel viewport, Runnable quit) {
        DocumentFiles files = session.files();
        Exports exports = session.exports();
        ImportFlow imports = new ImportFlow(session, () -> viewport.frame(false));
        files.importWith(imports::add);
        Stream.of(Example.values()).forEach(example -> actions.add(example.action(files)));
        actions.add(Action.of(
                        ImportCommands.MODEL.id(), "Import model…", ImportCommands.MODEL.help(), imports::chooseAndAdd)
                .icon("mdi2i-import"));
        Stream.of(
                        Action.of("file.new", "New", "Starts an empty document", files::startNew)
                                .icon("mdi2f-file-outline")
                                .keys("Ctrl+N"),
                        Action.of(
                                        "file.open",
                                        "Open…",
                                        "Opens a .facet file, or a voxel model or mesh in another format",
                                        files::chooseAndOpen)
                                .icon("mdi2f-folder-open-outline")
                                .keys("Ctrl+O"),
                        Action.of("file.save", "Save", "Saves everything as a .facet file", files::save)
                                .icon("mdi2c-content-save-outline")
                                .keys("Ctrl+S"),
                        Action.of("file.saveAs", "Save as…", "Saves under another name", files::saveAs)
                                .keys("Ctrl+Shift+S"),
                        Action.of(
                                        "file.exportPicture",
                                        "Export picture…",
                                        "Renders the view to a PNG file",
                                        () -> exports.picture(
                                                viewport.viewModeProperty().get(), viewport.size()))
                                .icon("mdi2c-camera-outline")
                                .keys("Ctrl+E"),
                        Action.of(
                                        "file.exportModel",
                                        "Export model…",
                                        "Writes a voxel format, or ModelAsset or Scene JSON",
                                        exports::model)
                                .icon("mdi2e-export-variant")
                                .keys("Ctrl+Shift+E"),
                        Action.of(
                                        "file.exportMesh",
                                        "Export mesh…",
                                        "Writes GLB, glTF, OBJ, PLY or STL for an engine, Blender or a slicer",
                                        exports::mesh)
                                .icon("mdi2v-vector-triangle"),
                        Action.of(
                                "file.savePalette",
                                "Save palette…",
                                "Writes the colours as .gpl, .hex, .pal or a PNG strip",
                                exports::palette),
                        Action.of(
                                        "file.saveScript",
                                        "Save steps as a script…",
                                        "Writes the history as commands that 'facet run' replays",
                                        exports::script)
                                .icon("mdi2s-script-text-outline"),
                        Action.of(
                                "file.runScript",
                                "Run a script…",
                                "Runs a file of commands on this document",
                                () -> runScript(session)),
                        Action.of("file.quit", "Quit", "Closes the editor", quit)
                                .keys("Ctrl+Q"))
                .forEach(actions::add);
    }

    private static void runScript(Session session) {
        session.files()
                .chooseToOpen("Run a script", FileKind.SCRIPTS)
                .ifPresent(file -> session.editor()
                        .runInBackground(
                                "Running " + file.getFileName(),
                                (history, monitor) -> Script.run(
                                        history,
                                        UserFiles.readText(file),
                                        file.toString(),
                                        file.resolveSibling(""),
                                        monitor)));
    }
}
