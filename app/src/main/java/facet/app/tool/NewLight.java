package facet.app.tool;

import facet.model.camera.Viewpoint;
import facet.model.command.LookCommands;
import facet.model.document.Light;
import facet.model.geometry.Ray;
import facet.model.geometry.Vec3;
import facet.model.history.Invocation;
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

    public static Invocation line(Sight sight, Light.Kind kind) {
        Viewpoint view = sight.camera().viewpoint();
        Vec3 target = sight.surfaceAt(pointerAt(sight, Vec3.ZERO)).orElse(view.get(Viewpoint.TARGET));
        double distance = sight.camera().isOrthographic()
                ? view.get(Viewpoint.DISTANCE)
                : target.minus(sight.camera().eye()).length();
        double clearance =
                Math.min(0.4 * distance, Math.min(sight.workspace().stage().radius(), view.halfSpan() * distance));
        Pointer place = PLACES.stream()
                .map(each -> pointerAt(sight, each))
                .min(Comparator.comparingLong(each -> crowdAt(sight, each)))
                .orElseThrow();

        Ray ray = sight.ray(place);
        double level = sight.levelWith(target, place).minus(ray.origin()).length();
        double free =
                sight.hit(place).map(hit -> Math.min(level, hit.distance())).orElse(level);
        Vec3 position = ray.at(Math.max(free / 2, free - clearance));
        return LookCommands.ADD_LIGHT
                .line()
                .with(Light.KIND, kind)
                .with(
                        LookCommands.POSITION,
                        Sight.rounded(position.with(
                                1, Math.max(position.y(), sight.workspace().groundLevel() + 1))))
                .with(LookCommands.TARGET, Sight.rounded(target));
    }

    private static Pointer pointerAt(Sight sight, Vec3 place) {
        double side = Math.min(sight.width(), sight.height());
        return new Pointer(
                sight.width() / 2 + side * place.x(), sight.height() / 2 - side * place.y(), false, false, false);
    }

    private static long crowdAt(Sight sight, Pointer place) {
        return sight.workspace().lights().stream()
                .filter(light -> place.distanceTo(sight.onScreen(light.position())) < CROWDED)
                .count();
    }
}
