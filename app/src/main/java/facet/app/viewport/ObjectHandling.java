package facet.app.viewport;

import facet.app.session.Editor;
import facet.app.tool.CameraMarker;
import facet.app.tool.Drag;
import facet.app.tool.FocusGuide;
import facet.app.tool.Gizmo;
import facet.app.tool.GizmoDrag;
import facet.app.tool.GizmoPart;
import facet.app.tool.LightGrip;
import facet.app.tool.LightMarker;
import facet.app.tool.ObjectPicker;
import facet.app.tool.ParticleMarker;
import facet.app.tool.Pointer;
import facet.app.tool.RectangleDrag;
import facet.app.tool.Sight;
import facet.app.tool.Tool;
import facet.app.tool.ToolBox;
import facet.model.arrange.Targets;
import facet.model.document.Focus;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.geometry.Vec3;
import facet.model.history.Invocation;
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
    private List<ParticleMarker> particles = List.of();
    private List<Vec3> activeBox = List.of();

    ObjectHandling(Editor editor, ToolBox tools, ViewportViewModel viewport) {
        this.editor = editor;
        this.tools = tools;
        this.viewport = viewport;
    }

    /** Markers leave with the pointer, so that the picture is clean while the look is tuned; the chosen ones stay. */
    void update(boolean pointerPresent) {
        Sight sight = viewport.sight();
        boolean marks =
                tool().handlesObjects() && viewport.marksLightsProperty().get();
        int lookedThrough =
                viewport.viewfinder().cameraProperty().get().map(SceneNode::id).orElse(0);
        List<Object> wanted = List.of(sight, tool(), options(), marks, pointerPresent, lookedThrough);
        if (wanted.equals(markedFor)) {
            return;
        }
        markedFor = wanted;
        gizmo = sight.document().focus().chosen().contains(lookedThrough)
                ? Optional.empty()
                : Gizmo.of(sight, tool(), options());
        lights = marks ? LightMarker.allOf(sight, pointerPresent) : List.of();
        cameras = marks
                ? CameraMarker.allOf(sight).stream()
                        .filter(camera -> camera.node() != lookedThrough && (pointerPresent || camera.chosen()))
                        .toList()
                : List.of();
        particles = marks
                ? ParticleMarker.allOf(sight).stream()
                        .filter(marker -> pointerPresent || marker.chosen())
                        .toList()
                : List.of();
        // It is left out until the user starts to work, so a scene first shows clean.
        boolean untouched = tool() == Tool.ORBIT
                && sight.document().focus().node()
                        == editor.history().steps().get(0).document().focus().node();
        activeBox = untouched || tool() == Tool.FOCUS ? List.of() : Handles.boxAroundActive(sight);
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
                held.filter(RectangleDrag.class::isInstance)
                        .map(drag -> ((RectangleDrag) drag).rectangle())
                        .filter(box -> box.radius() > 0),
                activeBox,
                lights,
                cameras,
                tool() == Tool.FOCUS ? FocusGuide.of(viewport.sight()) : Optional.empty(),
                particles);
    }

    /** What a press takes hold of: a light, a gizmo, a camera, the selected objects, or a rectangle. */
    Optional<Drag> grab(Pointer at) {
        Optional<LightGrip> light = lightAt(at);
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
        if (tool() == Tool.MOVE && !at.shift() && !at.control()) {
            Optional<ObjectPicker.Found> found =
                    picker.at(at).filter(each -> each.marker() || picker.isSelected(each.node()));
            found.filter(each -> !picker.isSelected(each.node()))
                    .ifPresent(
                            each -> editor.run(Invocation.select(editor.document(), Set.of(each.node()), each.node())));
            if (found.isPresent()
                    && Targets.chosenIn(editor.document())
                            .flatMap(Targets::locked)
                            .isEmpty()) {
                return Optional.of(picker.slide(editor, found.get(), at, options()));
            }
        }
        return tool().arranges() ? Optional.of(picker.box(editor, at)) : Optional.empty();
    }

    /** What a press does if it is let go where it is; nothing on a light, which the press has chosen already. */
    Runnable click(Pointer at) {
        Sight sight = viewport.sight();
        if (lightAt(at).isPresent()) {
            return () -> {};
        }
        ObjectPicker picker = picker();
        Optional<Integer> node = picker.at(at).map(ObjectPicker.Found::node);
        Focus focus = sight.document().focus();
        // An outline would only be in the way around a lone model that is looked at, or around the one whose voxels are
        // selected.
        boolean quiet = !at.shift()
                && !at.control()
                && node.isPresent()
                && focus.objects().isEmpty()
                && ((tool() == Tool.ORBIT && NodeTree.of(sight.document()).all().size() == 1)
                        || (node.get() == focus.node() && !focus.selection().isEmpty()));
        boolean missed = node.isEmpty() && partAt(at).isPresent();
        return missed
                ? () -> {}
                : () -> editor.run(
                        quiet ? Invocation.activate(sight.document(), node.orElseThrow()) : picker.click(at));
    }

    /** For the status bar, if the pointer is over something that has more to say than the tool. */
    Optional<String> hint(Pointer at) {
        if (!tool().handlesObjects() || at.alt()) {
            return Optional.empty();
        }
        ObjectPicker picker = picker();
        return lightAt(at)
                .map(LightGrip::hint)
                .or(() -> partAt(at).map(part -> Hints.of(tool(), part)))
                .or(() -> picker.at(at)
                        .filter(found -> found.marker() || tool().arranges())
                        .map(found -> Hints.of(
                                viewport.sight().document(),
                                tool(),
                                picker.meantBy(found.node()),
                                picker.isSelected(found.node()))));
    }

    private Optional<GizmoPart> partAt(Pointer at) {
        return gizmo.filter(any -> lightAt(at).isEmpty()).flatMap(shown -> shown.partAt(at));
    }

    /** One of several selected objects is no light of its own, since they move together. */
    private Optional<LightGrip> lightAt(Pointer at) {
        Set<Integer> selected = viewport.sight().document().focus().objects();
        return LightGrip.at(viewport.sight(), lights, at)
                .filter(grip -> tool() == Tool.ORBIT
                        || (tool() == Tool.MOVE
                                && (selected.size() < 2
                                        || !selected.contains(grip.light().node()))));
    }

    private ObjectPicker picker() {
        return new ObjectPicker(viewport.sight(), lights, cameras, particles, tool().arranges());
    }

    private Tool tool() {
        return tools.toolProperty().get();
    }

    private ParamValues options() {
        return tools.placingProperty().get();
    }
}
