package facet.app.session;

import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.Looks;
import facet.model.format.Formats;
import facet.model.format.palette.PaletteFormats;
import facet.model.format.spi.FileFormat;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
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
    private final BooleanProperty showsFrame = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<Optional<PictureFraming>> framing =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private ParamValues pictureOptions = PictureExport.SCHEMA.defaults();
    private ParamValues meshOptions = MeshForm.SCHEMA.defaults();

    public Exports(Editor editor, Jobs jobs, DocumentFiles files, Prompts prompts) {
        this.editor = editor;
        this.jobs = jobs;

        this.files = files;
        this.prompts = prompts;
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

    public void model() {
        files.chooseToSave(
                "Export model",
                FileKind.MODELS,
                path -> chooseVariant(
                        Formats.forWriting(path),
                        format -> write(
                                path, (file, document) -> monitor -> Formats.write(document, file, format, monitor))));
    }

    public void mesh() {
        prompts.askValues(
                "Export mesh",
                "Writes the voxels and meshes that are visible as triangles, one unit to a voxel.",
                meshOptions,
                values -> {
                    meshOptions = values;
                    export(
                            "Export mesh",
                            MeshForm.kindsOf(values),
                            (path, document) -> monitor ->
                                    Formats.write(document, path, MeshForm.optionsOf(values, path), monitor));
                });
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
        files.chooseToSave(title, kinds, path -> write(path, prepare));
    }

    private void write(Path path, BiFunction<Path, Document, Consumer<Monitor>> prepare) {
        editor.afterEdits(() -> start(path, prepare.apply(path, editor.snapshot())));
    }

    /** Asks only if the format can be written in more than one way. */
    private void chooseVariant(FileFormat format, Consumer<FileFormat> chosen) {
        List<String> names = List.copyOf(format.variants().keySet());
        if (names.isEmpty()) {
            chosen.accept(format);
            return;
        }
        Param<String> variant = Param.of("as", new ChoiceType<>(names), names.get(0))
                .label("Write as")
                .help("How the file is laid out");
        prompts.askValues(
                "Export as ." + format.extension(),
                format.variantsHelp(),
                Schema.of("export", "Export", variant).defaults(),
                values -> chosen.accept(format.variants().getOrDefault(values.get(variant), format)));
    }
}
