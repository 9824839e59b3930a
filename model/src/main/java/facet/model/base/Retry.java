package facet.model.base;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/**
 * Windows refuses to replace or delete a file that is open elsewhere, and virus scanners, indexers and sync programs open
 * each new file for a moment. Their refusal looks like any other, so every refusal is tried again.
 */
final class Retry {
    /** The pauses double from 10 ms up to this, and come to 2.5 seconds. */
    private static final long LONGEST_PAUSE_MILLIS = 1280;

    private Retry() {}

    @FunctionalInterface
    interface Change {
        void make() throws IOException;
    }

    /** Blocks the calling thread. An interruption ends the wait, with the last refusal. */
    static void whileRefused(Change change) throws IOException {
        for (long pause = 10; ; pause *= 2) {
            try {
                change.make();
                return;
            } catch (FileSystemException refused) {
                if (refused instanceof NoSuchFileException || pause > LONGEST_PAUSE_MILLIS) {
                    throw refused;
                }
                try {
                    Thread.sleep(pause);
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    throw refused;
                }
            }
        }
    }
}
