package facet.model.play;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.DocumentSection;
import facet.model.document.ParamScope;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.rule.engine.Renames;
import facet.model.play.section.GameJson;
import facet.model.play.section.Games;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a scene has for playing, as a section of its document. */
final class GameSection implements DocumentSection {
    @Override
    public String id() {
        return GameJson.FIELD;
    }

    @Override
    public Optional<Set<String>> keys() {
        return Optional.of(GameJson.FIELDS);
    }

    @Override
    public void write(Document document, JsonObject scene, BiConsumer<String, byte[]> files) {
        scene.add(id(), GameJson.write(Games.of(document), files));
    }

    @Override
    public Document read(Document document, JsonObject scene, Function<String, byte[]> files, Monitor monitor) {
        return document.with(Games.KEY, GameJson.read(Json.child(scene, id()), files, monitor));
    }

    @Override
    public Stream<ParamScope> scopes(Document document) {
        return Games.scopes(document);
    }

    @Override
    public Stream<ParamScope> scopesOn(Document document, String path) {
        return Games.itemsOn(Games.of(document), path).stream().flatMap(item -> Games.scopes(document, item).stream());
    }

    @Override
    public Optional<List<String>> names(Document document, String kind) {
        return Games.kind(kind)
                .map(found -> Games.of(document).all(found).stream()
                        .map(GameItem::name)
                        .toList());
    }

    @Override
    public Document followRenames(Document before, Document after) {
        return Renames.ofClip(before, Renames.ofObjects(before, after));
    }

    @Override
    public void warnOfExport(Document document, Set<String> held, Monitor monitor) {
        Game game = Games.of(document);
        List<String> lost = Stream.concat(
                        game.items().stream().map(item -> item.kind().id()),
                        game.settings().groups().stream()
                                .filter(group ->
                                        !group.equals(Games.NONE.settings().get(group.schema())))
                                .map(group -> group.schema().id()))
                .filter(id -> !held.contains(id))
                .distinct()
                .toList();
        if (!lost.isEmpty()) {
            monitor.warn(
                    "these settings for Play were left out, and a .facet file keeps them: " + String.join(", ", lost));
        }
    }

    @Override
    public void warnOfImport(Document source, Monitor monitor) {
        if (!Games.of(source).equals(Games.NONE)) {
            monitor.warn(
                    "only objects are imported, so its key bindings, rules, sounds and settings for Play were left out");
        }
    }
}
