package facet.render.gl;

import facet.model.shader.glsl.CountedLoops;
import facet.model.shader.glsl.Diagnostic;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GL43C;

/**
 * Learns whether a program's loops passed their budget. With OpenGL 4.3 the shader writes that to a buffer. Before that a
 * shader can write only pixels, so each draw is first tried in a way that keeps only what failed, and that is counted.
 *
 * <p>The whole budget for every pixel would mean hundreds of {@linkplain DrawSplitter bands}. So a program is allowed only
 * the rounds that one draw can take, until it shows that it needs more.
 */
public abstract class LoopMeter {
    final Program program;
    final CountedLoops loops;

    /** The rounds that each invocation is allowed at least. */
    private int needed = 1;

    /** The fewest that any was allowed since the last reading. */
    private int fewest = CountedLoops.BUDGET;

    /**
     * What became of the draws since the last reading.
     *
     * @param cutShort whether they must be repeated, now that the program is allowed more rounds
     * @param overrun the first loop that passed the whole budget
     */
    public record Reading(boolean cutShort, Optional<Diagnostic> overrun) {}

    private LoopMeter(Program program, CountedLoops loops) {
        this.program = program;
        this.loops = loops;
    }

    /** Gives a program, whose stages were {@linkplain CountedLoops#counting counted} with storage, its meter. */
    public static Program storing(Program program, CountedLoops loops) {
        program.meter = Optional.of(new Storing(program, loops));
        return program;
    }

    /** The same for stages without storage. */
    public static Program probing(Program program, CountedLoops loops, boolean inVertices) {
        program.meter = Optional.of(new Probing(program, loops, inVertices));
        return program;
    }

    /** It waits for the driver. */
    public Reading read() {
        int report = takeReport();
        boolean cutShort = report != 0 && fewest < CountedLoops.BUDGET;
        if (report != 0) {
            needed = cutShort ? Math.max(needed, 4 * fewest) : 1;
        }
        fewest = CountedLoops.BUDGET;
        return new Reading(cutShort, report == 0 || cutShort ? Optional.empty() : Optional.of(loops.explain(report)));
    }

    /** Returns the rounds that each pixel was allowed. */
    final int draw(Gpu gpu, Runnable calls) {
        int rounds = allow(gpu.splitter().pixels());
        run(gpu, () -> gpu.splitter().inBands(rounds, calls));
        return rounds;
    }

    /** A dispatch cannot start at another group, so each part starts them all, and those of other parts end at once. */
    final void dispatch(Gpu gpu, int groups, long invocations, Runnable call) {
        gpu.splitter().inRuns(groups, (double) allow(invocations) * invocations / groups, (first, count) -> {
            program.set("facetFirstGroup", first).set("facetGroups", count);
            call.run();
        });
    }

    private int allow(long invocations) {
        int rounds = (int)
                Math.min(CountedLoops.BUDGET, Math.max(needed, DrawSplitter.MOST_ROUNDS / Math.max(1, invocations)));
        fewest = Math.min(fewest, rounds);
        program.set("facetBudget", rounds);
        return rounds;
    }

    abstract int takeReport();

    abstract void delete();

    /** Its program has been put in use. */
    void bind() {}

    void run(Gpu gpu, Runnable calls) {
        calls.run();
    }

    private static final class Storing extends LoopMeter {
        /** Users' buffers are bound from 0. */
        private final int binding = GL33C.glGetInteger(GL43C.GL_MAX_SHADER_STORAGE_BUFFER_BINDINGS) - 1;

        private final StorageBuffer buffer = new StorageBuffer();

        Storing(Program program, CountedLoops loops) {
            super(program, loops);
            buffer.clear(Integer.BYTES);
            int block = GL43C.glGetProgramResourceIndex(program.id, GL43C.GL_SHADER_STORAGE_BLOCK, "facetLoops");
            GL43C.glShaderStorageBlockBinding(program.id, block, binding);
        }

        @Override
        void bind() {
            buffer.bind(binding);
        }

        @Override
        int takeReport() {
            int report = buffer.firstInt();
            if (report != 0) {
                buffer.clear(Integer.BYTES);
            }
            return report;
        }

        @Override
        void delete() {
            buffer.delete();
        }
    }

    private static final class Probing extends LoopMeter {
        private final int query = GL33C.glGenQueries();
        private final boolean inVertices;
        private int report;

        Probing(Program program, CountedLoops loops, boolean inVertices) {
            super(program, loops);
            this.inVertices = inVertices;
        }

        @Override
        void run(Gpu gpu, Runnable calls) {
            if (report == 0 && inVertices) {
                report = largest(least -> leavesAny(gpu, calls, -least));
            }
            if (report == 0) {
                report = largest(least -> leavesAny(gpu, calls, least));
            }
            if (report == 0) {
                calls.run();
            }
        }

        /** By halving, after one question that settles the usual case. */
        private int largest(IntPredicate anyOfAtLeast) {
            int low = 0;
            int high = loops.lastReport();
            for (int asked = 1; low < high; asked = (low + high + 1) / 2) {
                if (anyOfAtLeast.test(asked)) {
                    low = asked;
                } else {
                    high = asked - 1;
                }
            }
            return low;
        }

        /** @param probe the value of {@code facetProbe} in {@code loops_after.glsl} */
        private boolean leavesAny(Gpu gpu, Runnable calls, int probe) {
            program.set("facetProbe", probe);
            GL33C.glBeginQuery(GL33C.GL_ANY_SAMPLES_PASSED, query);
            try {
                gpu.drawUnseen(calls, probe < 0);
            } finally {
                GL33C.glEndQuery(GL33C.GL_ANY_SAMPLES_PASSED);
                program.set("facetProbe", 0);
            }
            return GL33C.glGetQueryObjecti(query, GL33C.GL_QUERY_RESULT) != 0;
        }

        @Override
        int takeReport() {
            int taken = report;
            report = 0;
            return taken;
        }

        @Override
        void delete() {
            GL33C.glDeleteQueries(query);
        }
    }
}
