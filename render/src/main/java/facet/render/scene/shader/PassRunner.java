package facet.render.scene.shader;

import facet.model.animation.scene.RenderScene;
import facet.model.base.Blob;
import facet.model.base.Monitor;
import facet.model.shader.Clock;
import facet.model.shader.Shader;
import facet.model.shader.ShaderCode;
import facet.model.shader.Shaders;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.pass.PragmaAmount;
import facet.model.shader.pass.UserPass;
import facet.model.shader.pass.UserPasses;
import facet.render.gl.Compute;
import facet.render.gl.Gpu;
import facet.render.gl.Program;
import facet.render.gl.Size;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Runs the passes that users' shaders declare. A simulation's state depends on its source, its values and the time
 * alone: it goes on from where it is if it can, and otherwise starts again. For the GL thread.
 */
public final class PassRunner {
    /** How long a viewport's frame may spend on a simulation that is behind the time. */
    private static final long LIVE_NANOS = 100_000_000;

    /** The driver is waited for after this many steps, so that the clock tells work done and not work asked for. */
    private static final int BATCH = 4;

    /** One for each side of the split view. */
    private static final int RUNS_KEPT = 2;

    private static final Size NO_PICTURE = new Size(1, 1);

    private final Gpu gpu;
    private final BiFunction<Shader, UserPass, Program> programs;

    /** By shader name, the last used first. */
    private final Map<String, List<Run>> runs = new HashMap<>();

    private Set<String> warned = Set.of();

    /** One shader's memory, and how far its simulation has come. */
    private static final class Run {
        final ShaderCode code;
        final PassMemory memory;
        List<Object> inputs = List.of();
        long steps;

        Run(Gpu gpu, ShaderCode code) {
            this.code = code;
            this.memory = new PassMemory(gpu, code.reflection().passes().resources());
        }
    }

    /** @param programs puts a pass's program in use, with the user's values set */
    PassRunner(Gpu gpu, BiFunction<Shader, UserPass, Program> programs) {
        this.gpu = gpu;
        this.programs = programs;
    }

    /** Why this driver cannot run a shader, if it cannot. */
    static Optional<Diagnostic> obstacle(ShaderCode code) {
        return code.reflection()
                .passes()
                .firstCompute()
                .filter(pass -> !Compute.isAvailable())
                .map(pass -> pass.line()
                        .diagnostic(
                                false,
                                UserPasses.DISABLED + "the compute pass '" + pass.name()
                                        + "' needs OpenGL 4.3, and this driver has " + Compute.version()));
    }

    /**
     * Steps each simulation up to a time. It changes what is drawn into.
     *
     * @param ready the shaders of the document's picture, with source that compiles
     * @param live if so, it may stop early, for the next call to go on
     * @param monitor hears of shaders that are disabled or past a limit, and of a long run's progress
     * @return whether they have all reached that time
     */
    public boolean advance(RenderScene scene, Shaders ready, double seconds, boolean live, Monitor monitor) {
        Set<String> warnings = new LinkedHashSet<>();
        for (Shader shader : live ? List.<Shader>of() : scene.shadersInUse()) {
            shader.located(obstacle(shader.code()).stream().toList()).forEach(each -> warnings.add(each.toString()));
        }
        runs.forEach((name, held) -> held.removeIf(run -> {
            boolean gone = scene.shaders().find(name).isEmpty()
                    || ready.find(name)
                            .filter(shader -> !shader.code().equals(run.code))
                            .isPresent();
            if (gone) {
                run.memory.delete();
            }
            return gone;
        }));
        runs.values().removeIf(List::isEmpty);
        boolean reached = true;
        for (Shader shader : ready.all()) {
            if (!shader.reflection().passes().isEmpty()) {
                Map<String, List<Double>> numbers = numbersOf(shader);
                for (PragmaAmount amount : shader.reflection().passes().amounts()) {
                    amount.fault(numbers)
                            .ifPresent(fault -> warnings.add(shader.name() + ": " + fault + ", and is held to that"));
                }
                reached &= advance(shader, numbers, Clock.frameAt(seconds), live, monitor);
            }
        }
        warnings.stream().filter(warning -> !warned.contains(warning)).forEach(monitor::warn);
        warned = warnings;
        return reached;
    }

