package facet.app.player;

import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;

/** Puts the HUD, the panels and the on-screen buttons over a played scene, and passes keys and gestures to it. */
final class PlayLayers {
    private PlayLayers() {}

    /** @param surface the lowest child of the screen. It has the focus, and gets the pointer where nothing covers it */
    static void addTo(StackPane screen, Pane surface, PlayViewModel play) {
        PlayKeys keys = new PlayKeys(screen, play);
        PlayPointer pointer = new PlayPointer(surface, play);
        surface.focusedProperty().subscribe(focused -> {
            if (!focused) {
                keys.releaseAll();
                pointer.cancel();
            }
        });
        play.simulationProperty().subscribe(playing -> pointer.cancel());
    }
}
