package facet.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.cli.FacetCli;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.camera.Viewpoint;
import facet.model.format.Formats;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.testing.Scripts;
import facet.testing.Workbench;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EditorTest {
    /** Far more work than a command may do on the UI thread. */
    private static final Invocation SLOW =
            Invocation.parse("voxel.sphere from=0,0,0 to=700,700,700").orElseThrow();

    @TempDir
    Path folder;

    private Workbench bench;
    private Editor editor;
    private DocumentFiles files;

    @BeforeEach
    void start() {
        bench = new Workbench(folder.resolve("settings"));
        editor = bench.editor;
        files = bench.session.files();
        bench.run(Scripts.BLOCK);
    }

    @Test
    void aLongCommandGoesToAWorkerAndLaterEditsWaitTheirTurn() {
        editor.run(SLOW);
        editor.run(
                Invocation.parse("voxel.crop from=350,350,350 to=351,351,351").orElseThrow());
        assertThat(bench.session.jobs().running()).extracting(Jobs.Job::label).containsExactly("Sphere");
        assertThat(editor.document().activeModel().count()).isEqualTo(1000);
        bench.finishJobs();
        assertThat(editor.document().activeModel().count()).isEqualTo(8);
    }

    @Test
    void anExportAsksBeforeItReplacesAPictureThatWasImported() throws IOException {
        Path picture = folder.resolve("skin.png");
        UserFiles.write(picture, new Picture(2, 1, new int[] {0xff102030, -1})::writePng);
        byte[] before = Files.readAllBytes(picture);
        Consumer<Optional<Path>> editing = none -> {
            bench.run("import.picture file=" + picture);
            bench.fileAnswers.add(picture);
            bench.session.exports().palette();
            bench.finishJobs();
        };
        PrintWriter unread = new PrintWriter(new StringWriter());
        assertThat(FacetCli.run(new String[0], InputStream.nullInputStream(), unread, unread, editing))
                .isZero();
        assertThat(picture).hasBinaryContent(before);
        bench.answer("Replace");
        assertThat(Files.readAllBytes(picture)).isNotEqualTo(before);
    }

    @Test
    void cancellingLeavesTheDocumentAsItWas() {
        History before = editor.history();
        editor.run(SLOW);
        bench.session.jobs().running().get(0).cancel();
        bench.finishJobs();
        assertThat(editor.history()).isSameAs(before);
        assertThat(bench.log()).containsExactly("INFO Cancelled: Sphere");
    }

    @Test
    void aRefusedCommandIsLoggedAndEditingGoesOn() {
        bench.run("selection.delete", "voxel.hollow");
        assertThat(bench.log()).containsExactly("ERROR Delete: nothing is selected");
        assertThat(editor.document().activeModel().count()).isEqualTo(488);
    }

    @Test
    void onlyChangesToTheWorkCountAsUnsaved() {
        save("work.facet");
        bench.run("select.all");
        editor.setView(Viewpoint.DEFAULT.orbited(10, 0));
        assertThat(files.hasUnsavedWork()).isFalse();
        bench.run("voxel.hollow");
        assertThat(files.titleProperty().getValue()).isEqualTo("• work.facet – Facet");
        bench.run("undo");
        assertThat(files.hasUnsavedWork()).isFalse();
    }

    @Test
    void anEditMadeDuringASaveStaysUnsaved() {
        bench.fileAnswers.add(folder.resolve("work.facet"));
        files.save();
        bench.run("set post.bloom.strength=2");
        assertThat(files.hasUnsavedWork()).isTrue();
    }

    @Test
    void aSaveAskedForWhileAnotherFileOpensNeverWritesThatFileOverThisOne() {
        save("first.facet");
        Formats.write(Scripts.document("voxel.brush at=0,0,0"), folder.resolve("second.facet"), Monitor.NONE);
        files.open(folder.resolve("second.facet"));
        files.save();
        bench.finishJobs();
        assertThat(editor.document().activeModel().count()).isEqualTo(1);
        assertThat(Formats.read(folder.resolve("first.facet"), Monitor.NONE)
                        .activeModel()
                        .count())
                .isEqualTo(1000);
    }

    @Test
    void aFailedOrCancelledSaveNeverLetsTheDocumentGo() {
        files.startNew();
        bench.answer("Save");
        files.startNew();
        bench.fileAnswers.add(folder.resolve("nowhere/work.facet"));
        bench.answer("Save");
        assertThat(editor.document().activeModel().count()).isEqualTo(1000);
        assertThat(bench.log()).singleElement().asString().contains("nowhere", "no such file or folder");
    }

    @Test
    void aVoxFileIsNeverSavedOver() throws IOException {
        Path vox = folder.resolve("model.vox");
        Formats.write(editor.document(), vox, Monitor.NONE);
        byte[] original = Files.readAllBytes(vox);
        files.open(vox);
        bench.answer("Don't save");
        bench.run("voxel.hollow");
        save("model");
        assertThat(vox).hasBinaryContent(original);
        assertThat(Formats.read(folder.resolve("model.facet"), Monitor.NONE)
                        .activeModel()
                        .count())
                .isEqualTo(488);
    }

    @Test
    void anAddedExtensionAsksBeforeReplacing() throws IOException {
        Path other = Files.writeString(folder.resolve("work.facet"), "someone's work");
        save("work");
        assertThat(other).hasContent("someone's work");
        bench.answer("Replace");
        assertThat(Formats.read(other, Monitor.NONE)).isEqualTo(editor.snapshot());
    }

    private void save(String name) {
        bench.fileAnswers.add(folder.resolve(name));
        files.save();
        bench.finishJobs();
    }
}
