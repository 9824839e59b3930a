package facet.model.animation.billboard;

import facet.model.animation.particle.BurstSchedule;
import facet.model.animation.particle.Emitter;
import facet.model.animation.particle.Particle;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.LongStream;

/** Works out which of an emitter's particles are alive at a time, with nothing kept from any other time. */
final class Bursts {
    /**
     * Whether a particle found room depends on those before it. That is followed from between one and two spans of this many lives back, so a late frame
     * costs no more than an early one.
     */
    private static final int LIVES_FOLLOWED = 4;

    private final EmitterHistory history;
    private final BurstSchedule schedule;
    private final int capacity;
    private final double longestLife;

    /** @param emitter as it is at time 0, since keys cannot move bursts that have been */
    Bursts(Emitter emitter, EmitterHistory history, double loop, double longestLife) {
        this.history = history;
        this.schedule = BurstSchedule.of(emitter, loop);
        this.capacity = emitter.get(Emitter.CAPACITY);
        this.longestLife = longestLife;
    }

    /** The oldest first. */
    List<Particle> at(double seconds) {
        long from = Math.max(schedule.first(), schedule.burstAt(seconds - longestLife));
        long to = Math.min(schedule.last(), schedule.burstAt(seconds));
        long span = (long) Math.ceil(LIVES_FOLLOWED * longestLife / schedule.interval());
        boolean crowded = LongStream.rangeClosed(from - (to - from) - 1, to)
                                .filter(burst -> burst >= schedule.first())
                                .map(this::countOf)
                                .max()
                                .orElse(0)
                        * Math.min(
                                schedule.last() - schedule.first() + 1, (long) (longestLife / schedule.interval()) + 1)
                > capacity;
        List<Particle> alive = new ArrayList<>();
        PriorityQueue<Double> deaths = new PriorityQueue<>();
        for (long burst = from; burst <= to; burst++) {
            if (crowded && (burst == from || Math.floorMod(burst, span) == 0)) {
                deaths.clear();
                LongStream.range(Math.max(schedule.first(), (Math.floorDiv(burst, span) - 1) * span), burst)
                        .forEach(earlier -> admit(earlier, deaths));
            }
            long count = crowded ? admit(burst, deaths) : countOf(burst);
            EmitterHistory.State then = history.at(schedule.timeOf(burst));
            double age = Math.max(0, seconds - schedule.timeOf(burst));
            for (int place = 0; place < count && alive.size() < capacity; place++) {
                Particle born = Particle.born(then.emitter(), then.world(), schedule.variant(burst), place);
                if (age < born.life()) {
                    alive.add(born.after(age));
                }
            }
        }
        return alive;
    }

    private long countOf(long burst) {
        return history.at(schedule.timeOf(burst)).emitter().get(Emitter.COUNT);
    }

    /** Frees the places of the dead, and returns how many of a burst find one. */
    private int admit(long burst, PriorityQueue<Double> deaths) {
        double time = schedule.timeOf(burst);
        while (!deaths.isEmpty() && deaths.element() <= time) {
            deaths.remove();
        }
        Emitter then = history.at(time).emitter();
        int count = Math.min(then.get(Emitter.COUNT), capacity - deaths.size());
        for (int place = 0; place < count; place++) {
            deaths.add(time + Particle.lifeOf(then, schedule.variant(burst), place));
        }
        return count;
    }
}
