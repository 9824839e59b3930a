package facet.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.format.Formats;
import facet.testing.Scripts;
import facet.testing.Workbench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Autosave, recovery, and files that change under the editor. Two workbenches with one settings folder are two editors. */
class RecoveryTest {
    @TempDir
    Path folder;

    private Path file;
    private Running first;
    private final List<Running> started = new ArrayList<>();

    private final class Running {
        final Workbench bench = new Workbench(folder.resolve("settings"));
        final DocumentFiles files = bench.session.files();
        final Deque<Runnable> delayed = new ArrayDeque<>();
        final Autosave autosave = new Autosave(bench.session, delayed::add);
        final Recovery recovery = new Recovery(bench.session, autosave);

        Running() {
            started.add(this);
        }

        Running opening(Path path) {
            files.open(path);
            bench.finishJobs();
            return this;
        }

        void save() {
            files.save();
            bench.finishJobs();
        }

        void waitForAutosave() {
            List<Runnable> due = List.copyOf(delayed);
            delayed.clear();
            due.forEach(Runnable::run);
        }

        /** Its lock goes, and nothing more is written. */
        void crash() {
            autosave.folder().release();
        }

        List<String> offers() {
            bench.offered.clear();
            recovery.offer();
            bench.finishJobs();
            return bench.offered.stream().map(Prompts.Answer::label).toList();
        }

        long voxels() {
            return bench.editor.document().activeModel().count();
        }
    }

    @BeforeEach
    void openAndEdit() {
        file = folder.resolve("mój dom.facet");
        Formats.write(Scripts.document(Scripts.BLOCK), file, Monitor.NONE);
        first = new Running().opening(file);
        first.bench.run("voxel.hollow");
        first.waitForAutosave();
    }

    /** Windows keeps a folder while a file in it is open. */
    @AfterEach
    void dropLocks() {
        started.forEach(Running::crash);
    }

    @Test
    void workIsOfferedOnlyOnceItsEditorIsGoneAndComesBackUnsavedUnderItsName() {
        Running second = new Running();
        assertThat(second.offers()).isEmpty();
        first.crash();
        assertThat(second.offers()).containsExactly("Recover", "Discard");
        second.bench.answer("Recover");
        assertThat(second.voxels()).isEqualTo(488);
        assertThat(second.files.titleProperty().getValue()).startsWith("• mój dom.facet");
        assertThat(voxelsIn(file)).isEqualTo(1000);
        second.save();
        assertThat(voxelsIn(file)).isEqualTo(488);
        second.crash();
        assertThat(new Running().offers()).isEmpty();
        assertThat(folder.resolve("settings/recovery")).isEmptyDirectory();
    }

    @Test
    void aLaterCopyThatCouldNotReplaceTheAutosaveIsTheOneRecovered() {
        Path work = first.autosave.folder().work();
        assertThat(work.toFile().setLastModified(0)).isTrue();
        Formats.write(
                Scripts.document("voxel.box from=0,0,0 to=1,1,1"),
                work.resolveSibling("work (new).facet"),
                Monitor.NONE);
        first.crash();
        Running second = new Running();
        second.offers();
        second.bench.answer("Recover");
        assertThat(second.voxels()).isEqualTo(8);
    }

    @Test
    void recoveredWorkSurvivesASecondCrashOnce() {
        first.crash();
        Running second = new Running();
        second.offers();
        second.bench.answer("Recover");
        second.crash();
        Running third = new Running();
        assertThat(third.offers()).containsExactly("Recover", "Discard");
        third.bench.answer("Recover");
        assertThat(third.voxels()).isEqualTo(488);
    }

    @Test
    void nothingIsOfferedAfterAnUndoToWhatIsSavedOrAChoiceNotToSave() {
        first.bench.run("undo");
        first.waitForAutosave();
        assertThat(first.autosave.folder().work()).doesNotExist();
        first.bench.run("redo");
        first.waitForAutosave();
        assertThat(first.autosave.folder().work()).exists();
        first.files.startNew();
        first.bench.answer("Don't save");
        first.crash();
        assertThat(new Running().offers()).isEmpty();
    }

