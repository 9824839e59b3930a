package facet.model.format.mesh.child;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** Runs {@link ChildMain}. A damaged file can crash a native library or keep it busy for ever, and that ends only the child. */
public final class ChildProcess {
    /** The child's exit status when it has taken too much memory. */
    static final int GREEDY = 3;

    /** Processor time, so that a busy computer refuses no sound file. A megabyte takes about a tenth of this. */
    private static final double SECONDS_PER_BYTE = 2e-6;

    private static final double LEAST_SECONDS = 5;

    private static final ObjectInputFilter PLAIN_VALUES =
            ObjectInputFilter.Config.createFilter("facet.model.**;java.lang.*;java.util.*;!*");

    /** What the child gives in place of a result. */
    record Failure(String cause) implements Serializable {}

    private ChildProcess() {}

    @SuppressWarnings("unchecked") // The job made it.
    public static <T extends Serializable> T run(NativeJob<T> job, Monitor monitor) {
        Path exchange = null;
        try {
            exchange = Files.createTempFile("facet-import", ".tmp");
            try (ObjectOutputStream out =
                    new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(exchange)))) {
                out.writeObject(job);
            }
            run(exchange, LEAST_SECONDS + SECONDS_PER_BYTE * job.bytes(), monitor);
            try (ObjectInputStream in =
                    new ObjectInputStream(new BufferedInputStream(Files.newInputStream(exchange)))) {
                in.setObjectInputFilter(PLAIN_VALUES);
                Object result = in.readObject();
                if (result instanceof Failure failure) {
                    throw new FacetException(failure.cause());
                }
                return (T) result;
            }
        } catch (IOException | ClassNotFoundException e) {
            throw new FacetException("the mesh reader could not be run: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            if (exchange != null) {
                exchange.toFile().delete();
            }
        }
    }

    private static void run(Path exchange, double seconds, Monitor monitor) throws IOException, InterruptedException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+IgnoreUnrecognizedVMOptions",
                        "-XX:+SuppressFatalErrorMessage",
                        "-XX:-CreateCoredumpOnCrash",
                        "-XX:-UsePerfData",
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-Xmx" + Runtime.getRuntime().maxMemory() / 1024 + "k",
                        "--enable-native-access=ALL-UNNAMED",
                        "--sun-misc-unsafe-memory-access=allow",
                        "-cp",
                        System.getProperty("java.class.path"),
                        ChildMain.class.getName(),
                        exchange.toString())
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            long start = System.nanoTime();
            while (!child.waitFor(20, TimeUnit.MILLISECONDS)) {
                double waited = (System.nanoTime() - start) / 1e9;
                double used = child.info()
                        .totalCpuDuration()
                        .map(Duration::toMillis)
                        .map(millis -> millis / 1e3)
                        .orElse(waited / 4);
                if (used > seconds || waited > 30 * seconds) {
                    throw new FacetException("the file is damaged: reading it does not come to an end");
                }
                // The library does not say how far it is.
                monitor.progress(used / (used + seconds / 10));
            }
        } finally {
            child.destroyForcibly().waitFor();
        }
        if (child.exitValue() != 0) {
            throw new FacetException("the file is damaged: "
                    + (child.exitValue() == GREEDY
                            ? "it claims far more data than it holds"
                            : "the reader gave up on it"));
        }
    }
}
