package facet.fuzz;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What {@code ./fuzz} runs: Jazzer's target, and a main method that damages samples by their structure instead. Both
 * go on after a fault, and keep the first input of each kind.
 */
public final class Fuzzing {
    private static final double SLOW_SECONDS = 2;
    private static final int REPEATS = 60_000;

    private final Path folder = Path.of(System.getProperty("fuzz.folder", "target/fuzz"));
    private final List<Subject> subjects;
    private final Set<String> found = new HashSet<>();

    /** Jazzer calls a static method. */
    private static final class Shared {
        static final Fuzzing RUN = new Fuzzing();
    }

    private Fuzzing() {
        try {
            subjects = Subjects.in(Files.createDirectories(folder.resolve("work"))).stream()
                    .filter(subject -> Pattern.compile(System.getProperty("fuzz.subjects", ""))
                            .matcher(subject.name())
                            .lookingAt())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes the samples where Jazzer takes its first inputs from. Of many, it takes every tenth. */
    public static void fuzzerInitialize() throws IOException {
        Path corpus = Files.createDirectories(Shared.RUN.folder.resolve("corpus"));
        for (int place = 0; place < Shared.RUN.subjects.size(); place++) {
            List<byte[]> samples = Shared.RUN.subjects.get(place).samples();
            for (int at = 0; at < samples.size(); at += samples.size() > 10 ? 10 : 1) {
                byte[] sample = samples.get(at);
                Files.write(
                        corpus.resolve("sample-" + place + "-" + at),
                        ByteBuffer.allocate(sample.length + 1)
                                .put((byte) place)
                                .put(sample)
                                .array());
            }
        }
    }

    /** The first byte chooses the subject. */
    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        if (data.length > 0) {
            List<Subject> subjects = Shared.RUN.subjects;
            Shared.RUN.attempt(
                    subjects.get((data[0] & 0xff) % subjects.size()), Arrays.copyOfRange(data, 1, data.length));
        }
    }

    /** The argument is the seconds to run. The subject that has had the least time is next. */
    public static void main(String[] arguments) throws IOException {
        Fuzzing run = Shared.RUN;
        long end = System.nanoTime() + (long) (1e9 * Double.parseDouble(arguments[0]));
        Mutator damage = new Mutator(end, REPEATS);
        Map<Subject, Double> spent = new HashMap<>();
        long inputs = 0;
        for (; System.nanoTime() < end; inputs++) {
            Subject next = Collections.min(run.subjects, Comparator.comparing(each -> spent.getOrDefault(each, 0.0)));
            spent.merge(next, Math.min(0.2, run.attempt(next, damage.of(next))), Double::sum);
        }
        System.out.println(Labels.count(inputs, "input") + ", " + Labels.count(run.found.size(), "finding"));
    }

    /** Returns the seconds of processor time that it took. */
    private double attempt(Subject subject, byte[] data) throws IOException {
        // It is all that is left after a crash or an endless loop.
        Files.write(folder.resolve("last-input"), data);
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        try {
            subject.accepts(data);
        } catch (RuntimeException | AssertionError | VirtualMachineError fault) {
            Throwable root = fault;
            while (root.getCause() != null) {
                root = root.getCause();
            }
            List<String> frames = Arrays.stream(root.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("facet."))
                    .limit(6)
                    .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                    .toList();
            keep(
                    root.getClass() + " " + frames.stream().limit(2).toList(),
                    subject,
                    data,
                    FacetException.describe(fault.getCause() == null ? fault : fault.getCause()) + " " + frames);
        }
        double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
        if (seconds > SLOW_SECONDS) {
            keep("slow " + subject + Math.round(seconds), subject, data, "took " + Math.round(seconds) + " s");
        }
        return seconds;
    }

    private void keep(String kind, Subject subject, byte[] data, String problem) throws IOException {
        if (found.add(kind)) {
            Path file = Files.write(folder.resolve("finding-" + Integer.toHexString(Arrays.hashCode(data))), data);
            System.out.println("FINDING " + subject + " " + file + ": " + problem);
        }
    }
}
