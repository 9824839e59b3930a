package facet.model.play.command;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.command.Arguments;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.scene.MeshCommands;
import facet.model.document.Component;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.param.ListType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.hud.HudBlock;
import facet.model.play.hud.OverlayPanel;
import facet.model.play.hud.PanelPreset;
import facet.model.play.input.InputSettings;
import facet.model.play.input.Inputs;
import facet.model.play.section.Games;
import java.util.List;

/** Commands that add HUD blocks, panels and on-screen buttons. */
public final class OverlayCommands {
    public static final Param<PanelPreset> PRESET =
            Param.choice("preset", PanelPreset.PLAIN).help("What it starts from");

    private static final Param<String> NAME =
            Param.optional("name", new TextType(false)).help("What to call it; rules know it by this");
    private static final Param<List<String>> LINES =
            Param.optional("lines", new ListType<>(new TextType(true), "|")).help("The text as a list of lines");

    public static final Command HUD = Command.edit(
            Arguments.schema("add.hud", "Add HUD block", List.of(NAME, LINES), HudBlock.SCHEMA),
            "Adds text that shows over the picture during Play, and selects it. Its values stay editable as nodes.NAME.hud.KEY",
            (document, call) ->
                    add(document, call, "HUD", new HudBlock(given(HudBlock.SCHEMA.defaults(), HudBlock.TEXT, call))));

    public static final Command PANEL = Command.edit(
            Arguments.schema("add.panel", "Add panel", List.of(NAME, PRESET, LINES), OverlayPanel.SCHEMA),
            "Adds a panel that shows over the picture during Play, and selects it. Its values stay editable as nodes.NAME.panel.KEY",
            OverlayCommands::addPanel);

    public static final Command BUTTONS = Command.edit(
            Schema.of("add.buttons", "Add walking buttons"),
            "Gives on-screen buttons to the actions that walk, turn and jump, and shows them on every screen",
            (document, call) -> addButtons(document));

    public static final List<Command> ALL = List.of(HUD, PANEL, BUTTONS);

    private OverlayCommands() {}

    private static Document addPanel(Document document, Call call) {
        PanelPreset preset = call.get(PRESET);
        ParamValues values = given(preset.panel().values(), OverlayPanel.TEXT, call);
        if (!values.get(OverlayPanel.TEXT).isBlank()
                && !values.get(OverlayPanel.PAGES).isBlank()) {
            throw new FacetException("give either 'text' or 'pages', not both");
        }
        if (preset == PanelPreset.BRIEFING && values.get(OverlayPanel.PAGES).isBlank()) {
            values = values.with(OverlayPanel.PAGES, values.get(OverlayPanel.TEXT))
                    .with(OverlayPanel.TEXT, "");
        }
        return add(
                document,
                call,
                preset == PanelPreset.PLAIN
                        ? "Panel"
                        : Labels.label(PRESET.type().format(preset)),
                new OverlayPanel(values));
    }

    private static ParamValues given(ParamValues start, Param<String> text, Call call) {
        if (call.find(LINES).isPresent() && call.line().arguments().containsKey(text.key())) {
            throw new FacetException("give either 'text' or 'lines', not both");
        }
        return Arguments.over(
                call.find(LINES)
                        .map(lines -> start.withText(text, String.join("\n", lines)))
                        .orElse(start),
                call);
    }

    private static Document add(Document document, Call call, String title, Component component) {
        return MeshCommands.add(
                document, SceneNode.named(document.nextNodeId(), call.find(NAME).orElse(title), component));
    }

    private static Document addButtons(Document document) {
        Game game = Games.of(document);
        for (List<String> button : List.of(
                List.of(Inputs.FORWARD, "↑", "move"),
                List.of(Inputs.BACK, "↓", "move"),
                List.of(Inputs.LEFT, "←", "move"),
                List.of(Inputs.RIGHT, "→", "move"),
                List.of(Inputs.JUMP, "Jump", "turn"),
                List.of(Inputs.TURN_LEFT, "↺", "turn"),
                List.of(Inputs.TURN_RIGHT, "↻", "turn"))) {
            GameItem action = game.item(Inputs.ACTIONS, button.get(0));
            if (action.get(Inputs.BUTTON) == Inputs.ButtonKind.NONE) {
                game = game.with(action.with(Inputs.BUTTON, Inputs.ButtonKind.HOLD)
                        .with(Inputs.LABEL, button.get(1))
                        .with(Inputs.GROUP, button.get(2)));
            }
        }
        return Games.withSetting(document.with(Games.KEY, game), InputSettings.BUTTONS, InputSettings.Showing.ALWAYS);
    }
}
