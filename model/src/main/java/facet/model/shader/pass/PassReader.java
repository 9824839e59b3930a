package facet.model.shader.pass;

import facet.model.base.FacetException;
import facet.model.base.Suggestions;
import facet.model.shader.glsl.Declarations;
import facet.model.shader.glsl.ShaderFile;
import facet.model.shader.glsl.SourceLine;
import facet.model.shader.uniform.UniformScanner;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the pragmas that declare a shader's images, buffers and passes. */
public final class PassReader {
    /** What every driver with OpenGL 4.3 allows. */
    private static final int MAX_GROUP = 1024;

    private static final int MAX_SIDE = 4096;
    private static final int MAX_COUNT = 1 << 22;
    private static final int MAX_PRAGMAS = 64;
    private static final Pattern SLOT = Pattern.compile("\\s*+#\\s*+pragma\\s++slot\\s++(?i:(linear)|display)\\s*+");

    private final Map<String, List<Double>> constants;
    private final Map<String, PassResource> resources = new LinkedHashMap<>();
    private final Map<String, UserPass> passes = new LinkedHashMap<>();
    private Optional<PragmaAmount> rate = Optional.empty();

    private PassReader(Map<String, List<Double>> constants) {
        this.constants = constants;
    }

    /** What a file's {@code #pragma slot} says, whatever mistakes the rest of it has. */
    public static Optional<Boolean> slotIsLinear(ShaderFile file) {
        return !file.text().contains("slot")
                ? Optional.empty()
                : file.lines().stream()
                        .map(line -> SLOT.matcher(line.text()))
                        .filter(Matcher::matches)
                        .findFirst()
                        .map(slot -> slot.group(1) != null);
    }

    /** The first line that declares anything. */
    public static Optional<SourceLine> firstPragma(List<SourceLine> lines) {
        return lines.stream().filter(Pragma::is).findFirst();
    }

    /**
     * @param lines with their includes expanded
     * @param effect false for a material, which has no picture to work on
     * @param scanned has read those lines
     * @throws ShaderFailure if a declaration is wrong, or does not match the code
     */
    public static UserPasses read(List<SourceLine> lines, boolean effect, UniformScanner scanned) {
        List<Pragma> pragmas = lines.stream().filter(Pragma::is).map(Pragma::of).toList();
        if (pragmas.isEmpty()) {
            return UserPasses.NONE;
        }
        if (pragmas.size() > MAX_PRAGMAS) {
            throw pragmas.get(MAX_PRAGMAS).line().error("a shader may have " + MAX_PRAGMAS + " of these pragmas");
        }
        PassReader reader = new PassReader(scanned.constants());
        pragmas.forEach(pragma -> reader.declare(pragma, effect));
        pragmas.stream()
                .filter(pragma -> List.of("start", "step", "pass").contains(pragma.kind()))
                .forEach(reader::addPass);
        Declarations code = new Declarations(lines);
        UserPasses found = reader.result(code);
        new PassChecks(found, code).run(scanned.found());
        return found;
    }

    private UserPasses result(Declarations code) {
        Set<String> simulated = new HashSet<>();
        rate.ifPresent(amount -> amount.names().forEach(simulated::add));
        for (UserPass pass : passes.values()) {
            if (pass.simulates()) {
                simulated.addAll(code.namesUsedBy(pass.name()).keySet());
                Stream.concat(
                                Stream.of(pass.iterations()),
                                pass.writes().stream().map(PassResource::extent))
                        .flatMap(PragmaAmount::names)
                        .forEach(simulated::add);
            }
        }
        return new UserPasses(
                List.copyOf(resources.values()), List.copyOf(passes.values()), rate, constants, Set.copyOf(simulated));
    }

    private void declare(Pragma pragma, boolean effect) {
        if (!effect && List.of("pass", "slot").contains(pragma.kind())) {
            throw pragma.line()
                    .error("#pragma " + pragma.kind() + " is for effects; a material has #pragma start and step");
        }
        switch (pragma.kind()) {
            case "image" -> add(resources, pragma, image(pragma));
            case "buffer" -> add(resources, pragma, buffer(pragma));
            case "rate" -> {
                pragma.allow();
                rate = Optional.of(new PragmaAmount(pragma.line(), "rate", pragma.subject(), 1, 0, 64));
            }
            case "slot" -> {
                pragma.allow();
                if (!pragma.subject().matches("(?i)linear|display")) {
                    throw pragma.line().error("the slot must be linear or display; #pragma step runs before the scene");
                }
            }
            default -> {}
        }
    }

