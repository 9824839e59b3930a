package facet.app.physics;

import facet.app.dock.Panel;
import facet.app.player.PlayViewModel;
import facet.app.studio.Studio;
import java.util.List;

/** The actions and outlines of bodies. */
public final class PhysicsControls {
    private PhysicsControls() {}

    /** Adds the actions, and returns the panels. */
    public static List<Panel> addTo(Studio studio, PlayViewModel play) {
        return List.of();
    }
}
