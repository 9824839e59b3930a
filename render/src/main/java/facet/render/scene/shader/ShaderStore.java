package facet.render.scene.shader;

import static java.util.Objects.requireNonNull;

import facet.model.animation.scene.RenderScene;
import facet.model.base.Lists;
import facet.model.shader.Shader;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderRole;
import facet.model.shader.Shaders;
import facet.model.shader.glsl.BuiltInShaders;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.ShaderFailure;
import facet.model.shader.pass.UserPass;
import facet.model.shader.uniform.Uniform;
import facet.render.gl.Gpu;
import facet.render.gl.LoopMeter;
import facet.render.gl.Program;
import facet.render.gl.Texture;
import facet.render.scene.light.SceneLights;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps users' shaders ready to draw with. For the GL thread. */
public final class ShaderStore {
    /** Dragging a slider past the budget makes one for each value. */
    private static final int OVERRUNS_KEPT = 256;

    private final Gpu gpu;
    private final ProgramCache programs;
    private final ImageCache images;
    private final PassRunner passes;
    private final Map<String, ShaderCode> lastGood = new HashMap<>();

    /** The meters of the programs that have been used since {@link #checkLoopBudgets}. */
    private final Map<LoopMeter, Shader> metered = new LinkedHashMap<>();

    /** Those of a viewport, the newest last. */
    private final List<LoopOverrun> overruns = new ArrayList<>();

    /** By a shader's name, how often it has drawn wrongly. */
    private final Map<String, Integer> misdrawn = new HashMap<>();

    private final Map<ShaderRole, ShaderCode> magenta = Map.of(
            ShaderRole.MATERIAL, standIn(ShaderRole.MATERIAL, "materials/broken.frag"),
            ShaderRole.EFFECT, standIn(ShaderRole.EFFECT, "passes/effect/broken.frag"));

    public ShaderStore(Gpu gpu) {
        this.gpu = gpu;
        this.programs = new ProgramCache(gpu);
        this.images = new ImageCache(gpu);
        this.passes = new PassRunner(
                gpu, (shader, pass) -> use(programs.ofPass(shader.code(), pass), shader, Optional.empty()));
    }

    public PassRunner passes() {
        return passes;
    }

    /**
     * The shaders that a picture of the document uses, each with source that compiles. Those that this driver
     * cannot run are left out.
     *
     * @param lit false for a view that takes transparent materials as surfaces like any other
     * @param forgiving if so, one that fails has its last good source, or else shows magenta
     * @throws ShaderFailure if it is not forgiving
     */
    public Shaders ready(RenderScene scene, SceneLights lights, boolean lit, boolean forgiving) {
        lastGood.keySet().removeIf(name -> scene.shaders().find(name).isEmpty());
        overruns.removeIf(known -> scene.shaders().find(known.shader().name()).isEmpty());
        List<Shader> ready = new ArrayList<>();
        for (Shader shader : scene.shadersInUse()) {
            if (PassRunner.obstacle(shader.code()).isPresent()) {
                continue;
            }
            ShaderCode code = Stream.of(shader.code(), lastGood.getOrDefault(shader.name(), shader.code()))
                    .filter(each ->
                            !forgiving || overruns.stream().noneMatch(known -> known.holdsFor(shader.withCode(each))))
                    .filter(each ->
                            each.role() == shader.role() && compiles(shader.withCode(each), lights, lit, forgiving))
                    .findFirst()
                    .orElse(requireNonNull(magenta.get(shader.role())));
            ready.add(shader.withCode(code));
        }
        programs.trim(Stream.concat(lastGood.values().stream(), ready.stream().map(Shader::code))
                .collect(Collectors.toSet()));
        images.keepFor(Lists.concat(scene.shaders().all(), ready));
        return new Shaders(ready);
    }

    /**
     * Ends a stretch of drawing with shaders that were {@linkplain #ready ready}.
     *
     * @param forgiving if so, one whose loops passed their budget counts as failing until its source or values change
     * @return false if any did, or was cut short and may now go on for longer, so that what was drawn is wrong
     * @throws ShaderFailure if any did, and it is not forgiving
     */
    public boolean checkLoopBudgets(Shaders drawn, boolean forgiving) {
        List<LoopOverrun> found = new ArrayList<>();
        List<Shader> wrong = new ArrayList<>();
        metered.forEach((meter, shader) -> {
            LoopMeter.Reading reading = meter.read();
            reading.overrun().ifPresent(error -> found.add(new LoopOverrun(shader, error)));
            if (reading.cutShort() || reading.overrun().isPresent()) {
                wrong.add(shader);
            }
        });
        metered.clear();
        if (wrong.isEmpty()) {
            drawn.all().forEach(shader -> lastGood.put(shader.name(), shader.code()));
            return true;
        }
        for (Shader shader : wrong) {
            misdrawn.merge(shader.name(), 1, Integer::sum);
            passes.forget(shader);
        }
        // What was cut short may have given the others wrong inputs.
        if (found.size() < wrong.size()) {
            return false;
        }
        if (!forgiving) {
            throw found.get(0).failure();
        }
        overruns.subList(0, Math.max(0, overruns.size() - OVERRUNS_KEPT)).clear();
        overruns.addAll(found);
        return false;
    }

