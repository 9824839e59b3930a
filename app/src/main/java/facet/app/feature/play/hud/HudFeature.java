package facet.app.feature.play.hud;

import facet.app.feature.play.overlay.ErrorPanel;
import facet.app.feature.play.player.PlayViewModel;
import facet.app.session.Editor;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.model.base.Labels;
import facet.model.document.Document;
import facet.model.history.Invocation;
import facet.model.play.command.OverlayCommands;
import facet.model.play.game.Game;
import facet.model.play.game.OverlaySettings;
import facet.model.play.hud.Anchor;
import facet.model.play.hud.HudBlock;
import facet.model.play.hud.HudLayout;
import facet.model.play.hud.OverlayPanel;
import facet.model.play.hud.PanelPreset;
import facet.model.play.hud.Screens;
import facet.model.play.input.Inputs;
import facet.model.play.rule.Rules;
import facet.model.play.section.Games;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The actions and previews of HUD blocks and panels. */
public final class HudFeature {

    private HudFeature() {}

    public static void addTo(Studio studio, PlayViewModel play) {
        Actions actions = studio.actions();
        actions.placeSubmenu("Play/HUD and panels", 220);

        Editor editor = studio.editor();
        ObservableValue<OverlaySettings.Theme> theme =
                editor.observe(document -> Games.of(document).get(OverlaySettings.THEME));
        BooleanProperty preview = toggle(
                studio,
                "overlay.preview",
                "Always preview the HUD",
                "Shows the HUD and on-screen buttons in the viewport, also while no block or panel is selected");
        new OverlayPreview(studio, preview);
        new EditorHud(
                studio,
                toggle(
                        studio,
                        "overlay.figures",
                        "Viewport figures",
                        "Shows the frame rate, the tool, the camera's distance and the selection's place over the viewport"));
        theme.subscribe(ErrorPanel.follow(
                studio.viewport().stack(), "The scene cannot be played", play.failureProperty())::setTheme);
        addAdders(studio);
        actions.add(Action.of(OverlayCommands.BUTTONS, () -> {
                    editor.run(OverlayCommands.BUTTONS.line());
                    preview.set(true);
                })
                .icon("mdi2g-gesture-tap-button")
                .menu("Play/HUD and panels", 300));
        ObservableValue<Boolean> light = theme.map(OverlaySettings.Theme.LIGHT::equals);
        actions.add(Action.of(
                        "overlay.light",
                        "Light panels",
                        OverlaySettings.THEME.help(),
                        () -> editor.set(
                                OverlaySettings.SCHEMA,
                                OverlaySettings.THEME,
                                light.getValue() ? OverlaySettings.Theme.DARK : OverlaySettings.Theme.LIGHT))
                .checked(light)
                .menu("Play/HUD and panels", 250));
    }

