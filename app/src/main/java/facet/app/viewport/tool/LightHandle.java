package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.document.Light;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.document.PlacedLight;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;

/**
 * A light's marker under the pointer.
 *
 * @param byAim whether it is held by the end of its beam rather than by the lamp
 */
public record LightHandle(ViewportSnapshot snapshot, PlacedLight light, boolean byAim, Pointer pressedAt) {
    /** In layout pixels. */
    private static final double GRAB_DISTANCE = 11;

    /** With a modifier key there is none, so that the camera can be moved from anywhere. */
    public static Optional<LightHandle> at(ViewportSnapshot snapshot, List<LightMarker> markers, Pointer pointer) {
        if (pointer.shift() || pointer.control() || pointer.alt()) {
            return Optional.empty();
        }
        LightHandle nearest = null;
        double least = GRAB_DISTANCE;
        for (LightMarker marker : markers) {
            double toAim = marker.aim().map(pointer::distanceTo).orElse(Double.POSITIVE_INFINITY);
            double toLamp = pointer.distanceTo(marker.place());
            // Of two in one place, the later is drawn on top.
            if (Math.min(toAim, toLamp) <= least) {
                least = Math.min(toAim, toLamp);
                nearest = new LightHandle(snapshot, marker.light(), toAim < toLamp, pointer);
            }
        }
        return Optional.ofNullable(nearest);
    }

    public boolean isLocked() {
        return snapshot.document().isLocked(light.node());
    }

    /** For the status bar. */
    public String hint() {
        if (isLocked()) {
            return node().name() + " is locked; unlock it in the outliner";
        }
        return node().name()
                + (byAim ? ": drag onto what it should shine at" : ": click to choose it, drag to move it");
    }

    /** The lamp moves across the view, and keeps shining at the same place; the aim slides over the scene. */
    public Drag drag(Editor editor) {
        Vec3 target = LightMarker.targetOf(snapshot, light);
        Vec3 grabbedAt = snapshot.levelWith(light.position(), pressedAt);
        Gesture gesture = new Gesture();
        return new Drag() {
            private Pointer last = pressedAt;

            @Override
            public void moveTo(Pointer pointer) {
                if (pointer.distanceTo(last) == 0) {
                    return;
                }
                last = pointer;
                Vec3 shift = snapshot.levelWith(light.position(), pointer).minus(grabbedAt);
                editor.run(
                        byAim
                                ? placing(
                                        light.position(),
                                        snapshot.surfaceAt(pointer)
                                                .orElseGet(() -> snapshot.levelWith(target, pointer)))
                                : placing(light.position().plus(shift), target),
                        gesture);
                editor.relabel(gesture, (byAim ? "Aim " : "Move ") + node().name());
            }

            @Override
            public void cancel() {
                editor.abandon(gesture);
            }
        };
    }

    private SceneNode node() {
        return snapshot.document().node(light.node()).orElseThrow();
    }

    /** Both points are in world space. */
    private Invocation placing(Vec3 position, Vec3 target) {
        Matrix4d toParent =
                PosedScene.parentWorld(snapshot.document(), light.node()).invertAffine();
        ParamScope scope = ParamPaths.node(snapshot.document(), node());
        Vec3 place = byAim ? node().get(SceneNode.POSITION) : ViewportSnapshot.rounded(position.asPointIn(toParent));
        Invocation line = Invocation.set(scope.pathOf(SceneNode.POSITION), SceneNode.POSITION, place);
        return light.light().get(Light.KIND) == Light.Kind.POINT
                ? line
                : line.with(
                        scope.pathOf(SceneNode.ROTATION),
                        SceneNode.ROTATION
                                .type()
                                .format(Light.rotationAlong(
                                        target.asPointIn(toParent).minus(place))));
    }
}
