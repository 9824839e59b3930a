package facet.model.play.camera;

import com.google.gson.JsonElement;
import facet.model.base.Json;
import facet.model.base.Lists;
import facet.model.document.Component;
import facet.model.document.ComponentParams;
import facet.model.document.ComponentType;
import facet.model.document.SceneNode;
import facet.model.document.SharedItems;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Lets a camera be moved during Play. It starts from where its object stands, so the editor shows the first picture.
 * Each mode keeps values of its own.
 */
public record CameraRig(ParamGroups groups) implements Component {
    /** How the player moves it. */
    public enum Mode {
        ORBIT("orbit"),
        FIRST_PERSON("firstPerson"),
        FOLLOW("follow");

        private final String key;

        Mode(String key) {
            this.key = key;
        }

        @Override
        public String toString() {
            return key;
        }
    }

    /** How its base keeps up with the target. */
    public enum Chase {
        OFF,
        SMOOTH,
        LOCK
    }

    public static final String FIELD = "cameraRig";
    private static final String CHASING = "Chasing";

    public static final Param<Mode> MODE = Param.choice("mode", Mode.FIRST_PERSON)
            .help("Circle a point, see through a walker's eyes, or keep turning towards the target");
    public static final Param<Boolean> ANCHORED =
            Param.bool("anchored", false).help("Take only the position of its parent, and not its turn");
    public static final Param<String> TARGET =
            Param.of("target", new ReferenceType(ReferenceType.OBJECT), "").help("The object that it follows");
    public static final Param<Boolean> STEERS = Param.bool("steers", false)
            .label("Walk the target")
            .help("The move keys walk the target, as in a third-person game");
    public static final Param<Chase> CHASE = Param.choice("chase", Chase.OFF)
            .group(CHASING)
            .help("Move along with the target: smoothly, or locked on to it");
    public static final Param<Vec3> OFFSET = Param.of("offset", VectorType.POSITION, Vec3.ZERO)
            .group(CHASING)
            .help("From the target to the point that is circled, in world space");
    public static final Param<Double> SMOOTH = Param.number("smooth", 0.15, 0.001, 1)
            .group(CHASING)
            .help("The share of the way that it makes up in a sixtieth of a second");
    public static final Param<Boolean> INHERIT_YAW =
            Param.bool("inheritYaw", false).group(CHASING).help("Turn as the target does");
    public static final Param<Double> YAW_OFFSET =
            Param.number("yawOffset", 0, -180, 180).unit("°").group(CHASING).help("Added to the target's yaw");
    public static final Schema SCHEMA = Schema.of(
                    FIELD, "Camera rig", MODE, ANCHORED, TARGET, STEERS, CHASE, OFFSET, SMOOTH, INHERIT_YAW, YAW_OFFSET)
            .using(CameraRig::hasBoom, TARGET, STEERS, CHASE)
            .using(values -> hasBoom(values) && values.get(CHASE) != Chase.OFF, OFFSET, INHERIT_YAW)
            .using(values -> hasBoom(values) && values.get(CHASE) == Chase.SMOOTH, SMOOTH)
            .using(values -> hasBoom(values) && values.get(CHASE) != Chase.OFF && values.get(INHERIT_YAW), YAW_OFFSET);

    public static final CameraRig DEFAULT = new CameraRig(ParamGroups.defaultsOf(
            SCHEMA,
            OrbitSettings.ORBIT.schema(),
            OrbitSettings.FOLLOW.schema(),
            FollowAim.SCHEMA,
            Locomotion.SCHEMA,
            FirstPersonRig.SCHEMA,
            RigDrags.SCHEMA));

    public static final ComponentType TYPE = ComponentType.of(
            FIELD, (node, shared, monitor) -> new CameraRig(DEFAULT.groups.withJson(Json.child(node, FIELD), monitor)));

    public CameraRig {
        OrbitSettings.ORBIT.check(groups);
        OrbitSettings.FOLLOW.check(groups);
    }

    public static Optional<CameraRig> of(SceneNode node) {
        return node.component(CameraRig.class).filter(any -> node.camera().isPresent());
    }

    public <T> T get(Param<T> param) {
        return groups.get(param);
    }

    /** Trusts the value to be in range. */
    public <T> CameraRig with(Param<T> param, T value) {
        return new CameraRig(groups.with(param, value));
    }

    /** With limits that are wide enough for where a camera stands. */
    public CameraRig allowing(SceneNode camera) {
        return get(MODE) == Mode.FIRST_PERSON ? this : new CameraRig(orbit().widened(groups, camera));
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        return groups.toJson();
    }

    @Override
    public List<ComponentParams> params(SceneNode node) {
        List<Schema> moving = get(STEERS) ? List.of(orbit().schema(), Locomotion.SCHEMA) : List.of(orbit().schema());
        List<Schema> ofMode = switch (get(MODE)) {
            case ORBIT -> moving;
            case FOLLOW -> Lists.append(moving, FollowAim.SCHEMA);
            case FIRST_PERSON -> List.of(FirstPersonRig.SCHEMA, Locomotion.SCHEMA);
        };
        return Stream.of(List.of(SCHEMA), ofMode, List.of(RigDrags.SCHEMA))
                .flatMap(List::stream)
                .map(schema -> ComponentParams.of(
                        schema.id(), groups.get(schema), values -> node.plus(new CameraRig(groups.with(values)))))
                .toList();
    }

    OrbitSettings orbit() {
        return get(MODE) == Mode.FOLLOW ? OrbitSettings.FOLLOW : OrbitSettings.ORBIT;
    }

    private static boolean hasBoom(ParamValues values) {
        return values.get(MODE) != Mode.FIRST_PERSON;
    }
}
