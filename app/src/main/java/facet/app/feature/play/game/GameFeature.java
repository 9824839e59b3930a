package facet.app.feature.play.game;

import facet.app.feature.play.player.PlayViewModel;
import facet.app.session.Prompts;
import facet.app.session.Session;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.Panel;
import facet.model.document.Document;
import facet.model.history.Invocation;
import facet.model.play.command.ItemCommands;
import facet.model.play.rule.Rules;
import facet.model.play.rule.engine.SavedProgress;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.geometry.Side;

/** The actions and the panel of rules, variables, input and settings. */
public final class GameFeature {
    public static final String PANEL = "game";

    /** How the ids of the recipes' actions start. */
    static final String RECIPE = "recipe.";

    private final Studio studio;
    private final ProgressFiles files;

    /** Of a document that has no file yet. */
    private SavedProgress unsaved = SavedProgress.inMemory();

    private Optional<GamePanel> panel = Optional.empty();

    private GameFeature(Studio studio) {
        this.studio = studio;
        Session session = studio.session();
        this.files = new ProgressFiles(
                session.preferences().folder(), session.threads().workers(), session.log()::warn);
    }

    public static void addTo(Studio studio, PlayViewModel play) {
        studio.actions().placeSubmenu("Play/Logic", 230);

        GameFeature controls = new GameFeature(studio);
        controls.addActions();
        play.keepProgressIn(controls::progress);
        studio.editor().onOpen(() -> controls.unsaved = SavedProgress.inMemory());
        studio.addPanel(Panel.of(PANEL, "Game", Side.LEFT, () -> {
                    GamePanel made = new GamePanel(studio, play);
                    controls.panel = Optional.of(made);
                    return made.root();
                })
                .wide(0.26)
                .menu("Play/Logic", 100));
    }

    private SavedProgress progress() {
        return studio.session().files().file().map(files::of).orElse(unsaved);
    }

    private void addActions() {
        Actions actions = studio.actions();
        actions.add(Action.of(
                        "add.rule",
                        "Add a rule",
                        "When something happens during Play, do something",
                        () -> addRule("Add rule", document -> List.of(ItemCommands.add(Rules.RULES))))
                .icon("mdi2s-script-text-outline")
                .menu("Play/Logic", 110));
        RuleTemplate.ALL.forEach(recipe -> actions.add(Action.of(
                        RECIPE + recipe.id(),
                        "Recipe: " + recipe.label(),
                        recipe.help(),
                        () -> addRule(recipe.label(), recipe.lines()))
                .menu("Play/Logic", 200)));
        actions.add(Action.of(
                        "progress.clear",
                        "Clear saved progress…",
                        "The next Play of this scene starts as the first did",
                        () -> studio.session()
                                .prompts()
                                .ask(
                                        "Clear the saved progress?",
                                        "All that this scene's rules have saved is forgotten. That cannot be undone.",
                                        new Prompts.Answer("Clear", () -> {
                                            progress().save(Map.of());
                                            studio.session().log().info("Cleared the saved progress");
                                        })))
                .menu("Play/Logic", 300));
    }

    /** As one undo step. */
    private void addRule(String label, Function<Document, List<Invocation>> lines) {
        studio.reveal(PANEL);
        panel.ifPresent(GamePanel::showRules);
        studio.editor().runAsStep(label, lines);
    }
}