    /** The shaders that have lately passed their budget in a viewport. */
    public List<LoopOverrun> overruns() {
        return List.copyOf(overruns);
    }

    /** It changes whenever a shader has drawn wrongly, for passes to watch. */
    public int timesMisdrawn(Shader shader) {
        return misdrawn.getOrDefault(shader.name(), 0);
    }

    /** Compiles a shader as the finished picture would, and returns all that there is to say about it. */
    public List<Diagnostic> check(ShaderCode code) {
        Optional<Diagnostic> obstacle = PassRunner.obstacle(code);
        if (obstacle.isPresent()) {
            return Lists.append(code.reflection().diagnostics(), obstacle.get());
        }
        List<Diagnostic> found;
        try {
            found = programs.get(code, ProgramCache.variant(code.reflection(), true, SceneLights.ALL))
                    .warnings();
            for (UserPass pass : code.reflection().passes().all()) {
                found = Lists.concat(found, programs.ofPass(code, pass).warnings());
            }
        } catch (ShaderFailure e) {
            found = e.diagnostics();
        }
        programs.trim(Set.of(code));
        return Stream.concat(found.stream(), code.reflection().diagnostics().stream())
                .distinct()
                .sorted(Comparator.comparing(each -> !each.error()))
                .toList();
    }

    /**
     * Puts a shader's program in use, with the user's values set.
     *
     * @param flags those of a mesh's standard material, if it is on a mesh
     * @param scene what samplers that stand for the picture so far read
     */
    public Program use(Shader shader, SceneLights lights, boolean lit, List<String> flags, Optional<Texture> scene) {
        Program program = use(programOf(shader, lights, lit, flags), shader, scene);
        passes.bind(program, shader);
        return program;
    }

    private Program use(Program program, Shader shader, Optional<Texture> scene) {
        gpu.use(program).meter().ifPresent(meter -> metered.put(meter, shader));
        boolean tiled = shader.reflection().isf().isEmpty();
        for (Uniform uniform : shader.reflection().uniforms()) {
            if (uniform instanceof Uniform.Numbers<?> numbers) {
                List<Double> value = numbers.numbers(shader.values());
                if (numbers.whole()) {
                    program.set(uniform.name(), value.get(0).intValue());
                } else {
                    program.set(uniform.name(), value);
                }
            } else if (uniform instanceof Uniform.Sampler sampler) {
                program.set(
                        uniform.name(),
                        Optional.ofNullable(shader.pictures().get(Uniform.valueOf(sampler.param(), shader.values())))
                                .map(picture -> images.of(picture, sampler.color(), tiled))
                                .or(() -> scene.filter(picture -> sampler.standIn() == Uniform.Fallback.SCENE))
                                .orElseGet(() -> images.of(sampler.standIn())));
            }
        }
        shader.reflection()
                .isf()
                .ifPresent(header -> header.imports()
                        .forEach((name, file) -> program.set(
                                name,
                                images.of(requireNonNull(shader.code().images().get(file)), false, false))));
        return program;
    }

    /** Frees what was kept for any other shader, in a store that works on one at a time. */
    void keepOnly(Shader shader) {
        programs.trim(Set.of(shader.code()));
        images.keepFor(List.of(shader));
    }

    private Program programOf(Shader shader, SceneLights lights, boolean lit, List<String> flags) {
        Map<String, String> variant = ProgramCache.variant(shader.reflection(), lit, lights);
        flags.forEach(flag -> variant.put(flag, "1"));
        return programs.get(shader.code(), variant);
    }

    private boolean compiles(Shader shader, SceneLights lights, boolean lit, boolean forgiving) {
        try {
            shader.locatingFailures(() -> programOf(shader, lights, lit, List.of()));
            // Only source that asks which it is on can fail on meshes alone.
            if (shader.role() == ShaderRole.MATERIAL
                    && shader.code().texts().values().stream().anyMatch(text -> text.contains("IS_MESH"))) {
                shader.locatingFailures(() -> programOf(shader, lights, lit, List.of("IS_MESH")));
            }
            return true;
        } catch (ShaderFailure e) {
            if (forgiving) {
                return false;
            }
            throw e;
        }
    }

    private static ShaderCode standIn(ShaderRole role, String path) {
        return ShaderCode.of(
                role, "broken.frag", BuiltInShaders.LIBRARY.file(path).text());
    }
}
