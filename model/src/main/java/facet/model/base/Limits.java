package facet.model.base;

import java.util.concurrent.atomic.AtomicLong;

/** Refuses what a file declares before the work or the memory is spent on it. */
public final class Limits {
    static final String MORE_MEMORY = "allow more with FACET_JAVA_OPTS=-Xmx8g";

    /** A file may reach one group along many paths, so a tiny one can describe a huge tree. */
    public static final int MAX_OBJECTS = 200_000;

    /** In bytes. A collector that is left less than the rest works for minutes before it gives up. */
    private static final long ROOM = Runtime.getRuntime().maxMemory() / 4 * 3;

    private Limits() {}

    /** The memory that the parts of one file take together. For any thread. */
    public static final class Tally {
        private final AtomicLong total = new AtomicLong();

        public void add(long bytes) {
            checkMemory(total.addAndGet(bytes));
        }
    }

    /** @param noun what is counted, in the singular */
    public static void check(long count, long most, String noun) {
        if (count > most) {
            throw new FacetException("it holds more than the limit of " + Labels.count(most, noun));
        }
    }

    /** For the objects of one file, with every instance counted. */
    public static void checkObjects(long count) {
        check(count, MAX_OBJECTS, "object");
    }

    /** Refuses what could not fit even into an empty heap. */
    public static void checkMemory(long bytes) {
        if (bytes > ROOM) {
            throw new FacetException("not enough memory: it needs more than " + size(ROOM) + "; " + MORE_MEMORY);
        }
    }

    /** Such as "512 MB" or "1 GB". */
    static String size(long bytes) {
        long megabytes = Math.round(bytes / (double) (1 << 20));
        return megabytes % 1024 == 0 ? megabytes / 1024 + " GB" : megabytes + " MB";
    }
}
