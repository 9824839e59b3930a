package facet.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntConsumer;

/** Prints measurements beside their targets. */
final class BenchmarkReport {
    private boolean allMet = true;

    /** The median milliseconds of some runs, after as many again to warm up. */
    static double medianMillis(int runs, IntConsumer work) {
        double[] millis = new double[2 * runs];
        for (int run = 0; run < millis.length; run++) {
            long start = System.nanoTime();
            work.accept(run);
            millis[run] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis, runs, millis.length);
        return millis[runs + runs / 2];
    }

    static double median(double... values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** What the heap holds once its garbage is collected. */
    static long heapBytes() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    void add(String what, double value, String unit) {
        System.out.printf(Locale.ROOT, "%-62s %9.2f %s%n", what, value, unit);
    }

    void add(String what, double value, String unit, double most) {
        allMet &= value <= most;
        System.out.printf(
                Locale.ROOT,
                "%-62s %9.2f %-6s at most %.2f: %s%n",
                what,
                value,
                unit,
                most,
                value <= most ? "met" : "MISSED");
    }

    /** A figure that must reach a floor. */
    void atLeast(String what, double value, String unit, double least) {
        allMet &= value >= least;
        System.out.printf(
                Locale.ROOT,
                "%-62s %9.2f %-6s at least %.2f: %s%n",
                what,
                value,
                unit,
                least,
                value >= least ? "met" : "MISSED");
    }

    /** Our time beside another's from the same run, and how many times as fast that is. */
    void ratio(String what, double ours, String other, double theirs, String unit, double leastTimes) {
        add(what, ours, unit);
        add("  " + other, theirs, unit);
        atLeast("  times as fast", theirs / ours, "×", leastTimes);
    }

    void skipped(String what, String why) {
        System.out.printf(Locale.ROOT, "%-62s skipped: %s%n", what, why);
    }

    boolean allMet() {
        return allMet;
    }
}
