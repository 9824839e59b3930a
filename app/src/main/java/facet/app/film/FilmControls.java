package facet.app.film;

import facet.app.dock.Panel;
import facet.app.studio.Studio;
import java.util.List;

/** The actions, panels and overlays of exports of animations. */
public final class FilmControls {
    private FilmControls() {}

    /** Adds the actions, and returns the panels. */
    public static List<Panel> addTo(Studio studio) {
        return List.of();
    }
}
