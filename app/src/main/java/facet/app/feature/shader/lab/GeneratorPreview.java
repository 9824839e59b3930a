package facet.app.feature.shader.lab;

import facet.app.session.Editor;
import facet.app.session.NewestJob;
import facet.app.session.Session;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.command.Commands;
import facet.model.command.stamp.GenerateCommand;
import facet.model.command.stamp.Into;
import facet.model.command.stamp.Stamping;
import facet.model.document.Document;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.model.shader.ShaderTrait;
import facet.model.shader.glsl.ShaderFailure;
import facet.render.scene.shader.LoopOverrun;
import facet.render.scene.shader.OffscreenShaderService;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** Shows what a generator would add, without changing the document. For the UI thread. */
public final class GeneratorPreview {
    private final NewestJob job;
    private final Editor editor;
    private final ObjectProperty<Optional<Document>> shown;
    private final ReadOnlyStringWrapper generator = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper caption = new ReadOnlyStringWrapper("");

    private final Consumer<List<LoopOverrun>> overran;
    private Runnable whenShown = () -> {};

    /**
     * @param shown receives the document with the preview in it
     * @param overran hears after each run of loops that passed their budget
     */
    GeneratorPreview(Session session, ObjectProperty<Optional<Document>> shown, Consumer<List<LoopOverrun>> overran) {
        this.overran = overran;
        this.job = new NewestJob(session.threads(), 400);
        this.editor = session.editor();
        this.shown = shown;
        editor.documentProperty().subscribe(this::request);
        editor.timeProperty()
                .subscribe(() -> chosen().filter(shader -> shader.reflection().has(ShaderTrait.ANIMATED))
                        .ifPresent(shader -> request()));
        editor.onOpen(this::stop);
    }

    /** The line that makes the preview real. */
    static Invocation lineOf(String generator, Into into) {
        return GenerateCommand.GENERATE
                .line()
                .with(GenerateCommand.GENERATOR, generator)
                .with(Stamping.INTO, into);
    }

    /** The name of the one that is being shown; empty if none is. */
    public ReadOnlyStringProperty generatorProperty() {
        return generator.getReadOnlyProperty();
    }

    /** What the preview holds, or why there is none. */
    public ReadOnlyStringProperty captionProperty() {
        return caption.getReadOnlyProperty();
    }

    public Optional<Shader> chosen() {
        return editor.document()
                .shaders()
                .find(generator.get())
                .filter(shader -> shader.role() == ShaderRole.GENERATOR);
    }

    /** @param first run when its first picture is ready */
    void start(String name, Runnable first) {
        if (!name.equals(generator.get())) {
            whenShown = first;
            generator.set(name);
            caption.set("Preview of " + name + "…");
            request();
        }
    }

    public void stop() {
        job.cancel();
        generator.set("");
        shown.set(Optional.empty());
    }

    private void request() {
        if (chosen().isEmpty()) {
            stop();
            return;
        }
        String name = generator.get();
        Document document = editor.document().withTime(editor.time());
        job.request(monitor -> {
            Runnable show = generate(document, name, monitor);
            return () -> {
                if (name.equals(generator.get())) {
                    show.run();
                }
            };
        });
    }

    /** On a worker. Returns what the UI thread should do. */
    private Runnable generate(Document document, String name, Monitor monitor) {
        try {
            Document result = Commands.run(History.startingAt(document), lineOf(name, Into.NEW), new Gesture(), monitor)
                    .document();
            long voxels = result.equals(document) ? 0 : result.activeModel().count();
            return () -> {
                overran.accept(List.of());
                caption.set("Preview of " + name + " · " + Labels.count(voxels, "voxel"));
                shown.set(Optional.of(result.withSelection(document.selection())));
                whenShown.run();
                whenShown = () -> {};
            };
        } catch (CancellationException outdated) {
            return () -> {};
        } catch (RuntimeException | OutOfMemoryError e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            List<LoopOverrun> overruns = cause instanceof ShaderFailure ? OffscreenShaderService.overruns() : List.of();
            return () -> {
                overran.accept(overruns);
                caption.set(cause instanceof ShaderFailure ? name + " has an error" : FacetException.describe(cause));
            };
        }
    }
}
