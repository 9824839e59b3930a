package facet.model.play.game;

import facet.model.base.Lists;
import facet.model.base.Suggestions;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a scene has for playing, beside its objects.
 *
 * @param items the scene's own. One with the name of a built-in item takes its place
 */
public record Game(ParamGroups settings, List<GameItem> items) {
    public Game {
        items = items.stream()
                .sorted(Comparator.comparing(item -> item.kind().id()))
                .toList();
    }

    public <T> T get(Param<T> setting) {
        return settings.get(setting);
    }

    public List<GameItem> own(GameItemKind kind) {
        return items.stream().filter(item -> item.kind().equals(kind)).toList();
    }

    /** The built-in items, as the scene has changed them, and then the rest of its own. */
    public List<GameItem> all(GameItemKind kind) {
        Map<String, GameItem> byName = new LinkedHashMap<>();
        Stream.concat(kind.builtIn().stream(), own(kind).stream()).forEach(item -> byName.put(item.name(), item));
        return List.copyOf(byName.values());
    }

    public Optional<GameItem> find(GameItemKind kind, String name) {
        int place = placeOf(kind, name);
        return place >= 0
                ? Optional.of(items.get(place))
                : kind.builtIn().stream()
                        .filter(item -> item.name().equals(name))
                        .findFirst();
    }

    /** @throws FacetException for an unknown name, suggesting the nearest */
    public GameItem item(GameItemKind kind, String name) {
        return find(kind, name)
                .orElseThrow(() -> Suggestions.unknown(
                        kind.noun(),
                        name,
                        all(kind).stream().map(GameItem::name).toList()));
    }

    /**
     * Adds an item, in place of any of its kind and name.
     *
     * @throws FacetException if its values do not fit together
     */
    public Game with(GameItem item) {
        item.kind().check(item);
        int place = placeOf(item.kind(), item.name());
        return withItems(place < 0 ? Lists.append(items, item) : Lists.replace(items, place, item));
    }

    public Game withItems(List<GameItem> changed) {
        return new Game(settings, changed);
    }

    public Game withSettings(ParamGroups changed) {
        return new Game(changed, items);
    }

    /** In {@link #items}; -1 if the scene has no such item of its own. */
    public int placeOf(GameItemKind kind, String name) {
        for (int place = 0; place < items.size(); place++) {
            if (items.get(place).kind().equals(kind) && items.get(place).name().equals(name)) {
                return place;
            }
        }
        return -1;
    }
}
