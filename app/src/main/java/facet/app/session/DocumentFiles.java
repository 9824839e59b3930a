package facet.app.session;

import static java.util.Objects.requireNonNull;

import facet.model.base.Monitor;
import facet.model.base.ProtectedFiles;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.model.look.SavedLook;
import facet.model.param.AssetType;
import facet.model.param.Param;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Opening and saving the document, and making sure that unsaved work is not lost on the way. */
public final class DocumentFiles {

    private final Editor editor;
    private final Jobs jobs;
    private final Log log;
    private final Preferences preferences;
    private final FileDialogs dialogs;
    private final Prompts prompts;
    private final ObjectProperty<DocumentOrigin> source =
            new SimpleObjectProperty<>(DocumentOrigin.nowhere("Untitled"));

    /** What the file holds; empty for recovered work, which no file does. */
    private final ObjectProperty<Optional<Document>> saved = new SimpleObjectProperty<>(Optional.of(Document.EMPTY));

    private final BooleanBinding unsaved;
    private final Deque<Runnable> afterSave = new ArrayDeque<>();
    private final List<Consumer<Path>> saveListeners = new ArrayList<>();
    private String origin = "an empty document";
    private boolean saving;

    /** The state of the file that the user was last told of. */
    private FileStamp noticed = FileStamp.NONE;

    private Consumer<List<Path>> importer = models -> open(models.get(0));

    public DocumentFiles(
            Editor editor, Jobs jobs, Log log, Preferences preferences, FileDialogs dialogs, Prompts prompts) {
        this.editor = editor;
        this.jobs = jobs;
        this.log = log;
        this.preferences = preferences;
        this.dialogs = dialogs;
        this.prompts = prompts;
        this.unsaved = Bindings.createBooleanBinding(
                () -> saved.get().filter(editor.document()::sameWork).isEmpty(), editor.documentProperty(), saved);
        editor.onOpen(() -> origin = saved.get().isEmpty()
                ? name() + ", as it was recovered"
                : file().isPresent()
                        ? name() + ", as it was when opened"
                        : editor.document().nodes().isEmpty() ? "an empty document" : "examples/showcase.facet");
    }

    /** Called after the document has been saved, with its file. */
    public void onSave(Consumer<Path> listener) {
        saveListeners.add(listener);
    }

    /** What the history starts from, in words. */
    public String origin() {
        return origin;
    }

    /** The file that the document came from or was last saved to. */
    public Optional<Path> file() {
        return source.get().file();
    }

    DocumentOrigin source() {
        return source.get();
    }

    public boolean hasUnsavedWork() {
        return unsaved.get();
    }

    public ObservableValue<String> titleProperty() {
        return Bindings.createStringBinding(() -> (unsaved.get() ? "• " : "") + name() + " – Facet", unsaved, source);
    }

    public void startNew() {
        whenSafeToLeave(() -> editor.open(
                "Starting a new document",
                monitor -> Document.EMPTY,
                document -> remember(Optional.of(document), DocumentOrigin.nowhere("Untitled"))));
    }

    /** Opens a copy, which has no file until it is saved. */
    public void openShowcase() {
        openExample("Showcase");
    }

    /** The same for any of the examples that come with Facet. */
    public void openExample(String name) {
        whenSafeToLeave(() -> editor.open(
                "Opening the " + name.toLowerCase(Locale.ROOT),
                monitor -> readExample(name, monitor),
                document -> remember(Optional.of(document), DocumentOrigin.nowhere(name))));
    }

    public void chooseAndOpen() {
        chooseToOpen("Open", FileKind.DOCUMENTS).ifPresent(this::open);
    }

    public void open(Path path) {
        // Taken before the file is read, so that a change in between counts as a change.
        AtomicReference<FileStamp> stamp = new AtomicReference<>(FileStamp.NONE);
        AssetConsent consent = new AssetConsent();
        whenSafeToLeave(() -> {
            editor.open(
                    "Opening " + path.getFileName(),
                    monitor -> {
                        stamp.set(FileStamp.of(path));
                        return consent.noting(() -> Formats.readAsSaved(path, "", monitor));
                    },
                    document -> {
                        remember(Optional.of(document), DocumentOrigin.of(path, requireNonNull(stamp.get())));
                        log.info("Opened " + path.getFileName() + ": "
                                + Summary.of(document).describe());
                    });
            editor.whenIdle(() -> consent.ask(prompts, () -> open(path), () -> {}));
        });
    }

