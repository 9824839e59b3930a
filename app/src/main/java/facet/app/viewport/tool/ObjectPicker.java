package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.base.Lists;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.history.Invocation;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out which objects a click or a rectangle means: voxels, meshes, sprites, and the markers of lights, cameras and emitters.
 *
 * @param byGroups whether a click takes the outermost group first, and goes one level in each time it is repeated
 */
public record ObjectPicker(
        ViewportSnapshot snapshot,
        List<LightMarker> lights,
        List<CameraMarker> cameras,
        List<NodeMarker> markers,
        boolean byGroups) {
    /** In layout pixels. */
    private static final double GRAB_DISTANCE = 11;

    /** @param point in world space */
    public record Found(int node, Vec3 point, boolean marker) {}

    /** A marker comes before what lies behind it. */
    public Optional<Found> at(Pointer pointer) {
        return lights.stream()
                .filter(light -> pointer.distanceTo(light.place()) < GRAB_DISTANCE)
                .min(Comparator.comparingDouble(light -> pointer.distanceTo(light.place())))
                .map(light -> new Found(light.light().node(), light.light().position(), true))
                .or(() -> cameras.stream()
                        .filter(camera -> camera.distanceTo(pointer) < GRAB_DISTANCE)
                        .min(Comparator.comparingDouble(camera -> camera.distanceTo(pointer)))
                        .map(camera -> new Found(camera.node(), camera.position(), true)))
                .or(() -> markers.stream()
                        .filter(marker ->
                                !marker.icon().isEmpty() && pointer.distanceTo(marker.place()) < GRAB_DISTANCE)
                        .min(Comparator.comparingDouble(marker -> pointer.distanceTo(marker.place())))
                        .map(marker -> new Found(marker.node(), marker.position(), true)))
                .or(() -> NodeMarker.spriteAt(snapshot, pointer))
                .or(() ->
                        snapshot.hit(pointer).map(hit -> new Found(hit.object().node(), hit.point(), false)));
    }

    /** What a plain click on a node selects. */
    public SceneNode meantBy(int node) {
        return meantBy(node, opened(true));
    }

    /** Whether a node is selected, or lies in a group that is. */
    public boolean isSelected(int node) {
        return tree().pathTo(node).stream()
                .anyMatch(each -> selection().objects().contains(each.id()));
    }

    /** The line for a click. With Shift or Ctrl it adds the object to the selection, or takes it out. */
    public Invocation click(Pointer pointer) {
        Optional<Integer> node = at(pointer).map(Found::node);
        if (!pointer.shift() && !pointer.control()) {
            return node.map(hit -> selecting(List.of(meantBy(hit).id()))).orElseGet(() -> selecting(List.of()));
        }
        List<Integer> ids = selected();
        Optional<Integer> toggled = node.map(hit -> meantBy(hit, opened(false)).id());
        if (toggled.isEmpty() || ids.remove(toggled.get())) {
            return selecting(ids);
        }
        return Invocation.select(snapshot.document(), Set.copyOf(Lists.append(ids, toggled.get())), toggled.get());
    }

    /** Takes the unlocked objects whose middles lie in a rectangle. Shift adds them, and Ctrl takes them out. */
    public RectangleDrag box(Editor editor, Pointer from) {
        return new RectangleDrag(from, rectangle -> {
            Stream<Map.Entry<Integer, Vec3>> places = Stream.of(
                            snapshot.scene()
                                    .objects()
                                    .all()
                                    .flatMap(part -> part.bounds().stream()
                                            .map(box -> Map.entry(part.node(), snapshot.onScreen(box.center())))),
                            lights.stream().map(light -> Map.entry(light.light().node(), light.place())),
                            cameras.stream().map(camera -> Map.entry(camera.node(), camera.place())),
                            NodeMarker.placesIn(snapshot))
                    .flatMap(each -> each);
            Bounds volume =
                    new Bounds(rectangle.min().with(2, -1), rectangle.max().with(2, 1));
            Set<Integer> opened = opened(false);
            Set<Integer> inside = places.filter(place -> volume.overlaps(new Bounds(place.getValue(), place.getValue()))
                            && !snapshot.document().isLocked(place.getKey()))
                    .map(place -> meantBy(place.getKey(), opened).id())
                    .collect(Collectors.toCollection(LinkedHashSet::new));
            List<Integer> kept = from.shift() || from.control()
                    ? selected().stream().filter(id -> !inside.contains(id)).toList()
                    : List.of();
            editor.run(selecting(from.control() ? kept : Lists.concat(kept, List.copyOf(inside))));
        });
    }

    /** Drags the selected objects by one of them. A marker moves across the view. */
    public GizmoDrag slide(Editor editor, Found held, Pointer pressedAt, ParamValues options) {
        return Gizmo.slide(editor, snapshot, held.point(), held.marker(), pressedAt, options);
    }

    /** A light that was clicked is active without being selected, and counts all the same. */
    private List<Integer> selected() {
        return tree()
                .inOrder(
                        snapshot.activeLight().isPresent()
                                ? selection().chosen()
                                : selection().objects())
                .stream()
                .map(SceneNode::id)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private Invocation selecting(List<Integer> ids) {
        return Invocation.select(
                snapshot.document(), new HashSet<>(ids), selection().activeAmong(ids));
    }

    /** The groups that the user is working inside; {@code deeper} counts the selected ones too. */
    private Set<Integer> opened(boolean deeper) {
        Set<Integer> opened = new HashSet<>(tree().ancestorsOf(selection().chosen()));
        opened.addAll(deeper && selection().objects().size() == 1 ? selection().objects() : Set.of());
        return opened;
    }

    private SceneNode meantBy(int node, Set<Integer> opened) {
        List<SceneNode> path = tree().pathTo(node);
        return path.stream()
                .filter(each -> byGroups && !opened.contains(each.id()))
                .findFirst()
                .orElse(path.get(path.size() - 1));
    }

    private Selection selection() {
        return snapshot.document().selection();
    }

    private NodeTree tree() {
        return NodeTree.of(snapshot.document());
    }
}
