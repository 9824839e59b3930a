package facet.app.feature.play.item;

import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetView;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.ui.widget.Views;
import facet.model.history.Invocation;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.play.command.ItemCommands;
import facet.model.play.game.GameItem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The sheets of the chosen item. They are kept while other items are chosen, since making one takes long. */
final class ItemSheets {
    private final ItemsViewModel model;
    private final ItemStyle style;

    ItemSheets(ItemsViewModel model, ItemStyle style) {
        this.model = model;
        this.style = style;
    }

    /** Of its own values. */
    Node own() {
        ObjectProperty<List<Section>> sections = new SimpleObjectProperty<>(List.of());
        SheetView sheet = new SheetView(new SheetViewModel(sections), true);
        follow(item -> sections.set(List.of(sectionOf(item, item.path(), item.values()))));
        Views.show(sheet, !model.kind().schema().params().isEmpty());
        return sheet;
    }

    /** A heading with a button that adds, and a card for each row of one list. */
    Node rows(Schema list) {
        Button add = Views.wordedTool(
                model.kind().id() + "-add-" + list.id(),
                "mdi2p-plus",
                list.title(),
                "Add " + list.title().toLowerCase(Locale.ROOT),
                () -> model.chosenProperty()
                        .get()
                        .ifPresent(item -> model.editor().run(ItemCommands.addRow(item, list))));
        HBox heading = new HBox(Views.label(style.title(list), "badge-title"), Views.spacer(), add);
        heading.getStyleClass().addAll("section-heading", "rows-heading");
        VBox all = new VBox(heading);
        List<Card> cards = new ArrayList<>();
        follow(item -> {
            List<ParamValues> rows = item.rows(list);
            while (cards.size() < rows.size()) {
                cards.add(new Card(list, cards.size() + 1));
                all.getChildren().add(cards.get(cards.size() - 1));
            }
            cards.forEach(card -> card.show(item, rows));
        });
        return all;
    }

    /** What a row offers depends on the rest of the document too. */
    private void follow(Consumer<GameItem> show) {
        Runnable again = () -> model.chosenProperty().get().ifPresent(show);
        model.chosenProperty().subscribe(any -> again.run());
        model.editor().documentProperty().addListener((property, before, after) -> {
            if (before.time() == after.time()) {
                again.run();
            }
        });
    }

    private Section sectionOf(GameItem item, String path, ParamValues values) {
        return style.adapt(item, Section.unkeyed(model.editor(), path, values));
    }

    /** One row: its caption, its buttons and its sheet. */
    private final class Card extends VBox {
        private final Schema list;
        private final int number;
        private final ObjectProperty<List<Section>> sections = new SimpleObjectProperty<>(List.of());
        private final Label caption = Views.label("", "muted");
        private final Button down;

        Card(Schema list, int number) {
            this.list = list;
            this.number = number;
            Button up =
                    button("mdi2a-arrow-up", "Move up", ItemCommands.MOVE.line().with(ItemCommands.BY, -1));
            up.setDisable(number == 1);
            down = button("mdi2a-arrow-down", "Move down", ItemCommands.MOVE.line());
            caption.setMnemonicParsing(false);
            HBox heading = new HBox(
                    caption,
                    Views.spacer(),
                    up,
                    down,
                    button("mdi2c-content-copy", "Duplicate", ItemCommands.DUPLICATE.line()),
                    button("mdi2c-close", "Remove", ItemCommands.REMOVE.line()));
            heading.getStyleClass().add("row-heading");
            setId(model.kind().id() + "-" + list.id() + "-" + number);
            getStyleClass().add("row-card");
            getChildren().addAll(heading, new SheetView(new SheetViewModel(sections), false));
        }

        void show(GameItem item, List<ParamValues> rows) {
            Views.show(this, number <= rows.size());
            if (number > rows.size()) {
                Views.takeFocusFrom(this, getParent());
            } else {
                caption.setText(style.caption(rows.get(number - 1), number));
                down.setDisable(number == rows.size());
                sections.set(List.of(sectionOf(item, pathIn(item), rows.get(number - 1))));
            }
        }

        private String pathIn(GameItem item) {
            return item.path() + "." + list.id() + "." + number;
        }

        private Button button(String icon, String help, Invocation line) {
            return Views.tool(
                    icon,
                    help,
                    () -> model.chosenProperty()
                            .get()
                            .ifPresent(item -> model.editor().run(line.with(ItemCommands.PATH, pathIn(item)))));
        }
    }
}
