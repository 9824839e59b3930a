package facet.model.play.webg;

import com.google.gson.JsonPrimitive;
import facet.model.base.JsonField;
import facet.model.mesh.material.Material;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds every fault of a Scene, without opening the files that it names. */
final class SceneCheck {
    static final String TYPE = "webg-scene";
    static final List<String> HUD_LINES = List.of("guideLines", "statusLines");

    private SceneCheck() {}

    static void check(JsonField scene, Validation report) {
        if (!scene.expect(scene.json().isJsonObject(), "must be an object")) {
            return;
        }
        scene.get("type").oneOf(List.of(TYPE));
        scene.get("version").text();
        scene.get("meta").isObject();
        ifObject(scene.get("camera"), CameraJson::check);
        ifObject(
                scene.get("hud"),
                hud -> HUD_LINES.forEach(key -> hud.get(key).items().forEach(SceneCheck::line)));
        ifObject(
                scene.get("input"),
                input -> input.get("bindings").objects().forEach(binding -> {
                    each(binding, JsonField::name, "key", "action");
                    binding.get("description").text();
                }));
        ifObject(scene.get("physicsSpace"), space -> {
            space.get("gravity").numbers(3);
            space.get("broadphaseMode").oneOf(List.of("sweepAabb", "bruteForce"));
            each(
                    space,
                    JsonField::number,
                    "fixedTimeStepMs",
                    "maxSubSteps",
                    "solverIterations",
                    "defaultRestitution",
                    "defaultFriction",
                    "sleepLinearThreshold",
                    "sleepAngularThreshold",
                    "sleepStepsThreshold");
        });
        if (scene.get("tileMap").isPresent()) {
            scene.get("tileMap").warn("is kept, but not shown");
        }
        JsonField primitives = scene.get("primitives");
        JsonField models = scene.get("models");
        Set<String> ids = primitives.by("id").keySet();
        models.by("id")
                .keySet()
                .forEach(id -> models.expect(!ids.contains(id), "'" + id + "' is also the id of a primitive"));
        for (JsonField primitive : primitives.objects()) {
            entry(primitive);
            ShapeJson.read(primitive);
        }
        models.objects().forEach(model -> model(model, report));
        if (primitives.items().isEmpty() && models.items().isEmpty()) {
            scene.warn("has no primitives and no models");
        }
    }

    private static void line(JsonField line) {
        if (!(line.json() instanceof JsonPrimitive bare && bare.isString())
                && line.required().isObject()) {
            line.get("text").required().text();
            each(line, JsonField::number, "x", "y");
            line.get("color").numbers(3);
        }
    }

    private static void model(JsonField model, Validation report) {
        entry(model);
        each(model, JsonField::bool, "bindAnimations", "startAnimations", "playOnUpdate");
        if (model.get("source").isPresent()) {
            model.get("source").name();
        }
        if (model.get("asset").isPresent()) {
            AssetCheck.check(model.get("asset"), report);
        }
        model.expect(
                model.get("source").isPresent() || model.get("asset").isPresent(), "needs a 'source' or an 'asset'");
    }

    private static void entry(JsonField entry) {
        entry.get("name").text();
        entry.get("wireframe").bool();
        TransformJson.read(entry);
        ifObject(entry.get("material"), material -> {
            material.get("id").text();
            MaterialJson.apply(material, Material.DEFAULT);
        });
        ifObject(entry.get("physics"), body -> {
            body.get("bodyType").oneOf(List.of("static", "kinematic", "dynamic"));
            each(body, JsonField::number, "mass", "gravityScale", "linearDamping", "angularDamping");
            each(body, bits -> bits.integer(0, 0xffff_ffffL), "collisionLayer", "collisionMask");
            each(body, JsonField::bool, "allowSleep", "trigger", "fixedRotation", "startSleeping");
            each(body, vector -> vector.numbers(3), "velocity", "angularVelocity");
            ifObject(body.get("material"), material -> each(material, JsonField::number, "restitution", "friction"));
            ifObject(body.get("collider").required(), SceneCheck::collider);
        });
    }

    private static void collider(JsonField collider) {
        collider.get("offset").numbers(3);
        collider.get("type")
                .required()
                .oneOf(List.of("box", "plane", "sphere", "capsule"))
                .ifPresent(type -> {
                    switch (type) {
                        case "box" -> collider.get("size").required().numbers(3);
                        case "plane" -> collider.get("normal").required().numbers(3);
                        case "sphere" -> collider.get("radius").required().number();
                        default -> each(collider, length -> length.required().number(), "radius", "segmentLength");
                    }
                });
    }

    private static void ifObject(JsonField field, Consumer<JsonField> check) {
        if (field.isObject()) {
            check.accept(field);
        }
    }

    private static void each(JsonField owner, Consumer<JsonField> check, String... keys) {
        Stream.of(keys).map(owner::get).forEach(check);
    }
}
