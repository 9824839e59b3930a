package facet.model.document;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Maps;
import facet.model.param.Param;
import facet.model.param.key.Track;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * The tracks of a node or of the scene.
 *
 * @param tracks by path. A node's paths start after its name, as {@code position} and {@code light.color} do, so they
 *     survive renaming and copying
 */
public record Keys(Map<String, Track> tracks) implements Component {
    public static final String FIELD = "keys";
    public static final Keys NONE = new Keys(Map.of());

    public static final ComponentType TYPE = ComponentType.of(
                    FIELD, (node, shared, monitor) -> read(Json.child(node, FIELD)))
            .with(ComponentType.Trait.EXPORTED);

    public Keys {
        tracks = Collections.unmodifiableMap(new TreeMap<>(tracks));
    }

    public static Keys of(SceneNode node) {
        return node.component(Keys.class).orElse(NONE);
    }

    public static Keys read(JsonObject json) {
        Map<String, Track> tracks = new HashMap<>();
        for (String path : json.keySet()) {
            try {
                tracks.put(path, TrackJson.read(Json.child(json, path)));
            } catch (FacetException e) {
                throw e.at("the keys of " + path);
            }
        }
        return new Keys(tracks);
    }

    /** The node with these in place of its own. */
    public SceneNode on(SceneNode node) {
        return tracks.isEmpty() ? node.without(Keys.class) : node.plus(this);
    }

    public Keys with(String path, Track track) {
        return new Keys(Maps.with(tracks, path, track));
    }

    public Keys without(String path) {
        return new Keys(Maps.without(tracks, path));
    }

    /** With the tracks of each scope under the path that a function gives, or left out where it gives none. */
    public Keys moved(Function<String, Optional<String>> scopes) {
        Map<String, Track> changed = new HashMap<>();
        tracks.forEach((path, track) -> {
            int dot = Math.max(0, path.lastIndexOf('.'));
            String scope = path.substring(0, dot);
            // What moves wins over a track that was left behind by a parameter that is gone.
            scopes.apply(scope)
                    .ifPresent(to -> changed.merge(
                            to + path.substring(dot), track, (other, own) -> to.equals(scope) ? other : own));
        });
        return changed.equals(tracks) ? this : new Keys(changed);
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
        JsonObject json = new JsonObject();
        tracks.forEach((path, track) -> json.add(path, TrackJson.write(track)));
        return json;
    }

    /** Whether one of a node's own parameters has keys. */
    public boolean has(Param<?> param) {
        return tracks.containsKey(param.key());
    }
}
