package facet.model.play.section;

import facet.model.base.Lists;
import facet.model.document.Document;
import facet.model.document.ParamScope;
import facet.model.document.SectionKey;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.game.GameItemKind;
import facet.model.play.game.OverlaySettings;
import facet.model.play.game.PlaySettings;
import facet.model.play.game.WorldSettings;
import facet.model.play.input.Inputs;
import facet.model.play.rule.Rules;
import facet.model.play.sound.Sounds;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The list of what a {@link Game} holds, and the paths that reach it. */
public final class Games {
    public static final List<GameItemKind> KINDS = Stream.of(Rules.KINDS, List.of(Inputs.ACTIONS), Sounds.KINDS)
            .flatMap(List::stream)
            .toList();
    public static final Game NONE = new Game(
            ParamGroups.defaultsOf(Stream.of(
                            List.of(PlaySettings.SCHEMA, WorldSettings.SCHEMA, OverlaySettings.SCHEMA),
                            Inputs.SETTINGS,
                            Sounds.SETTINGS)
                    .flatMap(List::stream)
                    .toArray(Schema[]::new)),
            List.of());

    public static final SectionKey<Game> KEY = new SectionKey<>("game", () -> NONE);

    private Games() {}

    public static Game of(Document document) {
        return document.get(KEY);
    }

    /** With the item added, or in place of the one of its kind and name. */
    public static Document with(Document document, GameItem item) {
        return document.with(KEY, of(document).with(item));
    }

    /** With one group of settings replaced. */
    public static Document withSettings(Document document, ParamValues group) {
        Game game = of(document);
        return document.with(KEY, game.withSettings(game.settings().with(group)));
    }

    public static <T> Document withSetting(Document document, Param<T> setting, T value) {
        Game game = of(document);
        return document.with(KEY, game.withSettings(game.settings().with(setting, value)));
    }

    /** The kind whose id this is. */
    public static Optional<GameItemKind> kind(String id) {
        return KINDS.stream().filter(kind -> kind.id().equals(id)).findFirst();
    }

    /** One group of settings. */
    public static ParamScope settings(Document document, Schema group) {
        return new ParamScope(group.id(), of(document).settings().get(group), values -> withSettings(document, values));
    }

    /** An item's own values, and then each of its rows. Changing a built-in item gives the scene a copy of it. */
    public static List<ParamScope> scopes(Document document, GameItem item) {
        return Stream.concat(
                        Stream.of(new ParamScope(
                                item.path(), item.values(), values -> with(document, item.withValues(values)))),
                        IntStream.range(0, item.rows().size())
                                .mapToObj(place -> new ParamScope(
                                        item.pathOfRow(place),
                                        item.rows().get(place),
                                        values -> with(
                                                document, item.withRows(Lists.replace(item.rows(), place, values))))))
                .toList();
    }

    /** The items that a path may lead into, built-in ones too. A name may hold dots, so there can be several. */
    public static List<GameItem> itemsOn(Game game, String path) {
        return kind(path.substring(0, Math.max(0, path.indexOf('.')))).stream()
                .flatMap(kind -> game.all(kind).stream())
                .filter(item -> (path + ".").startsWith(item.path() + "."))
                .sorted(Comparator.comparingInt(item -> -item.name().length()))
                .toList();
    }

    /** The settings, and the scene's own items. */
    public static Stream<ParamScope> scopes(Document document) {
        Game game = Games.of(document);
        return Stream.concat(
                game.settings().groups().stream().map(group -> settings(document, group.schema())),
                game.items().stream().flatMap(item -> scopes(document, item).stream()));
    }
}
