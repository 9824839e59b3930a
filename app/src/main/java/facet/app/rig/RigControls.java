package facet.app.rig;

import facet.app.dock.Panel;
import facet.app.studio.Studio;
import java.util.List;

/** The actions, panels and overlays of rigs and their clips. */
public final class RigControls {
    private RigControls() {}

    /** Adds the actions, and returns the panels. */
    public static List<Panel> addTo(Studio studio) {
        return List.of();
    }
}
