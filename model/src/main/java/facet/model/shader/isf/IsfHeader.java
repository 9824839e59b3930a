package facet.model.shader.isf;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.JsonField;
import facet.model.math.Expression;
import facet.model.shader.glsl.ShaderFailure;
import facet.model.shader.glsl.ShaderFile;
import facet.model.shader.uniform.Uniform;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The JSON comment that starts a shader in the Interactive Shader Format, version 1 or 2.
 *
 * @param imports the files of the {@code IMPORTED} pictures, by their names in the shader
 * @param declarations GLSL for the inputs, the imports and the passes' targets
 */
public record IsfHeader(List<Uniform> inputs, List<IsfPass> passes, Map<String, String> imports, String declarations) {
    private static final int MAX_PASSES = 64;
    private static final Pattern HEADER =
            Pattern.compile("(?s)\\A(?:[\\s\\h]|//[^\\n]*+)*+/\\*++[\\s\\h]*+(\\{.*?)(?<!\\*)\\*++/");

    /** A comment may start with a brace without being JSON. */
    private static final Pattern JSON = Pattern.compile("\\A\\{[\\s\\h]*+[\"}]|\\b(?:INPUTS|PASSES|ISFVSN)\\b");

    /** A shader of another kind may keep notes in JSON. */
    private static final Pattern OTHER_KIND = Pattern.compile("(?m)^[ \\t]*+#\\s*+include\\s*+<(?:frag_h|post_h)>");

    public static boolean starts(String source) {
        Matcher header = HEADER.matcher(source);
        return header.lookingAt()
                && JSON.matcher(header.group(1)).find()
                && !OTHER_KIND.matcher(source).find();
    }

    /** @throws ShaderFailure at the line of the header that is at fault */
    public static IsfHeader of(ShaderFile file) {
        MatchResult header = HEADER.matcher(file.text()).results().findFirst().orElseThrow();
        // Line breaks stand in for what comes before, so that JSON errors name lines of the file.
        String text = file.text().substring(0, header.start(1)).replaceAll("[^\\n]", "") + header.group(1);
        try {
            return of(file, JsonField.of(Json.parse(text.replaceAll("\\h", " ").replaceAll(",(?=\\s*[}\\]])", " "))));
        } catch (FacetException e) {
            throw ShaderFailure.at(
                    file.name(), lineOf(FacetException.describe(e), text), "in the ISF header: " + e.getMessage());
        }
    }

    /** Whether it is given a picture to change, rather than drawing one of its own. */
    public boolean isFilter() {
        return inputs.stream()
                .anyMatch(input -> IsfInput.PICTURES.contains(input.param().key()));
    }

    public boolean hasMemory() {
        return passes.stream().anyMatch(IsfPass::persistent);
    }

    private static IsfHeader of(ShaderFile file, JsonField json) {
        Map<String, IsfInput> inputs = new LinkedHashMap<>();
        json.anyCase("INPUTS").oneOrMore().stream()
                .map(item -> IsfInput.of(object(item, "each of INPUTS")))
                .forEach(input -> inputs.putIfAbsent(input.uniform().name(), input));
        Map<String, String> imports = new LinkedHashMap<>();
        for (JsonField image : named(json, "IMPORTED")) {
            String name = IsfInput.identifier(image.anyCase("NAME").scalar().orElse(""));
            String path = image.anyCase("PATH")
                    .scalar()
                    .orElseThrow(() -> new FacetException(
                            "the import '" + name + "' needs one PATH; cube maps are not supported"));
            imports.put(OldGlsl.nameOf(name), file.sibling(path));
        }
        List<Uniform> uniforms = inputs.values().stream().map(IsfInput::uniform).toList();
        List<IsfPass> passes = passes(json, IsfPass.variables(uniforms, Map.of(), 1, 1));

        Map<String, String> types = new LinkedHashMap<>();
        inputs.forEach((name, input) -> types.put(name, input.type()));
        Stream.concat(imports.keySet().stream(), passes.stream().map(IsfPass::target))
                .filter(name -> !name.isEmpty())
                .forEach(name -> types.putIfAbsent(name, "sampler2D"));
        return new IsfHeader(
                uniforms,
                passes,
                imports,
                types.entrySet().stream()
                        .map(entry -> declaration(entry.getValue(), entry.getKey()))
                        .collect(Collectors.joining()));
    }

