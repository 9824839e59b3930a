package facet.app.feature.play.item;

import facet.app.session.Editor;
import facet.model.history.Invocation;
import facet.model.play.command.ItemCommands;
import facet.model.play.game.GameItem;
import facet.model.play.game.GameItemKind;
import facet.model.play.section.Games;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The items of one kind, the one that is chosen, and the edits of their list. For the UI thread. */
public final class ItemsViewModel {
    private final Editor editor;
    private final GameItemKind kind;
    private final ReadOnlyObjectWrapper<List<GameItem>> items = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<Optional<GameItem>> chosen = new ReadOnlyObjectWrapper<>(Optional.empty());

    public ItemsViewModel(Editor editor, GameItemKind kind) {
        this.editor = editor;
        this.kind = kind;
        editor.observe(document -> Games.of(document).all(kind)).subscribe(this::follow);
    }

    public Editor editor() {
        return editor;
    }

    public GameItemKind kind() {
        return kind;
    }

    /** The built-in ones first. */
    public ReadOnlyObjectProperty<List<GameItem>> itemsProperty() {
        return items.getReadOnlyProperty();
    }

    /** Empty only while there are no items. It changes with the item's values too. */
    public ReadOnlyObjectProperty<Optional<GameItem>> chosenProperty() {
        return chosen.getReadOnlyProperty();
    }

    public void choose(String name) {
        named(items.get(), name).ifPresent(item -> chosen.set(Optional.of(item)));
    }

    public boolean isBuiltIn(GameItem item) {
        return named(kind.builtIn(), item.name()).isPresent();
    }

    /** Whether the scene holds it: it is not built in, or was changed. */
    public boolean isOwn(GameItem item) {
        return Games.of(editor.document()).placeOf(kind, item.name()) >= 0;
    }

    public void add() {
        editor.run(ItemCommands.add(kind));
    }

    public void rename(String name) {
        chosen.get()
                .filter(item -> !item.name().equals(name))
                .ifPresent(item -> editor.run(ItemCommands.RENAME
                        .line()
                        .with(ItemCommands.PATH, item.path())
                        .with(ItemCommands.NEW_NAME, name)));
    }

    /** Runs one of the {@link ItemCommands} on the chosen item. */
    public void run(Invocation line) {
        chosen.get().ifPresent(item -> editor.run(line.with(ItemCommands.PATH, item.path())));
    }

    /** An item that has just come is chosen, so adding, copying, renaming and their undoing all show what they did. */
    private void follow(List<GameItem> now) {
        List<GameItem> before = items.get();
        int place = chosen.get().map(before::indexOf).orElse(0);
        List<GameItem> fresh = now.stream()
                .filter(item -> named(before, item.name()).isEmpty())
                .toList();
        Optional<GameItem> next = fresh.size() == 1
                ? Optional.of(fresh.get(0))
                : chosen.get()
                        .flatMap(item -> named(now, item.name()))
                        .or(() -> now.stream()
                                .skip(Math.max(0, Math.min(place, now.size() - 1)))
                                .findFirst());
        items.set(now);
        chosen.set(next);
    }

    private static Optional<GameItem> named(List<GameItem> among, String name) {
        return among.stream().filter(item -> item.name().equals(name)).findFirst();
    }
}
