package facet.app.feature.shader;

import facet.app.feature.shader.lab.LabViewModel;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import javafx.stage.Stage;

/** Has the linked shader files looked at, for as long as the window shows and there are any. */
final class LinkPoller {
    private static final long PERIOD_MILLIS = 40;

    private LinkPoller() {}

    /** A thread that sleeps, since a JavaFX timer would keep the window's pulse going. */
    static void follow(Stage stage, LabViewModel lab) {
        AtomicReference<Optional<Thread>> running = new AtomicReference<>(Optional.empty());
        stage.showingProperty()
                .flatMap(showing -> lab.shadersProperty()
                        .map(shaders -> showing
                                && shaders.all().stream()
                                        .anyMatch(shader -> shader.link().isPresent())))
                .subscribe(wanted -> running.getAndSet(wanted ? Optional.of(start(lab)) : Optional.empty())
                        .ifPresent(Thread::interrupt));
    }

    private static Thread start(LabViewModel lab) {
        Thread thread = new Thread(
                () -> {
                    try {
                        while (true) {
                            Thread.sleep(PERIOD_MILLIS);
                            Platform.runLater(lab.links()::poll);
                        }
                    } catch (InterruptedException stopped) {
                        Thread.currentThread().interrupt();
                    }
                },
                "facet-links");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
