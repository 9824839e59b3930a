package facet.app.feature.animation.film;

import facet.app.session.FileKind;
import facet.app.session.Prompts;
import facet.app.session.Session;
import facet.model.base.FacetException;
import facet.model.document.SceneNode;
import facet.model.param.ParamValues;
import facet.render.export.Ffmpeg;
import facet.render.export.Film;
import facet.render.export.FilmExport;
import facet.render.export.FilmKind;
import facet.render.export.FrameNames;
import facet.render.export.FrameRange;
import facet.render.export.SpriteSheet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Asks what to export and where, and has a worker write it. For the UI thread. */
final class FilmExports {
    private final Session session;
    private final Supplier<Optional<SceneNode>> camera;
    /** By the form's title. */
    private final Map<String, ParamValues> lastValues = new HashMap<>();

    /** @param camera the one that the viewport looks through */
    FilmExports(Session session, Supplier<Optional<SceneNode>> camera) {
        this.session = session;
        this.camera = camera;
    }

    void film(FilmKind kind) {
        Runnable ask = () -> ask(Optional.of(kind), (form, values) -> {
            FrameRange frames = form.frames(values);
            session.files().chooseToSave(form.title(), fileKinds(kind), path -> write(form.film(values), frames, path));
        });
        if (kind != FilmKind.MP4) {
            ask.run();
            return;
        }
        session.jobs().start("Looking for ffmpeg", monitor -> Ffmpeg.INSTALLED.isPresent(), present -> {
            if (present.orElse(false)) {
                ask.run();
            } else {
                session.log().error(Ffmpeg.MISSING);
            }
        });
    }

    void sprites() {
        ask(Optional.empty(), (form, values) -> {
            SpriteSheet sheet = form.sheet(values);
            session.files()
                    .chooseToSave(
                            form.title(),
                            FileKind.PICTURES,
                            path -> session.exports().start(path, monitor -> sheet.write(path, monitor)));
        });
    }

    /** The file's extension says what kind it is. */
    void turntable() {
        session.files()
                .chooseToSave(
                        "Turntable",
                        fileKinds(FilmKind.GIF, FilmKind.MP4, FilmKind.PNG),
                        path -> withForm(FilmKind.of(path), form -> {
                            ParamValues values = form.turning();
                            write(form.film(values), form.frames(values), path);
                        }));
    }

    private void withForm(Optional<FilmKind> kind, Consumer<FilmForm> use) {
        session.editor()
                .afterEdits(() -> use.accept(new FilmForm(session.editor().snapshot(), kind)));
    }

    private void ask(Optional<FilmKind> kind, BiConsumer<FilmForm, ParamValues> accepted) {
        withForm(
                kind,
                form -> ask(
                        form,
                        form.help(),
                        form.start(Optional.ofNullable(lastValues.get(form.title())), camera.get()),
                        accepted));
    }

    /** Values that do not go together bring the form back, with the reason in place of its help. */
    private void ask(FilmForm form, String help, ParamValues start, BiConsumer<FilmForm, ParamValues> accepted) {
        session.prompts().askValues(form.title(), help, start, values -> {
            lastValues.put(form.title(), values);
            try {
                accepted.accept(form, values);
            } catch (FacetException e) {
                ask(form, "That cannot be exported: " + e.getMessage() + ".", values, accepted);
            }
        });
    }

    private void write(Film film, FrameRange frames, Path path) {
        boolean sequence = FilmKind.of(path).filter(FilmKind::isSequence).isPresent();
        Path file = sequence ? FrameNames.patternFor(path) : path;
        Runnable start = () -> session.exports().start(file, monitor -> FilmExport.write(film, frames, file, monitor));
        if (!sequence) {
            start.run();
            return;
        }
        // The file dialog knew nothing of the numbered names.
        session.jobs()
                .start(
                        "Looking for " + file.getFileName(),
                        monitor -> IntStream.rangeClosed(frames.first(), frames.last())
                                .mapToObj(new FrameNames(file)::of)
                                .filter(Files::exists)
                                .findFirst(),
                        looked -> looked.ifPresent(taken -> taken.ifPresentOrElse(
                                first -> session.prompts()
                                        .ask(
                                                "Replace the frames?",
                                                first.getFileName() + " exists already.",
                                                new Prompts.Answer("Replace", start)),
                                start)));
    }

    private static List<FileKind> fileKinds(FilmKind... kinds) {
        return Arrays.stream(kinds)
                .map(kind -> FileKind.of(kind.title(), kind.extension()))
                .toList();
    }
}
