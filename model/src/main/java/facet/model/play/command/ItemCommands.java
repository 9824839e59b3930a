package facet.model.play.command;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.base.Suggestions;
import facet.model.command.Arguments;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.history.Invocation;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.game.GameItemKind;
import facet.model.play.rule.engine.Renames;
import facet.model.play.section.Games;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Commands on rules, variables, actions, sounds and the like. They come from the declarations of the kinds. */
public final class ItemCommands {
    public static final Param<String> NAME =
            Param.optional("name", new TextType(false)).help("What to call it");
    public static final Param<String> PATH = Param.required("path", new TextType(false))
            .help("An item, such as rules.Win, or one of its rows, such as rules.Win.do.2");
    public static final Param<String> NEW_NAME =
            Param.required("name", new TextType(false)).help("The new name");
    public static final Param<Integer> BY =
            Param.integer("by", 1, -10_000, 10_000).help("How many places down; a negative number moves it up");

    public static final Command REMOVE = Command.edit(
            Schema.of("item.remove", "Remove item", PATH),
            "Removes an item or a row. A built-in item goes back to how it began",
            (document, call) -> change(document, call, List::remove));
    public static final Command MOVE = Command.edit(
            Schema.of("item.move", "Move item", PATH, BY),
            "Moves an item or a row within its list",
            (document, call) -> change(document, call, (list, place) -> move(list, place, call.get(BY))));
    public static final Command DUPLICATE = Command.edit(
            Schema.of("item.duplicate", "Duplicate item", PATH, NAME),
            "Adds a copy of an item or a row",
            ItemCommands::duplicate);
    public static final Command RENAME = Command.edit(
            Schema.of("item.rename", "Rename item", PATH, NEW_NAME),
            "Renames an item, and all that refers to it",
            ItemCommands::rename);

    public static final List<Command> ALL = Lists.concat(
            Games.KINDS.stream()
                    .flatMap(kind -> Stream.concat(
                            Stream.of(adder(kind)), kind.rowKinds().stream().map(list -> rowAdder(kind, list))))
                    .toList(),
            List.of(REMOVE, MOVE, DUPLICATE, RENAME));

    /** @param row its place in the item's rows, or -1 for the item itself */
    private record Target(GameItem item, int row) {}

    private ItemCommands() {}

    /** The line that adds an item. */
    public static Invocation add(GameItemKind kind) {
        return Invocation.of("add." + kind.word());
    }

    /** The line that adds a row to one of an item's lists. */
    public static Invocation addRow(GameItem item, Schema list) {
        return addRow(item.kind(), list).with(NAME, item.name());
    }

    /** The same, for the last item of a kind. */
    public static Invocation addRow(GameItemKind kind, Schema list) {
        return Invocation.of(kind.word() + "." + list.id());
    }

    private static Command adder(GameItemKind kind) {
        return Command.edit(
                Arguments.schema(add(kind).id(), "Add " + kind.noun(), List.of(NAME), kind.schema()),
                kind.help() + ". Its values stay editable as " + kind.id() + ".NAME.KEY",
                (document, call) -> {
                    GameItem item = kind.named(freeName(
                            Games.of(document),
                            kind,
                            call.find(NAME),
                            kind.schema().title()));
                    return Games.with(document, item.withValues(Arguments.over(item.values(), call)));
                });
    }

    private static Command rowAdder(GameItemKind kind, Schema list) {
        Param<String> owner = Param.optional(NAME.key(), new TextType(false))
                .help("The " + kind.noun() + "; the last one if left out");
        String row = list.title().toLowerCase(Locale.ROOT);
        return Command.edit(
                Arguments.schema(kind.word() + "." + list.id(), "Add " + row, List.of(owner), list),
                "Appends a " + row + ", whose values stay editable as " + kind.id() + ".NAME." + list.id()
                        + ".NUMBER.KEY",
                (document, call) -> {
                    Game game = Games.of(document);
                    GameItem item = call.find(owner)
                            .map(name -> game.item(kind, name))
                            .or(() -> game.own(kind).stream().reduce((first, second) -> second))
                            .orElseThrow(() -> new FacetException("there is no " + kind.noun() + " yet"));
                    return Games.with(document, item.plus(Arguments.over(list.defaults(), call)));
                });
    }

    /** A name that is given must be free, or that of a built-in item, which is then replaced. */
    private static String freeName(Game game, GameItemKind kind, Optional<String> given, String otherwise) {
        if (given.filter(name -> game.placeOf(kind, name) >= 0).isPresent()) {
            throw new FacetException("the name '" + given.get() + "' is taken");
        }
        return given.orElseGet(
                () -> Labels.unused(otherwise, name -> game.find(kind, name).isPresent()));
    }

    /** Changes a list of items or of rows, at one place. */
    private static Document change(Document document, Call call, ObjIntConsumer<List<?>> change) {
        Game game = Games.of(document);
        Target target = target(game, call.get(PATH));
        if (target.row() >= 0) {
            List<ParamValues> rows = new ArrayList<>(target.item().rows());
            change.accept(rows, target.row());
            return Games.with(document, target.item().withRows(rows));
        }
        List<GameItem> items = new ArrayList<>(game.items());
        change.accept(items, ownPlace(game, target.item()));
        return document.with(Games.KEY, game.withItems(items));
    }

    /** Lists of one kind lie together and are sorted back together, so it stops at the ends of its own. */
    private static <T> void move(List<T> list, int place, int by) {
        T moved = list.remove(place);
        list.add(Math.max(0, Math.min(list.size(), place + by)), moved);
    }

    private static Document duplicate(Document document, Call call) {
        Game game = Games.of(document);
        Target target = target(game, call.get(PATH));
        GameItem item = target.item();
        if (target.row() < 0) {
            return Games.with(document, item.withName(freeName(game, item.kind(), call.find(NAME), item.name())));
        }
        List<ParamValues> rows = new ArrayList<>(item.rows());
        rows.add(target.row(), rows.get(target.row()));
        return Games.with(document, item.withRows(rows));
    }

    private static Document rename(Document document, Call call) {
        Game game = Games.of(document);
        Target target = target(game, call.get(PATH));
        GameItem item = target.item();
        String name = call.get(NEW_NAME);
        if (target.row() >= 0) {
            throw new FacetException("a row has no name");
        }
        if (!name.equals(item.name()) && game.find(item.kind(), name).isPresent()) {
            throw new FacetException("the name '" + name + "' is taken");
        }
        GameItem renamed = item.withName(name);
        // Adding it again lets its kind check the name.
        Game changed = game.withItems(Lists.replace(game.items(), ownPlace(game, item), renamed))
                .with(renamed);
        return Renames.ofItem(document, document.with(Games.KEY, changed), item, name);
    }

    private static int ownPlace(Game game, GameItem item) {
        int place = game.placeOf(item.kind(), item.name());
        if (place < 0) {
            throw new FacetException("the " + item.kind().noun() + " '" + item.name() + "' is built in");
        }
        return place;
    }

    private static Target target(Game game, String path) {
        return Games.itemsOn(game, path).stream()
                .flatMap(item -> IntStream.range(-1, item.rows().size())
                        .filter(row -> path.equals(row < 0 ? item.path() : item.pathOfRow(row)))
                        .mapToObj(row -> new Target(item, row)))
                .findFirst()
                .orElseThrow(() -> Suggestions.unknown(
                        "item",
                        path,
                        game.items().stream()
                                .flatMap(item -> Stream.concat(
                                        Stream.of(item.path()),
                                        IntStream.range(0, item.rows().size()).mapToObj(item::pathOfRow)))
                                .toList()));
    }
}
