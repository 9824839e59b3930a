package facet.model.shader.pass;

import facet.model.shader.uniform.Uniform;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The images, buffers and passes that a shader declares.
 *
 * @param rate steps of the simulation to a frame; empty for 1
 * @param constants those of the source, for the amounts
 * @param simulated the names that the simulation depends on, its uniforms among them
 */
public record UserPasses(
        List<PassResource> resources,
        List<UserPass> all,
        Optional<PragmaAmount> rate,
        Map<String, List<Double>> constants,
        Set<String> simulated) {
    public static final UserPasses NONE = new UserPasses(List.of(), List.of(), Optional.empty(), Map.of(), Set.of());

    /** Starts the warning of a shader that this driver cannot run. */
    public static final String DISABLED = "disabled: ";

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** In the order of the source, which is that in which they run. */
    public List<UserPass> at(UserPass.Timing timing) {
        return all.stream().filter(pass -> pass.timing() == timing).toList();
    }

    /** The first pass that needs OpenGL 4.3. */
    public Optional<UserPass> firstCompute() {
        return all.stream().filter(pass -> pass.group().isPresent()).findFirst();
    }

    /** Whether the simulation writes it, so that it lasts from step to step. */
    public boolean isState(PassResource resource) {
        return all.stream().anyMatch(pass -> pass.simulates() && pass.writes().contains(resource));
    }

    public List<PragmaAmount> amounts() {
        return Stream.of(
                        resources.stream().map(PassResource::extent),
                        all.stream().map(UserPass::iterations),
                        rate.stream())
                .flatMap(amounts -> amounts)
                .toList();
    }

    /** What the amounts are worked out from, given the values that the user has set. */
    public Map<String, List<Double>> numbers(Collection<Uniform> uniforms, Map<String, String> values) {
        Map<String, List<Double>> numbers = new HashMap<>(constants);
        for (Uniform uniform : uniforms) {
            if (uniform instanceof Uniform.Numbers<?> each) {
                numbers.put(each.name(), each.numbers(values));
            }
        }
        return numbers;
    }

    /** How many steps the simulation has taken by a frame. */
    public long stepsAt(int frame, Map<String, List<Double>> numbers) {
        // A uniform's 0.7 is a little less than seven tenths.
        return at(UserPass.Timing.STEP).isEmpty() ? 0 : (long) (frame * stepsPerFrame(numbers) + 1e-4);
    }

    public double stepsPerFrame(Map<String, List<Double>> numbers) {
        return rate.map(amount -> amount.of(numbers)).orElse(1.0);
    }
}
