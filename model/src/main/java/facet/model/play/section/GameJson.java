package facet.model.play.section;

import com.google.gson.JsonObject;
import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.game.GameItemKind;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A {@link Game} within {@code scene.json}. */
public final class GameJson {
    public static final String FIELD = "game";
    private static final String SETTINGS = "settings";

    public static final Set<String> FIELDS = Stream.concat(
                    Stream.of(SETTINGS), Games.KINDS.stream().map(GameItemKind::id))
            .collect(Collectors.toUnmodifiableSet());

    private GameJson() {}

    /** @param files receives the files that items hold */
    public static JsonObject write(Game game, BiConsumer<String, byte[]> files) {
        JsonObject json = new JsonObject();
        json.add(SETTINGS, game.settings().toJson());
        for (GameItemKind kind : Games.KINDS) {
            json.add(kind.id(), Json.array(game.own(kind), item -> {
                JsonObject fields = new JsonObject();
                fields.addProperty("name", item.name());
                fields.add("values", item.values().toJson());
                kind.rowKinds()
                        .forEach(list -> fields.add(list.id(), Json.array(item.rows(list), ParamValues::toJson)));
                item.file().ifPresent(content -> {
                    String path = "game/" + (game.placeOf(kind, item.name()) + 1);
                    fields.addProperty("file", path);
                    files.accept(path, content.toArray());
                });
                return fields;
            }));
        }
        return json;
    }

    public static Game read(JsonObject json, Function<String, byte[]> files, Monitor monitor) {
        Game game = Games.NONE.withSettings(Games.NONE.settings().withJson(Json.child(json, SETTINGS), monitor));
        for (GameItemKind kind : Games.KINDS) {
            for (JsonObject fields : Json.objects(json, kind.id())) {
                GameItem named = kind.named(Json.text(fields.get("name"), kind.id() + ".name"));
                try {
                    if (game.placeOf(kind, named.name()) >= 0) {
                        throw new FacetException("the name is used twice");
                    }
                    game = game.with(filled(named, fields, files, monitor));
                } catch (FacetException e) {
                    throw e.at(named.path());
                }
            }
        }
        return game;
    }

    private static GameItem filled(GameItem named, JsonObject fields, Function<String, byte[]> files, Monitor monitor) {
        GameItem item = named.withValues(complete(named.kind().schema(), Json.child(fields, "values"), monitor))
                .withRows(named.kind().rowKinds().stream()
                        .flatMap(list ->
                                Json.objects(fields, list.id()).stream().map(row -> complete(list, row, monitor)))
                        .toList());
        return fields.has("file") ? item.withFile(new Blob(files.apply(Json.text(fields.get("file"), "file")))) : item;
    }

    private static ParamValues complete(Schema schema, JsonObject json, Monitor monitor) {
        for (Param<?> param : schema.params()) {
            if (param.required() && !json.has(param.key())) {
                throw new FacetException("'" + param.key() + "' is missing");
            }
        }
        return schema.defaults().withJson(json, monitor);
    }
}
