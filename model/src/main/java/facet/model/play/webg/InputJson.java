package facet.model.play.webg;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.input.Inputs;
import facet.model.play.input.KeyNames;
import facet.model.play.input.PointerGesture;
import facet.model.play.section.Games;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A Scene's key bindings, as actions. */
final class InputJson {
    private static final String KEY = "input";
    private static final String BINDINGS = "bindings";

    private InputJson() {}

    /** Adds the actions. The bindings are kept too, for what else they may hold. */
    static Document read(Document document, JsonField scene) {
        JsonField input = scene.get(KEY);
        input.get(BINDINGS).objects().stream()
                .filter(binding -> keyOf(binding).isEmpty())
                .forEach(binding -> binding.get("key").warn("is kept, but Facet knows no such key"));
        List<GameItem> actions = actionsOf(input);
        if (actions.isEmpty()) {
            return document;
        }
        Game game = Games.of(document);
        Document bound = document.with(Games.KEY, game.withItems(Lists.concat(game.items(), actions)));
        return PreservedPart.INPUT.takeFromScene(bound, KEY, input.without());
    }

    /** Bindings that never became actions, as in older documents, come first. */
    static void write(Document document, JsonObject scene, Monitor losses) {
        JsonField kept = PreservedPart.INPUT.of(document);
        List<GameItem> actions = Games.of(document).own(Inputs.ACTIONS);
        List<JsonField> before = kept.get(BINDINGS).objects();
        boolean unchanged = actions.equals(actionsOf(kept));
        JsonArray bindings = new JsonArray();
        Stream.concat(
                        JsonField.of(scene).get(KEY).get(BINDINGS).objects().stream(),
                        before.stream()
                                .filter(binding -> unchanged || keyOf(binding).isEmpty()))
                .forEach(binding -> bindings.add(binding.json()));
        if (!unchanged) {
            actions.forEach(
                    action -> action.get(Inputs.KEYS).forEach(key -> bindings.add(bindingOf(action, key, before))));
            warnOfLosses(actions, losses);
        }
        JsonObject input = PreservedPart.fill(JsonField.of(scene).get(KEY).without(), kept.without(BINDINGS));
        if (!bindings.isEmpty()) {
            input.add(BINDINGS, bindings);
        }
        Json.nest(scene, KEY, input);
    }

    /** The last binding of a key wins. */
    private static List<GameItem> actionsOf(JsonField input) {
        List<JsonField> bindings = input.get(BINDINGS).objects();
        Map<String, String> winners = new LinkedHashMap<>();
        Map<String, String> descriptions = new LinkedHashMap<>();
        for (JsonField binding : bindings) {
            String action = binding.get("action").name().orElseThrow();
            if (!action.isBlank()) {
                keyOf(binding).ifPresent(key -> winners.put(key, action));
                descriptions.merge(
                        action,
                        binding.get("description").text().orElse(""),
                        (first, next) -> first.isEmpty() ? next : first);
            }
        }
        return descriptions.entrySet().stream()
                .map(named -> Inputs.ACTIONS
                        .named(named.getKey())
                        .with(Inputs.DESCRIPTION, named.getValue())
                        .with(
                                Inputs.KEYS,
                                winners.entrySet().stream()
                                        .filter(bound -> bound.getValue().equals(named.getKey()))
                                        .map(Map.Entry::getKey)
                                        .toList()))
                .toList();
    }

    private static JsonObject bindingOf(GameItem action, String key, List<JsonField> kept) {
        JsonObject json = new JsonObject();
        json.addProperty("key", key.equals("comma") ? "," : key);
        json.addProperty("action", action.name());
        if (!action.get(Inputs.DESCRIPTION).isEmpty()) {
            json.addProperty("description", action.get(Inputs.DESCRIPTION));
        }
        kept.stream()
                .filter(binding -> keyOf(binding).equals(Optional.of(key)))
                .forEach(binding -> PreservedPart.fill(json, binding.without("description")));
        return json;
    }

    private static void warnOfLosses(List<GameItem> actions, Monitor losses) {
        if (actions.stream()
                .anyMatch(action -> action.get(Inputs.GESTURE) != PointerGesture.Type.NONE
                        || action.get(Inputs.BUTTON) != Inputs.ButtonKind.NONE
                        || action.get(Inputs.KEYS).isEmpty())) {
            losses.warn(
                    "the format binds only keys, so gestures, on-screen buttons and actions without a key were left out");
        }
        List<String> keys = actions.stream()
                .flatMap(action -> action.get(Inputs.KEYS).stream())
                .toList();
        if (Set.copyOf(keys).size() < keys.size()) {
            losses.warn("in the format a key fires only the last of its actions");
        }
    }

    private static Optional<String> keyOf(JsonField binding) {
        return binding.get("key").text().flatMap(KeyNames::find);
    }
}
