package facet.app.session;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.session.EditSession;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** An {@link EditSession} whose state JavaFX can bind to. For the UI thread. */
public final class Editor extends EditSession {
    private final Log log;
    private final ReadOnlyObjectWrapper<History> history = new ReadOnlyObjectWrapper<>(history());
    private final ReadOnlyObjectWrapper<Document> document = new ReadOnlyObjectWrapper<>(document());
    private final ReadOnlyObjectWrapper<Viewpoint> view = new ReadOnlyObjectWrapper<>(view());
    private final ReadOnlyDoubleWrapper time = new ReadOnlyDoubleWrapper();

    private final ResultPreview results;

    public Editor(Jobs jobs, Log log) {
        super(new Host() {
            @Override
            public <T> void inBackground(String label, Function<Monitor, T> work, Consumer<Optional<T>> done) {
                jobs.start(label, work, done);
            }

            @Override
            public void warn(String message) {
                log.warn(message);
            }

            @Override
            public void error(String message) {
                log.error(message);
            }
        });
        this.log = log;
        this.results = new ResultPreview(this, jobs.threads(), document);
        onChange(() -> {
            // Each is read anew, since the listeners of the one before may have changed the state again.
            show(history, history());
            show(document, document());
            show(view, view());
            show(time, time());
        });
    }

    public ReadOnlyObjectProperty<Document> documentProperty() {
        return document.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<History> historyProperty() {
        return history.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Viewpoint> viewProperty() {
        return view.getReadOnlyProperty();
    }

    public ReadOnlyDoubleProperty timeProperty() {
        return time.getReadOnlyProperty();
    }

    public ResultPreview results() {
        return results;
    }

    /** Something that is worked out from the document, and follows it. */
    public <T> ObservableValue<T> observe(Function<Document, T> value) {
        return documentProperty().map(value);
    }

    /** Whether there is an active object, and it passes a test. */
    public ObservableValue<Boolean> activeNodeIs(Predicate<SceneNode> test) {
        return observe(now -> now.activeNode().filter(test).isPresent());
    }

    /** Sets a parameter of a group that the document has one of, such as an aid or the timeline. */
    public <T> void set(Schema group, Param<T> param, T value) {
        run(Invocation.set(group.id() + "." + param.key(), param, value));
    }

    /** Runs lines as one undo step. They are made after the edits that wait, and a refusal to make them is a warning. */
    public void runAsStep(String label, Function<Document, List<Invocation>> lines) {
        afterEdits(() -> {
            try {
                Gesture step = new Gesture();
                lines.apply(document()).forEach(line -> run(line, step));
                relabel(step, label);
            } catch (FacetException e) {
                log.warn(FacetException.describe(e));
            }
        });
    }

    /** A property tells of a change only if it was read since the last, and most readers ask the session instead. */
    private static <T> void show(Property<T> property, T value) {
        property.getValue();
        property.setValue(value);
    }
}
