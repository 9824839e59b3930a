package facet.app.viewport.tool;

import facet.model.camera.Viewpoint;
import facet.model.command.look.LookCommands;
import facet.model.document.Light;
import facet.model.history.Invocation;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.util.Comparator;
import java.util.List;

/** Finds a place for a new light: in view, clear of objects and of other lights, and aimed at the middle. */
public final class NewLight {
    /** Places in the picture, from its middle, in shares of its shorter side; y is up. */
    private static final List<Vec3> PLACES = List.of(
            new Vec3(0.28, 0.28, 0),
            new Vec3(-0.28, 0.28, 0),
            new Vec3(0, 0.36, 0),
            new Vec3(0.38, 0.1, 0),
            new Vec3(-0.38, 0.1, 0),
            new Vec3(0.14, 0.18, 0),
            new Vec3(-0.14, 0.18, 0));

    /** Markers within this many layout pixels are in each other's way. */
    private static final double CROWDED = 30;

    private NewLight() {}

    public static Invocation line(ViewportSnapshot snapshot, Light.Kind kind) {
        Viewpoint view = snapshot.camera().viewpoint();
        Vec3 target = snapshot.surfaceAt(snapshot.fromMiddle(0, 0)).orElse(view.get(Viewpoint.TARGET));
        double distance = snapshot.camera().isOrthographic()
                ? view.get(Viewpoint.DISTANCE)
                : target.minus(snapshot.camera().eye()).length();
        double clearance =
                Math.min(0.4 * distance, Math.min(snapshot.scene().stage().radius(), view.halfSpan() * distance));
        Pointer place = PLACES.stream()
                .map(each -> snapshot.fromMiddle(each.x(), -each.y()))
                .min(Comparator.comparingLong(each -> crowdAt(snapshot, each)))
                .orElseThrow();

        Ray ray = snapshot.ray(place);
        double level = snapshot.levelWith(target, place).minus(ray.origin()).length();
        double free =
                snapshot.hit(place).map(hit -> Math.min(level, hit.distance())).orElse(level);
        Vec3 position = ray.at(Math.max(free / 2, free - clearance));
        return LookCommands.ADD_LIGHT
                .line()
                .with(Light.KIND, kind)
                .with(
                        LookCommands.POSITION,
                        ViewportSnapshot.rounded(position.with(
                                1, Math.max(position.y(), snapshot.scene().groundLevel() + 1))))
                .with(LookCommands.TARGET, ViewportSnapshot.rounded(target));
    }

    private static long crowdAt(ViewportSnapshot snapshot, Pointer place) {
        return snapshot.scene().lights().stream()
                .filter(light -> place.distanceTo(snapshot.onScreen(light.position())) < CROWDED)
                .count();
    }
}
