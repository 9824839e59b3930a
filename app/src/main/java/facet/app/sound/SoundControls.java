package facet.app.sound;

import facet.app.dock.Panel;
import facet.app.player.PlayViewModel;
import facet.app.studio.Studio;
import java.util.List;

/** The actions and the panel of sound. */
public final class SoundControls {
    private SoundControls() {}

    /** Adds the actions, and returns the panels. */
    public static List<Panel> addTo(Studio studio, PlayViewModel play) {
        return List.of();
    }
}