    /** Each starts with words that show how it is used. */
    private static void addAdders(Studio studio) {
        add(
                studio,
                "add.hud",
                "Add HUD block",
                "mdi2f-format-text",
                "Adds text that shows over the picture during Play, such as a score",
                HudFeature::hudLine);
        Invocation panel = OverlayCommands.PANEL.line();
        add(
                studio,
                "add.panel",
                "Add panel",
                "mdi2c-card-text-outline",
                "Adds a message with a button, which shows during Play",
                document -> panel.with(OverlayPanel.TITLE, "Welcome")
                        .with(OverlayPanel.TEXT, "Write your message in the inspector.")
                        .with(OverlayPanel.BUTTONS, "ok = OK"));
        add(
                studio,
                "add.panel.question",
                "Add question",
                "mdi2f-format-list-numbered",
                "Adds a panel with choices, which holds the scene still until it is answered",
                document -> panel.with("name", "Question")
                        .with(OverlayPanel.TITLE, "Which way?")
                        .with(OverlayPanel.TEXT, "A rule can hear the answer.")
                        .with(OverlayPanel.CHOICES, "left = Take the left path\nright = Take the right path")
                        .with(OverlayPanel.MODAL, true)
                        .with(OverlayPanel.PAUSE_SCENE, true));
        add(
                studio,
                "add.panel.help",
                "Add help panel",
                "mdi2h-help-circle-outline",
                "Adds a guide to the keys, which can be folded away",
                document -> panel.with(OverlayCommands.PRESET, PanelPreset.HELP)
                        .with(OverlayPanel.TEXT, guideTo(document))
                        .with(OverlayPanel.FORMAT, OverlayPanel.Format.PRE));
        add(
                studio,
                "add.panel.briefing",
                "Add briefing",
                "mdi2b-book-open-outline",
                "Adds pages that the player reads one after the other",
                document -> panel.with(OverlayCommands.PRESET, PanelPreset.BRIEFING)
                        .with(
                                OverlayPanel.PAGES,
                                "# The mission\nSay what is to be done.\n\n# The way\nSay how to do it."));
        add(
                studio,
                "add.panel.error",
                "Add error panel",
                "mdi2a-alert-circle-outline",
                "Adds a panel for a report, which waits for a rule to show it",
                document -> panel.with(OverlayCommands.PRESET, PanelPreset.ERROR)
                        .with(OverlayPanel.TEXT, "Something went wrong.")
                        .with(OverlayPanel.SHOWN, false));
    }

    /** The keys that walk, and those of the scene's own actions. */
    private static String guideTo(Document document) {
        Game game = Games.of(document);
        return Stream.concat(
                        Stream.of(Inputs.FORWARD, Inputs.BACK, Inputs.LEFT, Inputs.RIGHT, Inputs.JUMP, Inputs.RUN)
                                .map(name -> game.item(Inputs.ACTIONS, name)),
                        game.own(Inputs.ACTIONS).stream())
                .distinct()
                .filter(action -> !action.get(Inputs.KEYS).isEmpty())
                .map(action -> String.format(
                        Locale.ROOT,
                        "%-7s %s",
                        action.get(Inputs.KEYS).stream().map(Labels::label).collect(Collectors.joining(", ")),
                        action.get(Inputs.DESCRIPTION).isBlank()
                                ? Labels.label(action.name())
                                : action.get(Inputs.DESCRIPTION)))
                .collect(Collectors.joining("\n"));
    }

    /** It shows the first variable, and lies below the blocks that are in its corner already. */
    private static Invocation hudLine(Document document) {
        double row = Screens.posesIn(document).stream()
                .flatMap(pose -> pose.node().component(HudBlock.class).stream())
                .filter(block -> block.get(HudBlock.ANCHOR) == Anchor.TOP_LEFT)
                .mapToDouble(block -> block.get(HudBlock.Y)
                        + HudLayout.lines(block, name -> Optional.empty()).size() * block.get(HudBlock.SCALE)
                        + 0.5)
                .max()
                .orElse(0);
        String text = Games.of(document).own(Rules.VARIABLES).stream()
                .findFirst()
                .map(variable -> Labels.label(variable.name()) + ": {" + variable.name() + "}")
                .orElse("Your text");
        return OverlayCommands.HUD.line().with(HudBlock.TEXT, text).with(HudBlock.Y, row > 30 ? 0 : Math.ceil(row));
    }

    private static void add(
            Studio studio, String id, String label, String icon, String help, Function<Document, Invocation> line) {
        Editor editor = studio.editor();
        studio.actions()
                .add(Action.of(
                                id,
                                label,
                                help,
                                () -> editor.afterEdits(() -> {
                                    editor.run(line.apply(editor.document()));
                                    studio.reveal(Studio.INSPECTOR);
                                }))
                        .icon(icon)
                        .menu("Play/HUD and panels", id.equals(OverlayCommands.HUD.id()) ? 100 : 200));
    }

    private static BooleanProperty toggle(Studio studio, String id, String label, String help) {
        BooleanProperty on = new SimpleBooleanProperty();
        studio.actions().add(Action.toggle(id, label, help, on).menu("Play/HUD and panels", 400));
        return on;
    }
}
