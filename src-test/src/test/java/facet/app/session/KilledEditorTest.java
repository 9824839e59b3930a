package facet.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.format.Formats;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.voxel.VoxelBuilder;
import facet.testing.Jvm;
import facet.testing.Scripts;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills real editors at seeded moments, each of which goes on from the last. {@code -Dfacet.kills=50} is the soak run. */
@Tag("slow")
class KilledEditorTest {
    private static final long MOST_LOST_NANOS = TimeUnit.SECONDS.toNanos(5);

    @TempDir
    Path folder;

    private record Line(String word, long count, long nanos) {}

    @Test
    @Timeout(value = 20, unit = TimeUnit.MINUTES)
    void theFileIsAlwaysWholeAndAtMostFiveSecondsAreLost() throws Exception {
        Path file = Files.createDirectory(folder.resolve("work")).resolve("scene.facet");
        // A second object that packs badly makes each save last long enough to be hit.
        Random random = new Random(10);
        VoxelBuilder noise = new VoxelBuilder();
        CellBox.around(Cell.ORIGIN, 40).forEach(cell -> noise.set(cell, 1 + random.nextInt(40)));
        Formats.write(
                Scripts.document(
                                "add.model name=Noise",
                                "set nodes.Noise.visible=false",
                                "add.model",
                                "voxel.brush at=1,0,0")
                        .withModel(1, noise.build()),
                file,
                Monitor.NONE);
        long safe = 1;
        for (int kill = 0; kill < Integer.getInteger("facet.kills", 3); kill++) {
            boolean saving = kill % 2 == 0;
            long fileBefore = voxelsIn(file);
            List<Line> lines =
                    runAndKill(file, saving, saving ? 200 + random.nextInt(1300) : 5200 + random.nextInt(1500));
            long killed = lines.get(lines.size() - 1).nanos();
            assertThat(lines.get(0).count())
                    .as("what editor %d began with", kill)
                    .isEqualTo(safe);
            long made = lines.stream().mapToLong(Line::count).max().orElseThrow();
            long due = lines.stream()
                    .filter(line -> killed - line.nanos() > MOST_LOST_NANOS)
                    .mapToLong(Line::count)
                    .max()
                    .orElse(safe);
            long saves =
                    lines.stream().filter(line -> line.word().equals("saved")).count();
            assertThat(voxelsIn(file)).isBetween(fileBefore + saves, saving ? made : fileBefore);
            safe = newestCopy().map(KilledEditorTest::voxelsIn).orElse(voxelsIn(file));
            assertThat(safe).as("what is left of editor %d", kill).isBetween(due, made);
            assertThat(file.getParent().toFile().list())
                    .as("the file, and at most the save that was hit")
                    .hasSizeLessThan(3);
            keepOnly(newestCopy(), file);
        }
    }

    private List<Line> runAndKill(Path file, boolean saving, int afterMillis) throws Exception {
        Process editor = Jvm.running(BusyEditor.class, List.of(), folder.resolve("settings"), file, saving)
                .redirectError(folder.resolve("errors.txt").toFile())
                .start();
        List<Line> lines = new ArrayList<>();
        try (BufferedReader out = editor.inputReader()) {
            for (String text = out.readLine(); text != null; text = out.readLine()) {
                if (lines.isEmpty()) {
                    CompletableFuture.delayedExecutor(afterMillis, TimeUnit.MILLISECONDS)
                            .execute(editor.toHandle()::destroyForcibly);
                }
                lines.add(new Line(text.split(" ")[0], Long.parseLong(text.split(" ")[1]), System.nanoTime()));
            }
        } finally {
            editor.destroyForcibly().waitFor();
        }
        assertThat(lines).as(UserFiles.readText(folder.resolve("errors.txt"))).isNotEmpty();
        lines.add(new Line("killed", 0, System.nanoTime()));
        return lines;
    }

    private Optional<Path> newestCopy() {
        return RecoveryFolder.allIn(folder.resolve("settings/recovery")).stream()
                .filter(each -> each.workTime().isPresent())
                .max(Comparator.comparing(each -> each.workTime().orElseThrow()))
                .map(RecoveryFolder::work);
    }

    /** A kill just after a save leaves a file that the copy's note does not know, and the next editor would rightly ask. */
    private void keepOnly(Optional<Path> copy, Path file) {
        copy.map(work -> new RecoveryFolder(work.getParent()))
                .filter(left -> left.source().stamp().isOutdatedBy(FileStamp.of(file)))
                .ifPresent(left -> left.describe(DocumentOrigin.of(file, FileStamp.of(file))));
    }

    private static long voxelsIn(Path file) {
        return Formats.read(file, Monitor.NONE).activeModel().count();
    }
}
