package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.look.Bloom;
import facet.model.param.Rgb;
import facet.model.voxel.palette.PaletteEntry;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** What a creator does first: open, orbit, paint, tune, undo, save, reopen and export. */
class FirstMinutesTest extends WindowTest {
    private static final Document BLOCK = Scripts.document(Scripts.BLOCK);

    @Test
    void aVoxFileIsOpenedPaintedTunedSavedReopenedAndExported() throws Exception {
        Path vox = folder.resolve("block.vox");
        Formats.write(BLOCK, vox, Monitor.NONE);
        editor.answerWith(vox);
        editor.menu("file", "file.open");
        assertThat(editor.colorAt(5, 10, 5))
                .as("a red top")
                .matches(color -> color.channel(0) > 200 && color.channel(1) < 80);
        assertThat(editor.ask(editor.stage::getTitle)).isEqualTo("block.vox – Facet");
        editor.menu("look", "look.traced");

        editor.drag(editor.at(5, 5, 10), editor.at(5, 5, 10).add(40, 0), MouseButton.SECONDARY);
        robot.clickOn("#button-palette-add");
        editor.enter("palette-color", "#00ff00");
        robot.clickOn("#button-tool-paint");
        editor.drag(editor.at(2.5, 5.5, 10), editor.at(7.5, 5.5, 10));
        robot.moveTo("#button-tool-paint");
        assertThat(editor.document().entryUses()[256]).isEqualTo(6);
        Rgb painted = editor.colorAt(4.5, 5.5, 10);
        assertThat(painted.hsv().x()).as("green").isCloseTo(1 / 3.0, within(0.03));

        editor.enter("palette-emission", "6");
        Rgb halo = editor.colorAt(4.5, 6.4, 10);
        robot.clickOn("#look-search").write("bloom", 1);
        Node thumb = editor.control("post-bloom-strength", ".thumb");
        robot.drag(thumb).dropBy(60, 0);
        assertThat(editor.document().look().get(Bloom.STRENGTH)).isGreaterThan(1.5);
        assertThat(editor.colorAt(4.5, 6.4, 10).channel(1)).isGreaterThan(halo.channel(1) + 20);
        editor.keys("Ctrl+Z");
        assertThat(editor.fieldText("post-bloom-strength")).isEqualTo("0.35");

        editor.answerWith(folder.resolve("lamp.facet"));
        editor.keys("Ctrl+S");
        editor.document();
        Document saved = editor.ask(editor.window.session().editor()::snapshot);
        assertThat(saved.view().get(Viewpoint.YAW)).isCloseTo(21, within(1.0));
        restart();
        robot.clickOn("#menu-file")
                .clickOn("#menu-open-recent")
                .clickOn(
                        robot.lookup(".menu-item .label")
                                .match(node ->
                                        String.valueOf(((Label) node).getText()).startsWith("lamp.facet"))
                                .queryAs(Node.class),
                        org.testfx.robot.Motion.HORIZONTAL_FIRST);
        assertThat(editor.document()).isEqualTo(saved);

        editor.answerWith(folder.resolve("lamp.png"));
        robot.clickOn("#button-file-exportPicture");
        robot.write("320", 1).push(KeyCode.TAB).write("200", 1).push(KeyCode.ENTER);
        editor.document();
        Picture exported = Picture.decode(UserFiles.read(folder.resolve("lamp.png")));
        try (Renderer renderer = new Renderer(Monitor.NONE)) {
            assertThat(Pictures.changed(
                            exported,
                            renderer.picture(
                                    RenderRequest.of(saved, new Size(320, 200), ViewMode.FINAL), 24, Monitor.NONE),
                            0))
                    .isZero();
        }
    }

    @Test
    void aBadFileIsNamedAndTheOpenDocumentStays() throws IOException {
        editor.load(BLOCK);
        Path cut = Files.writeString(folder.resolve("cut.vox"), "VOX 1234MAIN");
        editor.answerWith(cut);
        editor.keys("Ctrl+O");
        assertThat(editor.document()).isEqualTo(BLOCK);
        assertThat(editor.text("#toast")).isEqualTo(cut + ": the file is cut off");
    }

    @Test
    void quittingAsksAboutUnsavedWork() {
        editor.load(BLOCK);
        editor.menu("model", "voxel.hollow");
        editor.keys("Ctrl+Q");
        assertThat(editor.text(".card-title")).isEqualTo("Save your changes?");
        robot.clickOn("Cancel");
        assertThat(editor.ask(editor.stage::isShowing)).isTrue();
        Path file = editor.ask(editor.window.session().files()::file).orElseThrow();
        editor.keys("Ctrl+Q", "Enter");
        editor.until("the window closes", () -> !editor.stage.isShowing());
        assertThat(Formats.read(file, Monitor.NONE).activeModel().count()).isEqualTo(488);
    }

    @Test
    void aFileDroppedOnTheWindowOpens() {
        Path vox = folder.resolve("dropped.vox");
        Formats.write(BLOCK, vox, Monitor.NONE);
        editor.drop(vox);
        editor.until("the file is open", () -> editor.stage.getTitle().startsWith("dropped.vox"));
        assertThat(editor.document().activeModel().count()).isEqualTo(1000);
    }

    @Test
    void aRealFileLooksLikeItself() {
        editor.answerWith(Project.corpus("vox/chr_knight.vox"));
        editor.keys("Ctrl+O");
        editor.document();
        editor.showView("Surfaces", "Albedo");
        Set<Rgb> palette = editor.document().palette().entries().stream()
                .map(PaletteEntry::color)
                .collect(Collectors.toSet());
        assertThat(editor.viewportPicture()
                        .pixels()
                        .distinct()
                        .mapToObj(Rgb::new)
                        .filter(palette::contains))
                .hasSizeGreaterThan(12);
    }
}
