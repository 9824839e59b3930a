package facet.model.animation.billboard;

import facet.model.animation.particle.BurstSchedule;
import facet.model.animation.particle.Emitter;
import facet.model.animation.particle.Particle;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4dc;

/**
 * A GPU emitter at one time: all that its vertex shader needs to place any of its particles.
 *
 * @param trail where the emitter was, from {@code trailStart} seconds before now at even steps of {@code trailStep}; one entry if it stands still
 */
public record GpuEmitter(
        Emitter emitter,
        BillboardStyle style,
        BurstSchedule schedule,
        double seconds,
        List<Matrix4dc> trail,
        double trailStart,
        double trailStep) {
    /** As in {@code gpu_particle.vert}. */
    private static final int TRAIL = 48;

    static GpuEmitter of(Emitter emitter, EmitterHistory history, double seconds, double loop) {
        Emitter atStart = history.at(0).emitter();
        // The steps keep to fixed times, so that particles do not swim from frame to frame.
        double step = atStart.longestLife() / (TRAIL - 2);
        double earliest = (Math.floor(seconds / step) - (TRAIL - 2)) * step;
        return new GpuEmitter(
                emitter,
                BillboardStyle.of(emitter),
                BurstSchedule.of(atStart, loop),
                seconds,
                IntStream.range(0, history.isStill() ? 1 : TRAIL)
                        .mapToObj(at -> history.at(earliest + at * step).world())
                        .toList(),
                seconds - earliest,
                step);
    }

    /** Tries so many particles like its own, and gives the billboards of those that are alive. */
    public Stream<Billboard> sample(int count) {
        double sinceBurst = Math.max(0, seconds - schedule.timeOf(schedule.burstAt(seconds)));
        return IntStream.range(0, count)
                .mapToObj(place -> {
                    double age = sinceBurst - (emitter.get(Emitter.STREAM) ? schedule.interval() * place / count : 0);
                    return Particle.born(emitter, trail.get(trail.size() - 1), 0, place)
                            .after(age < 0 ? age + schedule.interval() : age);
                })
                .filter(Particle::isAlive)
                .map(particle -> Billboard.of(particle, style));
    }

    /** False before its first burst and after its last particle, when there is nothing to draw. */
    boolean isUnderWay() {
        long latest = schedule.burstAt(seconds);
        return latest >= schedule.first() && latest <= schedule.last() + (emitter.get(Emitter.STREAM) ? 1 : 0);
    }
}
