package facet.app.window;

import facet.app.session.Log;
import facet.app.session.Preferences;
import facet.app.session.Threads;
import facet.app.system.Desktop;
import facet.model.base.FacetException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Starts JavaFX and the editor's window. */
public final class EditorApplication {
    private EditorApplication() {}

    /** Returns when the window has been closed. With no file, it shows the showcase. */
    public static void open(Optional<Path> file) {
        Desktop.obstacle().ifPresent(obstacle -> {
            throw new FacetException("the editor cannot open: " + obstacle);
        });
        try {
            Platform.startup(() -> {});
        } catch (UnsupportedOperationException e) {
            throw new FacetException("the editor cannot open: the display does not answer", e);
        }
        Threads threads = Threads.withWorkerPool(Platform::runLater);
        Log log = new Log(threads.ui());
        Preferences preferences = new Preferences(Desktop.configFolder(), threads.workers(), log);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            log.error(FacetException.describe(failure));
            System.getLogger("facet").log(System.Logger.Level.ERROR, "unexpected failure", failure);
        });
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                Stage stage = new Stage();
                MainWindow window = new MainWindow(stage, threads, log, preferences, new SystemFileDialogs(stage));
                file.ifPresentOrElse(
                        window.session().files()::open, window.session().files()::openShowcase);
                stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
                window.show();
            } catch (RuntimeException | LinkageError e) {
                closed.completeExceptionally(e);
            }
        });
        closed.join();
        preferences.flush();
    }
}