    private static List<IsfPass> passes(JsonField json, Map<String, List<Double>> variables) {
        Map<String, JsonField> kept = new HashMap<>();
        named(json, "PERSISTENT_BUFFERS")
                .forEach(buffer -> kept.put(buffer.anyCase("NAME").scalar().orElse(""), buffer));
        List<JsonField> listed = json.anyCase("PASSES").oneOrMore();
        if (listed.size() > MAX_PASSES) {
            throw new FacetException("'PASSES' has more than the limit of " + MAX_PASSES);
        }
        List<IsfPass> passes = new ArrayList<>();
        for (JsonField item : listed.isEmpty() ? List.of(JsonField.of(new JsonObject())) : listed) {
            JsonField pass = object(item, "each of PASSES");
            String target =
                    pass.anyCase("TARGET").scalar().map(IsfInput::identifier).orElse("");
            JsonField buffer = kept.getOrDefault(target, pass);
            UnaryOperator<String> side = key -> {
                String expression = pass.anyCase(key)
                        .scalar()
                        .or(() -> buffer.anyCase(key).scalar())
                        .orElse("$" + key);
                FacetException.reading(
                        "the size '" + expression + "'", () -> Expression.evaluate(expression, variables));
                return expression;
            };
            passes.add(new IsfPass(
                    OldGlsl.nameOf(target),
                    kept.containsKey(target) || IsfInput.flag(pass, "PERSISTENT"),
                    IsfInput.flag(pass, "FLOAT") || IsfInput.flag(buffer, "FLOAT"),
                    side.apply("WIDTH"),
                    side.apply("HEIGHT")));
        }
        return List.copyOf(passes);
    }

    /** Version 1 lists what version 2 keys by name. Each result has a {@code NAME}. */
    private static List<JsonField> named(JsonField json, String key) {
        JsonField field = json.anyCase(key);
        return field.isObject()
                ? field.keys().stream()
                        .map(name -> withName(object(field.get(name), name), name))
                        .toList()
                : field.oneOrMore().stream()
                        .map(item -> item.json().isJsonPrimitive()
                                ? withName(item, item.json().getAsString())
                                : object(item, "each of " + key))
                        .toList();
    }

    private static JsonField withName(JsonField json, String name) {
        JsonObject copy = json.without();
        copy.addProperty("NAME", name);
        return JsonField.of(copy);
    }

    private static JsonField object(JsonField field, String what) {
        return JsonField.of(Json.object(field.json(), what));
    }

    /** Hosts also declare three variables for each picture, and some files rely on them. */
    private static String declaration(String type, String name) {
        String uniform = "uniform " + type + " " + name + ";\n";
        return !type.equals("sampler2D") ? uniform : uniform + """
                #define _@_imgSize IMG_SIZE(@)
                #define _@_imgRect vec4(0.0, 0.0, IMG_SIZE(@))
                #define _@_flip false
                """.replace("@", name);
    }

    /** The line that a message names, or that holds the first thing that it quotes. */
    private static int lineOf(String message, String header) {
        Matcher clue = Pattern.compile("at line (\\d+)|'([^']+)'").matcher(message);
        if (!clue.find()) {
            return 1;
        }
        if (clue.group(1) != null) {
            return Integer.parseInt(clue.group(1));
        }
        int quoted = header.indexOf("\"" + clue.group(2) + "\"");
        int at = quoted >= 0 ? quoted : Math.max(0, header.indexOf(clue.group(2)));
        return header.substring(0, at).split("\n", -1).length;
    }
}
