package facet.app.cli;

import facet.model.base.Monitor;
import facet.model.base.Parallel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** Does a job for each of many files on every core, and prints what they say in the files' order. */
final class FileBatch {
    private final FacetCli cli;
    private final List<Path> files;
    private final BiConsumer<Path, Monitor> job;
    private final Map<Integer, Outcome> finished = new HashMap<>();
    private int printed;
    private int status;

    private record Outcome(List<String> warnings, Optional<Throwable> failure) {}

    private FileBatch(FacetCli cli, List<Path> files, BiConsumer<Path, Monitor> job) {
        this.cli = cli;
        this.files = files;
        this.job = job;
    }

    /**
     * Goes on past files that fail, and returns the exit status.
     *
     * @param lane files that share one are done one after another, in order
     */
    static int run(FacetCli cli, List<Path> files, Function<Path, Object> lane, BiConsumer<Path, Monitor> job) {
        Map<Object, List<Integer>> byLane = new LinkedHashMap<>();
        for (int at = 0; at < files.size(); at++) {
            byLane.computeIfAbsent(lane.apply(files.get(at)), absent -> new ArrayList<>())
                    .add(at);
        }
        // The largest go first, so that no core is left alone with one at the end.
        long[] sizes = files.stream().mapToLong(file -> file.toFile().length()).toArray();
        List<List<Integer>> lanes = byLane.values().stream()
                .sorted(Comparator.comparingLong(each -> -sizes[each.get(0)]))
                .toList();
        FileBatch batch = new FileBatch(cli, files, job);
        Map<Integer, List<Integer>> crowdedOut = new ConcurrentSkipListMap<>();
        Parallel.forEach(lanes.size(), 2, at -> crowdedOut.put(at, batch.runLane(lanes.get(at), lanes.size() == 1)));
        crowdedOut.values().forEach(rest -> batch.runLane(rest, true));
        return batch.status;
    }

    /** Returns the files that are left if one ran out of memory beside others, and so may yet fit when it is alone. */
    private List<Integer> runLane(List<Integer> lane, boolean alone) {
        for (int at = 0; at < lane.size(); at++) {
            Path file = files.get(lane.get(at));
            List<String> warnings = new CopyOnWriteArrayList<>();
            Throwable failure = null;
            try {
                job.accept(file, warnings::add);
            } catch (RuntimeException | OutOfMemoryError e) {
                if (e instanceof OutOfMemoryError && !alone) {
                    return lane.subList(at, lane.size());
                }
                failure = FacetCli.naming(file, e);
            }
            print(lane.get(at), new Outcome(warnings, Optional.ofNullable(failure)));
        }
        return List.of();
    }

    private synchronized void print(int index, Outcome outcome) {
        finished.put(index, outcome);
        for (Outcome next = finished.remove(printed); next != null; next = finished.remove(printed)) {
            next.warnings().forEach(cli.monitor()::warn);
            next.failure().ifPresent(failure -> status = cli.report(failure));
            printed++;
        }
        cli.monitor().progress((double) (printed + finished.size()) / files.size());
    }
}
