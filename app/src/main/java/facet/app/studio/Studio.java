package facet.app.studio;

import facet.app.feature.shader.lab.LabViewModel;
import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.ui.action.Actions;
import facet.app.viewport.ViewportPanel;
import facet.app.viewport.ViewportViewModel;
import facet.app.viewport.tool.ToolBox;
import java.util.function.Consumer;

/**
 * What the window gives a feature to build its actions, panels and overlays on.
 *
 * @param reveal brings the panel with this id to the front
 */
public record Studio(
        Session session,
        Actions actions,
        ToolBox tools,
        LabViewModel lab,
        ViewportViewModel view,
        ViewportPanel viewport,
        Consumer<String> reveal) {
    public Editor editor() {
        return session.editor();
    }
}
