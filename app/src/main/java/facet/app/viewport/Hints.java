package facet.app.viewport;

import facet.app.viewport.tool.FaceTarget;
import facet.app.viewport.tool.Gizmo;
import facet.app.viewport.tool.GizmoPart;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.ToolShape;
import facet.app.viewport.tool.Tools;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.Labels;
import facet.model.command.voxel.BrushMode;
import facet.model.command.voxel.SculptCommands;
import facet.model.document.Document;
import facet.model.document.Light;
import facet.model.document.SceneNode;
import facet.model.document.VoxelPlacement;
import facet.model.document.arrange.TransformTargets;
import facet.model.voxel.sculpt.SculptKind;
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
        String handle =
                tool == Tools.MOVE ? "an arrow to move " : tool == Tools.TURN ? "a ring to turn " : "a block to scale ";
        if (Gizmo.movesVoxels(document.selection(), tool)) {
            return tool.label() + ": drag " + handle + "the selection";
        }
        Optional<TransformTargets> targets = TransformTargets.chosenIn(document);
        return targets.flatMap(TransformTargets::locked)
                .map(node -> locked(node.name()))
                .orElseGet(() -> tool.label() + ": "
                        + targets.map(each -> "drag " + handle + each.label() + ". Click")
                                .orElse("click") + " or drag a box to select objects. Right-drag orbits");
    }

    /** @param aim what a click would change */
    static String of(ToolBox tools, ViewportSnapshot snapshot, boolean altDown, Optional<FaceTarget> aim) {
        Tool tool = tools.toolProperty().get();
        if (altDown || (tool.mode().isEmpty() && !tool.arranges() && tool != Tools.SCULPT)) {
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
        Optional<VoxelPlacement> target = aim.flatMap(FaceTarget::target);
        if (tool != Tools.SELECT && target.map(VoxelPlacement::locked).orElse(false)) {
            return locked(nameOf(snapshot, target.orElseThrow()));
        }
        String where = aim.map(found -> where(snapshot, found, tool)).orElse("");
        if (tool == Tools.SCULPT) {
            SculptKind brush = tools.optionsProperty().get().get(SculptCommands.BRUSH);
            return brush.label() + where + ": click or drag; [ and ] change the size. Shift smooths"
                    + (brush == SculptKind.FLATTEN ? "" : ", and Ctrl does the opposite");
        }
        ToolShape shape = tools.shapeProperty().get();
        String what = tool == Tools.SELECT && tools.selectsFacesProperty().get() ? "Select faces" : tool.label();
        String more = tool == Tools.SELECT
                ? "Ctrl toggles, Shift-drag takes a rectangle"
                : tool == Tools.SHADE ? "Ctrl lightens" : "Right-drag orbits";
        return what + where + ", " + shape.label().toLowerCase(Locale.ROOT) + ": " + shape.usage() + ". " + more;
    }

    /** Names the object that a tool would change, unless it is the only one. */
    private static String where(ViewportSnapshot snapshot, FaceTarget aim, Tool tool) {
        if (aim.target().isEmpty()) {
            return snapshot.document().nodes().isEmpty() || (tool != Tools.ADD && tool != Tools.SCULPT)
                    ? ""
                    : " in a new model";
        }
        VoxelPlacement target = aim.target().get();
        if (FaceTarget.isMasked(snapshot, tool.mode().orElse(BrushMode.ADD))) {
            return " within the selection (Esc frees it)";
        }
        long copies = tool == Tools.SELECT ? 0 : snapshot.copiesOf(target);
        return !snapshot.showsSeveralObjects()
                ? ""
                : " in " + nameOf(snapshot, target)
                        + (copies == 0 ? "" : " and " + Labels.count(copies, "linked object"));
    }

    private static String nameOf(ViewportSnapshot snapshot, VoxelPlacement target) {
        return snapshot.document().node(target.node()).map(SceneNode::name).orElse("It");
    }
}
