package facet.app;

import facet.app.cli.system.Desktop;
import facet.app.feature.play.PlayWindow;
import facet.app.feature.play.game.ProgressFiles;
import facet.app.session.Log;
import facet.app.session.Preferences;
import facet.app.session.Threads;
import facet.app.shell.MainWindow;
import facet.app.shell.SystemFileDialogs;
import facet.app.shell.welcome.WindowSettings;
import facet.model.base.FacetException;
import facet.model.base.Settings;
import facet.model.document.Document;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Starts JavaFX and a window: the editor's, or that of a played scene. */
public final class EditorApplication {
    /** Fills a window and shows it. */
    @FunctionalInterface
    private interface Content {
        void showIn(Stage stage, Threads threads, Log log, Preferences preferences);
    }

    private EditorApplication() {}

    /** Returns when the window has been closed. With no file, it shows the showcase. */
    public static void open(Optional<Path> file) {
        run("the editor", (stage, threads, log, preferences) -> {
            MainWindow window = new MainWindow(stage, threads, log, preferences, new SystemFileDialogs(stage));
            if (file.isPresent()) {
                window.session().files().open(file.get());
                window.show();
            } else {
                window.session().files().openShowcase();
                window.showWelcoming();
            }
            window.offerRecovery();
            // A logout or Ctrl+C ends the program without closing its window.
            Runtime.getRuntime().addShutdownHook(new Thread(window.autosave()::flush, "facet-autosave"));
        });
    }

    /** Builds the editor without showing it, with its settings in a folder, and returns once it has drawn the showcase. */
    public static void warmUp(Path folder) {
        start("the editor");
        Threads threads = Threads.withWorkerPool(Platform::runLater);
        Log log = new Log(threads.ui());
        Preferences preferences = new Preferences(folder, threads.workers(), log);
        CompletableFuture.supplyAsync(Stage::new, threads.ui())
                .thenComposeAsync(
                        stage ->
                                new MainWindow(stage, threads, log, preferences, new SystemFileDialogs(stage)).warmUp(),
                        threads.ui())
                .completeOnTimeout(false, 20, TimeUnit.SECONDS)
                .join();
    }

    /** Plays a file's document alone, and returns when the window has been closed. */
    public static void play(Path file, Document document) {
        run("the window", (stage, threads, log, preferences) -> {
            ProgressFiles progress = new ProgressFiles(Settings.folder(), threads.workers(), log::warn);
            stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> progress.flush());
            WindowSettings.themeIn(preferences).use();
            new PlayWindow(stage, threads, log, file, document, progress).show();
        });
    }

    private static void start(String what) {
        Desktop.obstacle().ifPresent(obstacle -> {
            throw new FacetException(what + " cannot open: " + obstacle);
        });
        try {
            Platform.startup(() -> {});
        } catch (UnsupportedOperationException e) {
            throw new FacetException(what + " cannot open: the display does not answer", e);
        }
    }

    private static void run(String what, Content content) {
        start(what);
        Threads threads = Threads.withWorkerPool(Platform::runLater);
        Log log = new Log(threads.ui());
        Preferences preferences = new Preferences(Settings.folder(), threads.workers(), log);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            log.error(FacetException.describe(failure));
            System.getLogger("facet").log(System.Logger.Level.ERROR, "unexpected failure", failure);
        });
        CompletableFuture<Boolean> closed = new CompletableFuture<>();
        Platform.runLater(() -> {
            try {
                Stage stage = new Stage();
                stage.addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> closed.complete(true));
                content.showIn(stage, threads, log, preferences);
            } catch (RuntimeException | LinkageError e) {
                closed.completeExceptionally(e);
            }
        });
        closed.join();
        preferences.flush();
    }
}
