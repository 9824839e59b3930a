package facet.model.play.webg;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.param.IntType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.play.game.WorldSettings;
import facet.model.play.physics.Bodies;
import facet.model.play.physics.Body;
import facet.model.play.section.Games;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * A Scene's {@code physicsSpace} and {@code physics}, as settings and bodies. The JSON is kept too, and writing changes
 * only the fields that no longer say the same.
 */
public final class PhysicsJson {
    private static final String SPACE = "physicsSpace";
    private static final String BODY = "physics";
    private static final String STEP = "fixedTimeStepMs";
    private static final String MATERIAL = "material";
    private static final String COLLIDER = "collider";
    private static final List<Link> OF_SPACE = List.of(
            new Link("gravity", WorldSettings.GRAVITY),
            new Link("solverIterations", WorldSettings.ITERATIONS),
            new Link("defaultRestitution", WorldSettings.RESTITUTION),
            new Link("defaultFriction", WorldSettings.FRICTION),
            new Link("sleepLinearThreshold", WorldSettings.SLEEP_SPEED),
            new Link("sleepAngularThreshold", WorldSettings.SLEEP_SPIN),
            new Link("sleepStepsThreshold", WorldSettings.SLEEP_STEPS));
    private static final List<Link> OF_BODY = List.of(
            new Link("bodyType", Body.KIND),
            new Link("mass", Body.MASS),
            new Link("gravityScale", Body.GRAVITY_SCALE),
            new Link("linearDamping", Body.DAMPING),
            new Link("angularDamping", Body.SPIN_DAMPING),
            new Link("collisionLayer", Body.LAYER),
            new Link("collisionMask", Body.MASK),
            new Link("allowSleep", Body.ALLOW_SLEEP),
            new Link("trigger", Body.TRIGGER),
            new Link("fixedRotation", Body.FIXED_ROTATION),
            new Link("startSleeping", Body.START_SLEEPING),
            new Link("velocity", Body.VELOCITY),
            new Link("angularVelocity", Body.SPIN));
    private static final List<Link> OF_MATERIAL =
            List.of(new Link("restitution", Body.RESTITUTION), new Link("friction", Body.FRICTION));
    private static final List<Link> OF_COLLIDER = List.of(
            new Link("type", Body.SHAPE),
            new Link("size", Body.SIZE),
            new Link("radius", Body.RADIUS),
            new Link("segmentLength", Body.LENGTH),
            new Link("normal", Body.NORMAL),
            new Link("offset", Body.OFFSET));

    /** A field of the file, and the parameter that it is. */
    private record Link(String key, Param<?> param) {}

    private PhysicsJson() {}

    /** Gives effect to physics that is only kept: that of a Scene just read, or of a document saved before there were bodies. */
    public static Document readPreserved(Document document, Monitor monitor) {
        Validation report = new Validation();
        JsonField space =
                new JsonField(PreservedPart.SCENE.of(document).get(SPACE).json(), "scene." + SPACE, report);
        Document settled = !space.isPresent()
                ? document
                : PreservedPart.SPACE.takeFromScene(
                        Games.withSettings(document, OwnValues.apply(space.get(OwnValues.KEY), settingsOf(space))),
                        SPACE,
                        space.without(OwnValues.KEY));
        ParamValues world = settingsOf(settled);
        Set<Integer> holders = settled.allNodes()
                .filter(node -> PreservedPart.ENTRY.of(node).get(BODY).isPresent())
                .map(SceneNode::id)
                .collect(Collectors.toSet());
        Document adopted = settled.changingNodes(holders, node -> {
            JsonField entry = PreservedPart.ENTRY.of(node);
            JsonField body = new JsonField(entry.get(BODY).json(), node.name() + "." + BODY, report);
            return PreservedPart.BODY
                    .put(PreservedPart.ENTRY.put(node, entry.without(BODY)), body.without(OwnValues.KEY))
                    .plus(new Body(OwnValues.apply(body.get(OwnValues.KEY), bodyOf(body, world))));
        });
        report.report(monitor);
        return adopted;
    }

