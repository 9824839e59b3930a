package facet.app.feature.shader.lab;

import facet.app.session.Log;
import facet.app.session.Session;
import facet.model.base.FacetException;
import facet.model.base.Maps;
import facet.model.shader.Shader;
import facet.model.shader.ShaderCode;
import facet.model.shader.Shaders;
import facet.model.shader.glsl.Diagnostic;
import facet.render.scene.shader.LoopOverrun;
import facet.render.scene.shader.OffscreenShaderService;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Compiles each new source of the document's shaders in the background, and keeps the log's errors true. For the UI thread. */
public final class ShaderChecks {
    private final Session session;
    private final BiConsumer<String, Diagnostic> jump;
    private final Predicate<String> beingTyped;
    private final ReadOnlyObjectWrapper<Map<String, Checked>> results = new ReadOnlyObjectWrapper<>(Map.of());
    private final Map<String, Log.Entry> logged = new HashMap<>();

    /** The results without what was found by running. */
    private final Map<String, Checked> compiled = new HashMap<>();

    private List<LoopOverrun> drawn = List.of();
    private List<LoopOverrun> generated = List.of();
    private boolean running;

    /** What the compiler said of one source, and whether its loops passed their budget. */
    public record Checked(ShaderCode code, List<Diagnostic> diagnostics) {
        public boolean failed() {
            return diagnostics.stream().anyMatch(Diagnostic::error);
        }
    }

    /**
     * @param jump shows a line of the named shader
     * @param beingTyped whether a shader's mistakes are in view already, so that they need no alert
     */
    ShaderChecks(Session session, BiConsumer<String, Diagnostic> jump, Predicate<String> beingTyped) {
        this.session = session;
        this.jump = jump;
        this.beingTyped = beingTyped;
        session.editor().documentProperty().addListener((property, before, after) -> {
            if (!before.shaders().equals(after.shaders())) {
                checkNext();
                publishChanges();
            }
        });
    }

    /** Takes what the viewport found while it drew. */
    public void setDrawn(List<LoopOverrun> overruns) {
        if (!overruns.equals(drawn)) {
            drawn = overruns;
            publishChanges();
        }
    }

    /** Takes what the last preview of a generator found. */
    void setGenerated(List<LoopOverrun> overruns) {
        generated = overruns;
        publishChanges();
    }

    /** By shader name. One may be of an earlier source, while the present one is being compiled. */
    public ReadOnlyObjectProperty<Map<String, Checked>> resultsProperty() {
        return results.getReadOnlyProperty();
    }

    public Optional<Checked> of(String shader) {
        return Optional.ofNullable(results.get().get(shader));
    }

    /** One at a time, so that sources which were replaced meanwhile are never compiled. */
    private void checkNext() {
        Shaders shaders = session.editor().document().shaders();
        for (String gone : results.get().keySet().stream()
                .filter(name -> shaders.find(name).isEmpty())
                .toList()) {
            retract(gone);
            compiled.remove(gone);
            results.set(Maps.without(results.get(), gone));
        }
        Optional<Shader> next = shaders.all().stream()
                .filter(shader -> !of(shader.name()).map(Checked::code).equals(Optional.of(shader.code())))
                .findFirst();
        if (running || next.isEmpty()) {
            return;
        }
        running = true;
        Shader shader = next.get();
        session.threads().compute(() -> new Checked(shader.code(), diagnose(shader.code())), checked -> {
            running = false;
            compiled.put(shader.name(), checked);
            publish(shader.name(), withOverrun(shader, checked));
            checkNext();
            publishChanges();
        });
    }

    private static List<Diagnostic> diagnose(ShaderCode code) {
        try {
            return OffscreenShaderService.check(code);
        } catch (RuntimeException | LinkageError e) {
            return List.of(new Diagnostic(code.main(), 1, true, FacetException.describe(e)));
        }
    }

    private void publishChanges() {
        for (Shader shader : session.editor().document().shaders().all()) {
            Optional.ofNullable(compiled.get(shader.name()))
                    .filter(checked -> checked.code().equals(shader.code()))
                    .map(checked -> withOverrun(shader, checked))
                    .filter(checked -> !checked.equals(results.get().get(shader.name())))
                    .ifPresent(checked -> publish(shader.name(), checked));
        }
    }

    private Checked withOverrun(Shader shader, Checked checked) {
        Stream<Diagnostic> overrun = Stream.concat(drawn.stream(), generated.stream())
                .filter(each -> each.holdsFor(shader))
                .map(LoopOverrun::error)
                .limit(1);
        return new Checked(
                checked.code(),
                Stream.concat(overrun, checked.diagnostics().stream()).toList());
    }

    private void publish(String shader, Checked checked) {
        retract(shader);
        checked.diagnostics().stream()
                .filter(Diagnostic::error)
                .findFirst()
                .ifPresent(error -> logged.put(
                        shader,
                        session.log()
                                .errorAt(error.toString(), () -> jump.accept(shader, error), beingTyped.test(shader))));
        results.set(Maps.with(results.get(), shader, checked));
    }

    private void retract(String shader) {
        Optional.ofNullable(logged.remove(shader)).ifPresent(session.log()::retract);
    }
}
