package facet.app.viewport.tool;

import facet.model.document.Light;
import facet.model.document.PlacedLight;
import facet.model.document.query.RayCast;
import facet.model.math.Bounds;
import facet.model.math.Ray;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/**
 * A light as the viewport marks it. Places and lines are in layout pixels.
 *
 * @param heading a place that it shines towards, to show its direction
 * @param aim where the active light's beam lands
 * @param lines the active light's reach, cone or beam
 */
public record LightMarker(
        PlacedLight light,
        boolean active,
        boolean selected,
        Vec3 place,
        Vec3 heading,
        Optional<Vec3> aim,
        List<List<Vec3>> lines) {
    private static final int RING_SEGMENTS = 48;

    /** The active light comes last, so that it lies on top. */
    public static List<LightMarker> allOf(ViewportSnapshot snapshot, boolean inactiveToo) {
        int active = snapshot.document().selection().node();
        return snapshot.scene().lights().stream()
                .filter(light -> (inactiveToo
                                || light.node() == active
                                || snapshot.document().selection().objects().contains(light.node()))
                        && snapshot.isInRange(light.position()))
                .map(light -> of(snapshot, light, light.node() == active))
                .sorted(Comparator.comparing(LightMarker::active))
                .toList();
    }

    /** In world space: where a light's axis meets an object or the ground, or else passes the scene. */
    static Vec3 targetOf(ViewportSnapshot snapshot, PlacedLight light) {
        Ray beam = new Ray(light.position(), light.direction());
        Bounds stage = snapshot.scene().stage();
        double usual = Math.max(
                stage.radius() / 2, stage.center().minus(light.position()).length());
        return RayCast.nearest(snapshot.scene().objects(), beam)
                .map(RayCast.Hit::point)
                .or(() -> beam.meetPlane(1, snapshot.scene().groundLevel()))
                .filter(point -> {
                    double distance = point.minus(light.position()).length();
                    return distance > 0.5 && distance < 4 * usual;
                })
                .orElse(beam.at(usual));
    }

    public boolean shinesOneWay() {
        return light.light().get(Light.KIND) != Light.Kind.POINT;
    }

    private static LightMarker of(ViewportSnapshot snapshot, PlacedLight light, boolean active) {
        Vec3 place = snapshot.onScreen(light.position());
        Vec3 heading = snapshot.onScreen(light.position().plus(light.direction().times(0.01)));
        Light.Kind kind = light.light().get(Light.KIND);
        boolean selected = snapshot.document().selection().objects().contains(light.node());
        if (!active) {
            return new LightMarker(light, false, selected, place, heading, Optional.empty(), List.of());
        }
        Vec3 target = targetOf(snapshot, light);
        List<List<Vec3>> lines = switch (kind) {
            case POINT ->
                List.of(ring(
                        light.position(),
                        snapshot.camera().forward(),
                        light.light().get(Light.RADIUS)));
            case SPOT -> cone(light, target);
            case DIRECTIONAL -> List.of(List.of(light.position(), target));
        };
        return new LightMarker(
                light,
                true,
                selected,
                place,
                heading,
                Optional.of(target)
                        .filter(point -> kind != Light.Kind.POINT && snapshot.isInRange(point))
                        .map(snapshot::onScreen),
                lines.stream()
                        .filter(line -> line.stream().allMatch(snapshot::isInRange))
                        .map(line -> line.stream().map(snapshot::onScreen).toList())
                        .toList());
    }

    /** The axis, and the cone as far as the target or the light's reach. */
    private static List<List<Vec3>> cone(PlacedLight light, Vec3 target) {
        double angle = Math.toRadians(light.light().get(Light.OUTER_ANGLE));
        double depth =
                Math.min(target.minus(light.position()).length(), light.light().get(Light.RADIUS) * Math.cos(angle));
        List<Vec3> rim =
                ring(light.position().plus(light.direction().times(depth)), light.direction(), depth * Math.tan(angle));
        return Stream.concat(
                        Stream.of(List.of(light.position(), target), rim),
                        IntStream.range(0, 4)
                                .mapToObj(quarter -> List.of(light.position(), rim.get(quarter * RING_SEGMENTS / 4))))
                .toList();
    }

    private static List<Vec3> ring(Vec3 middle, Vec3 axis, double radius) {
        Matrix4d turn = new Transform(middle, Light.rotationAlong(axis), Vec3.ONE).toMatrix();
        return IntStream.rangeClosed(0, RING_SEGMENTS)
                .mapToDouble(step -> 2 * Math.PI * step / RING_SEGMENTS)
                .mapToObj(angle -> new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), 0).asPointIn(turn))
                .toList();
    }
}
