package facet.app.viewport;

import facet.app.session.Editor;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.camera.Viewpoint;
import facet.model.document.query.RayCast;
import facet.model.history.Gesture;
import facet.model.math.Side;
import facet.model.math.Vec3;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Fly mode: keys move the eye, by the second, and a drag turns it. A piloted camera's whole flight is one undo step. */
public final class FlightViewModel {
    /** The radius of a scene that is flown at just the speed in the settings, in cells. */
    private static final double USUAL_RADIUS = 16;

    private static final double SPEED_PER_NOTCH = 1.25;
    private static final double MOST_NOTCHES = 20;

    /** The target is kept within this many seconds of flight, since the near plane comes closer with it. */
    private static final double TARGET_SECONDS = 1.5;

    /** In the order of the user's six keys. */
    private static final List<Side> DIRECTIONS =
            List.of(Side.NEG_Z, Side.NEG_X, Side.POS_Z, Side.POS_X, Side.POS_Y, Side.NEG_Y);

    private static final List<String> ARROWS = List.of("Up", "Left", "Down", "Right");

    private final ViewportViewModel viewport;
    private final ReadOnlyBooleanWrapper flying = new ReadOnlyBooleanWrapper();
    private final ReadOnlyObjectWrapper<Double> speed = new ReadOnlyObjectWrapper<>(0.0);

    /** In the eye's own space, so forward is −Z. */
    private final Set<Side> held = new HashSet<>();

    private Gesture gesture = new Gesture();
    private boolean running;
    private double notches;

    public FlightViewModel(Editor editor, ViewportViewModel viewport) {
        this.viewport = viewport;
        editor.onOpen(() -> {
            notches = 0;
            flying.set(false);
        });
    }

    public ReadOnlyBooleanProperty flyingProperty() {
        return flying.getReadOnlyProperty();
    }

    /** In cells a second, without Shift. */
    public ReadOnlyObjectProperty<Double> speedProperty() {
        return speed.getReadOnlyProperty();
    }

    public void start() {
        held.clear();
        running = false;
        gesture = new Gesture();
        changeSpeed(0);
        flying.set(true);
    }

    /** Afterwards the view orbits what is in its middle. */
    public void stop() {
        if (!flying.get()) {
            return;
        }
        flying.set(false);
        ViewportSnapshot snapshot = viewport.snapshot();
        Pointer middle = snapshot.fromMiddle(0, 0);
        if (viewport.pilot().cameraProperty().get().isEmpty()
                && !snapshot.camera().isOrthographic()) {
            RayCast.nearest(snapshot.scene().objects(), snapshot.ray(middle))
                    .map(RayCast.Hit::point)
                    .or(() -> snapshot.onGround(middle))
                    .ifPresent(point -> viewport.moveCamera(view ->
                            view.standingAt(view.eye(), point.minus(view.eye()).length())));
        }
    }

    /** The letters for forward, left, back, right, up and down. */
    public String keys() {
        return settings().get(Navigation.FLY_KEYS).toUpperCase(Locale.ROOT);
    }

    /** @param key a key's name, such as W or Left. One that does not steer is passed over */
    public void hold(String key, boolean down) {
        int index = key.length() == 1 ? keys().indexOf(key) : ARROWS.indexOf(key);
        if (index >= 0 && down) {
            held.add(DIRECTIONS.get(index));
        } else if (index >= 0) {
            held.remove(DIRECTIONS.get(index));
        }
    }

    public void setRunning(boolean wanted) {
        running = wanted;
    }

    /** Whether {@link #advance} has anything to do. */
    public boolean isMoving() {
        return flying.get() && heading().length() > 0;
    }

    /** @param by notches of the wheel; positive is faster */
    public void changeSpeed(double by) {
        notches = Math.max(-MOST_NOTCHES, Math.min(MOST_NOTCHES, notches + by));
        double suited = settings().get(Navigation.SUIT_SCENE)
                ? viewport.snapshot().scene().stage().radius() / USUAL_RADIUS
                : 1;
        speed.set(settings().get(Navigation.FLY_SPEED) * suited * Math.pow(SPEED_PER_NOTCH, notches));
    }

    /** For a drag by these many layout pixels. */
    public void look(double right, double down) {
        viewport.moveCamera(view -> settings().looked(airborne(view), right, down), gesture);
    }

    public void advance(double seconds) {
        if (!isMoving()) {
            return;
        }
        Vec3 keys = heading();
        double way = seconds * speed.get() * (running ? settings().get(Navigation.RUN) : 1);
        viewport.moveCamera(
                view -> {
                    Viewpoint body = view.free()
                            .with(Viewpoint.PITCH, settings().get(Navigation.LEVEL) ? 0.0 : view.get(Viewpoint.PITCH));
                    Vec3 along =
                            keys.with(1, 0).asDirectionIn(body.orientation()).plus(new Vec3(0, keys.y(), 0));
                    return along.length() < 1e-6
                            ? view
                            : airborne(view).moved(along.unit().times(way));
                },
                gesture);
    }

    /** Without perspective, going forward would show nothing new. A piloted camera keeps its own distance. */
    private Viewpoint airborne(Viewpoint view) {
        return viewport.pilot().pilotingProperty().get()
                ? view
                : view.with(Viewpoint.ORTHOGRAPHIC, false)
                        .standingAt(view.eye(), Math.min(view.get(Viewpoint.DISTANCE), TARGET_SECONDS * speed.get()));
    }

    private Vec3 heading() {
        return held.stream().map(side -> side.step().corner()).reduce(Vec3.ZERO, Vec3::plus);
    }

    private Navigation settings() {
        return viewport.navigationProperty().get();
    }
}
