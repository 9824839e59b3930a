package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.command.scene.ArrangeCommands;
import facet.model.command.voxel.ResampleCommands;
import facet.model.command.voxel.SelectionCommands;
import facet.model.document.Keys;
import facet.model.document.NodePose;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.arrange.Extents;
import facet.model.document.arrange.Pivot;
import facet.model.document.arrange.TransformSpace;
import facet.model.document.arrange.TransformTargets;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/**
 * The handles that move, turn or scale the selected voxels or the chosen objects.
 *
 * @param line what a drag runs, without its amount
 */
public record Gizmo(GizmoFrame frame, List<GizmoPart> parts, Invocation line) {
    private static final double GRAB_DISTANCE = 8;

    /** The gizmo that a tool shows. Select shows one once voxels are selected. */
    public static Optional<Gizmo> of(ViewportSnapshot snapshot, Tool tool, ParamValues options) {
        Selection selection = snapshot.document().selection();
        Optional<Gizmo> gizmo = movesVoxels(selection, tool)
                ? snapshot.scene().active().filter(active -> !active.locked()).map(active -> {
                    boolean jointed = tool == Tools.TURN && options.get(ResampleCommands.JOINT);
                    Vec3 middle =
                            selection.cells().bounds().orElseThrow().bounds().center();
                    Vec3 pivot = jointed
                            ? ResampleCommands.jointOf(snapshot.document()).orElse(middle)
                            : middle;
                    GizmoFrame frame = new GizmoFrame(snapshot, active.world(), pivot.asPointIn(active.world()));
                    if (tool == Tools.TURN) {
                        Invocation turn = ResampleCommands.ROTATE.line();
                        return new Gizmo(
                                frame,
                                frame.rings().toList(),
                                jointed ? turn.with(ResampleCommands.JOINT, true) : turn);
                    }
                    return tool == Tools.SCALE
                            ? new Gizmo(
                                    frame,
                                    Stream.concat(frame.axes(true), Stream.of(frame.centre()))
                                            .toList(),
                                    ResampleCommands.RESIZE.line())
                            : new Gizmo(frame, frame.axes(false).toList(), SelectionCommands.MOVE.line());
                })
                : Optional.of(snapshot.document())
                        .filter(any -> tool.arranges())
                        .flatMap(TransformTargets::chosenIn)
                        .filter(targets -> targets.locked().isEmpty() && shows(targets))
                        .map(targets -> ofObjects(snapshot, targets, tool, options));
        return gizmo.filter(found -> snapshot.isInRange(found.frame.middle()));
    }

    /** Whether a tool's gizmo is that of the selected voxels. */
    public static boolean movesVoxels(Selection selection, Tool tool) {
        return !selection.cells().isEmpty()
                && ((tool.arranges() && selection.objects().isEmpty())
                        || (tool == Tools.SELECT && !selection.ofFaces()));
    }

    /** With Ctrl or Shift there is none, so that what lies under one can be selected, unless Shift would drag a copy. */
    public Optional<GizmoPart> partAt(Pointer pointer) {
        boolean selects = pointer.control() || (pointer.shift() && !line.id().equals(ArrangeCommands.TRANSLATE.id()));
        return parts.stream()
                .filter(part -> !selects && part.distanceTo(pointer) < GRAB_DISTANCE)
                .min(Comparator.comparingDouble(part -> part.distanceTo(pointer)));
    }

    public GizmoDrag drag(Editor editor, GizmoPart part, Pointer pressedAt, ParamValues options) {
        if (part.kind() == GizmoPart.Kind.RING) {
            return new TurnDrag(editor, this, part, pressedAt, options);
        }
        return line.id().equals(ArrangeCommands.SCALE.id()) || line.id().equals(ResampleCommands.RESIZE.id())
                ? new ScaleDrag(editor, this, part, pressedAt, options)
                : new MoveDrag(editor, this, part, pressedAt, options);
    }

    /** A hold on the chosen objects themselves, at a point in world space. They slide level, unless the view is too flat for that. */
    static GizmoDrag slide(
            Editor editor,
            ViewportSnapshot snapshot,
            Vec3 held,
            boolean acrossView,
            Pointer pressedAt,
            ParamValues options) {
        GizmoFrame frame = new GizmoFrame(snapshot, new Matrix4d(), held);
        Vec3 gaze = frame.gaze();
        int normal = Math.abs(gaze.y()) > 0.1 ? 1 : Math.abs(gaze.x()) > Math.abs(gaze.z()) ? 0 : 2;
        GizmoPart part =
                acrossView ? frame.centre() : new GizmoPart(GizmoPart.Kind.PLANE, normal, List.of(), List.of());
        return new Gizmo(frame, List.of(), ArrangeCommands.TRANSLATE.line()).drag(editor, part, pressedAt, options);
    }

    private static boolean shows(TransformTargets targets) {
        List<NodePose> poses = NodePose.allOf(targets.document());
        NodeTree tree = NodeTree.of(targets.document());
        return targets.nodes().stream()
                .anyMatch(node -> poses.get(tree.placeOf(node.id())).visible() && !node.isOnScreenOnly());
    }

    private static Gizmo ofObjects(
            ViewportSnapshot snapshot, TransformTargets targets, Tool tool, ParamValues options) {
        // Stretching a tilted object along the world's axes would shear it.
        boolean local = options.get(TransformOptions.LOCAL)
                || (tool == Tools.SCALE && !Extents.isUpright(targets.axesOf(TransformSpace.LOCAL)));
        Pivot wanted = tool == Tools.MOVE ? Pivot.AUTO : options.get(TransformOptions.PIVOT);
        // What has keys on its rotation turns about its own origin as it plays, with or without a pivot.
        boolean keyed = tool != Tools.MOVE
                && targets.nodes().stream().allMatch(node -> Keys.of(node).has(SceneNode.ROTATION));
        Pivot pivot = wanted == Pivot.AUTO && keyed ? Pivot.ORIGIN : wanted;
        GizmoFrame frame = new GizmoFrame(
                snapshot, targets.axesOf(local ? TransformSpace.LOCAL : TransformSpace.WORLD), targets.pointOf(pivot));
        Invocation line = (tool == Tools.MOVE
                        ? ArrangeCommands.TRANSLATE
                        : tool == Tools.TURN ? ArrangeCommands.ROTATE : ArrangeCommands.SCALE)
                .line();
        line = local ? line.with(ArrangeCommands.SPACE, TransformSpace.LOCAL) : line;
        line = pivot == Pivot.AUTO ? line : line.with(ArrangeCommands.PIVOT, pivot);
        return new Gizmo(
                frame,
                tool == Tools.TURN
                        ? frame.rings().toList()
                        : Stream.of(frame.planes(), frame.axes(tool == Tools.SCALE), Stream.of(frame.centre()))
                                .flatMap(parts -> parts)
                                .toList(),
                line);
    }
}
