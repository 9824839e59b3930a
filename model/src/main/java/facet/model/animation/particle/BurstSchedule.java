package facet.model.animation.particle;

/**
 * When an emitter's bursts fall. Burst 0 is at {@code start}; those before it have negative numbers.
 *
 * @param first the number of the earliest, and {@code last} that of the latest
 * @param round after this many the same particles come again; 0 if they never do
 */
public record BurstSchedule(double start, double interval, long first, long last, long round) {
    private static final long ENDLESS = 1L << 30;

    /** So that a burst at 0.3 s is not missed by a frame at 0.29999999 s. */
    private static final double SLACK = 1e-7;

    /** @param loop the timeline's length in seconds. The bursts of an emitter that is always running are spaced to fit it */
    public static BurstSchedule of(Emitter emitter, double loop) {
        double interval = emitter.get(Emitter.INTERVAL);
        if (emitter.isOnGpu()) {
            // Each particle has one place, so it must die before it is born again.
            interval = Math.max(emitter.get(Emitter.STREAM) ? 0 : interval, emitter.longestLife());
        }
        double start = emitter.get(Emitter.START);
        if (!emitter.get(Emitter.RUNNING)) {
            int bursts = emitter.get(Emitter.BURSTS);
            return new BurstSchedule(start, interval, 0, bursts == 0 ? ENDLESS : bursts - 1, 0);
        }
        long round = loop + SLACK < interval
                ? 0
                : emitter.isOnGpu() ? (long) ((loop + SLACK) / interval) : Math.round(loop / interval);
        return new BurstSchedule(start, round == 0 ? interval : loop / round, -ENDLESS, ENDLESS, round);
    }

    public double timeOf(long burst) {
        return start + burst * interval;
    }

    /** The number of the latest burst up to a time, were there no first and no last. */
    public long burstAt(double seconds) {
        return (long) Math.floor((seconds - start + SLACK) / interval);
    }

    /** What a burst's particles are drawn by. */
    public long variant(long burst) {
        return round == 0 ? burst : Math.floorMod(burst, round);
    }

    /** When an emitter has shown all that it does once, in seconds. */
    public static double end(Emitter emitter) {
        BurstSchedule schedule = of(emitter, 0);
        double life = emitter.longestLife();
        if (emitter.get(Emitter.RUNNING)) {
            return schedule.interval * Math.ceil(Math.max(2, life) / schedule.interval - SLACK);
        }
        double streaming = emitter.isOnGpu() && emitter.get(Emitter.STREAM) ? schedule.interval : 0;
        return life
                + (schedule.last == ENDLESS
                        ? schedule.start + Math.max(2, schedule.interval)
                        : schedule.timeOf(schedule.last) + streaming);
    }
}
