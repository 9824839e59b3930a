package facet.model.shader.uniform;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.math.Expression;
import facet.model.param.NumberType;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.SourceLine;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the uniforms that a user declared, and makes a parameter of each. */
public final class UniformScanner {
    private static final Pattern STATEMENT =
            Pattern.compile("\\b(uniform|const)\\s+(?:(?:lowp|mediump|highp)\\s+)?(\\w+)\\s+(\\w[^;{}]*+);");
    private static final Pattern DECLARATOR = Pattern.compile("(?s)\\s*(\\w+)\\s*(\\[[^=]*)?(?:=(.*))?");
    private static final Pattern DEFINE = Pattern.compile("\\s*#\\s*define\\s+(\\w+)\\s+(.+)");
    private static final Set<String> TYPES = Set.of("float", "int", "bool", "vec2", "vec3", "vec4", "sampler2D");

    private final Set<String> supplied;
    private final Consumer<Diagnostic> report;
    private final Map<String, List<Double>> constants = new HashMap<>();
    private final Map<String, Uniform> found = new LinkedHashMap<>();

    /** @param supplied the names that Facet sets itself */
    public UniformScanner(Set<String> supplied, Consumer<Diagnostic> report) {
        this.supplied = supplied;
        this.report = report;
    }

    /** In the order of their first declarations. */
    public List<Uniform> found() {
        return List.copyOf(found.values());
    }

    /** The values of the {@code const}s and {@code #define}s that are constant arithmetic. */
    public Map<String, List<Double>> constants() {
        return Map.copyOf(constants);
    }

    public void scan(List<SourceLine> lines) {
        StringBuilder text = new StringBuilder();
        TreeMap<Integer, SourceLine> lineAt = new TreeMap<>();
        for (SourceLine line : lines.stream().filter(SourceLine::isAuthors).toList()) {
            Matcher define = DEFINE.matcher(line.text());
            if (define.matches()) {
                remember(define.group(1), define.group(2));
            } else if (!line.text().stripLeading().startsWith("#")) {
                lineAt.put(text.length(), line);
                text.append(line.text()).append('\n');
            }
        }
        Matcher statement = STATEMENT.matcher(text);
        while (statement.find()) {
            int start = statement.start(3);
            for (int end : declaratorEnds(text, start, statement.end(3))) {
                Matcher declarator = DECLARATOR.matcher(text).region(start, end);
                if (declarator.matches() && statement.group(1).equals("const")) {
                    remember(declarator.group(1), Objects.requireNonNullElse(declarator.group(3), ""));
                } else if (declarator.matches()) {
                    declare(
                            statement.group(2),
                            declarator,
                            requireNonNull(lineAt.floorEntry(end)).getValue());
                }
                start = end + 1;
            }
        }
    }

    /** The places of the commas outside brackets, and then the end. */
    public static List<Integer> declaratorEnds(CharSequence text, int start, int end) {
        List<Integer> ends = new ArrayList<>();
        int depth = 0;
        for (int at = start; at < end; at++) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            if (text.charAt(at) == ',' && depth == 0) {
                ends.add(at);
            }
        }
        return Lists.append(ends, end);
    }

    private void remember(String name, String expression) {
        Expression.tryEvaluate(expression, constants).ifPresent(value -> constants.put(name, value));
    }

    private void declare(String type, MatchResult declarator, SourceLine line) {
        String name = declarator.group(1);
        Consumer<String> warn = message -> report.accept(line.diagnostic(false, message));
        if (supplied.contains(name) || found.containsKey(name)) {
            return;
        }
        if (!TYPES.contains(type) || declarator.group(2) != null) {
            warn.accept("'" + name
                    + "' gets no control: only a single float, int, bool, vec2, vec3, vec4 or sampler2D does");
            return;
        }
        int size = type.startsWith("vec") ? type.charAt(3) - '0' : 1;
        try {
            List<Double> initial = declarator.group(3) == null
                    ? Collections.nCopies(size, 0.0)
                    : Expression.evaluate(declarator.group(3), constants);
            if (initial.size() != size || !initial.stream().allMatch(Double::isFinite)) {
                throw new FacetException("it is not a " + type);
            }
            UniformHints notes =
                    line.comment().isEmpty() ? UniformHints.NONE : UniformHints.of(line.comment(), constants, warn);
            if ((notes.color() && size < 3 && !type.equals("sampler2D"))
                    || (!notes.options().isEmpty() && !type.equals("int"))) {
                warn.accept("@color suits a vec3, vec4 or sampler2D, and @enum an int");
            }
            if (declarator.group(3) == null && !notes.range().isEmpty()) {
                initial = Collections.nCopies(
                        size,
                        Math.max(notes.range().get(0), Math.min(notes.range().get(1), 0)));
            }
            found.put(name, uniformOf(type, name, initial, notes));
        } catch (FacetException e) {
            warn.accept("'" + name + "' gets no control, since its default cannot be worked out: " + e.getMessage());
        }
    }

    private static Uniform uniformOf(String type, String name, List<Double> initial, UniformHints notes) {
        String label = Labels.label(name.replaceFirst("^u_?(?=\\p{Upper})|^u_(?=.)", ""))
                .replace("olor", "olour");
        UniformDeclaration declared = new UniformDeclaration(name, name, label, notes.group(), notes.help());
        NumberType range = UniformDeclaration.rangeOf(notes.range(), initial);
        return switch (type) {
            case "float" -> declared.number(range, initial.get(0));
            case "bool" -> declared.toggle(initial.get(0) != 0);
            case "sampler2D" -> declared.image(Uniform.Fallback.WHITE, notes.color());
            case "int" ->
                notes.options().isEmpty()
                        ? declared.integer(range, initial.get(0))
                        : declared.choice(
                                notes.options(),
                                IntStream.range(0, notes.options().size())
                                        .asDoubleStream()
                                        .boxed()
                                        .toList(),
                                initial.get(0));
            default ->
                notes.color() && initial.size() > 2 ? declared.color(initial, true) : declared.vector(range, initial);
        };
    }
}
