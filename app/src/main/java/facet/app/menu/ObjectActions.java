package facet.app.menu;

import facet.app.action.Actions;
import facet.app.session.Session;
import facet.app.tool.ToolBox;
import facet.app.viewport.ViewportViewModel;

/** The Object menu. */
public final class ObjectActions {
    private ObjectActions() {}

    /** @param showInspector brings the inspector to the front */
    public static void addTo(
            Actions actions, Session session, ToolBox tools, ViewportViewModel viewport, Runnable showInspector) {}
}
