package facet.model.play.camera;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.document.CameraLens;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The limits and speeds of a camera that swings about a point. Orbit and follow each have a set. */
public final class OrbitSettings {
    public static final OrbitSettings ORBIT =
            new OrbitSettings("orbit", "Orbit", new Vec3(4, 180, 0), new Vec3(-85, 85, 0), new Vec3(4.5, 0.45, 0.55));
    public static final OrbitSettings FOLLOW =
            new OrbitSettings("follow", "Follow", new Vec3(3, 120, 0), new Vec3(-80, 60, 0), new Vec3(16, 1.6, 2));

    final Param<Double> minDistance;
    final Param<Double> maxDistance;
    final Param<Double> minPitch;
    final Param<Double> maxPitch;
    final Param<Double> dragSpeed =
            Param.number("dragSpeed", 0.28, 0, 5).unit("°/px").help("How far a drag turns it");
    final Param<Double> keySpeed =
            Param.number("keySpeed", 72, 0, 720).unit("°/s").help("How fast the arrow keys turn it");
    final Param<Double> keyZoom;
    final Param<Double> wheelZoom;
    final Param<Double> pinchZoom;
    final Param<Double> panSpeed =
            Param.number("panSpeed", 2, 0, 20).help("How far a drag across the picture slides it, in distances");
    final Param<Vec3> look = Param.of("look", SceneNode.ROTATION.type(), Vec3.ZERO)
            .unit("°")
            .help("Turns the eye away from the point that it circles");
    private final Schema schema;

    /**
     * @param distances the least and the most, as x and y; likewise {@code pitches}
     * @param zooms by key, wheel and pinch
     */
    private OrbitSettings(String id, String title, Vec3 distances, Vec3 pitches, Vec3 zooms) {
        minDistance = length("minDistance", distances.x(), 1e-4)
                .label("Nearest")
                .help("The least distance that the player can zoom to");
        maxDistance =
                length("maxDistance", distances.y(), 1e-4).label("Farthest").help("The most distance");
        minPitch = Param.number("minPitch", pitches.x(), -90, 90)
                .unit("°")
                .label("Lowest pitch")
                .help("-90 looks straight down");
        maxPitch = Param.number("maxPitch", pitches.y(), -90, 90)
                .unit("°")
                .label("Highest pitch")
                .help("90 looks straight up");
        keyZoom = length("keyZoom", zooms.x(), 0).help("How far the zoom keys move it in a second");
        wheelZoom = length("wheelZoom", zooms.y(), 0).help("How far a notch of the wheel moves it");
        pinchZoom = Param.number("pinchZoom", zooms.z(), 0, 20)
                .help("How far a pinch across the picture moves it, in distances");
        List<Param<?>> shared = List.of(
                minDistance, maxDistance, minPitch, maxPitch, look, dragSpeed, keySpeed, keyZoom, wheelZoom, pinchZoom);
        schema = new Schema(id, title, id.equals("orbit") ? Lists.append(shared, panSpeed) : shared);
    }

    public Schema schema() {
        return schema;
    }

    void check(ParamGroups groups) {
        if (groups.get(minDistance) > groups.get(maxDistance) || groups.get(minPitch) > groups.get(maxPitch)) {
            throw new FacetException("a least distance or pitch of " + schema.id() + " is above its most");
        }
    }

    /** What of a camera lies outside the limits. */
    Optional<String> breach(ParamGroups groups, SceneNode camera) {
        return outside("distance", distanceOf(camera), groups.get(minDistance), groups.get(maxDistance))
                .or(() -> outside("pitch", pitchOf(camera), groups.get(minPitch), groups.get(maxPitch)));
    }

    ParamGroups widened(ParamGroups groups, SceneNode camera) {
        double distance = distanceOf(camera);
        double pitch = pitchOf(camera);
        double least = groups.get(minDistance);
        double most = groups.get(maxDistance);
        return groups.with(minDistance, distance < least ? Math.max(1e-4, distance / 2) : least)
                .with(maxDistance, distance > most ? Math.min(1e8, Math.ceil(2 * distance)) : most)
                .with(minPitch, Math.min(groups.get(minPitch), Math.floor(pitch)))
                .with(maxPitch, Math.max(groups.get(maxPitch), Math.ceil(pitch)));
    }

    private Optional<String> outside(String what, double value, double least, double most) {
        return value >= least - 1e-6 && value <= most + 1e-6
                ? Optional.empty()
                : Optional.of(String.format(
                        Locale.ROOT,
                        "its %s of %.1f is outside the limits of its %s rig, %.1f to %.1f",
                        what,
                        value,
                        schema.id(),
                        least,
                        most));
    }

    private static double distanceOf(SceneNode camera) {
        return SceneCameras.lensOf(camera).get(CameraLens.DISTANCE);
    }

    private static double pitchOf(SceneNode camera) {
        return Transform.nearest(camera.transform().toMatrix()).rotation().y();
    }

    private static Param<Double> length(String key, double start, double least) {
        return Param.of(key, new NumberType(least, 1e8, 0.1), start).unit("cells");
    }
}