    /** Opens an autosaved copy as the unsaved work that it was. */
    void recover(Path copy, DocumentOrigin original, Runnable opened) {
        whenSafeToLeave(() -> editor.open(
                "Recovering " + original.name(), monitor -> Formats.readAsSaved(copy, "", monitor), document -> {
                    remember(Optional.empty(), original);
                    log.info("Recovered " + original.name() + ". Save to keep it");
                    editor.whenIdle(opened);
                }));
    }

    /** Warns, once for each change, if the file is no longer what was opened or saved. */
    public void lookForChanges() {
        DocumentOrigin known = source.get();
        if (!saving) {
            known.file()
                    .ifPresent(path -> jobs.start(
                            "Looking at " + known.name(),
                            monitor -> FileStamp.of(path),
                            stamp -> stamp.filter(now -> !saving
                                            && known.equals(source.get())
                                            && known.stamp().isOutdatedBy(now)
                                            && noticed.isOutdatedBy(now))
                                    .ifPresent(now -> {
                                        noticed = now;
                                        log.warn(known.name()
                                                + " was changed by another program. Open it again to see that version");
                                    })));
        }
    }

    /** Says how files are added to the scene. */
    public void importWith(Consumer<List<Path>> adding) {
        importer = adding;
    }

    /** For models that were dropped. One alone opens, unless there is a scene that it could join; several are added. */
    public void openOrAdd(List<Path> models) {
        Path first = models.get(0);
        if (models.size() > 1) {
            importer.accept(models);
        } else if (editor.document().nodes().isEmpty()
                || UserFiles.extension(first).equals(Formats.NATIVE.extension())) {
            open(first);
        } else {
            prompts.ask(
                    "Add or open?",
                    first.getFileName() + " can join this scene, or open in place of it.",
                    new Prompts.Answer("Add to scene", () -> importer.accept(models)),
                    new Prompts.Answer("Open", () -> open(first)));
        }
    }

    public void save() {
        saveThen(() -> {});
    }

    public void saveAs() {
        saveAsThen(() -> {});
    }

    /** Runs an action that discards the document, after offering to save it. */
    public void whenSafeToLeave(Runnable leave) {
        whenSettled(editor::whenIdle, () -> {
            if (!hasUnsavedWork()) {
                leave.run();
                return;
            }
            prompts.ask(
                    "Save your changes?",
                    name() + " has changes that are not saved.",
                    new Prompts.Answer("Save", () -> saveThen(() -> whenSafeToLeave(leave))),
                    new Prompts.Answer("Don't save", leave));
        });
    }

    public Optional<Path> chooseToOpen(String title, List<FileKind> kinds) {
        return dialogs.chooseToOpen(title, kinds, folder());
    }

    public Optional<Path> choosePicture() {
        return chooseToOpen("Choose a picture", FileKind.TEXTURES);
    }

    /** Asks for the kind of file that a parameter of an {@link AssetType} takes. */
    public Optional<Path> chooseAsset(Param<?> param) {
        AssetType type = (AssetType) param.type();
        return chooseToOpen("Choose " + type.allowed(), List.of(FileKind.of(type.description(), type.extension())));
    }

    /** Asks for a file, suggesting the document's name. A name with none of the extensions gets the first. */
    public void chooseToSave(String title, List<FileKind> kinds, Consumer<Path> chosen) {
        chooseToSave(title, kinds, Formats.stemOf(Path.of(name())), chosen);
    }

    /** @param stem the name to suggest, without an extension */
    public void chooseToSave(String title, List<FileKind> kinds, String stem, Consumer<Path> chosen) {
        String ending = "." + kinds.get(0).extensions().get(0);
        // A model's texture often has the model's name.
        String free = folder().filter(there -> isOtherContent(there.resolve(stem + ending), kinds))
                        .isPresent()
                ? stem + " 2"
                : stem;
        dialogs.chooseToSave(title, kinds, folder(), free + ending).ifPresent(typed -> {
            boolean complete = kinds.stream().anyMatch(kind -> kind.extensions().contains(Formats.extensionOf(typed)));
            Path path = complete ? typed : typed.resolveSibling(typed.getFileName() + ending);
            Prompts.Answer replace = new Prompts.Answer("Replace", () -> chosen.accept(path));
            if (isOtherContent(path, kinds)) {
                prompts.ask(
                        "Replace a file that you opened?",
                        ProtectedFiles.ownerOf(path)
                                        .map(owner -> owner.getFileName() + " needs " + path.getFileName())
                                        .orElse("You opened or imported " + path.getFileName())
                                + ", and this would put something else in its place.",
                        replace);
            } else if (complete) {
                chosen.accept(path);
            } else {
                // The dialog has only asked about replacing the name as it was typed.
                jobs.start("Looking for " + path.getFileName(), monitor -> Files.exists(path), exists -> {
                    if (exists.orElse(true)) {
                        prompts.ask("Replace the file?", path.getFileName() + " exists already.", replace);
                    } else {
                        chosen.accept(path);
                    }
                });
            }
        });
    }

