package facet.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a node, or the scene, holds of a document's named clips beside the {@link Keys} of the chosen one.
 *
 * @param list a copy of the document's, so that a node takes its clips along into another document
 * @param others by clip, for those that are not chosen
 * @param rest by path, the value that a parameter has outside the chosen clip. It is there for each that has keys, and for
 *     one that was posed and may be about to get some
 */
public record ClipKeys(ClipList list, Map<String, Keys> others, Map<String, String> rest) implements Component {
    public static final String FIELD = "clips";
    public static final ClipKeys NONE = new ClipKeys(ClipList.NONE, Map.of(), Map.of());

    public static final ComponentType TYPE = ComponentType.of(
                    FIELD, (node, shared, monitor) -> read(Json.child(node, FIELD)))
            .with(ComponentType.Trait.EXPORTED);

    public ClipKeys {
        others = new TreeMap<>(others);
        others.values().removeIf(Keys.NONE::equals);
        others = Collections.unmodifiableMap(others);
        rest = Collections.unmodifiableMap(new TreeMap<>(rest));
    }

    public static ClipKeys of(SceneNode node) {
        return node.component(ClipKeys.class).orElse(NONE);
    }

    /** It has no {@link #list} until it is given its document's. */
    public static ClipKeys read(JsonObject json) {
        Map<String, Keys> others = new HashMap<>();
        Map<String, String> rest = new HashMap<>();
        Json.child(json, "others")
                .asMap()
                .forEach((clip, keys) -> others.put(clip, Keys.read(Json.object(keys, "'others'"))));
        Json.child(json, "rest").asMap().forEach((path, value) -> rest.put(path, Json.text(value, "rest")));
        return new ClipKeys(ClipList.NONE, others, rest);
    }

    /** A node's keys in any clip. */
    public static Keys keysIn(SceneNode node, String clip) {
        ClipKeys own = of(node);
        return clip.equals(own.list.chosen()) ? Keys.of(node) : own.others.getOrDefault(clip, Keys.NONE);
    }

    /** The named clips that move, turn or scale a node. */
    public static Stream<String> moving(SceneNode node) {
        return of(node).list.all().stream()
                .map(NamedClip::name)
                .filter(clip -> SceneNode.TRANSFORM.stream().anyMatch(keysIn(node, clip)::has));
    }

    /** Which of its position, rotation and scale have keys in any named clip. */
    public static List<Param<Vec3>> keyedParts(SceneNode node) {
        return SceneNode.TRANSFORM.stream()
                .filter(part -> of(node).list.all().stream()
                        .anyMatch(clip -> keysIn(node, clip.name()).has(part)))
                .toList();
    }

    /** The node with the values that it has outside the chosen clip. It keeps its keys. */
    public static SceneNode atRest(SceneNode node) {
        return of(node).resting(node, Keys.of(node), ParamSlot::in);
    }

    /** Where no rest value is known, the first key's stands in. */
    <T> T resting(T holder, Keys keys, ParamSlot.Finder<T> slots) {
        T result = holder;
        for (Map.Entry<String, Track> track : keys.tracks().entrySet()) {
            result = slots.with(
                    result,
                    track.getKey(),
                    rest.getOrDefault(
                            track.getKey(), track.getValue().keys().get(0).value()));
        }
        return result;
    }

    /** The node with these in place of its own. */
    public SceneNode on(SceneNode node) {
        return others.isEmpty() && rest.isEmpty() ? node.without(ClipKeys.class) : node.plus(this);
    }

    public ClipKeys in(ClipList changed) {
        return changed.equals(list) ? this : new ClipKeys(changed, others, rest);
    }

    public ClipKeys withOthers(Map<String, Keys> changed) {
        return new ClipKeys(list, changed, rest);
    }

    public ClipKeys withRest(Map<String, String> changed) {
        return new ClipKeys(list, others, changed);
    }

    /** With the same change to the keys of each other clip, and to the rest values as if each were a key. */
    public ClipKeys changed(UnaryOperator<Keys> change) {
        if (others.isEmpty() && rest.isEmpty()) {
            return this;
        }
        Map<String, Keys> keys = new HashMap<>(others);
        keys.replaceAll((clip, own) -> change.apply(own));
        Map<String, Track> held = new HashMap<>();
        rest.forEach((path, value) -> held.put(path, Track.of(new Key(0, value, Ease.STEP))));
        Map<String, String> values = new HashMap<>();
        change.apply(new Keys(held))
                .tracks()
                .forEach((path, track) -> values.put(path, track.keys().get(0).value()));
        return new ClipKeys(list, keys, values);
    }

    @Override
    public ComponentType type() {
        return TYPE;
    }

    @Override
    public JsonElement toJson(SharedItems.Writer shared) {
        return toJson();
    }

    public JsonObject toJson() {
        JsonObject keys = new JsonObject();
        JsonObject values = new JsonObject();
        others.forEach((clip, own) -> keys.add(clip, own.toJson()));
        rest.forEach(values::addProperty);
        return Json.nest(Json.nest(new JsonObject(), "others", keys), "rest", values);
    }
}
