package facet.model.format.archive;

import static facet.model.format.spi.JsonValues.object;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.document.Rig;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.model.param.ChoiceType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.joml.Matrix4d;

/** A skeleton and its clips as JSON. */
final class RigJson {
    private static final ChoiceType<Channel.Part> PARTS = new ChoiceType<>(List.of(Channel.Part.values()));
    private static final ChoiceType<Channel.Blend> BLENDS = new ChoiceType<>(List.of(Channel.Blend.values()));

    private RigJson() {}

    static JsonObject write(Rig rig) {
        return object(
                "joints",
                Json.array(rig.skeleton().joints(), RigJson::write),
                "clips",
                Json.array(rig.clips(), RigJson::write));
    }

    static Rig read(JsonObject json) {
        return new Rig(
                new Skeleton(Json.objects(json, "joints").stream()
                        .map(joint -> new Skeleton.Joint(
                                Json.text(joint.get("name"), "name"),
                                Json.integer(joint, "parent"),
                                matrix(joint, "rest"),
                                matrix(joint, "inverseBind")))
                        .toList()),
                Json.objects(json, "clips").stream()
                        .map(clip -> new Clip(
                                Json.text(clip.get("name"), "name"),
                                Json.objects(clip, "channels").stream()
                                        .map(RigJson::channel)
                                        .toList()))
                        .toList());
    }

    private static JsonObject write(Skeleton.Joint joint) {
        JsonObject json = object("name", joint.name(), "parent", joint.parent());
        json.add("rest", array(Arrays.stream(joint.rest().get(new double[16]))));
        json.add("inverseBind", array(Arrays.stream(joint.inverseBind().get(new double[16]))));
        return json;
    }

    private static JsonObject write(Clip clip) {
        return object("name", clip.name(), "channels", Json.array(clip.channels(), RigJson::write));
    }

    private static JsonObject write(Channel channel) {
        JsonObject json = object("joint", channel.joint());
        json.add("part", PARTS.toJson(channel.part()));
        json.add("blend", BLENDS.toJson(channel.blend()));
        json.add("times", array(channel.times()));
        json.add("values", array(channel.values()));
        return json;
    }

    private static Channel channel(JsonObject json) {
        return new Channel(
                Json.text(json.get("joint"), "joint"),
                PARTS.parse(Json.text(json.get("part"), "part")),
                BLENDS.parse(Json.text(json.get("blend"), "blend")),
                numbers(json, "times"),
                numbers(json, "values"));
    }

    private static JsonArray array(DoubleStream numbers) {
        JsonArray array = new JsonArray();
        numbers.forEachOrdered(array::add);
        return array;
    }

    private static double[] numbers(JsonObject json, String field) {
        return Json.items(json, field).stream()
                .mapToDouble(item -> Json.number(item, field))
                .toArray();
    }

    private static Matrix4d matrix(JsonObject json, String field) {
        double[] numbers = numbers(json, field);
        if (numbers.length != 16 || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new FacetException("'" + field + "' must be 16 numbers");
        }
        return new Matrix4d().set(numbers);
    }
}