    /** Only pictures and JSON files hold many kinds of content under one extension. */
    private static boolean isOtherContent(Path file, List<FileKind> kinds) {
        String extension = UserFiles.extension(file);
        String written = kinds.containsAll(FileKind.MODELS)
                ? extension
                : kinds.equals(FileKind.LOOKS) ? SavedLook.KIND : "picture";
        return List.of("png", "json").contains(extension) && ProtectedFiles.containsOtherThan(file, written);
    }

    /** A file in another format is never saved over, since that would lose what the format cannot hold. */
    private void saveThen(Runnable next) {
        file().filter(path -> UserFiles.extension(path).equals(Formats.NATIVE.extension()))
                .ifPresentOrElse(path -> write(path, false, next), () -> saveAsThen(next));
    }

    private void saveAsThen(Runnable next) {
        chooseToSave("Save as", FileKind.DOCUMENTS.subList(0, 1), path -> write(path, false, next));
    }

    private void write(Path path, boolean keepingTheirs, Runnable next) {
        whenSettled(editor::afterEdits, () -> {
            Document document = editor.snapshot();
            DocumentOrigin from = source.get();
            saving = true;
            jobs.start(
                    "Saving " + path.getFileName(),
                    monitor -> DocumentWriter.write(document, from, path, keepingTheirs, monitor),
                    result -> {
                        saving = false;
                        result.ifPresent(outcome -> conclude(outcome, document, path, next));
                        while (!saving && !afterSave.isEmpty()) {
                            afterSave.remove().run();
                        }
                    });
        });
    }

    private void conclude(DocumentWriter.Outcome outcome, Document document, Path path, Runnable next) {
        Prompts.Answer elsewhere = new Prompts.Answer("Save as…", () -> saveAsThen(next));
        if (outcome instanceof DocumentWriter.Saved written) {
            remember(Optional.of(document), DocumentOrigin.of(path, written.stamp()));
            log.info("Saved " + path
                    + written.kept()
                            .map(kept -> "; what it replaced is in " + kept.getFileName())
                            .orElse(""));
            saveListeners.forEach(listener -> listener.accept(path));
            next.run();
        } else if (outcome instanceof DocumentWriter.Failed failed) {
            log.error(failed.reason());
            prompts.ask(
                    "Not saved",
                    failed.reason() + ". Your work is still open, and the file is as it was.",
                    failed.outOfMemory()
                            ? new Prompts.Answer("Give up undo, and save", () -> {
                                editor.forgetSteps();
                                write(path, false, next);
                            })
                            : elsewhere);
        } else {
            prompts.ask(
                    "The file has changed",
                    "Another program or window has changed " + path.getFileName() + " since you opened or saved it.",
                    elsewhere,
                    new Prompts.Answer("Replace, and keep a copy", () -> write(path, true, next)));
        }
    }

    /** Waits for edits and for a save in progress, so that an older save never lands on top of a newer one. */
    private void whenSettled(Executor queue, Runnable task) {
        queue.execute(() -> {
            if (saving) {
                afterSave.add(() -> whenSettled(queue, task));
            } else {
                task.run();
            }
        });
    }

    private void remember(Optional<Document> inFile, DocumentOrigin from) {
        saved.set(inFile);
        source.set(from);
        from.file().ifPresent(preferences::addRecent);
    }

    private String name() {
        return source.get().name();
    }

    private Optional<Path> folder() {
        return preferences.recentFiles().stream().findFirst().map(Path::getParent);
    }

    private static Document readExample(String name, Monitor monitor) {
        try (InputStream in = requireNonNull(DocumentFiles.class.getResourceAsStream(
                "/facet/examples/" + name.toLowerCase(Locale.ROOT) + ".facet"))) {
            return Formats.NATIVE.read(in.readAllBytes(), name, monitor);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
