package facet.app.game;

import facet.app.dock.Panel;
import facet.app.player.PlayViewModel;
import facet.app.studio.Studio;
import java.util.List;

/** The actions and the panel of rules, variables, input and settings. */
public final class GameControls {
    private GameControls() {}

    /** Adds the actions, and returns the panels. */
    public static List<Panel> addTo(Studio studio, PlayViewModel play) {
        return List.of();
    }
}
