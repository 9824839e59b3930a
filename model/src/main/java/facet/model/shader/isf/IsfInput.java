package facet.model.shader.isf;

import facet.model.base.FacetException;
import facet.model.base.JsonField;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.math.Expression;
import facet.model.param.NumberType;
import facet.model.shader.uniform.Uniform;
import facet.model.shader.uniform.UniformDeclaration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One of the {@code INPUTS} of an ISF shader. Real files write keys in any letter case, and numbers as text or the reverse.
 *
 * @param type in GLSL
 */
record IsfInput(String type, Uniform uniform) {
    /** What a filter and a transition call the picture that they are given. */
    static final Set<String> PICTURES = Set.of("inputImage", "startImage");

    /** @throws FacetException for a type that is not supported */
    static IsfInput of(JsonField json) {
        String key = identifier(json.anyCase("NAME").scalar().orElse(""));
        String type = json.anyCase("TYPE").scalar().orElse("");
        String label = json.anyCase("LABEL").scalar().orElse(Labels.label(key));
        String help = type.equalsIgnoreCase("event")
                ? "An event: it fires for as long as this is on"
                : json.anyCase("DESCRIPTION").scalar().orElse("");
        UniformDeclaration declared = new UniformDeclaration(OldGlsl.nameOf(key), key, label, "", help);
        return switch (type.toLowerCase(Locale.ROOT)) {
            case "event" -> new IsfInput("bool", declared.toggle(false));
            case "bool" -> new IsfInput("bool", declared.toggle(flag(json, "DEFAULT")));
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

    static boolean flag(JsonField json, String key) {
        return numbers(json, key).stream().anyMatch(value -> value > 0);
    }

    /** @throws FacetException unless it can name a GLSL variable */
    static String identifier(String name) {
        if (!name.strip().matches("[\\p{Alpha}_]\\w*")) {
            throw new FacetException("'" + name + "' cannot be the name of a variable");
        }
        return name.strip();
    }

    private static List<Double> numbers(JsonField json, String key) {
        return json.anyCase(key).oneOrMore().stream()
                .filter(item -> !item.json().isJsonPrimitive() || item.scalar().isPresent())
                .map(item -> item.scalar()
                        .map(text -> text.toLowerCase(Locale.ROOT)
                                .replace("yes", "1")
                                .replace("no", "0"))
                        .flatMap(text -> Expression.tryEvaluate(text, Map.of()))
                        .map(value -> value.get(0))
                        .filter(Double::isFinite)
                        .orElseThrow(() -> new FacetException(key + " must hold numbers")))
                .toList();
    }

    private static Uniform whole(UniformDeclaration declared, JsonField json) {
        List<Double> codes = numbers(json, "VALUES");
        List<JsonField> labels = json.anyCase("LABELS").oneOrMore();
        List<Double> initial = initial(json, List.of(0.0));
        if (codes.isEmpty()) {
            return declared.integer(UniformDeclaration.rangeOf(limits(json), initial), initial.get(0));
        }
        return declared.choice(
                IntStream.range(0, codes.size())
                        .mapToObj(i -> i < labels.size() && labels.get(i).json().isJsonPrimitive()
                                ? labels.get(i).json().getAsString()
                                : NumberType.spell(codes.get(i)))
                        .toList(),
                codes,
                codes.contains(initial.get(0)) ? initial.get(0) : codes.get(0));
    }

    /** The default, with any numbers that it lacks taken from {@code otherwise}. */
    private static List<Double> initial(JsonField json, List<Double> otherwise) {
        List<Double> given = numbers(json, "DEFAULT");
        return IntStream.range(0, otherwise.size())
                .mapToObj(i -> (i < given.size() ? given : otherwise).get(i))
                .toList();
    }

    private static List<Double> limits(JsonField json) {
        List<Double> least = numbers(json, "MIN");
        List<Double> most = numbers(json, "MAX");
        List<Double> all = Lists.concat(least, most);
        return least.isEmpty() || most.isEmpty() || Collections.min(all).equals(Collections.max(all))
                ? List.of()
                : List.of(Collections.min(all), Collections.max(all));
    }
}
