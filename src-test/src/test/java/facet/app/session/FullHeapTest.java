package facet.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.format.Formats;
import facet.testing.Jvm;
import facet.testing.Scripts;
import facet.testing.Workbench;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An editor with a small heap, in a process of its own. */
@Tag("slow")
class FullHeapTest {
    private static final int LAYERS = 60;

    @Test
    void editsThatOutgrowTheHeapCostUndoStepsOrAreRefusedAndTheWorkIsSaved(@TempDir Path folder) throws Exception {
        Process editor = Jvm.running(FullHeapTest.class, List.of("-Xmx96m"), folder)
                .redirectErrorStream(true)
                .start();
        String log = Texts.decode(editor.getInputStream().readAllBytes());
        assertThat(editor.waitFor()).as(log).isZero();
        assertThat(log.lines().filter(line -> line.startsWith("ERROR")))
                .singleElement()
                .asString()
                .contains("not enough memory");
        assertThat(log).contains("the oldest steps can no longer be undone");
        assertThat(Formats.read(folder.resolve("work.facet"), Monitor.NONE)
                        .activeModel()
                        .count())
                .isEqualTo(LAYERS * Scripts.model(layer(0)).count());
    }

    /** Each layer keeps the chunks of its rim for undo, 2 MB. The last edit alone is more than the heap holds. */
    public static void main(String[] args) {
        Workbench bench = new Workbench(Path.of(args[0], "settings"));
        for (int y = 0; y < LAYERS; y++) {
            bench.run(layer(y));
        }
        bench.run("voxel.sphere from=0,0,0 to=1000,1000,1000");
        bench.fileAnswers.add(Path.of(args[0], "work.facet"));
        bench.session.files().save();
        bench.finishJobs();
        bench.log().forEach(System.out::println);
    }

    private static String layer(int y) {
        return "voxel.cylinder from=0," + y + ",0 to=511," + y + ",511 entry=" + (1 + y);
    }
}
