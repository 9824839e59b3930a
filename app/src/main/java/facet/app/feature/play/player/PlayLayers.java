package facet.app.feature.play.player;

import facet.app.feature.play.overlay.OverlayView;
import facet.model.play.game.OverlaySettings;
import facet.model.play.hud.Overlay;
import facet.model.play.input.InputState;
import facet.model.play.section.Games;
import javafx.animation.AnimationTimer;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TouchEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;

/** Puts the HUD, the panels and the on-screen buttons over a played scene, and passes keys and gestures to it. */
final class PlayLayers {
    private PlayLayers() {}

    /** @param surface the lowest child of the screen. It has the focus, and gets the pointer where nothing covers it */
    static void addTo(StackPane screen, Pane surface, PlayViewModel play) {
        OverlayView view = new OverlayView(surface::requestFocus);
        PlayKeys keys = new PlayKeys(screen, view.panels(), play);
        PlayPointer pointer = new PlayPointer(surface, play);
        screen.getChildren().add(view);
        screen.addEventFilter(TouchEvent.TOUCH_PRESSED, event -> view.touched());
        screen.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (!screen.isFocusWithin()) {
                surface.requestFocus();
            }
        });
        screen.focusWithinProperty().subscribe(focused -> {
            if (!focused) {
                keys.releaseAll();
                pointer.cancel();
            }
        });
        // On every pulse, since edits show in a paused scene too.
        AnimationTimer refresh = new AnimationTimer() {
            @Override
            public void handle(long pulse) {
                play.simulation().ifPresent(keys::resume);
                play.simulation()
                        .ifPresent(playing -> view.show(
                                playing.services().overlay(),
                                playing.services().input(),
                                Games.of(playing.rules().scene()).get(OverlaySettings.THEME)));
            }
        };
        play.simulationProperty().subscribe(playing -> {
            pointer.cancel();
            view.show(new Overlay(), new InputState(), OverlaySettings.Theme.DARK);
            (playing.isPresent() ? (Runnable) refresh::start : (Runnable) refresh::stop).run();
        });
    }
}
