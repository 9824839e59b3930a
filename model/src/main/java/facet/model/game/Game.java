package facet.model.game;

import facet.model.base.Lists;
import facet.model.base.Spelling;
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
public record Game(ParamGroups settings, List<Item> items) {
    public Game {
        items = items.stream()
                .sorted(Comparator.comparing(item -> item.kind().id()))
                .toList();
    }

    public <T> T get(Param<T> setting) {
        return settings.get(setting);
    }

    public List<Item> own(ItemKind kind) {
        return items.stream().filter(item -> item.kind().equals(kind)).toList();
    }

    /** The built-in items, as the scene has changed them, and then the rest of its own. */
    public List<Item> all(ItemKind kind) {
        Map<String, Item> byName = new LinkedHashMap<>();
        Stream.concat(kind.builtIn().stream(), own(kind).stream()).forEach(item -> byName.put(item.name(), item));
        return List.copyOf(byName.values());
    }

    public Optional<Item> find(ItemKind kind, String name) {
        int place = placeOf(kind, name);
        return place >= 0
                ? Optional.of(items.get(place))
                : kind.builtIn().stream()
                        .filter(item -> item.name().equals(name))
                        .findFirst();
    }

    /** @throws FacetException for an unknown name, suggesting the nearest */
    public Item item(ItemKind kind, String name) {
        return find(kind, name)
                .orElseThrow(() -> Spelling.unknown(
                        kind.noun(), name, all(kind).stream().map(Item::name).toList()));
    }

    /**
     * Adds an item, in place of any of its kind and name.
     *
     * @throws FacetException if its values do not fit together
     */
    public Game with(Item item) {
        item.kind().check(item);
        int place = placeOf(item.kind(), item.name());
        return withItems(place < 0 ? Lists.append(items, item) : Lists.replace(items, place, item));
    }

    public Game withItems(List<Item> changed) {
        return new Game(settings, changed);
    }

    public Game withSettings(ParamGroups changed) {
        return new Game(changed, items);
    }

    /** In {@link #items}; -1 if the scene has no such item of its own. */
    public int placeOf(ItemKind kind, String name) {
        for (int place = 0; place < items.size(); place++) {
            if (items.get(place).kind().equals(kind) && items.get(place).name().equals(name)) {
                return place;
            }
        }
        return -1;
    }
}
