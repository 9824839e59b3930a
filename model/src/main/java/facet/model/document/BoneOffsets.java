package facet.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Maps;
import facet.model.base.Monitor;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.mesh.rig.Skeleton;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;

/**
 * How the joints of a node's skeleton are turned and moved by hand, on top of what plays.
 *
 * @param bones by name; only those that are not left alone
 */
public record BoneOffsets(Map<String, ParamValues> bones) implements Component {
    public static final String FIELD = "bones";
    public static final Param<Vec3> ROTATION = Param.of("rotation", SceneNode.ROTATION.type(), Vec3.ZERO)
            .label("Yaw, pitch, roll")
            .unit("°")
            .help("Turns the bone about its own Y, X and Z");
    public static final Param<Vec3> TRANSLATION = Param.of(
                    "translation", new VectorType(new NumberType(-1e7, 1e7, 0.1), VectorType.XYZ, true), Vec3.ZERO)
            .help("Moves the bone along its own axes");
    public static final Schema SCHEMA = Schema.of(FIELD, "Bone", ROTATION, TRANSLATION);
    public static final BoneOffsets NONE = new BoneOffsets(Map.of());

    public static final ComponentType TYPE =
            ComponentType.of(FIELD, (node, shared, monitor) -> read(Json.child(node, FIELD), monitor));

    public BoneOffsets {
        bones = Collections.unmodifiableMap(new TreeMap<>(bones));
    }

    public static BoneOffsets of(SceneNode node) {
        return node.component(BoneOffsets.class).orElse(NONE);
    }

    private static BoneOffsets read(JsonObject json, Monitor monitor) {
        return new BoneOffsets(json.keySet().stream()
                .collect(Collectors.toMap(
                        bone -> bone, bone -> SCHEMA.defaults().withJson(Json.child(json, bone), monitor))));
    }

    /** What follows a node's name in the paths of a bone's parameters. */
    public static String pathOf(String bone) {
        return FIELD + "." + bone;
    }

    /** One for each joint of the node's own skeleton. */
    public static List<ComponentParams> partsOf(SceneNode node) {
        BoneOffsets own = of(node);
        return node.rig().map(Rig::skeleton).orElse(Skeleton.NONE).joints().stream()
                .map(Skeleton.Joint::name)
                .map(bone -> ComponentParams.of(
                        pathOf(bone),
                        own.valuesOf(bone),
                        values -> own.with(bone, values).on(node)))
                .toList();
    }

    public ParamValues valuesOf(String bone) {
        return bones.getOrDefault(bone, SCHEMA.defaults());
    }

    public BoneOffsets with(String bone, ParamValues values) {
        return new BoneOffsets(
                values.equals(SCHEMA.defaults()) ? Maps.without(bones, bone) : Maps.with(bones, bone, values));
    }

    /** The node with these in place of its own. */
    public SceneNode on(SceneNode node) {
        return bones.isEmpty() ? node.without(BoneOffsets.class) : node.plus(this);
    }

    /** @param locals each joint's transform relative to its parent */
    public List<Matrix4dc> applyTo(Skeleton skeleton, List<Matrix4dc> locals) {
        if (bones.isEmpty()) {
            return locals;
        }
        return IntStream.range(0, locals.size())
                .mapToObj(at -> {
                    ParamValues offset = bones.get(skeleton.joints().get(at).name());
                    return offset == null
                            ? locals.get(at)
                            : new Transform(offset.get(TRANSLATION), offset.get(ROTATION), Vec3.ONE)
                                    .toMatrix()
                                    .mulLocal(locals.get(at));
                })
                .toList();
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        JsonObject json = new JsonObject();
        bones.forEach((bone, values) -> json.add(bone, values.toJson()));
        return json;
    }
}
