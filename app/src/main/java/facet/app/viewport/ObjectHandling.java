package facet.app.viewport;

import facet.app.session.Editor;
import facet.app.viewport.tool.CameraMarker;
import facet.app.viewport.tool.Drag;
import facet.app.viewport.tool.FocusGuide;
import facet.app.viewport.tool.Gizmo;
import facet.app.viewport.tool.GizmoDrag;
import facet.app.viewport.tool.GizmoPart;
import facet.app.viewport.tool.LightHandle;
import facet.app.viewport.tool.LightMarker;
import facet.app.viewport.tool.NodeMarker;
import facet.app.viewport.tool.ObjectPicker;
import facet.app.viewport.tool.PivotMarker;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.Tools;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.arrange.TransformTargets;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The side of the pointer's work that deals with whole objects and gizmos: what is marked, and what a press takes hold of. */
final class ObjectHandling {
    private final Editor editor;
    private final ToolBox tools;
    private final ViewportViewModel viewport;

    /** What the marks were last worked out for; a move of the pointer alone changes none of them. */
    private List<Object> markedFor = List.of();

    private Optional<Gizmo> gizmo = Optional.empty();
    private List<LightMarker> lights = List.of();
    private List<CameraMarker> cameras = List.of();
    private List<NodeMarker> markers = List.of();
    private List<PivotMarker> pivots = List.of();
    private List<Vec3> activeBox = List.of();

    ObjectHandling(Editor editor, ToolBox tools, ViewportViewModel viewport) {
        this.editor = editor;
        this.tools = tools;
        this.viewport = viewport;
    }

    /** Markers leave with the pointer, so that the picture is clean while the look is tuned; the chosen ones stay. */
    void update(boolean pointerPresent) {
        ViewportSnapshot snapshot = viewport.snapshot();
        boolean marks =
                tool().handlesObjects() && viewport.marksLightsProperty().get();
        int lookedThrough =
                viewport.pilot().cameraProperty().get().map(SceneNode::id).orElse(0);
        List<Object> wanted = List.of(snapshot, tool(), options(), marks, pointerPresent, lookedThrough);
        if (wanted.equals(markedFor)) {
            return;
        }
        markedFor = wanted;
        gizmo = snapshot.document().selection().chosen().contains(lookedThrough)
                ? Optional.empty()
                : Gizmo.of(snapshot, tool(), options());
        lights = marks ? LightMarker.allOf(snapshot, pointerPresent) : List.of();
        cameras = marks
                ? CameraMarker.allOf(snapshot).stream()
                        .filter(camera -> camera.node() != lookedThrough && (pointerPresent || camera.chosen()))
                        .toList()
                : List.of();
        markers = marks
                ? NodeMarker.allOf(snapshot).stream()
                        .filter(marker -> pointerPresent || marker.chosen())
                        .toList()
                : List.of();
        pivots = tool().showsPivots() || tool().arranges()
                ? PivotMarker.allOf(snapshot, tool().showsPivots())
                : List.of();
        // It is left out until the user starts to work, so a scene first shows clean.
        boolean untouched = tool() == Tools.ORBIT
                && snapshot.document().selection().node()
                        == editor.history()
                                .steps()
                                .get(0)
                                .document()
                                .selection()
                                .node();
        activeBox = untouched || tool() == Tools.FOCUS ? List.of() : Handles.boxAroundActive(snapshot);
    }

    /**
     * @param pointer where it is, if it is over the picture
     * @param held the drag in progress
     */
    Handles handles(Optional<Pointer> pointer, Optional<Drag> held) {
        List<GizmoPart> parts = gizmo.map(Gizmo::parts).orElse(List.of());
        Optional<GizmoDrag> dragging = held.filter(GizmoDrag.class::isInstance).map(GizmoDrag.class::cast);
        Optional<GizmoDrag> begun = dragging.filter(GizmoDrag::hasBegun);
        return new Handles(
                begun.map(drag -> drag.shown(parts)).orElse(parts),
                held.isPresent() ? dragging.map(GizmoDrag::part) : pointer.flatMap(this::partAt),
                begun.flatMap(drag -> pointer.map(at -> new Handles.Readout(drag.extent(), at, drag.trace()))),
                List.of(),
                activeBox,
                lights,
                cameras,
                tool() == Tools.FOCUS ? FocusGuide.of(viewport.snapshot()) : Optional.empty(),
                markers,
                pivots);
    }