    static void writeSpace(Document document, JsonObject scene) {
        ParamValues values = settingsOf(document);
        JsonField kept = PreservedPart.SPACE.of(document);
        ParamValues said = settingsOf(kept);
        JsonObject json =
                written(kept, OF_SPACE, values, param -> !values.get(param).equals(said.get(param)));
        if (!values.get(WorldSettings.STEP).equals(said.get(WorldSettings.STEP))) {
            json.add(STEP, JsonPrinter.number(1000 * values.get(WorldSettings.STEP)));
        }
        Json.nest(json, OwnValues.KEY, OwnValues.differences(values, settingsOf(JsonField.of(json))));
        Json.nest(scene, SPACE, json);
    }

    /** @param root one of the document's, as it was before {@link WritableTree} */
    static void writeBody(Document document, SceneNode root, JsonObject entry, Monitor losses) {
        Body.of(root).ifPresent(body -> {
            ParamValues world = settingsOf(document);
            ParamValues values = Bodies.explicit(document, root, body, losses).values();
            JsonField kept = PreservedPart.BODY.of(root);
            ParamValues said = bodyOf(kept, world);
            Predicate<Param<?>> changed = param -> !values.get(param).equals(said.get(param));
            JsonObject json = written(kept, OF_BODY, values, changed);
            List<Param<?>> inUse = Body.SCHEMA.paramsInUse(values);
            json.add(
                    COLLIDER,
                    written(
                            kept.get(COLLIDER),
                            OF_COLLIDER,
                            values,
                            param -> inUse.contains(param) && (!param.equals(Body.OFFSET) || changed.test(param))));
            if (body.get(Body.OWN_MATERIAL)) {
                json.add(
                        MATERIAL,
                        written(
                                kept.get(MATERIAL),
                                OF_MATERIAL,
                                values,
                                changed.or(any -> !said.get(Body.OWN_MATERIAL))));
            } else {
                json.remove(MATERIAL);
            }
            Json.nest(json, OwnValues.KEY, OwnValues.differences(body.values(), bodyOf(JsonField.of(json), world)));
            entry.add(BODY, json);
        });
    }

    private static ParamValues settingsOf(Document document) {
        return Games.of(document).settings().get(WorldSettings.SCHEMA);
    }

    private static ParamValues settingsOf(JsonField space) {
        ParamValues values = read(space, OF_SPACE, WorldSettings.SCHEMA.defaults());
        return space.get(STEP)
                .number()
                .map(millis -> OwnValues.clamped(values, WorldSettings.STEP, millis / 1000, space.get(STEP)))
                .orElse(values);
    }

    /** What a material leaves out is the world's. */
    private static ParamValues bodyOf(JsonField body, ParamValues world) {
        ParamValues values = read(
                body.get(COLLIDER),
                OF_COLLIDER,
                read(
                        body,
                        OF_BODY,
                        Body.DEFAULT.with(Body.KIND, Body.Kind.STATIC).values()));
        return !body.get(MATERIAL).isPresent()
                ? values
                : read(
                        body.get(MATERIAL),
                        OF_MATERIAL,
                        values.with(Body.OWN_MATERIAL, true)
                                .with(Body.RESTITUTION, world.get(WorldSettings.RESTITUTION))
                                .with(Body.FRICTION, world.get(WorldSettings.FRICTION)));
    }

    private static ParamValues read(JsonField owner, List<Link> links, ParamValues start) {
        ParamValues values = start;
        for (Link link : links) {
            values = owner.get(link.key()).isPresent() ? read(owner.get(link.key()), link.param(), values) : values;
        }
        return values;
    }

    /** The file's numbers have no limits, so they are brought within ours. */
    private static <T> ParamValues read(JsonField field, Param<T> param, ParamValues values) {
        JsonElement held = param.type()
                .range()
                .map(range -> {
                    Function<JsonElement, JsonElement> limit = number -> range.toJson(range.clamp(
                            param.type() instanceof IntType ? Math.rint(number.getAsDouble()) : number.getAsDouble()));
                    return field.json().isJsonArray()
                            ? Json.array(field.json().getAsJsonArray().asList(), limit)
                            : limit.apply(field.json());
                })
                .orElse(field.json());
        if (!held.equals(field.json())) {
            field.warn(field.json() + " acts as " + held);
        }
        return values.with(param, param.type().fromJson(held));
    }

    private static JsonObject written(
            JsonField kept, List<Link> links, ParamValues values, Predicate<Param<?>> wanted) {
        JsonObject json = kept.without();
        links.stream()
                .filter(link -> wanted.test(link.param()))
                .forEach(link -> json.add(link.key(), values.json(link.param())));
        return json;
    }
}
