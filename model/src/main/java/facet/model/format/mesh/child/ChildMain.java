package facet.model.format.mesh.child;

import com.sun.management.OperatingSystemMXBean;
import facet.model.base.FacetException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** The process that calls native code. Its argument is a file that holds a {@link NativeJob}, and then gets its result. */
final class ChildMain {
    private static final long LEAST_MEMORY = 1L << 30;
    private static final long MEMORY_PER_BYTE = 100;
    private static final long WATCH_NANOS = 20_000_000;

    private ChildMain() {}

    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Path exchange = Path.of(arguments[0]);
        NativeJob<?> job;
        try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(exchange)))) {
            job = (NativeJob<?>) in.readObject();
        }
        watch(LEAST_MEMORY + MEMORY_PER_BYTE * job.bytes());
        Serializable result;
        try {
            result = job.run();
        } catch (LinkageError e) {
            result = new ChildProcess.Failure(
                    "the library that reads it, " + job.library() + ", does not load on this system: " + e);
        } catch (FacetException | OutOfMemoryError e) {
            result = new ChildProcess.Failure(FacetException.describe(e));
        }
        try (ObjectOutputStream out =
                new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(exchange)))) {
            out.writeObject(result);
        }
        Runtime.getRuntime().halt(0);
    }

    /** Ends the process if it grows by more than so many bytes, or if its parent ends. */
    private static void watch(long allowed) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long limit = system.getCommittedVirtualMemorySize() + allowed;
        Optional<ProcessHandle> parent = ProcessHandle.current().parent();
        Thread watcher = new Thread(() -> {
            while (system.getCommittedVirtualMemorySize() <= limit
                    && parent.map(ProcessHandle::isAlive).orElse(true)) {
                LockSupport.parkNanos(WATCH_NANOS);
            }
            Runtime.getRuntime().halt(ChildProcess.GREEDY);
        });
        watcher.setDaemon(true);
        watcher.start();
    }
}
