package facet.app.hud;

import facet.app.dock.Panel;
import facet.app.player.PlayViewModel;
import facet.app.studio.Studio;
import java.util.List;

/** The actions and previews of HUD blocks and panels. */
public final class OverlayControls {
    private OverlayControls() {}

    /** Adds the actions, and returns the panels. */
    public static List<Panel> addTo(Studio studio, PlayViewModel play) {
        return List.of();
    }
}
