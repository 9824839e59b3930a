package facet.model.document;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.param.BoolType;
import facet.model.param.ChoiceType;
import facet.model.param.key.Bezier;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import facet.model.shader.Clock;
import java.util.List;
import java.util.Optional;

/** A track, as a {@code .facet} file holds it. */
final class TrackJson {
    private static final ChoiceType<Ease> EASES = new ChoiceType<>(List.of(Ease.values()));

    private TrackJson() {}

    static Track read(JsonObject track) {
        return new Track(
                Json.objects(track, "keys").stream()
                        .map(key -> new Key(
                                Clock.SECONDS.type().parse(String.valueOf(key.get("time"))),
                                Json.text(key.get("value"), "value"),
                                EASES.parse(Json.text(key.get("ease"), "ease")),
                                Optional.ofNullable(key.get("handles")).map(Bezier.TYPE::fromJson)))
                        .toList(),
                track.has("repeats") && new BoolType().fromJson(track.get("repeats")));
    }

    static JsonObject write(Track track) {
        JsonObject item = new JsonObject();
        item.addProperty("repeats", track.repeats());
        item.add("keys", Json.array(track.keys(), key -> {
            JsonObject one = new JsonObject();
            one.addProperty("time", key.time());
            one.addProperty("value", key.value());
            one.add("ease", EASES.toJson(key.ease()));
            key.handles().ifPresent(handles -> one.add("handles", Bezier.TYPE.toJson(handles)));
            return one;
        }));
        return item;
    }
}
