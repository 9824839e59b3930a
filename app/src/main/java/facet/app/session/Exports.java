package facet.app.session;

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
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Writes pictures, other formats, palettes and scripts, on workers. None of them counts as saving. */
public final class Exports {
    private final Editor editor;
    private final Jobs jobs;

    private final DocumentFiles files;
    private final Prompts prompts;
    private ParamValues pictureOptions = PictureExport.SCHEMA.defaults();
    private ParamValues meshOptions = MeshForm.SCHEMA.defaults();

    public Exports(Editor editor, Jobs jobs, DocumentFiles files, Prompts prompts) {
        this.editor = editor;
        this.jobs = jobs;

        this.files = files;
        this.prompts = prompts;
    }

    /** @param view what the viewport shows, which the dialog starts with */
    public void picture(ViewMode view, Size viewport) {
        PictureForm form = new PictureForm(viewport, editor.document());
        ParamValues start = form.showing(pictureOptions.with(PictureExport.VIEW, view));
        prompts.askValues("Export picture", "Renders the view, or a camera's, to a PNG file.", start, values -> {
            ParamValues options = form.optionsOf(values);
            pictureOptions = options;
            export(
                    "Export picture",
                    FileKind.PICTURES,
                    (path, document) ->
                            monitor -> PictureExport.write(form.seenAs(values, document), options, path, monitor));
        });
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
