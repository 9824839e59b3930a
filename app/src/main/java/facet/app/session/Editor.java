package facet.app.session;

import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.history.History;
import facet.model.session.EditSession;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** An {@link EditSession} whose state JavaFX can bind to. For the UI thread. */
public final class Editor extends EditSession {
    private final ReadOnlyObjectWrapper<History> history = new ReadOnlyObjectWrapper<>(history());
    private final ReadOnlyObjectWrapper<Document> document = new ReadOnlyObjectWrapper<>(document());
    private final ReadOnlyObjectWrapper<Viewpoint> view = new ReadOnlyObjectWrapper<>(view());
    private final ReadOnlyDoubleWrapper time = new ReadOnlyDoubleWrapper();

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

    /** A property tells of a change only if it was read since the last, and most readers ask the session instead. */
    private static <T> void show(Property<T> property, T value) {
        property.getValue();
        property.setValue(value);
    }
}
