package facet.app.feature.play.player;

import facet.render.frame.RenderRequest;
import facet.render.gl.Size;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.animation.AnimationTimer;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;

/** What lies over the picture of a played scene, in the editor and in a window of its own. It keeps the scene going. */
public final class PlayScreen {
    private final StackPane root = new StackPane();
    private final Pane surface = new Pane();

    /** @param display takes each new picture */
    public PlayScreen(PlayViewModel play, Supplier<Size> size, Consumer<RenderRequest> display) {
        surface.setId("play-surface");
        surface.setFocusTraversable(true);
        surface.setAccessibleText("The played scene");
        root.getStyleClass().add("play-screen");
        root.setMinSize(0, 0);
        root.getChildren().add(surface);
        PlayLayers.addTo(root, surface, play);
        AnimationTimer clock = new AnimationTimer() {
            private long last;

            @Override
            public void start() {
                last = System.nanoTime();
                super.start();
            }

            @Override
            public void handle(long pulse) {
                long now = System.nanoTime();
                double seconds = (now - last) / 1e9;
                last = now;
                play.simulation()
                        .ifPresent(
                                playing -> playing.services().playCamera().resize(root.getWidth(), root.getHeight()));
                play.advance(seconds);
                play.newRequest(size.get()).ifPresent(display);
            }
        };
        play.simulationProperty().subscribe(playing -> {
            if (playing.isPresent()) {
                clock.start();
            } else {
                clock.stop();
            }
        });
    }

    public StackPane root() {
        return root;
    }

    /** Gives it the keys. */
    public void focus() {
        surface.requestFocus();
    }
}
