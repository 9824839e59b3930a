package facet.app.shell.selftest;

import facet.app.cli.system.Checkup;
import facet.app.session.FileKind;
import facet.app.session.Session;
import facet.render.selftest.SceneResult;
import facet.render.selftest.SelfTest;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Runs the driver's self-test as a job, and saves its report. For the UI thread. */
public final class SelfTestViewModel {
    private final Session session;
    private final ObservableList<SceneResult> results = FXCollections.observableArrayList();
    private final StringProperty driver = new SimpleStringProperty("");
    private final StringProperty status = new SimpleStringProperty("");
    private final ObjectProperty<Optional<Finished>> finished = new SimpleObjectProperty<>(Optional.empty());
    private boolean running;

    /** The worker reads it after each scene. */
    private volatile boolean wanted;

    private record Finished(SelfTest test, List<String> machine) {}

    public SelfTestViewModel(Session session) {
        this.session = session;
    }

    /** Those of the scenes that are done, in order. */
    public ObservableList<SceneResult> results() {
        return results;
    }

    public ObservableValue<String> driver() {
        return driver;
    }

    public ObservableValue<String> status() {
        return status;
    }

    public ObservableValue<Boolean> lacksReport() {
        return finished.map(Optional::isEmpty);
    }

    /** It does nothing while a test is under way. */
    public void start() {
        wanted = true;
        if (running) {
            return;
        }
        running = true;
        results.clear();
        finished.set(Optional.empty());
        status.set("Drawing…");
        session.jobs()
                .start(
                        "Testing the graphics driver",
                        monitor -> {
                            Checkup checkup = Checkup.run();
                            session.threads().ui().execute(() -> driver.set(checkup.graphics()));
                            SelfTest test = SelfTest.run(monitor, this::publish);
                            return new Finished(test, checkup.lines());
                        },
                        this::finish);
    }

    /** Ends a test that is under way, after the scene in hand. */
    public void stop() {
        wanted = false;
    }

    public void saveReport() {
        finished.get()
                .ifPresent(done -> session.files()
                        .chooseToSave(
                                "Save the report",
                                List.of(FileKind.of("ZIP archive", "zip")),
                                "facet-self-test",
                                path -> session.exports()
                                        .start(path, monitor -> done.test().writeReport(path, done.machine()))));
    }

    private void publish(SceneResult result) {
        if (!wanted) {
            throw new CancellationException();
        }
        session.threads().ui().execute(() -> results.add(result));
    }

    private void finish(Optional<Finished> outcome) {
        running = false;
        finished.set(outcome);
        status.set(outcome.map(Finished::test)
                .map(test ->
                        test.summary() + (test.passed() ? "" : " Update the driver, or attach the report to a bug."))
                .orElse("The test was stopped."));
    }
}
