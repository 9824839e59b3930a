package facet.app.feature.shader;

import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.ui.action.SystemClipboard;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.command.Command;
import facet.model.command.look.PresetCommands;
import facet.model.document.ShaderUses;
import facet.model.document.aid.Comparison;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.param.ChoiceType;
import facet.model.param.ImageType;
import facet.model.param.Param;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The actions on all the values of the chosen shader. */
final class PresetActions {
    private static final String PRESENT = "(present values)";

    private final Actions actions;
    private final Session session;
    private final Editor editor;
    private final ShaderActions shaders;

    PresetActions(Actions actions, Session session, ShaderActions shaders) {
        this.actions = actions;
        this.session = session;
        this.editor = session.editor();
        this.shaders = shaders;
    }

    void addAll() {
        Predicate<Shader> tunable = shader -> !shader.reflection().uniforms().isEmpty();
        actions.add(shaders.onChosen(
                        PresetCommands.RESET, shader -> !shader.values().isEmpty())
                .icon("mdi2u-undo-variant")
                .menu("Shaders/Values and presets", 220));
        actions.add(shaders.onChosen(
                        "shader.copyValues",
                        "Copy values",
                        "Copies the chosen shader's values, as a script line",
                        tunable,
                        shader -> SystemClipboard.set(
                                lineOf(shader, shader.snapshot()).toString()))
                .icon("mdi2c-content-copy")
                .menu("Shaders/Values and presets", 200));
        actions.add(shaders.onChosen(
                        "shader.pasteValues",
                        "Paste values",
                        "Gives the chosen shader the copied values of uniforms that it has too",
                        tunable,
                        shader -> paste(shader, SystemClipboard.get()))
                .icon("mdi2c-content-paste")
                .menu("Shaders/Values and presets", 210));
        addPresets(tunable);
    }

    private void addPresets(Predicate<Shader> tunable) {
        Predicate<Shader> hasPresets = shader -> !shader.presets().isEmpty();
        actions.add(shaders.onChosen(
                        "preset.save",
                        "Save preset…",
                        PresetCommands.SAVE.help(),
                        tunable,
                        shader -> shaders.askName(
                                PresetCommands.SAVE,
                                PresetCommands.PRESET,
                                Labels.unused("Preset 1", shader.presets()::containsKey),
                                name -> editor.run(ShaderActions.lineOf(PresetCommands.SAVE, shader)
                                        .with(PresetCommands.PRESET, name))))
                .menu("Shaders/Values and presets", 100));
        for (Command command : List.of(PresetCommands.APPLY, PresetCommands.DELETE)) {
            actions.add(shaders.onChosen(command.id(), command.label() + "…", command.help(), hasPresets, shader -> {
                        List<String> names = List.copyOf(shader.presets().keySet());
                        ask(command, shader, List.of(choice(PresetCommands.PRESET, names, names.get(0))));
                    })
                    .menu("Shaders/Values and presets", 110));
        }
        actions.add(shaders.onChosen(
                        "preset.compare",
                        "Compare presets…",
                        "Shows two presets side by side in the viewport; save one first",
                        hasPresets.and(shader -> shader.role() != ShaderRole.GENERATOR),
                        shader -> {
                            List<String> names =
                                    Lists.append(List.copyOf(shader.presets().keySet()), PRESENT);
                            ask(
                                    PresetCommands.COMPARE,
                                    shader,
                                    List.of(
                                            choice(Comparison.LEFT, names, names.get(0)),
                                            choice(Comparison.RIGHT, names, names.get(1))));
                        })
                .icon("mdi2c-compare")
                .menu("Shaders/Values and presets", 130));
        actions.add(Action.of(
                        "preset.endCompare",
                        "End the comparison",
                        "Returns the viewport to one picture",
                        () -> editor.set(Comparison.SCHEMA, Comparison.ENABLED, false))
                .when(editor.observe(document -> ShaderUses.compared(document).isPresent()))
                .icon("mdi2c-close")
                .menu("Shaders/Values and presets", 140));
    }

    private static Param<?> choice(Param<String> param, List<String> options, String first) {
        return Param.of(param.key(), new ChoiceType<>(options), first).help(param.help());
    }

    private void ask(Command command, Shader shader, List<Param<?>> fields) {
        String help = command.equals(PresetCommands.COMPARE)
                ? "Splits the viewport between two sets of values"
                : command.help();
        session.prompts().askValues(command, help, fields, values -> {
            Invocation line = ShaderActions.lineOf(command, shader);
            for (Param<?> field : fields) {
                line = values.text(field).equals(PRESENT) ? line : line.with(field.key(), values.text(field));
            }
            editor.run(line);
        });
    }

    private void paste(Shader shader, String text) {
        Map<String, String> values = new LinkedHashMap<>();
        copied(text).forEach((path, value) -> values.put(path.substring(path.lastIndexOf('.') + 1), value));
        int given = values.size();
        // Only the name of a picture was copied, which means nothing to a shader that does not hold it.
        values.entrySet()
                .removeIf(value -> shader.reflection()
                        .schema()
                        .find(value.getKey())
                        .filter(param -> !(param.type() instanceof ImageType)
                                || value.getValue().isEmpty()
                                || shader.pictures().containsKey(value.getValue()))
                        .isEmpty());
        if (values.isEmpty()) {
            session.log().warn("The clipboard holds no values that suit '" + shader.name() + "'");
            return;
        }
        Gesture step = new Gesture();
        editor.run(lineOf(shader, values), step);
        editor.afterEdits(() -> editor.relabel(step, "Paste values: " + shader.name()));
        if (values.size() < given) {
            session.log().warn(Labels.count(given - values.size(), "value") + " did not suit '" + shader.name() + "'");
        }
    }

    private static Map<String, String> copied(String text) {
        try {
            return Invocation.parse(text.strip())
                    .filter(line -> line.id().equals(Invocation.SET))
                    .map(Invocation::arguments)
                    .orElse(Map.of());
        } catch (FacetException otherText) {
            return Map.of();
        }
    }

    private static Invocation lineOf(Shader shader, Map<String, String> values) {
        Map<String, String> byPath = new LinkedHashMap<>();
        values.forEach((key, value) -> byPath.put(shader.path() + "." + key, value));
        return new Invocation(Invocation.SET, byPath);
    }
}
