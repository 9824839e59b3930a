package facet.app.menu;

import facet.app.action.Actions;
import facet.app.session.Session;
import facet.app.tool.ToolBox;
import facet.app.viewport.ViewportViewModel;

/** The Add menu's meshes. */
public final class AddActions {
    private AddActions() {}

    /** @param showInspector brings the inspector to the front */
    public static void addTo(
            Actions actions, Session session, ToolBox tools, ViewportViewModel viewport, Runnable showInspector) {}
}
