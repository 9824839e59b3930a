package facet.model.shader.isf;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.param.NumberType;
import facet.model.shader.uniform.Uniform;
import facet.model.shader.uniform.UniformDeclaration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One of the {@code INPUTS} of an ISF shader.
 *
 * @param type in GLSL
 */
record IsfInput(String type, Uniform uniform) {
    /** What a filter and a transition call the picture that they are given. */
    static final Set<String> PICTURES = Set.of("inputImage", "startImage");

    /** @throws FacetException for a type that is not supported */
    static IsfInput of(JsonObject json) {
        String key = IsfJson.identifier(IsfJson.text(json, "NAME").orElse(""));
        String type = IsfJson.text(json, "TYPE").orElse("");
        String label = IsfJson.text(json, "LABEL").orElse(Labels.label(key));
        String help = type.equalsIgnoreCase("event")
                ? "An event: it fires for as long as this is on"
                : IsfJson.text(json, "DESCRIPTION").orElse("");
        UniformDeclaration declared = new UniformDeclaration(OldGlsl.nameOf(key), key, label, "", help);
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "event" -> new IsfInput("bool", declared.toggle(false));
            case "bool" -> new IsfInput("bool", declared.toggle(IsfJson.flag(json, "DEFAULT")));
            case "long" -> new IsfInput("int", whole(declared, json));
            case "float" -> {
                List<Double> limits = limits(json);
                List<Double> initial =
                        initial(json, List.of(limits.isEmpty() ? 0.5 : (limits.get(0) + limits.get(1)) / 2));
                yield new IsfInput(
                        "float", declared.number(UniformDeclaration.rangeOf(limits, initial), initial.get(0)));
            }
            case "point2d" -> {
                List<Double> initial = initial(json, List.of(0.0, 0.0));
                yield new IsfInput("vec2", declared.vector(UniformDeclaration.rangeOf(limits(json), initial), initial));
            }
            case "color" -> new IsfInput("vec4", declared.color(initial(json, List.of(0.0, 0.0, 0.0, 1.0)), false));
            case "image" ->
                new IsfInput(
                        "sampler2D",
                        declared.image(
                                key.equals("endImage") ? Uniform.Fallback.CLEAR : Uniform.Fallback.SCENE, false));
            case "audio", "audiofft", "cube" ->
                throw new FacetException(
                        "the input '" + key + "' is of type " + type + ", which Facet does not support");
            default -> throw new FacetException("the input '" + key + "' has the unknown type '" + type + "'");
        };
    }

    private static Uniform whole(UniformDeclaration declared, JsonObject json) {
        List<Double> codes = IsfJson.numbers(json, "VALUES");
        List<JsonElement> labels = IsfJson.items(json, "LABELS");
        List<Double> initial = initial(json, List.of(0.0));
        if (codes.isEmpty()) {
            return declared.integer(UniformDeclaration.rangeOf(limits(json), initial), initial.get(0));
        }
        return declared.choice(
                IntStream.range(0, codes.size())
                        .mapToObj(i -> i < labels.size() && labels.get(i).isJsonPrimitive()
                                ? labels.get(i).getAsString()
                                : NumberType.spell(codes.get(i)))
                        .toList(),
                codes,
                codes.contains(initial.get(0)) ? initial.get(0) : codes.get(0));
    }

    /** The default, with any numbers that it lacks taken from {@code otherwise}. */
    private static List<Double> initial(JsonObject json, List<Double> otherwise) {
        List<Double> given = IsfJson.numbers(json, "DEFAULT");
        return IntStream.range(0, otherwise.size())
                .mapToObj(i -> (i < given.size() ? given : otherwise).get(i))
                .toList();
    }

    private static List<Double> limits(JsonObject json) {
        List<Double> least = IsfJson.numbers(json, "MIN");
        List<Double> most = IsfJson.numbers(json, "MAX");
        List<Double> all = Lists.concat(least, most);
        return least.isEmpty() || most.isEmpty() || Collections.min(all).equals(Collections.max(all))
                ? List.of()
                : List.of(Collections.min(all), Collections.max(all));
    }
}
