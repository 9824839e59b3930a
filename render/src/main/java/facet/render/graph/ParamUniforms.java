package facet.render.graph;

import facet.model.base.Labels;
import facet.model.math.Vec3;
import facet.model.param.AssetType;
import facet.model.param.ChoiceType;
import facet.model.param.ColorType;
import facet.model.param.CurveType;
import facet.model.param.Param;
import facet.model.param.ParamType;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import facet.model.param.Schema;
import facet.render.gl.Program;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Parameters as uniforms. {@code post.tonemap.mode} is {@code uTonemapMode}, and its option {@code aces} is the
 * constant {@code TONEMAP_MODE_ACES}. Colours arrive linear. Files and curves have none.
 */
public final class ParamUniforms {
    private static final Map<Schema, String> DECLARATIONS = new ConcurrentHashMap<>();

    private static final Pattern WORD_START = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])");

    private ParamUniforms() {}

    /** One line of GLSL. */
    static String declarations(Schema schema) {
        return DECLARATIONS.computeIfAbsent(
                schema,
                absent -> schema.params().stream()
                        .map(param -> declaration(stem(schema, param), param.type()))
                        .collect(Collectors.joining()));
    }

    public static void set(Program program, ParamValues values) {
        for (Param<?> param : values.schema().params()) {
            String name = "u" + stem(values.schema(), param);
            Object value = values.get(param);
            if (param.type() instanceof ChoiceType<?> choice) {
                program.set(name, choice.options().indexOf(value));
            } else if (value instanceof Boolean on) {
                program.set(name, on ? 1 : 0);
            } else if (value instanceof Integer whole) {
                program.set(name, whole.intValue());
            } else if (value instanceof Double real) {
                program.set(name, real.doubleValue());
            } else if (value instanceof Rgb color) {
                program.set(name, color.linear());
            } else if (value instanceof Vec3 vector) {
                program.set(name, vector);
            } else if (value instanceof List<?> numbers) {
                program.set(name, numbers.stream().map(Double.class::cast).toList());
            }
        }
    }

    /** Turns {@code ShadowMap} into {@code SHADOW_MAP}. */
    public static String constantCase(String name) {
        return WORD_START.matcher(name).replaceAll("_").toUpperCase(Locale.ROOT);
    }

    private static String declaration(String stem, ParamType<?> type) {
        if (type instanceof ChoiceType<?> choice) {
            List<String> names = choice.names();
            return IntStream.range(0, names.size())
                    .mapToObj(i -> "const int " + constantCase(stem + "_" + names.get(i)) + " = " + i + "; ")
                    .collect(Collectors.joining("", "uniform int u" + stem + "; ", ""));
        }
        if (type instanceof AssetType || type instanceof CurveType) {
            return "";
        }
        return "uniform " + (type instanceof ColorType ? "vec3" : type.name()) + " u" + stem + "; ";
    }

    private static String stem(Schema schema, Param<?> param) {
        return Labels.capitalized(schema.id().substring(schema.id().lastIndexOf('.') + 1))
                + Labels.capitalized(param.key());
    }
}
