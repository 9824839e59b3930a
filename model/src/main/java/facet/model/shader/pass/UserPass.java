package facet.model.shader.pass;

import facet.model.shader.glsl.SourceLine;
import java.util.List;
import java.util.Optional;

/**
 * A function of a user's shader that runs once for each texel or element of something.
 *
 * @param reads what it reads of the shader's own resources
 * @param sceneReads what it reads of {@link #SCENE}
 * @param over what gives its size; empty for the picture
 * @param group the size of its work groups; empty for a full-screen pass
 */
public record UserPass(
        SourceLine line,
        String name,
        Timing timing,
        List<PassResource> reads,
        List<String> sceneReads,
        List<PassResource> writes,
        Optional<PassResource> over,
        PragmaAmount iterations,
        Optional<Group> group) {
    /** The pictures that an effect's passes can read. */
    public static final List<String> SCENE = List.of("uScene", "uDepth", "uGBufferPos", "uGBufferNormal");

    /** When a pass runs. In lower case, each is the pragma that declares one. */
    public enum Timing {
        /** Once, before the first step. */
        START,
        /** At each step of the simulation, before the scene is drawn. */
        STEP,
        /** Each time that its effect is drawn, before {@code main}. */
        PASS
    }

    /** Invocations along each axis, or work groups. */
    public record Group(int x, int y) {
        /** How many groups of this size it takes to cover an area. */
        public Group covering(int width, int height) {
            return new Group((width + x - 1) / x, (height + y - 1) / y);
        }
    }

    public boolean simulates() {
        return timing != Timing.PASS;
    }

    /** Whether it writes the second copy of a resource, which then becomes the first. */
    public boolean swaps(PassResource resource) {
        return reads.contains(resource) && writes.contains(resource);
    }
}
