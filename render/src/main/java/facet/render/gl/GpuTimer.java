package facet.render.gl;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lwjgl.opengl.GL33C;

/** Times stretches of drawing on the driver's own clock. For the GL thread. */
public final class GpuTimer<K> {
    private final Deque<Integer> idle = new ArrayDeque<>();
    private final Deque<Map.Entry<K, Integer>> pending = new ArrayDeque<>();

    public static boolean isAvailable() {
        return GL33C.glGetQueryi(GL33C.GL_TIME_ELAPSED, GL33C.GL_QUERY_COUNTER_BITS) > 0;
    }

    /** Stretches cannot nest. */
    public void time(K key, Runnable drawing) {
        int query = idle.isEmpty() ? GL33C.glGenQueries() : idle.pop();
        pending.add(Map.entry(key, query));
        GL33C.glBeginQuery(GL33C.GL_TIME_ELAPSED, query);
        try {
            drawing.run();
        } finally {
            GL33C.glEndQuery(GL33C.GL_TIME_ELAPSED);
        }
    }

    /** The milliseconds of the stretches that the driver has finished since the last call. It never waits. */
    public Map<K, Double> takeFinished() {
        Map<K, Double> millis = new LinkedHashMap<>();
        while (!pending.isEmpty()
                && GL33C.glGetQueryObjecti(pending.element().getValue(), GL33C.GL_QUERY_RESULT_AVAILABLE) != 0) {
            Map.Entry<K, Integer> done = pending.remove();
            millis.merge(
                    done.getKey(),
                    GL33C.glGetQueryObjectui64(done.getValue(), GL33C.GL_QUERY_RESULT) / 1e6,
                    Double::sum);
            idle.push(done.getValue());
        }
        return millis;
    }
}
