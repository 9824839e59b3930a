package facet.testing;

import facet.model.animation.particle.Emitter;
import facet.model.animation.particle.Particle;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4dc;

/** Steps particles one by one, as a reference for the closed form that Facet draws with. */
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
        alive.replaceAll(particle -> stepped(particle, seconds));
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

    private static Particle stepped(Particle was, double seconds) {
        Vec3 speed = was.velocity()
                .plus(was.gravity().times(seconds))
                .times(Math.max(0, 1 - was.source().get(Emitter.DRAG) * seconds));
        return new Particle(
                was.source(),
                was.position().plus(speed.times(seconds)),
                speed,
                was.gravity(),
                was.age() + seconds,
                was.life(),
                was.size(),
                was.tint(),
                was.fade(),
                was.angle(),
                was.spin());
    }
}
