package facet.model.play.rule.engine;

import facet.model.base.FacetException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleConsumer;

/** What rules have left to happen later, or to go on for a while. */
final class Scheduler {
    private static final int MOST_WAITING = 20_000;
    private static final double SLACK = 1e-9;

    private record Waiting(double time, long order, Runnable work) {}

    /** @param work takes the share of the time that has passed */
    private record Running(double from, double seconds, DoubleConsumer work) {}

    private final Queue<Waiting> waiting =
            new PriorityQueue<>(Comparator.comparingDouble(Waiting::time).thenComparingLong(Waiting::order));
    private final Map<Object, Running> running = new LinkedHashMap<>();
    private long order;
    private double now;

    /** With no wait it is done in the next step, when physics knows of all that was spawned. */
    void after(double seconds, Runnable work) {
        if (waiting.size() >= MOST_WAITING) {
            throw new FacetException("too many steps are waiting");
        }
        waiting.add(new Waiting(now + Math.max(seconds, 2 * SLACK), order++, work));
    }

    /** In each step for a while, and at least once, in place of what goes on under the same key. */
    void during(Object key, double seconds, DoubleConsumer work) {
        running.put(key, new Running(now, seconds, work));
    }

    void cancel(Object key) {
        running.remove(key);
    }

    void goTo(double seconds) {
        now = seconds;
        while (!waiting.isEmpty() && waiting.element().time() <= now + SLACK) {
            waiting.remove().work().run();
        }
        if (running.isEmpty()) {
            return;
        }
        for (Object key : List.copyOf(running.keySet())) {
            Running each = running.get(key);
            if (each != null) {
                boolean ends = now - each.from() >= each.seconds() - SLACK;
                if (ends) {
                    running.remove(key);
                }
                each.work().accept(ends ? 1 : (now - each.from()) / each.seconds());
            }
        }
    }
}
