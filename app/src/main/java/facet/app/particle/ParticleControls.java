package facet.app.particle;

import facet.app.dock.Panel;
import facet.app.studio.Studio;
import java.util.List;

/** The actions, panels and overlays of emitters and sprites. */
public final class ParticleControls {
    private ParticleControls() {}

    /** Adds the actions, and returns the panels. */
    public static List<Panel> addTo(Studio studio) {
        return List.of();
    }
}