    /** How many steps a shader's simulation has taken, for the passes that show it to watch. */
    public long stepsOf(Shader shader) {
        return find(shader).map(run -> run.steps).orElse(0L);
    }

    /**
     * Runs the passes that come before an effect's {@code main}. It changes what is drawn into.
     *
     * @param supply sets what Facet gives an effect
     */
    public void draw(Shader effect, Size picture, Consumer<Program> supply) {
        UserPasses passes = effect.reflection().passes();
        find(effect).ifPresent(run -> {
            Map<String, List<Double>> numbers = numbersOf(effect);
            passes.resources().stream()
                    .filter(resource -> !passes.isState(resource))
                    .forEach(resource -> run.memory.clear(resource, numbers, picture));
            for (UserPass pass : passes.at(UserPass.Timing.PASS)) {
                Program program = programs.apply(effect, pass).set("uStep", (int) run.steps);
                supply.accept(program);
                run.memory.run(pass, program, numbers, picture);
            }
        });
    }

    /** Makes a shader's simulation start again. */
    void forget(Shader shader) {
        find(shader).ifPresent(run -> run.inputs = List.of());
    }

    /** Lets a shader's own program, which is in use, read its images and buffers. */
    void bind(Program program, Shader shader) {
        find(shader)
                .ifPresent(run -> run.memory.bind(
                        program.set("uStep", (int) run.steps),
                        shader.reflection().passes().resources()));
    }

    private boolean advance(
            Shader shader, Map<String, List<Double>> numbers, int frame, boolean live, Monitor monitor) {
        UserPasses passes = shader.reflection().passes();
        List<Run> held = runs.computeIfAbsent(shader.name(), name -> new ArrayList<>());
        Optional<Run> same = find(shader);
        Run run = same.orElseGet(() -> held.size() < RUNS_KEPT ? new Run(gpu, shader.code()) : held.get(RUNS_KEPT - 1));
        held.remove(run);
        held.add(0, run);
        long wanted = passes.stepsAt(frame, numbers);
        if (same.isEmpty() || wanted < run.steps) {
            run.inputs = inputsOf(shader);
            run.steps = 0;
            passes.resources().stream()
                    .filter(passes::isState)
                    .forEach(resource -> run.memory.clear(resource, numbers, NO_PICTURE));
            simulate(shader, run, UserPass.Timing.START, numbers);
        }
        long start = System.nanoTime();
        for (long taken = 1; run.steps < wanted; taken++) {
            simulate(shader, run, UserPass.Timing.STEP, numbers);
            run.steps++;
            if (taken % BATCH == 0) {
                gpu.finish();
                if (System.nanoTime() - start > LIVE_NANOS) {
                    if (live) {
                        return run.steps == wanted;
                    }
                    monitor.progress((double) run.steps / wanted);
                }
            }
        }
        return true;
    }

    private void simulate(Shader shader, Run run, UserPass.Timing timing, Map<String, List<Double>> numbers) {
        UserPasses passes = shader.reflection().passes();
        double seconds = run.steps == 0 ? 0 : run.steps / passes.stepsPerFrame(numbers) / Clock.FRAMES_PER_SECOND;
        for (UserPass pass : passes.at(timing)) {
            Program program = programs.apply(shader, pass).set("uTime", seconds).set("uStep", (int) run.steps);
            run.memory.run(pass, program, numbers, NO_PICTURE);
        }
    }

    private Optional<Run> find(Shader shader) {
        return runs.getOrDefault(shader.name(), List.of()).stream()
                .filter(run -> run.inputs.equals(inputsOf(shader)))
                .findFirst();
    }

    private static Map<String, List<Double>> numbersOf(Shader shader) {
        return shader.reflection().passes().numbers(shader.reflection().uniforms(), shader.values());
    }

    /** A value that only {@code main} reads is not among them, so it can be tuned without starting again. */
    private static List<Object> inputsOf(Shader shader) {
        Map<String, String> values = new HashMap<>(shader.values());
        values.keySet().retainAll(shader.reflection().passes().simulated());
        Map<String, Blob> pictures = new HashMap<>(shader.pictures());
        pictures.keySet().retainAll(values.values());
        return List.of(shader.code(), values, pictures);
    }
}
