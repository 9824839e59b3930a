package facet.app.timeline;

import facet.app.dock.Panel;
import facet.app.studio.Studio;
import java.util.List;

/** The actions, panels and overlays of the timeline. */
public final class TimelineControls {
    private TimelineControls() {}

    /** Adds the actions, and returns the panels. */
    public static List<Panel> addTo(Studio studio) {
        return List.of();
    }
}
