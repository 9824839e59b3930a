package facet.app.viewport.tool;

import facet.model.camera.Viewpoint;
import facet.model.document.NodePose;
import facet.model.document.SceneCameras;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A camera as the viewport marks it: a small pyramid of its view. Places are in layout pixels.
 *
 * @param position in world space
 * @param window the four corners of the pyramid's open end
 * @param roof a triangle on the window's upper edge, which tells up from down
 */
public record CameraMarker(int node, boolean chosen, Vec3 position, Vec3 place, List<Vec3> window, List<Vec3> roof) {
    /** From the eye to a corner of the window, in layout pixels. */
    private static final double SIZE = 46;

    private static final double ASPECT = 1.5;

    /** Of the cameras that are not hidden. */
    public static List<CameraMarker> allOf(ViewportSnapshot snapshot) {
        Set<Integer> chosen = snapshot.document().selection().chosen();
        return NodePose.lightsAndCamerasOf(snapshot.document()).stream()
                .filter(pose -> pose.node().camera().isPresent())
                .flatMap(pose -> of(snapshot, pose, chosen.contains(pose.node().id())).stream())
                .toList();
    }

    /** In layout pixels. */
    double distanceTo(Pointer pointer) {
        return Math.min(
                pointer.distanceTo(place),
                window.stream()
                        .mapToDouble(corner -> new GizmoPart(GizmoPart.Kind.AXIS, 0, List.of(place, corner), window)
                                        .distanceTo(pointer)
                                * 2)
                        .min()
                        .orElseThrow());
    }

    private static Optional<CameraMarker> of(ViewportSnapshot snapshot, NodePose pose, boolean chosen) {
        Viewpoint view = SceneCameras.viewpoint(pose.node().camera().orElseThrow(), pose.world());
        Vec3 eye = Vec3.ZERO.asPointIn(pose.world());
        double high = view.halfSpan();
        double wide = ASPECT * high;
        double size = SIZE * snapshot.cellsPerPixelAt(eye) / new Vec3(wide, high, 1).length();
        List<Vec3> points = Stream.of(
                        new Vec3(-wide, -high, -1),
                        new Vec3(wide, -high, -1),
                        new Vec3(wide, high, -1),
                        new Vec3(-wide, high, -1),
                        new Vec3(-0.5 * wide, 1.15 * high, -1),
                        new Vec3(0.5 * wide, 1.15 * high, -1),
                        new Vec3(0, 1.8 * high, -1))
                .map(point -> eye.plus(point.times(size).asDirectionIn(view.orientation())))
                .toList();
        if (!snapshot.isInRange(eye) || !points.stream().allMatch(snapshot::isInRange)) {
            return Optional.empty();
        }
        List<Vec3> shown = points.stream().map(snapshot::onScreen).toList();
        return Optional.of(new CameraMarker(
                pose.node().id(), chosen, eye, snapshot.onScreen(eye), shown.subList(0, 4), shown.subList(4, 7)));
    }
}
