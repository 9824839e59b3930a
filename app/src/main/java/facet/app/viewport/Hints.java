package facet.app.viewport;

import facet.app.viewport.tool.Gizmo;
import facet.app.viewport.tool.GizmoPart;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.ToolShape;
import facet.app.viewport.tool.Tools;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.document.Document;
import facet.model.document.Light;
import facet.model.document.SceneNode;
import facet.model.document.VoxelPlacement;
import facet.model.document.arrange.TransformTargets;
import java.util.Locale;
import java.util.Optional;

/** The status bar's line about the tool in hand. */
final class Hints {
    private Hints() {}

    /** Over a part of a gizmo. */
    static String of(Tool tool, GizmoPart part) {
        String axes = part.name().toUpperCase(Locale.ROOT);
        String how = switch (part.kind()) {
            case AXIS -> "along " + axes;
            case PLANE -> "along " + axes.charAt(0) + " and " + axes.charAt(1);
            case RING -> "about " + axes;
            case CENTRE -> tool == Tools.SCALE ? "evenly" : "across the view";
        };
        return "Drag to " + tool.label().toLowerCase(Locale.ROOT) + " " + how
                + (tool == Tools.MOVE ? ". Shift-drag copies objects" : "")
                + ". While dragging, Ctrl switches snapping and Esc cancels";
    }

    /** Over an object, which a click would select. */
    static String of(Document document, Tool tool, SceneNode node, boolean selected) {
        if (document.isLocked(node.id())) {
            return locked(node.name());
        }
        return node.name()
                + (selected && tool == Tools.MOVE
                        ? ": drag to slide the selection, Shift-drag for a copy, or click to select only this"
                        : ": click to select it. Shift-click adds it or takes it out");
    }

    /** Over a mesh, with a tool that works on voxels. */
    static Optional<String> overMesh(Tool tool, ViewportSnapshot snapshot, Pointer pointer) {
        boolean needsVoxels = tool == Tools.PICK || (tool.mode().isPresent() && tool != Tools.ADD);
        return snapshot.meshAt(pointer)
                .filter(any -> needsVoxels)
                .flatMap(hit -> snapshot.document().node(hit.object().node()))
                .map(
                        node -> node.name()
                                + " is a mesh, which has no voxels. Colour it in the inspector, or voxelise it to edit it here");
    }

    private static String locked(String name) {
        return name + " is locked; unlock it in the outliner";
    }

    private static String arranging(Tool tool, Document document) {
        if (Gizmo.movesVoxels(document.selection(), tool)) {
            return "Move: drag an arrow to move the selection";
        }
        Optional<TransformTargets> targets = TransformTargets.chosenIn(document);
        String handle =
                tool == Tools.MOVE ? "an arrow to move " : tool == Tools.TURN ? "a ring to turn " : "a block to scale ";
        return targets.flatMap(TransformTargets::locked)
                .map(node -> locked(node.name()))
                .orElseGet(() -> tool.label() + ": "
                        + targets.map(each -> "drag " + handle + each.label() + ". Click")
                                .orElse("click") + " or drag a box to select objects. Right-drag orbits");
    }

    /** @param target the model that a click would change */
    static String of(ToolBox tools, ViewportSnapshot snapshot, boolean altDown, Optional<VoxelPlacement> target) {
        Tool tool = tools.toolProperty().get();
        if (altDown || (tool.mode().isEmpty() && !tool.arranges())) {
            return (altDown ? Tools.PICK : tool).hint();
        }
        if (tool == Tools.MOVE && snapshot.activeLight().isPresent()) {
            boolean aims = snapshot.activeLight().get().light().get(Light.KIND) != Light.Kind.POINT;
            return "Move: drag the light or one of its arrows"
                    + (aims ? ". Drag the ring at the end of its beam to aim it" : "");
        }
        if (tool.arranges()) {
            return arranging(tool, snapshot.document());
        }
        Optional<String> name = target.flatMap(placement -> snapshot.document().node(placement.node()))
                .map(SceneNode::name);
        if (tool != Tools.SELECT && target.map(VoxelPlacement::locked).orElse(false)) {
            return locked(name.orElse("It"));
        }
        ToolShape shape = tools.shapeProperty().get();
        String what = tool == Tools.SELECT && tools.selectsFacesProperty().get() ? "Select faces" : tool.label();
        boolean meshActive = snapshot.document()
                .activeNode()
                .filter(node -> node.mesh().isPresent() && node.voxels().isEmpty())
                .isPresent();
        String where = name.filter(any ->
                        meshActive || snapshot.scene().objects().placements().size() > 1)
                .map(each -> " in " + each)
                .orElse(meshActive && tool == Tools.ADD ? " in a new model, since a mesh is active" : "");
        String more = tool == Tools.SELECT ? "Ctrl toggles, Shift-drag takes a rectangle" : "Right-drag orbits";
        return what + where + ", " + shape.label().toLowerCase(Locale.ROOT) + ": " + shape.usage() + ". " + more;
    }
}
