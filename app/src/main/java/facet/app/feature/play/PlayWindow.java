package facet.app.feature.play;

import facet.app.feature.play.diagnostics.DiagnosticsDock;
import facet.app.feature.play.diagnostics.DiagnosticsViewModel;
import facet.app.feature.play.game.ProgressFiles;
import facet.app.feature.play.overlay.ErrorPanel;
import facet.app.feature.play.player.PlayScreen;
import facet.app.feature.play.player.PlayViewModel;
import facet.app.feature.play.sound.SoundOutput;
import facet.app.session.Jobs;
import facet.app.session.Log;
import facet.app.session.Threads;
import facet.app.ui.dock.Windows;
import facet.app.ui.widget.Theme;
import facet.app.ui.widget.Toast;
import facet.app.ui.widget.Views;
import facet.app.viewport.PixelBridge;
import facet.app.viewport.ViewportViewModel;
import facet.model.base.report.Diagnostics;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.render.RenderLoop;
import facet.render.gl.Size;
import java.nio.file.Path;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** A scene played alone, with no editor around it. */
public final class PlayWindow {
    private final Stage stage;
    private final PlayViewModel play;
    private final PlayScreen screen;
    private final PixelBridge bridge;

    public PlayWindow(Stage stage, Threads threads, Log log, Path file, Document document, ProgressFiles progress) {
        this.stage = stage;
        this.play = new PlayViewModel(new Jobs(threads, log), new Diagnostics("Play"), () -> document);
        SoundOutput.forPlay(play, threads);
        play.keepProgressIn(() -> progress.of(file));
        ImageView image = new ImageView();
        image.setManaged(false);
        StackPane stack = Views.styled(new StackPane(image), "picture");
        stack.setMinSize(0, 0);
        image.fitWidthProperty().bind(stack.widthProperty());
        image.fitHeightProperty().bind(stack.heightProperty());
        this.bridge = new PixelBridge(image, log);
        RenderLoop loop = new RenderLoop(bridge);
        this.screen = new PlayScreen(
                play,
                () -> new Size(pixels(stack.getWidth()), pixels(stack.getHeight())),
                request -> loop.show(request, ViewportViewModel.FLUID));
        stack.getChildren().addAll(screen.root(), new Toast(log));
        ErrorPanel.follow(stack, "The scene cannot be played", play.failureProperty());
        ErrorPanel.follow(stack, "The scene cannot be drawn", bridge.failureProperty());
        BorderPane frame = new BorderPane(stack);
        Scene scene = new Scene(frame);
        Theme.follow(scene);
        DiagnosticsViewModel report = new DiagnosticsViewModel(
                play, log, bridge.shownProperty(), () -> DiagnosticsDock.machine(loop.driver()));
        DiagnosticsDock.bindKeys(
                scene,
                report,
                () -> frame.setRight(
                        frame.getRight() == null ? new DiagnosticsDock(report, play::redraw).root() : null));
        scene.addEventHandler(KeyEvent.KEY_PRESSED, this::obey);
        play.simulationProperty().subscribe(playing -> screen.focus());
        play.onProperty().addListener((property, before, on) -> {
            if (!on && play.failureProperty().get().isEmpty()) {
                stage.hide();
            }
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            play.stop();
            loop.close();
        });
        stage.iconifiedProperty().subscribe(play.pausedProperty()::set);
        stage.setScene(scene);
        stage.setTitle(Formats.stemOf(file) + " – Facet");
        stage.getIcons().add(new Image(Views.resource("icon.png").toExternalForm()));
    }

    public PlayViewModel play() {
        return play;
    }

    public PixelBridge bridge() {
        return bridge;
    }

    public void show() {
        play.start();
        Windows.show(stage, Windows.centred(1280, 720), screen::focus);
    }

    /** The editor's keys for the same things. */
    private void obey(KeyEvent event) {
        switch (event.getCode()) {
            case F5 -> play.start();
            case F6 -> play.pausedProperty().set(!play.pausedProperty().get());
            case F7 -> play.step();
            case F11 -> stage.setFullScreen(!stage.isFullScreen());
            default -> {}
        }
    }

    private int pixels(double layout) {
        return (int) Math.max(1, Math.round(layout * stage.getRenderScaleX()));
    }
}
