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
        actions.placeSubmenu("File/Open recent", 120);
        actions.placeSubmenu("File/Animated examples", 150);
        actions.placeSubmenu("File/Playable examples", 160);
        ImportFlow imports = new ImportFlow(session, () -> viewport.frame(false));
        files.importWith(imports::add);
        Stream.of(Example.values()).forEach(example -> actions.add(example.action(files)));
        actions.add(Action.of(ImportCommands.MODEL, "Import model…", imports::chooseAndAdd)
                .icon("mdi2i-import")
                .menu("File", 300)
                .menu("Add", 230));
        actions.add(Action.of("file.new", "New", "Starts an empty document", files::startNew)
                .icon("mdi2f-file-outline")
                .keys("Ctrl+N")
                .menu("File", 100));
        actions.add(Action.of(
                        "file.open",
                        "Open…",
                        "Opens a .facet file, or a voxel model or mesh in another format",
                        files::chooseAndOpen)
                .icon("mdi2f-folder-open-outline")
                .keys("Ctrl+O")
                .menu("File", 110));
        actions.add(Action.of("file.save", "Save", "Saves everything as a .facet file", files::save)
                .icon("mdi2c-content-save-outline")
                .keys("Ctrl+S")
                .menu("File", 200));
        actions.add(Action.of("file.saveAs", "Save as…", "Saves under another name", files::saveAs)
                .keys("Ctrl+Shift+S")
                .menu("File", 210));
        addExports(actions, session, viewport);
        actions.add(Action.of("file.quit", "Quit", "Closes the editor", quit)
                .keys("Ctrl+Q")
                .menu("File", 600));
    }

    private static void addExports(Actions actions, Session session, ViewportViewModel viewport) {
        Exports exports = session.exports();
        actions.add(Action.of(
                        "file.exportPicture",
                        "Export picture…",
                        "Renders the view to a PNG or OpenEXR file",
                        () -> exports.picture(viewport.viewModeProperty().get(), viewport.size()))
                .icon("mdi2c-camera-outline")
                .keys("Ctrl+E")
                .menu("File", 400));
        actions.add(Action.toggle(
                        "view.frameGuide",
                        "Frame guide",
                        "Shows what a picture of the last exported size will frame",
                        exports.showsFrameProperty())
                .menu("View", 345));
        actions.add(Action.of(
                        "file.export",
                        "Export…",
                        "Writes a mesh for an engine, Blender or a printer, or another editor's voxel format",
                        exports.models()::ask)
                .icon("mdi2e-export-variant")
                .keys("Ctrl+Shift+E")
                .menu("File", 420));
        actions.add(Action.of(
                        "file.exportAgain",
                        "Export again",
                        "Writes the same file with the same settings",
                        exports.models()::again)
                .keys("F12")
                .menu("File", 430));
        actions.add(Action.of(
                        "file.savePalette",
                        "Save palette…",
                        "Writes the colours as .gpl, .hex, .pal or a PNG strip",
                        exports::palette)
                .menu("Palette", 310));
        actions.add(Action.of(
                        "file.saveScript",
                        "Save steps as a script…",
                        "Writes the history as commands that 'facet run' replays",
                        exports::script)
                .icon("mdi2s-script-text-outline")
                .menu("File", 510));
        actions.add(Action.of(
                        "file.runScript",
                        "Run a script…",
                        "Runs a file of commands on this document",
                        () -> runScript(session))
                .menu("File", 500));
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
