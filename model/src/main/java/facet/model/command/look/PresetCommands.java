package facet.model.command.look;

import facet.model.base.FacetException;
import facet.model.base.Maps;
import facet.model.base.Suggestions;
import facet.model.command.Command;
import facet.model.document.aid.Comparison;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import java.util.List;
import java.util.Map;

/** Commands on all the values of a shader at once. */
public final class PresetCommands {
    public static final Param<String> PRESET =
            Param.required("preset", new TextType(false)).help("The preset's name");

    public static final Command RESET = ShaderCommands.change(
            Schema.of("shader.reset", "Reset values", ShaderCommands.SHADER),
            "Returns every uniform to its initialiser",
            (shader, call) -> shader.withValues(Map.of()));

    public static final Command SAVE = ShaderCommands.change(
            Schema.of("preset.save", "Save preset", ShaderCommands.SHADER, PRESET),
            "Keeps a shader's present values under a name, in place of any preset of that name",
            (shader, call) -> shader.withPresets(Maps.with(shader.presets(), call.get(PRESET), shader.snapshot())));

    public static final Command APPLY = ShaderCommands.change(
            Schema.of("preset.apply", "Apply preset", ShaderCommands.SHADER, PRESET),
            "Gives a shader the values of a preset",
            (shader, call) -> shader.withPreset(call.get(PRESET)));

    public static final Command DELETE = ShaderCommands.change(
            Schema.of("preset.delete", "Delete preset", ShaderCommands.SHADER, PRESET),
            "Removes a preset",
            (shader, call) -> shader.withPresets(Maps.without(shader.presets(), known(shader, call.get(PRESET)))));

    public static final Command COMPARE = Command.edit(
            Schema.of("preset.compare", "Compare presets", ShaderCommands.SHADER, Comparison.LEFT, Comparison.RIGHT),
            "Splits the viewport between two presets; set compare.enabled=false ends it",
            (document, call) -> {
                Shader shader = ShaderCommands.target(document, call);
                if (shader.role() == ShaderRole.GENERATOR) {
                    throw new FacetException("only the presets of materials and effects can be compared");
                }
                ParamGroups aids =
                        document.aids().with(Comparison.ENABLED, true).with(Comparison.SHADER, shader.name());
                for (Param<String> side : List.of(Comparison.LEFT, Comparison.RIGHT)) {
                    aids = aids.with(side, call.get(side).isEmpty() ? "" : known(shader, call.get(side)));
                }
                return document.withAids(aids);
            });

    public static final List<Command> ALL = List.of(RESET, SAVE, APPLY, DELETE, COMPARE);

    private PresetCommands() {}

    private static String known(Shader shader, String preset) {
        if (!shader.presets().containsKey(preset)) {
            throw Suggestions.unknown("preset", preset, shader.presets().keySet());
        }
        return preset;
    }
}