    /** What a press takes hold of: a light, a gizmo, a camera, the selected objects, or a rectangle. */
    Optional<Drag> grab(Pointer at) {
        Optional<LightHandle> light = lightAt(at);
        if (light.isPresent()) {
            editor.run(
                    Invocation.activate(editor.document(), light.get().light().node()));
            return light.filter(grip -> !grip.isLocked()).map(grip -> grip.drag(editor));
        }
        Optional<GizmoPart> part = partAt(at);
        if (part.isPresent()) {
            return Optional.of(gizmo.orElseThrow().drag(editor, part.get(), at, options()));
        }
        ObjectPicker picker = picker();
        if (tool() == Tools.MOVE && !at.control()) {
            Optional<ObjectPicker.Found> found =
                    picker.at(at).filter(each -> (each.marker() && !at.shift()) || picker.isSelected(each.node()));
            found.filter(each -> !picker.isSelected(each.node()))
                    .ifPresent(
                            each -> editor.run(Invocation.select(editor.document(), Set.of(each.node()), each.node())));
            if (found.isPresent()
                    && TransformTargets.chosenIn(editor.document())
                            .flatMap(TransformTargets::locked)
                            .isEmpty()) {
                return Optional.of(picker.slide(editor, found.get(), at, options()));
            }
        }
        return tool().arranges() ? Optional.of(picker.box(editor, at)) : Optional.empty();
    }

    /** What a press does if it is let go where it is; nothing on a light, which the press has chosen already. */
    Runnable click(Pointer at) {
        ViewportSnapshot snapshot = viewport.snapshot();
        if (lightAt(at).isPresent()) {
            return () -> {};
        }
        ObjectPicker picker = picker();
        Optional<Integer> node = picker.at(at).map(ObjectPicker.Found::node);
        Selection selection = snapshot.document().selection();
        // An outline would only be in the way around a lone model that is looked at, or around the one whose voxels are
        // selected.
        boolean quiet = !at.shift()
                && !at.control()
                && node.isPresent()
                && selection.objects().isEmpty()
                && ((tool() == Tools.ORBIT
                                && NodeTree.of(snapshot.document()).all().size() == 1)
                        || (node.get() == selection.node() && !selection.cells().isEmpty()));
        boolean missed = node.isEmpty() && partAt(at).isPresent();
        return missed
                ? () -> {}
                : () -> editor.run(
                        quiet ? Invocation.activate(snapshot.document(), node.orElseThrow()) : picker.click(at));
    }

    /** For the status bar, if the pointer is over something that has more to say than the tool. */
    Optional<String> hint(Pointer at) {
        if (!tool().handlesObjects() || at.alt()) {
            return Optional.empty();
        }
        ObjectPicker picker = picker();
        return lightAt(at)
                .map(LightHandle::hint)
                .or(() -> partAt(at).map(part -> Hints.of(tool(), part)))
                .or(() -> picker.at(at)
                        .filter(found -> found.marker() || tool().arranges())
                        .map(found -> Hints.of(
                                viewport.snapshot().document(),
                                tool(),
                                picker.meantBy(found.node()),
                                picker.isSelected(found.node()))));
    }

    private Optional<GizmoPart> partAt(Pointer at) {
        return gizmo.filter(any -> lightAt(at).isEmpty()).flatMap(shown -> shown.partAt(at));
    }

    /** One of several selected objects is no light of its own, since they move together. */
    private Optional<LightHandle> lightAt(Pointer at) {
        Set<Integer> selected = viewport.snapshot().document().selection().objects();
        return LightHandle.at(viewport.snapshot(), lights, at)
                .filter(grip -> tool() == Tools.ORBIT
                        || (tool() == Tools.MOVE
                                && (selected.size() < 2
                                        || !selected.contains(grip.light().node()))));
    }

    private ObjectPicker picker() {
        return new ObjectPicker(viewport.snapshot(), lights, cameras, markers, tool().arranges());
    }

    private Tool tool() {
        return tools.toolProperty().get();
    }

    private ParamValues options() {
        return tools.placingProperty().get();
    }
}
