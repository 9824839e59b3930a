package facet.app.feature.shader.lab;

import facet.app.session.Editor;
import facet.model.command.Commands;
import facet.model.command.look.ShaderCommands;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.shader.Shader;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.ShaderFile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The file that the code panel shows. What is typed is a draft until the typing pauses, or anything else is done. */
public final class CodeViewModel {
    public static final String PANEL = "code";

    /** Typing that goes on within this time stays in one undo step. */
    private static final long BURST_NANOS = 3_000_000_000L;

    /** From this many characters, finding a shader's uniforms would hold up the next key, so a worker does it. */
    private static final int LONG_SOURCE = 10_000;

    /**
     * A file to show.
     *
     * @param shader empty for one of Facet's own files, which cannot be changed
     */
    public record Page(String shader, String file, String text) {
        public boolean isEditable() {
            return !shader.isEmpty();
        }

        public boolean isSameFile(Page other) {
            return shader.equals(other.shader) && file.equals(other.file);
        }
    }

    private final Editor editor;
    private final ObservableValue<Optional<Shader>> chosen;
    private final LinkedFiles links;
    private final ReadOnlyObjectWrapper<Optional<Page>> page = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ObjectProperty<OptionalInt> wantedLine = new SimpleObjectProperty<>(OptionalInt.empty());
    private Optional<ShaderFile> builtIn = Optional.empty();
    private String file = "";
    private Optional<Page> draft = Optional.empty();
    private int draftsUnderWay;
    private Gesture burst = new Gesture();
    private long lastTyped = System.nanoTime() - BURST_NANOS;

    CodeViewModel(Editor editor, ObservableValue<Optional<Shader>> chosen, LinkedFiles links) {
        this.editor = editor;
        this.chosen = chosen;
        this.links = links;
        editor.onFlush(this::commit);
        chosen.addListener((property, before, after) -> {
            if (!before.map(Shader::name).equals(after.map(Shader::name))) {
                open("");
            }
            refresh();
        });
    }

    public ReadOnlyObjectProperty<Optional<Page>> pageProperty() {
        return page.getReadOnlyProperty();
    }

    /** A line for the view to go to and take the keys at, from 1, or 0 for wherever the caret is. It then empties this. */
    public ObjectProperty<OptionalInt> wantedLineProperty() {
        return wantedLine;
    }

    /** The chosen shader's text files, the main one first. */
    public List<String> files() {
        return chosen.getValue()
                .map(shader -> Stream.concat(
                                shader.reflection().files().stream(),
                                shader.code().texts().keySet().stream().sorted())
                        .distinct()
                        .filter(shader.code().texts()::containsKey)
                        .toList())
                .orElse(List.of());
    }

    /** @param name one of {@link #files}; any other gives the main one */
    public void open(String name) {
        commit();
        builtIn = Optional.empty();
        file = name;
        refresh();
    }

    public void openBuiltIn(ShaderFile wanted) {
        commit();
        builtIn = Optional.of(wanted);
        refresh();
    }

    public void takeFocus() {
        wantedLine.set(OptionalInt.of(0));
    }

    public void jumpTo(Diagnostic place) {
        open(place.file());
        wantedLine.set(OptionalInt.of(place.line()));
    }

    /** Takes the whole text of the page, as it now stands in the view. */
    public void type(String text) {
        draft = page.get().filter(Page::isEditable).map(shown -> new Page(shown.shader(), shown.file(), text));
        burst = System.nanoTime() - lastTyped < BURST_NANOS ? burst : new Gesture();
        lastTyped = System.nanoTime();
    }

    /** Puts the draft into the document. */
    public void commit() {
        draft.ifPresent(typed -> {
            draft = Optional.empty();
            draftsUnderWay++;
            editor.document().shaders().find(typed.shader()).ifPresent(shader -> {
                links.noteTyped(shader, typed.file());
                // A file has one text, so that it does not matter whose copy is written to it.
                Map<String, String> others = links.othersHolding(shader, typed.file());
                store(typed);
                others.forEach((other, name) -> store(new Page(other, name, typed.text())));
            });
            editor.whenIdle(() -> {
                draftsUnderWay--;
                refresh();
            });
        });
    }

    private void store(Page typed) {
        Invocation line = ShaderCommands.SOURCE
                .line()
                .with(ShaderCommands.SHADER, typed.shader())
                .with(ShaderCommands.PART, typed.file())
                .with(ShaderCommands.TEXT, typed.text());
        int stored = editor.document().shaders().find(typed.shader()).stream()
                .flatMap(shader -> shader.code().texts().values().stream())
                .mapToInt(String::length)
                .sum();
        Gesture step = burst;
        if (Math.max(stored, typed.text().length()) < LONG_SOURCE) {
            editor.run(line, step);
            return;
        }
        editor.runInBackground("Reading " + typed.file(), (history, monitor) -> {
            History next = Commands.run(history, line, step, monitor);
            // The code keeps its recipe, which the sheet asks for as soon as the document changes.
            next.document().shaders().get(typed.shader()).reflection();
            return next;
        });
    }

    boolean isTypingIn(String shader) {
        return System.nanoTime() - lastTyped < BURST_NANOS
                && page.get().filter(shown -> shown.shader().equals(shader)).isPresent();
    }

    /** While the view is ahead of the document, its text is left alone. */
    private void refresh() {
        Optional<Page> next = builtIn.map(own -> new Page("", own.name(), own.text()))
                .or(() -> chosen.getValue().map(shader -> {
                    ShaderFile shown =
                            shader.code().file(file).orElse(shader.code().mainFile());
                    return new Page(shader.name(), shown.name(), shown.text());
                }));
        boolean sameFile =
                next.isPresent() && page.get().filter(next.get()::isSameFile).isPresent();
        if (!sameFile || (draft.isEmpty() && draftsUnderWay == 0)) {
            page.set(next);
        }
    }
}
