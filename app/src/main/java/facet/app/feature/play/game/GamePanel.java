package facet.app.feature.play.game;

import facet.app.feature.play.item.ItemStyle;
import facet.app.feature.play.item.ItemsView;
import facet.app.feature.play.item.ItemsViewModel;
import facet.app.feature.play.player.PlayViewModel;
import facet.app.session.Editor;
import facet.app.studio.Studio;
import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetPanel;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.ui.widget.Views;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.param.Schema;
import facet.model.play.Simulation;
import facet.model.play.game.GameItem;
import facet.model.play.game.GameItemKind;
import facet.model.play.game.OverlaySettings;
import facet.model.play.game.PlaySettings;
import facet.model.play.game.WorldSettings;
import facet.model.play.input.Inputs;
import facet.model.play.rule.RuleVariable;
import facet.model.play.rule.Rules;
import facet.model.play.rule.engine.RuleEngine;
import facet.model.play.section.Games;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Rules, variables, input and the settings of Play, a page for each. A page is made when it first shows. */
final class GamePanel {
    private final Studio studio;
    private final PlayViewModel play;
    private final GameViewModel game;
    private final HBox bar = new HBox();
    private final StackPane pages = new StackPane();
    private final VBox root = new VBox();
    private final ToggleGroup tabs = new ToggleGroup();

    GamePanel(Studio studio, PlayViewModel play) {
        this.studio = studio;
        this.play = play;
        this.game = new GameViewModel(studio.editor(), studio.session().threads());
        root.sceneProperty().subscribe(scene -> game.shownProperty().set(scene != null));
        Label elsewhere = problemLabel("game-problems");
        game.problemsProperty().subscribe(any -> show(elsewhere, game.otherProblems()));
        bar.getStyleClass().add("panel-bar");
        root.getStyleClass().add("panel");
        VBox.setVgrow(pages, Priority.ALWAYS);
        pages.setMinHeight(0);
        root.getChildren().addAll(bar, elsewhere, pages);
        addPage("Rules", this::rules);
        addPage("Variables", this::variables);
        addPage("Input", this::input);
        addPage("Settings", this::settings);
        tabs.selectedToggleProperty().addListener((property, before, after) -> {
            if (after == null) {
                before.setSelected(true);
            }
        });
        showRules();
    }

    Parent root() {
        return root;
    }

    void showRules() {
        tabs.getToggles().get(0).setSelected(true);
    }

    private void addPage(String title, Supplier<Node> maker) {
        ToggleButton tab = Views.styled(new ToggleButton(title), "tool", "worded");
        tab.setId("game-" + title.toLowerCase(Locale.ROOT));
        tab.setToggleGroup(tabs);
        tab.selectedProperty().addListener((property, before, selected) -> {
            if (selected) {
                Views.takeFocusFrom(pages, root);
                tab.setUserData(Objects.requireNonNullElseGet(tab.getUserData(), maker));
                pages.getChildren().setAll((Node) tab.getUserData());
            }
        });
        bar.getChildren().add(tab);
    }

    private Node rules() {
        ItemsViewModel model = new ItemsViewModel(studio.editor(), Rules.RULES);
        ItemsView view = new ItemsView(model, new RuleStyle(game));
        MenuButton recipes = Views.styled(new MenuButton("Recipes"), "tool", "worded");
        recipes.setId("rules-recipes");
        for (RuleTemplate recipe : RuleTemplate.ALL) {
            MenuItem item = Views.menuItem(
                    recipe.label(),
                    () -> studio.actions().get(GameFeature.RECIPE + recipe.id()).run());
            item.setId("recipe-" + recipe.id());
            recipes.getItems().add(item);
        }
        view.addButtons(recipes);
        Label problems = problemLabel("rule-problems");
        Runnable follow = () -> show(
                problems, model.chosenProperty().get().map(game::problemsOf).orElse(List.of()));
        model.chosenProperty().subscribe(any -> follow.run());
        game.problemsProperty().subscribe(any -> {
            follow.run();
            view.refresh();
        });
        Label later = Views.label("Changes to rules show after Restart.", "game-note");
        play.onProperty().subscribe(on -> Views.show(later, on));
        // Below the sheets, since a line that came and went above them would shift the row that is being edited.
        view.getChildren().addAll(problems, later);
        return view;
    }

    private Node variables() {
        ObjectProperty<Map<String, String>> live = new SimpleObjectProperty<>(Map.of());
        ItemsView view = new ItemsView(new ItemsViewModel(studio.editor(), Rules.VARIABLES), new ItemStyle() {
            @Override
            public String detail(GameItem variable) {
                String now = live.get().get(variable.name());
                String start = RuleVariable.isNumber(variable)
                        ? "at " + RuleVariable.startOf(variable)
                        : "as “" + RuleVariable.startOf(variable) + "”";
                return (now == null ? "Starts " + start : "Now " + now)
                        + (variable.get(RuleVariable.SAVED) ? " · in progress" : "");
            }

            @Override
            public String hint(GameItemKind kind) {
                return "A variable holds a score, a count or a name. Rules change it, and texts show it as {NAME}.";
            }
        });
        Label phase = Views.label("", "game-note");
        view.getChildren().add(phase);
        Runnable follow = () -> {
            Optional<RuleEngine> rules = play.simulation().map(Simulation::rules);
            Map<String, String> now = rules.map(RuleEngine::variables).orElse(Map.of());
            Views.show(phase, rules.isPresent());
            phase.setText(rules.map(running -> "Phase: " + running.phase()).orElse(""));
            if (!now.equals(live.get())) {
                live.set(now);
                view.refresh();
            }
        };
        play.onFrame(follow);
        play.simulationProperty().subscribe(any -> follow.run());
        return view;
    }

    private Node input() {
        return new ItemsView(new ItemsViewModel(studio.editor(), Inputs.ACTIONS), new ItemStyle() {
            @Override
            public String detail(GameItem action) {
                return Stream.of(String.join(", ", action.get(Inputs.KEYS)), action.get(Inputs.DESCRIPTION))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" · "));
            }
        });
    }

    private Node settings() {
        Editor editor = studio.editor();
        List<Schema> groups = Lists.concat(
                List.of(PlaySettings.SCHEMA, WorldSettings.SCHEMA, OverlaySettings.SCHEMA), Inputs.SETTINGS);
        return new SheetPanel(
                        "game-settings",
                        new SheetViewModel(editor.observe(document -> groups.stream()
                                .map(group -> Section.unkeyed(
                                        editor,
                                        group.id(),
                                        Games.of(document).settings().get(group)))
                                .toList())))
                .root();
    }

    private static Label problemLabel(String id) {
        Label label = Views.label("", "game-problems");
        label.setId(id);
        label.setMnemonicParsing(false);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    private static void show(Label label, List<String> lines) {
        int most = 3;
        label.setText(lines.stream().limit(most).map(Labels::capitalized).collect(Collectors.joining("\n"))
                + (lines.size() > most ? "\nand " + (lines.size() - most) + " more" : ""));
        Views.show(label, !lines.isEmpty());
    }
}
