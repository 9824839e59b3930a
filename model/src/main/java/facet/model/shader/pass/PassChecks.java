package facet.model.shader.pass;

import facet.model.shader.glsl.Declarations;
import facet.model.shader.glsl.SourceLine;
import facet.model.shader.uniform.Uniform;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Holds what a shader declares against itself and against the code. The first mistake is a {@link ShaderFailure}. */
record PassChecks(UserPasses passes, Declarations code) {
    /** What every driver can bind to one program, of images written and of buffers. */
    private static final int MAX_BINDINGS = 8;

    /** The uniforms that Facet sets for every pass. */
    private static final Map<String, String> CLOCKS = Map.of("uTime", "float", "uStep", "int", "uIteration", "int");

    private static final Map<String, String> OF_EFFECTS =
            Map.of("uResolution", "vec2", "uBoxCenter", "vec3", "uBoxHalfSize", "vec3");
    private static final Set<String> LIGHTING = Set.of("light", "pmrem");

    void run(List<Uniform> uniforms) {
        Map<String, List<Double>> defaults = passes.numbers(uniforms, Map.of());
        for (PragmaAmount amount : passes.amounts()) {
            amount.fault(defaults).ifPresent(fault -> {
                throw amount.line().error(fault);
            });
        }
        Map<String, Declarations.Typed> declared = code.uniforms();
        declared.forEach((name, uniform) -> {
            String type = CLOCKS.getOrDefault(name, OF_EFFECTS.getOrDefault(name, uniform.type()));
            require(type.equals(uniform.type()), uniform.line(), "'%s' is a %s, not a %s", name, type, uniform.type());
        });
        passes.resources().forEach(resource -> check(resource, declared.keySet()));
        for (UserPass pass : passes.all()) {
            require(!pass.name().equals("main"), pass.line(), "'main' runs last anyway, and takes no pragma");
            require(code.hasProcedure(pass.name()), pass.line(), "there is no 'void %s()'", pass.name());
            checkOutputs(pass);
            checkTiming(pass);
            checkNames(pass, declared);
        }
    }

    private void check(PassResource resource, Set<String> uniforms) {
        String name = resource.name();
        SourceLine line = resource.line();
        require(!uniforms.contains(name), line, "'%s' is declared by this pragma, so it cannot be a uniform too", name);
        require(
                !resource.outName().equals("outColor"),
                line,
                "'%s' would be written as outColor, which is main's",
                name);
        List<UserPass> writers = passes.all().stream()
                .filter(pass -> pass.writes().contains(resource))
                .toList();
        require(!writers.isEmpty(), line, "no pass writes '%s'", name);
        require(
                writers.stream().map(UserPass::simulates).distinct().count() == 1,
                line,
                "'%s' belongs to the simulation, so #pragma pass cannot write it",
                name);
        require(
                !(resource instanceof PassResource.Image image && image.scaled() && passes.isState(image)),
                line,
                "'%s' belongs to the simulation, so it needs a size, as in size=256",
                name);
    }

    private void checkOutputs(UserPass pass) {
        PassResource first = pass.writes().get(0);
        for (PassResource output : pass.writes()) {
            require(
                    output.paired() || !pass.swaps(output),
                    pass.line(),
                    "'%s' is both an input and an output of '%s'; declare it 'paired', or write another",
                    output.name(),
                    pass.name());
            require(
                    pass.group().isPresent()
                            || output.extent().spelling().equals(first.extent().spelling()),
                    pass.line(),
                    "'%s' and '%s' need the same size, since '%s' draws into both",
                    first.name(),
                    output.name(),
                    pass.name());
            require(
                    pass.group().isPresent() || output instanceof PassResource.Image,
                    pass.line(),
                    "'%s' is a buffer, so '%s' needs 'compute' to write it",
                    output.name(),
                    pass.name());
        }
        long buffersRead = pass.reads().stream()
                .filter(PassResource.Buffer.class::isInstance)
                .count();
        require(
                buffersRead + pass.writes().size() <= MAX_BINDINGS,
                pass.line(),
                "'%s' has more outputs and buffers than the limit of %s",
                pass.name(),
                MAX_BINDINGS);
    }

    private void checkTiming(UserPass pass) {
        if (pass.simulates()) {
            Stream.of(
                            pass.sceneReads().stream(),
                            pass.over().isEmpty() ? Stream.of("uScene") : Stream.<String>empty(),
                            Stream.concat(pass.reads().stream(), pass.over().stream())
                                    .filter(resource -> !passes.isState(resource))
                                    .map(PassResource::name))
                    .flatMap(names -> names)
                    .forEach(name -> require(
                            false,
                            pass.line(),
                            "'%s' runs before the scene, so it cannot use '%s'",
                            pass.name(),
                            name));
            return;
        }
        List<UserPass> earlier = passes.all().subList(0, passes.all().indexOf(pass) + 1);
        for (PassResource input : pass.reads()) {
            require(
                    passes.isState(input)
                            || earlier.stream().anyMatch(each -> each.writes().contains(input)),
                    pass.line(),
                    "'%s' reads '%s' before any pass has written it",
                    pass.name(),
                    input.name());
        }
    }

    private void checkNames(UserPass pass, Map<String, Declarations.Typed> uniforms) {
        Map<String, SourceLine> used = code.namesUsedBy(pass.name());
        String missing = "'%s' uses '%s', but its pragma lacks %s=%s";
        used.forEach((name, line) -> {
            for (PassResource resource : line.isAuthors() ? passes.resources() : List.<PassResource>of()) {
                boolean read = pass.reads().contains(resource) || !name.equals(resource.name());
                boolean written = pass.writes().contains(resource) || !name.equals(resource.outName());
                require(read && written, line, missing, pass.name(), name, read ? "writes" : "reads", resource.name());
            }
            require(isSupplied(pass, name, uniforms), line, "Facet gives '%s' no '%s'", pass.name(), name);
            boolean undeclared =
                    UserPass.SCENE.contains(name) && !pass.sceneReads().contains(name);
            require(!undeclared, line, missing, pass.name(), name, "reads", name);
        });
        for (PassResource output : pass.writes()) {
            require(
                    used.containsKey(output.outName()),
                    pass.line(),
                    "'%s' never sets '%s'",
                    pass.name(),
                    output.outName());
        }
    }

    /** False for a uniform of Facet's that would be left at 0. */
    private static boolean isSupplied(UserPass pass, String name, Map<String, Declarations.Typed> uniforms) {
        Declarations.Typed uniform = uniforms.get(name);
        if (uniform == null || CLOCKS.containsKey(name)) {
            return true;
        }
        return pass.simulates()
                ? uniform.line().isAuthors() && !OF_EFFECTS.containsKey(name)
                : !LIGHTING.contains(uniform.line().library());
    }

    @SuppressWarnings("AnnotateFormatMethod") // That annotation would be a dependency of the product.
    private static void require(boolean holds, SourceLine line, String message, Object... names) {
        if (!holds) {
            throw line.error(message.formatted(names));
        }
    }
}
