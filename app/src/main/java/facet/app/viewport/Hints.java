package facet.app.viewport;

import facet.app.tool.Sight;
import facet.app.tool.Tool;
import facet.app.tool.ToolBox;
import facet.app.tool.ToolShape;
import facet.model.document.Light;
import facet.model.document.Placement;
import facet.model.document.SceneNode;
import java.util.Locale;
import java.util.Optional;

/** The status bar's line about the tool in hand. */
final class Hints {
    private Hints() {}

    /** @param target the model that a click would change */
    static String of(ToolBox tools, Sight sight, boolean altDown, Optional<Placement> target) {
        Tool tool = tools.toolProperty().get();
        if (altDown || tool == Tool.PICK) {
            return "Click to take the colour under the pointer, or drag to orbit";
        }
        if (tool == Tool.ORBIT) {
            return "Orbit: drag to turn, Shift-drag to pan, scroll to zoom. Click a voxel for its object and material";
        }
        if (tool == Tool.FOCUS) {
            return "Focus: click or drag over what should be sharp. Right-drag orbits";
        }
        if (tool == Tool.MOVE && sight.activeLight().isPresent()) {
            boolean aims = sight.activeLight().get().light().get(Light.KIND) != Light.Kind.POINT;
            return "Move: drag the light or one of its arrows"
                    + (aims ? ". Drag the ring at the end of its beam to aim it" : "");
        }
        if (tool == Tool.MOVE) {
            return "Move: drag an arrow to move "
                    + (sight.document().focus().selection().isEmpty()
                            ? "the active object. Click an object to make it active"
                            : "the selection");
        }
        Optional<String> name = target.flatMap(placement -> sight.document().node(placement.node()))
                .map(SceneNode::name);
        if (tool != Tool.SELECT && target.map(Placement::locked).orElse(false)) {
            return name.orElse("It") + " is locked; unlock it in the outliner";
        }
        ToolShape shape = tools.shapeProperty().get();
        String what = tool == Tool.SELECT && tools.selectsFacesProperty().get() ? "Select faces" : tool.label();
        String where = name.filter(any -> sight.workspace().scene().placements().size() > 1)
                .map(each -> " in " + each)
                .orElse("");
        String more = tool == Tool.SELECT ? "Ctrl toggles, Shift-drag takes a rectangle" : "Right-drag orbits";
        return what + where + ", " + shape.label().toLowerCase(Locale.ROOT) + ": " + shape.usage() + ". " + more;
    }
}
