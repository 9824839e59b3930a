package facet.app.session;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.ExportSettings;
import facet.model.format.Formats;
import facet.model.format.ModelExport;
import facet.model.format.mesh.export.ExportPreset;
import facet.model.format.mesh.export.SurfaceOptions;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.look.VoxelStyle;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The Export dialog, and exporting again as the document remembers. For the UI thread. */
public final class ModelExports {
    private final Editor editor;
    private final Jobs jobs;
    private final DocumentFiles files;
    private final Prompts prompts;
    private final NewestJob rehearsals;

    /** Where the user last sent the open document. A path that only its file names may be someone else's choice. */
    private Optional<Path> chosen = Optional.empty();

    ModelExports(Editor editor, Jobs jobs, DocumentFiles files, Prompts prompts) {
        this.editor = editor;
        this.jobs = jobs;
        this.files = files;
        this.prompts = prompts;
        this.rehearsals = new NewestJob(jobs.threads(), 0);
        editor.onOpen(() -> chosen = Optional.empty());
    }

    public void ask() {
        editor.afterEdits(() -> {
            ExportForm form = new ExportForm();
            ObjectProperty<ParamValues> values =
                    new SimpleObjectProperty<>(form.showing(ExportSettings.of(editor.document())));
            StringProperty summary = new SimpleStringProperty();
            values.addListener((property, before, now) -> values.set(form.following(before, now)));
            prompts.askWithSummary(
                    "Export",
                    "Writes what is visible for an engine, a printer or another editor.",
                    values,
                    summary,
                    shown -> preview(shown.map(form::settingsOf), summary),
                    accepted -> files.chooseToSave(
                            "Export", form.kindsOf(accepted), path -> export(form.settingsOf(accepted), path)));
        });
    }

    /** Opens the dialog if the document has not been exported, and asks before it writes where the user has not sent it. */
    public void again() {
        editor.afterEdits(() -> {
            ParamValues settings = ExportSettings.of(editor.document());
            Optional<Path> known = chosen.filter(path -> Formats.byName(path).equals(ExportSettings.formatOf(settings))
                    && settings.get(ExportSettings.FILE).endsWith(String.valueOf(path.getFileName())));
            Optional<Path> named = files.file().flatMap(file -> remembered(file, settings));
            if (known.isPresent()) {
                export(settings, known.get());
            } else if (named.isEmpty()) {
                ask();
            } else {
                prompts.ask(
                        "Export again?",
                        "This document was last exported to " + named.get() + ". That file will be replaced.",
                        new Prompts.Answer("Export", () -> export(settings, named.get())),
                        new Prompts.Answer("Settings…", this::ask));
            }
        });
    }

    private static Optional<Path> remembered(Path document, ParamValues settings) {
        try {
            return Optional.of(UserFiles.folderOf(document)
                            .resolve(settings.get(ExportSettings.FILE))
                            .normalize())
                    .filter(path -> Formats.byName(path)
                                    .filter(format -> !format.equals(Formats.NATIVE))
                                    .isPresent()
                            && Formats.byName(path).equals(ExportSettings.formatOf(settings)));
        } catch (InvalidPathException otherSystem) {
            return Optional.empty();
        }
    }

    private void preview(Optional<ParamValues> shown, StringProperty summary) {
        editor.results()
                .show(shown
                        .filter(settings -> ExportSettings.SCHEMA.isInUse(ExportSettings.SURFACE, settings))
                        .map(settings -> settings.get(ExportSettings.SURFACE))
                        .filter(surface -> surface != ExportSettings.Automatic.AUTO)
                        .map(surface -> Invocation.set(
                                editor.document().look().path(VoxelStyle.SMOOTH),
                                VoxelStyle.SMOOTH,
                                surface == SurfaceOptions.Shape.SMOOTH))
                        .stream()
                        .toList());
        if (shown.isEmpty()) {
            rehearsals.cancel();
            return;
        }
        Document document = editor.snapshot();
        summary.set("Counting…");
        rehearsals.request(monitor -> {
            String text = summaryOf(document, shown.get(), monitor);
            monitor.progress(1);
            return () -> summary.set(text);
        });
    }

    private static String summaryOf(Document document, ParamValues settings, Monitor monitor) {
        try {
            return ExportForm.summaryOf(new ModelExport(document, settings).rehearse(monitor), settings);
        } catch (RuntimeException | OutOfMemoryError e) {
            return "This cannot be exported: " + FacetException.describe(e) + ".";
        }
    }

    /** The extension of the name that was typed decides the format. */
    private void export(ParamValues wanted, Path path) {
        chosen = Optional.of(path);
        ParamValues settings = wanted.with(
                        ExportSettings.FORMAT, Formats.forWriting(path).extension())
                .with(ExportSettings.FILE, nameOf(path));
        remember(settings);
        editor.afterEdits(() -> {
            ModelExport export = new ModelExport(editor.snapshot(), settings);
            jobs.startAndReport("Exporting " + path.getFileName(), monitor -> {
                List<Path> written = export.write(path, monitor);
                return "Exported " + written.get(0)
                        + (written.size() > 1 ? " and " + Labels.count(written.size() - 1, "more file") : "");
            });
        });
    }

    /** From the document's folder, so that it holds for everyone who shares a project, and tells nothing of this computer. */
    private String nameOf(Path path) {
        Path whole = path.toAbsolutePath().normalize();
        return files.file()
                .map(UserFiles::folderOf)
                .filter(folder -> Objects.equals(folder.getRoot(), whole.getRoot()))
                .map(folder -> folder.relativize(whole)
                        .toString()
                        .replace(whole.getFileSystem().getSeparator(), "/"))
                .orElse(String.valueOf(whole.getFileName()));
    }

    /** The preset comes first, since it sets others. */
    private void remember(ParamValues settings) {
        ParamValues before = ExportSettings.of(editor.document());
        ExportPreset preset = settings.get(ExportSettings.PRESET);
        ParamValues implied =
                preset == before.get(ExportSettings.PRESET) ? before : ExportSettings.withPreset(before, preset);
        Map<String, String> changes = new LinkedHashMap<>();
        for (Param<?> param : ExportSettings.SCHEMA.params()) {
            if (!settings.text(param).equals((param.equals(ExportSettings.PRESET) ? before : implied).text(param))) {
                changes.put(ExportSettings.SCHEMA.id() + "." + param.key(), settings.text(param));
            }
        }
        if (!changes.isEmpty()) {
            Gesture gesture = new Gesture();
            editor.run(new Invocation(Invocation.SET, changes), gesture);
            editor.relabel(gesture, "Export settings");
        }
    }
}
