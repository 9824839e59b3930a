package facet.app.feature.shader;

import facet.app.feature.shader.lab.LabViewModel;
import facet.app.feature.shader.lab.ShaderChecks;
import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.sheet.SheetView;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Views;
import facet.model.base.Lists;
import facet.model.command.look.PresetCommands;
import facet.model.command.look.ShaderCommands;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.pass.UserPasses;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The list of the document's shaders, and the property sheet of the chosen one. */
public final class ShadersPanel extends FxmlView {
    private static final double ROW_HEIGHT = 24;
    private static final int MOST_ROWS = 5;

    private final LabViewModel lab;
    private final Editor editor;
    private final Actions actions;
    private boolean showing;

    @FXML
    private ListView<Row> shaderList;

    @FXML
    private Node introduction;

    @FXML
    private Node chosenBox;

    @FXML
    private Node useMenu;

    @FXML
    private Node generateBox;

    @FXML
    private Node orderBox;

    @FXML
    private Label shaderUse;

    @FXML
    private Node consent;

    @FXML
    private Label consentText;

    @FXML
    private Button allowLink;

    @FXML
    private MenuButton presets;

    @FXML
    private MenuButton moreActions;

    @FXML
    private ScrollPane values;

    @FXML
    private Label noValues;

    @FXML
    private Label disabledReason;

    /** What a row shows, and no more, so that moving a slider leaves the list alone. */
    private record Row(
            String name, ShaderRole role, boolean off, boolean failed, boolean blocked, Optional<Path> file) {}

    public ShadersPanel(Session session, LabViewModel lab, Actions actions) {
        this.lab = lab;
        this.editor = session.editor();
        this.actions = actions;
        ActionControls.bindButtons(root, actions);
        SheetView sheet = new SheetView(lab.sheet(session.files()::choosePicture), true);
        sheet.getStyleClass().add("shader-sheet");
        values.setContent(new VBox(noValues, sheet));

        showList();
        lab.chosenProperty().subscribe(this::showChosen);
        lab.useProperty().subscribe(use -> {
            shaderUse.setText(use);
            Views.show(shaderUse, !use.isEmpty());
        });
        lab.links()
                .blockedProperty()
                .subscribe(() -> showChosen(lab.chosenProperty().get()));
        allowLink.setOnAction(event -> lab.chosenProperty().get().ifPresent(lab.links()::allow));
        List<MenuItem> fixed = List.copyOf(presets.getItems());
        lab.chosenProperty()
                .map(shader -> shader.map(found -> List.copyOf(found.presets().keySet()))
                        .orElse(List.of()))
                .subscribe(names -> presets.getItems().setAll(Lists.concat(presetItems(names), fixed)));
    }

    static String iconOf(ShaderRole role) {
        return switch (role) {
            case MATERIAL -> "mdi2c-circle-opacity";
            case EFFECT -> "mdi2a-auto-fix";
            case GENERATOR -> "mdi2t-terrain";
        };
    }

