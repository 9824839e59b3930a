package facet.model.play.game;

import facet.model.param.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One sort of named thing that a scene has for playing, such as a rule or a sound. Its declaration gives the commands,
 * the paths, the saving and the panel's rows. Compared by identity.
 */
public final class GameItemKind {
    private final Schema schema;
    private final String word;
    private final String help;
    private final List<Schema> rowKinds;
    private final Supplier<List<GameItem>> maker;
    private final Consumer<GameItem> check;
    private volatile @Nullable List<GameItem> builtIn;

    /**
     * @param schema of an item's own values. Its id starts their paths, as in {@code rules}, and its title names one
     * @param word one item in a command, as in {@code add.rule}
     * @param rowKinds the lists that an item has. The id of each is one word, as in {@code rules.Win.do.1}
     * @param maker makes the items that every scene has without holding them; called when they are first needed
     * @param check throws a {@link FacetException} for an item whose values do not fit together
     */
    public GameItemKind(
            Schema schema,
            String word,
            String help,
            List<Schema> rowKinds,
            Supplier<List<GameItem>> maker,
            Consumer<GameItem> check) {
        this.schema = schema;
        this.word = word;
        this.help = help;
        this.rowKinds = List.copyOf(rowKinds);
        this.maker = maker;
        this.check = check;
    }

    /** With no built-in items and no check. */
    public GameItemKind(Schema schema, String word, String help, List<Schema> rowKinds) {
        this(schema, word, help, rowKinds, List::of, item -> {});
    }

    public String id() {
        return schema.id();
    }

    public Schema schema() {
        return schema;
    }

    public String word() {
        return word;
    }

    /** One item in a sentence. */
    public String noun() {
        return schema.title().toLowerCase(Locale.ROOT);
    }

    public String help() {
        return help;
    }

    public List<Schema> rowKinds() {
        return rowKinds;
    }

    public List<GameItem> builtIn() {
        List<GameItem> known = builtIn;
        if (known == null) {
            known = List.copyOf(maker.get());
            builtIn = known;
        }
        return known;
    }

    /** An item with the starting values and no rows. */
    public GameItem named(String name) {
        return new GameItem(this, name, schema.defaults(), List.of(), Optional.empty());
    }

    void check(GameItem item) {
        check.accept(item);
    }

    @Override
    public String toString() {
        return id();
    }
}
