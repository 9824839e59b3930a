package facet.app.feature.animation.rig;

import facet.app.session.Prompts;
import facet.app.ui.widget.Views;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.command.animation.AnimationGraphCommands;
import facet.model.history.Invocation;
import facet.model.param.Param;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A heading with a button that adds, and a row for each entry with buttons that play, edit and delete it. */
final class GraphItemListView extends VBox {
    private final RigViewModel rig;
    private final Prompts prompts;

    /** @param preview runs a line and plays its result */
    GraphItemListView(GraphItemList list, RigViewModel rig, Prompts prompts, Consumer<Invocation> preview) {
        this.rig = rig;
        this.prompts = prompts;
        Button add = Views.tool(
                "mdi2p-plus",
                "Add",
                () -> rig.model.getValue().flatMap(list.fresh()).ifPresent(line -> edit(line, true)));
        add.setId("add-" + list.title().toLowerCase(Locale.ROOT));
        rig.model.subscribe(model -> add.setDisable(model.flatMap(list.fresh()).isEmpty()));
        VBox rows = new VBox();
        rig.model
                .map(model -> model.map(list.entries()).orElse(List.of()))
                .subscribe(entries -> rows.getChildren()
                        .setAll(
                                entries.isEmpty()
                                        ? List.<Node>of(row(note(list.hint())))
                                        : entries.stream()
                                                .map(entry -> rowOf(entry, preview))
                                                .toList()));
        getChildren().addAll(row(Views.label(list.title(), "badge-title"), Views.spacer(), add), rows);
    }

    static Label note(String text) {
        Label label = Views.label(text, "muted");
        label.setWrapText(true);
        label.setMnemonicParsing(false);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    static HBox row(Node... items) {
        HBox row = new HBox(4, items);
        row.setAlignment(Pos.CENTER_LEFT);
        row.setPadding(new Insets(2, 6, 2, 10));
        return row;
    }

    private Node rowOf(GraphItemList.Entry entry, Consumer<Invocation> preview) {
        HBox row = row(new VBox(new Label(entry.name()), Views.label(entry.detail(), "muted")), Views.spacer());
        entry.preview()
                .ifPresent(line -> row.getChildren()
                        .add(Views.tool("mdi2p-play", "Play " + entry.name(), () -> preview.accept(line))));
        row.getChildren()
                .addAll(
                        Views.tool("mdi2p-pencil-outline", "Edit " + entry.name(), () -> edit(entry.set(), false)),
                        Views.tool("mdi2d-delete-outline", "Delete " + entry.name(), () -> rig.run(entry.delete())));
        return row;
    }

    private void edit(Invocation start, boolean asksName) {
        Command command = Commands.find(start.id());
        rig.model.getValue().ifPresent(model -> {
            List<Param<?>> fields = command.schema().params().stream()
                    .filter(param -> (param.required() || param.defaultValue() != null)
                            && (asksName || !param.equals(AnimationGraphCommands.ID)))
                    .<Param<?>>map(param -> GraphItemList.field(model, start, param))
                    .toList();
            prompts.askArguments(command, start, fields, rig::run);
        });
    }
}