    private static PassResource image(Pragma pragma) {
        pragma.allow("size", "scale", "format", "filter", "wrap", "paired");
        if (pragma.has("size") && pragma.has("scale")) {
            throw pragma.line().error("give '" + pragma.name() + "' a size or a scale, not both");
        }
        return new PassResource.Image(
                pragma.line(),
                pragma.name(),
                pragma.flag("paired"),
                pragma.has("size")
                        ? pragma.amount("size", "", 2, 1, MAX_SIDE)
                        : pragma.amount("scale", "1", 1, 0.01, 1),
                !pragma.has("size"),
                PassResource.Format.valueOf(
                        pragma.choice("format", "rgba16f", "rgba32f", "rgba8").toUpperCase(Locale.ROOT)),
                pragma.choice("filter", "linear", "nearest").equals("linear"),
                pragma.choice("wrap", "clamp", "repeat").equals("repeat"));
    }

    /** There is no vec3, whose elements would lie 16 bytes apart though they hold 12. */
    private static PassResource buffer(Pragma pragma) {
        pragma.allow("count", "type", "paired");
        if (!pragma.has("count")) {
            throw pragma.line().error("'" + pragma.name() + "' needs a count, as in count=256");
        }
        return new PassResource.Buffer(
                pragma.line(),
                pragma.name(),
                pragma.flag("paired"),
                pragma.amount("count", "", 1, 1, MAX_COUNT),
                pragma.choice("type", "float", "int", "uint", "vec2", "vec4", "ivec2", "ivec4", "uvec2", "uvec4"));
    }

    private void addPass(Pragma pragma) {
        pragma.allow("reads", "writes", "iterations", "compute", "groupSize", "over");
        String name = pragma.name();
        List<PassResource> writes =
                pragma.list("writes").stream().map(each -> named(pragma, each)).toList();
        if (writes.isEmpty()) {
            throw pragma.line().error("'" + name + "' needs an output, as in writes=NAME");
        }
        boolean compute = pragma.flag("compute");
        if (!compute && (pragma.has("groupSize") || pragma.has("over"))) {
            throw pragma.line().error("groupSize and over are for compute passes; add 'compute' to '" + name + "'");
        }
        String size = pragma.options().getOrDefault("over", writes.get(0).name());
        Optional<PassResource> over =
                UserPass.SCENE.contains(size) ? Optional.empty() : Optional.of(named(pragma, size));
        add(
                passes,
                pragma,
                new UserPass(
                        pragma.line(),
                        name,
                        UserPass.Timing.valueOf(pragma.kind().toUpperCase(Locale.ROOT)),
                        pragma.list("reads").stream()
                                .filter(each -> !UserPass.SCENE.contains(each))
                                .map(each -> named(pragma, each))
                                .toList(),
                        pragma.list("reads").stream()
                                .filter(UserPass.SCENE::contains)
                                .toList(),
                        writes,
                        over,
                        pragma.amount("iterations", "1", 1, 0, 256),
                        compute
                                ? Optional.of(group(pragma, over.orElse(null) instanceof PassResource.Buffer))
                                : Optional.empty()));
    }

    private UserPass.Group group(Pragma pragma, boolean array) {
        PragmaAmount size = pragma.amount("groupSize", array ? "64" : "8x8", array ? 1 : 2, 1, MAX_GROUP);
        size.fault(constants).ifPresent(fault -> {
            throw pragma.line().error(fault);
        });
        UserPass.Group group = new UserPass.Group((int) size.of(constants), array ? 1 : (int) size.part(1, constants));
        if (group.x() * group.y() > MAX_GROUP) {
            throw pragma.line()
                    .error("the groups of '" + pragma.name() + "' are " + group.x() + "x" + group.y()
                            + ", past the limit of " + MAX_GROUP + " invocations");
        }
        return group;
    }

    private PassResource named(Pragma pragma, String name) {
        PassResource found = resources.get(name);
        if (found == null) {
            throw pragma.line()
                    .error(
                            UserPass.SCENE.contains(name) || name.equals("outColor")
                                    ? "'" + pragma.name() + "' cannot write '" + name
                                            + "'; write an image, and show that in main"
                                    : FacetException.describe(
                                            Suggestions.unknown("image or buffer", name, resources.keySet())));
        }
        return found;
    }

    private <T> void add(Map<String, T> to, Pragma pragma, T declared) {
        if (resources.containsKey(pragma.name()) || to.put(pragma.name(), declared) != null) {
            throw pragma.line().error("'" + pragma.name() + "' is declared twice");
        }
    }
}