    private void showList() {
        shaderList.setFixedCellSize(ROW_HEIGHT);
        shaderList.setCellFactory(Views.cells(ShadersPanel::lineOf));
        shaderList.getSelectionModel().selectedItemProperty().addListener((property, before, row) -> {
            if (!showing && row != null) {
                lab.chosenNameProperty().set(row.name());
            }
        });
        shaderList.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                actions.get("shader.edit").run();
            }
        });
        Views.explain(moreActions, "More to do with this shader");
        shaderList.setContextMenu(new ContextMenu(moreActions.getItems().stream()
                .map(item -> ActionControls.menuItem(Objects.toString(item.getUserData(), "-"), actions))
                .toArray(MenuItem[]::new)));
        lab.shadersProperty().subscribe(shaders -> listRows());
        lab.checks().resultsProperty().subscribe(this::listRows);
        lab.checks()
                .resultsProperty()
                .subscribe(() -> showChosen(lab.chosenProperty().get()));
        lab.links().blockedProperty().subscribe(this::listRows);
        lab.chosenNameProperty().subscribe(this::listRows);
    }

    private void listRows() {
        List<Row> rows = Arrays.stream(ShaderRole.values())
                .flatMap(role -> editor.document().shaders().of(role).stream())
                .map(shader -> new Row(
                        shader.name(),
                        shader.role(),
                        !shader.settings().enabled() || obstacle(shader).isPresent(),
                        lab.checks()
                                .of(shader.name())
                                .filter(ShaderChecks.Checked::failed)
                                .isPresent(),
                        lab.links().blockedProperty().get().containsKey(shader.name()),
                        shader.link().map(link -> link.pathOf(shader.code().main()))))
                .toList();
        showing = true;
        if (!rows.equals(shaderList.getItems())) {
            shaderList.getItems().setAll(rows);
        }
        int chosen = rows.stream()
                .map(Row::name)
                .toList()
                .indexOf(lab.chosenNameProperty().get());
        if (chosen != shaderList.getSelectionModel().getSelectedIndex()) {
            shaderList.getSelectionModel().select(chosen);
            shaderList.scrollTo(Math.max(0, chosen - MOST_ROWS / 2));
        }
        showing = false;
        shaderList.setPrefHeight(ROW_HEIGHT * Math.min(rows.size(), MOST_ROWS) + 2);
        Views.show(shaderList, !rows.isEmpty());
        Views.show(introduction, rows.isEmpty());
    }

    private void showChosen(Optional<Shader> chosen) {
        Views.show(chosenBox, chosen.isPresent());
        chosen.ifPresent(shader -> {
            Views.show(useMenu, shader.role() == ShaderRole.MATERIAL);
            Views.show(orderBox, shader.role() == ShaderRole.EFFECT);
            Views.show(generateBox, shader.role() == ShaderRole.GENERATOR);
            Views.show(noValues, shader.reflection().uniforms().isEmpty());
            noValues.setText(
                    shader.reflection().diagnostics().stream().anyMatch(Diagnostic::error)
                            ? "Its controls show once the error in the code is mended."
                            : "Each uniform that the code declares gets a control here.");
            Views.show(disabledReason, obstacle(shader).isPresent());
            disabledReason.setText(obstacle(shader)
                    .map(reason -> "This shader is " + reason + ".")
                    .orElse(""));
            Path refused = lab.links().blockedProperty().get().get(shader.name());
            Views.show(consent, refused != null);
            consentText.setText("It links to " + refused
                    + ", outside the document's project. Allowing that reads the file into the document.");
        });
    }

    /** Why this machine's driver cannot run it. */
    private Optional<String> obstacle(Shader shader) {
        return lab.checks().of(shader.name()).stream()
                .flatMap(checked -> checked.diagnostics().stream())
                .map(Diagnostic::text)
                .filter(text -> text.startsWith(UserPasses.DISABLED))
                .findFirst();
    }

    private List<MenuItem> presetItems(List<String> names) {
        List<MenuItem> items = names.stream()
                .map(name -> Views.menuItem(name, () -> apply(name)))
                .toList();
        return names.isEmpty() ? items : Lists.append(items, new SeparatorMenuItem());
    }

    private void apply(String preset) {
        editor.run(PresetCommands.APPLY
                .line()
                .with(ShaderCommands.SHADER, lab.chosenNameProperty().get())
                .with(PresetCommands.PRESET, preset));
    }

    private static Node lineOf(Row row) {
        HBox line = new HBox(new Label(row.name(), new FontIcon(iconOf(row.role()))), Views.spacer());
        line.getStyleClass().add("outline-row");
        line.setOpacity(row.off() ? 0.5 : 1);
        row.file()
                .map(file -> row.blocked()
                        ? mark("mdi2l-link-variant-off", "level-warning", file + " is not read until you allow it")
                        : mark("mdi2l-link-variant", "level-info", "Linked to " + file))
                .ifPresent(line.getChildren()::add);
        if (row.failed()) {
            line.getChildren()
                    .add(mark(
                            "mdi2a-alert-circle-outline",
                            "level-error",
                            "It has an error; double-click to see the code"));
        }
        return line;
    }

    private static Node mark(String icon, String styleClass, String meaning) {
        Label mark = new Label("", new FontIcon(icon));
        mark.getGraphic().getStyleClass().add(styleClass);
        mark.setTooltip(new Tooltip(meaning));
        mark.setMinWidth(Region.USE_PREF_SIZE);
        return mark;
    }
}
