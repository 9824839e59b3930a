package facet.app.session;

import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.Looks;
import facet.model.format.palette.PaletteFormats;
import facet.model.param.ParamValues;
import facet.render.PictureExport;
import facet.render.PictureFormat;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;

/** Writes pictures, other formats, palettes and scripts, on workers. None of them counts as saving. */
public final class Exports {
    private final Editor editor;
    private final Jobs jobs;

    private final DocumentFiles files;
    private final Prompts prompts;
    private final ModelExports models;
    private final BooleanProperty showsFrame = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<PictureFraming>> framing =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private ParamValues pictureOptions = PictureExport.SCHEMA.defaults();

    public Exports(Editor editor, Jobs jobs, DocumentFiles files, Prompts prompts) {
        this.editor = editor;
        this.jobs = jobs;

        this.files = files;
        this.prompts = prompts;
        this.models = new ModelExports(editor, jobs, files, prompts);
        showsFrame.addListener(any -> frame(Optional.empty()));
    }

    /** Whether the frame of the last picture's size shows while the dialog is closed. */
    public BooleanProperty showsFrameProperty() {
        return showsFrame;
    }

    /** What the viewport's guide is to show. */
    public ReadOnlyObjectProperty<Optional<PictureFraming>> framingProperty() {
        return framing.getReadOnlyProperty();
    }

    /** @param view what the viewport shows, which the dialog starts with */
    public void picture(ViewMode view, Size viewport) {
        PictureForm form = new PictureForm(viewport, editor.document());
        ParamValues start = form.showing(pictureOptions.with(PictureExport.VIEW, view));
        prompts.askBesideViewport(
                "Export picture",
                "Renders what the frame holds to a PNG or OpenEXR file.",
                start,
                shown -> frame(shown.map(form::framingOf)),
                values -> picture(form.framingOf(values)));
    }

    public ModelExports models() {
        return models;
    }

    public void palette() {
        export(
                "Save palette",
                FileKind.PALETTES,
                (path, document) ->
                        monitor -> PaletteFormats.write(document.palette(), document.foreignData(), path, monitor));
    }

    public void look() {
        export(
                "Save look",
                FileKind.LOOKS,
                (path, document) -> monitor -> Looks.of(document, monitor).write(path));
    }

    /** The steps up to the current one, as a script. */
    public void script() {
        export("Save steps as a script", FileKind.SCRIPTS, (path, document) -> {
            String text = Script.of(editor.history(), files.origin());
            return monitor -> UserFiles.writeText(path, text);
        });
    }

    /** Has a worker write a file, with progress and cancel, and says when it is done. */
    public void start(Path path, Consumer<Monitor> write) {
        jobs.startAndReport("Exporting " + path.getFileName(), monitor -> {
            write.accept(monitor);
            return "Exported " + path;
        });
    }

    private void frame(Optional<PictureFraming> inDialog) {
        framing.set(inDialog.or(() -> Optional.of(new PictureFraming(pictureOptions, Optional.empty()))
                .filter(any -> showsFrame.get())));
    }

    private void picture(PictureFraming chosen) {
        pictureOptions = chosen.options();
        frame(Optional.empty());
        boolean exr = pictureOptions.get(PictureExport.FORMAT) == PictureFormat.EXR;
        files.chooseToSave(
                "Export picture",
                exr ? List.of(FileKind.of("OpenEXR picture", "exr")) : FileKind.PICTURES,
                path -> editor.afterEdits(() -> startPicture(chosen, editor.snapshot(), path)));
    }

    private void startPicture(PictureFraming chosen, Document document, Path path) {
        jobs.startAndReport("Exporting " + path.getFileName(), monitor -> {
            try (SceneEvaluator evaluator = new SceneEvaluator()) {
                int samples = PictureExport.write(
                        chosen.request(evaluator, document), chosen.options(), Optional.empty(), path, monitor);
                boolean timed = chosen.options().get(PictureExport.SECONDS) > 0;
                return "Exported " + path + (timed ? " with " + Labels.count(samples, "sample") : "");
            }
        });
    }

    /** @param prepare called on the UI thread; what it returns is run by a worker */
    private void export(String title, List<FileKind> kinds, BiFunction<Path, Document, Consumer<Monitor>> prepare) {
        files.chooseToSave(
                title, kinds, path -> editor.afterEdits(() -> start(path, prepare.apply(path, editor.snapshot()))));
    }
}
