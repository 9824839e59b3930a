package facet.model.particle;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;

/** An emitter's particles for logic that fires bursts as things happen, and so cannot know them in advance. For one thread. */
public final class ParticlePool {
    private final Emitter emitter;
    private final List<Particle> alive = new ArrayList<>();
    private long bursts;

    /** @param emitter one that is not on the GPU */
    public ParticlePool(Emitter emitter) {
        this.emitter = emitter;
    }

    /**
     * Fires a burst. What does not fit in the pool is dropped.
     *
     * @param world where the emitter is
     */
    public void emit(int count, Matrix4dc world) {
        for (int place = 0; place < count && alive.size() < emitter.get(Emitter.CAPACITY); place++) {
            alive.add(Particle.born(emitter, world, bursts, place));
        }
        bursts++;
    }

    public void step(double seconds) {
        alive.replaceAll(particle -> particle.stepped(seconds));
        alive.removeIf(particle -> !particle.isAlive());
    }

    /** It is then as new, so the same bursts give the same particles again. */
    public void clear() {
        alive.clear();
        bursts = 0;
    }

    public int liveCount() {
        return alive.size();
    }

    /** The oldest first. */
    public List<Particle> particles() {
        return List.copyOf(alive);
    }
}