    @Test
    void eachOfSeveralCopiesCanBeReachedAndDiscarded() {
        Running other = new Running();
        other.bench.run("voxel.brush at=0,0,0");
        other.autosave.close();
        first.crash();
        Running next = new Running();
        assertThat(next.offers()).containsExactly("Recover", "Discard", "Next (1 more)");
        next.bench.answer("Next (1 more)");
        next.bench.answer("Discard");
        next.bench.answer("Recover");
        assertThat(next.voxels()).isEqualTo(1);
    }

    @Test
    void aDamagedNoteDoesNotHideTheWorkAndADamagedCopyIsKept() throws IOException {
        first.crash();
        Path work = first.autosave.folder().work();
        byte[] whole = Files.readAllBytes(work);
        Files.writeString(work.resolveSibling("about.json"), "{");
        Files.write(work, Arrays.copyOf(whole, 100));
        Running second = new Running();
        second.offers();
        second.bench.answer("Recover");
        assertThat(second.bench.log()).singleElement().asString().contains("work.facet", "cut off");
        Files.write(work, whole);
        second.offers();
        second.bench.answer("Recover");
        assertThat(second.voxels()).isEqualTo(488);
    }

    @Test
    void aFailingAutosaveSaysSoOnceAndKeepsTrying() throws IOException {
        Path work = first.autosave.folder().work();
        Files.delete(work);
        Files.createDirectory(work);
        first.bench.run("voxel.brush at=20,0,0");
        first.waitForAutosave();
        first.waitForAutosave();
        assertThat(first.bench.log())
                .filteredOn(line -> line.contains("Autosave is not working"))
                .hasSize(1);
        Files.delete(work);
        first.waitForAutosave();
        assertThat(voxelsIn(work)).isEqualTo(489);
    }

    @Test
    void twoEditorsOnOneFileAreToldAndBothVersionsSurvive() {
        Running second = new Running().opening(folder.resolve(".").resolve(file.getFileName()));
        assertThat(second.bench.log()).anyMatch(line -> line.contains("is open in another Facet window"));
        second.bench.run("voxel.brush at=20,0,0");
        second.save();
        first.save();
        assertThat(voxelsIn(file)).isEqualTo(1001);
        assertThat(first.files.hasUnsavedWork()).isTrue();
        first.bench.answer("Replace, and keep a copy");
        assertThat(voxelsIn(file)).isEqualTo(488);
        assertThat(voxelsIn(folder.resolve("mój dom (replaced).facet"))).isEqualTo(1001);
        first.bench.run("undo");
        first.save();
        assertThat(first.bench.offered).isEmpty();
    }

    @Test
    void aFileThatAnotherProgramChangedIsNoticedOnceAndLeftAlone() throws IOException {
        Files.writeString(file, "theirs");
        for (int look = 0; look < 2; look++) {
            first.files.lookForChanges();
            first.bench.finishJobs();
        }
        assertThat(first.bench.log())
                .filteredOn(line -> line.contains("changed by another program"))
                .hasSize(1);
        first.save();
        first.bench.fileAnswers.add(folder.resolve("mine.facet"));
        first.bench.answer("Save as…");
        assertThat(file).hasContent("theirs");
        assertThat(voxelsIn(folder.resolve("mine.facet"))).isEqualTo(488);
    }

    @Test
    void aSaveThatFailsOffersAnotherPlaceAndThenGoesOn() throws IOException {
        Files.delete(file);
        Files.createDirectory(file);
        first.files.startNew();
        first.bench.answer("Save");
        assertThat(first.voxels()).isEqualTo(488);
        first.bench.fileAnswers.add(folder.resolve("elsewhere.facet"));
        first.bench.answer("Save as…");
        assertThat(voxelsIn(folder.resolve("elsewhere.facet"))).isEqualTo(488);
        assertThat(first.voxels()).isZero();
    }

    private static long voxelsIn(Path path) {
        return Formats.read(path, Monitor.NONE).activeModel().count();
    }
}
