package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.app.session.ViewNames;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.history.Invocation;
import facet.model.look.Bloom;
import facet.model.look.Engine;
import facet.model.look.Fog;
import facet.model.look.Sun;
import facet.model.look.ToneMap;
import facet.model.math.Vec3;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.LookFiles;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.SharedWindow;
import facet.testing.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

/** The Look panel, looks and their files, views, export and statistics. */
@SharedWindow
class LookWindowTest extends WindowTest {
    private static final Document GREY = Scripts.document("voxel.box from=0,0,0 to=9,9,9 color=#b0b0b0");

    @Test
    @SharedWindow(false)
    void groupsStartFoldedWithTheirSwitchesAndBuildRowsWhenOpened() {
        assertThat(shown("#param-sun-intensity")).isFalse();
        robot.clickOn("#param-fog-enabled");
        assertThat(editor.document().look().get(Fog.ENABLED)).isTrue();

        editor.unfold("Sky");
        assertThat(shown("#param-sky-backgroundColor")).isFalse();
        robot.clickOn(editor.control("sky-background", ".choice-box"))
                .clickOn(robot.lookup(".menu-item .label")
                        .match(node -> "Colour".equals(((Label) node).getText()))
                        .queryAs(Node.class));
        assertThat(shown("#param-sky-backgroundColor")).isTrue();
        Node chooser = editor.control("sky-background", ".choice-box");
        assertThat(editor.ask(() -> chooser.getScene().getFocusOwner())).isSameAs(chooser);
        editor.keys("Ctrl+Z");
        assertThat(shown("#param-sky-backgroundColor")).isFalse();
    }

    @Test
    @SharedWindow(false)
    void aPanoramaIsChosenSurvivesADamagedOneAndIsCleared() throws IOException {
        editor.load(GREY);
        editor.unfold("Sky");
        editor.answerWith(LookFiles.sample("hdr"));
        robot.clickOn(editor.control("sky-file", ".picture-choice"));
        Document lit = editor.document();
        assertThat(editor.text("#param-sky-file .picture-choice")).isEqualTo("green.hdr");
        assertThat(editor.history().steps().get(1).label()).isEqualTo("Sky file: green.hdr");
        assertThat(editor.colorAt(10, 5, 5))
                .as("green shade")
                .matches(color -> color.channel(1) > color.channel(2) + 20);

        Path cut = Files.writeString(folder.resolve("cut.hdr"), "#?RADIANCE\n");
        editor.answerWith(cut);
        robot.clickOn(editor.control("sky-file", ".picture-choice"));
        assertThat(editor.document()).isEqualTo(lit);
        assertThat(editor.text("#toast")).isEqualTo("sky.file: " + cut + ": the file is cut off");

        robot.clickOn(editor.control("sky-file", ".reset"));
        assertThat(editor.document()).isEqualTo(GREY);
    }

    @Test
    void aCurvesPointIsAddedAndDraggedInOneStepAndRemoved() {
        editor.load(Scripts.on(GREY, "set post.tonemap.mode=curve post.tonemap.curve=0,0;1,1"));
        int before = editor.colorAt(5, 10, 5).channel(1);
        robot.clickOn("#look-search").write("tone", 1);
        robot.drag(".curve-plot").dropBy(-20, -40);
        assertThat(editor.document().look().get(ToneMap.CURVE).points().get(1))
                .matches(point -> point.x() < 0.45 && point.y() > 0.75);
        assertThat(editor.history().position()).isEqualTo(1);
        assertThat(editor.colorAt(5, 10, 5).channel(1)).isGreaterThan(before + 20);

        double height =
                editor.document().look().get(ToneMap.CURVE).points().get(1).y();
        editor.keys("Down");
        assertThat(editor.document().look().get(ToneMap.CURVE).points().get(1).y())
                .isCloseTo(height - 0.01, within(1e-9));
        robot.clickOn(MouseButton.SECONDARY);
        assertThat(editor.fieldText("post-tonemap-curve")).isEqualTo("0,0;1,1");
    }

    @Test
    void aStockLookIsPickedChangedSavedAndLoaded() throws IOException {
        editor.load(GREY);
        double studio = Pictures.brightness(editor.viewportPicture());
        ToggleButton night = robot.lookup("#button-look-use-night").query();
        robot.clickOn(night);
        assertThat(Pictures.brightness(editor.viewportPicture())).isLessThan(studio);
        assertThat(editor.ask(night::isSelected)).isTrue();
        robot.clickOn("#param-sun-enabled");
        assertThat(editor.ask(night::isSelected)).isFalse();

        Document mine = editor.document();
        editor.answerWith(folder.resolve("mine"));
        robot.clickOn("#button-look-save");
        editor.until("it is saved", () -> Files.exists(folder.resolve("mine.json")));
        editor.menu("look", "look.use.studio");
        editor.answerWith(folder.resolve("mine.json"));
        robot.clickOn("#button-look-load");
        assertThat(editor.document()).isEqualTo(mine);

        Path other = Files.writeString(folder.resolve("other.json"), "{}");
        editor.answerWith(other);
        editor.menu("look", "look.load");
        assertThat(editor.document()).isEqualTo(mine);
        assertThat(editor.text("#toast")).isEqualTo("Load look: " + other + ": not a look: it has no field 'look'");
    }

    @Test
    @SharedWindow(false)
    void anOldDocumentIsOfferedTracedLightAndTheSheetsFollowTheEngine() throws IOException {
        Path old = Files.copy(Project.resource("samples/version-1.facet"), folder.resolve("old.facet"));
        editor.run(() -> editor.window.session().files().open(old));
        editor.settle();
        Node toast = robot.lookup("#toast").query();
        assertThat(editor.text("#toast")).endsWith("Click here for traced light");
        assertThat(List.of(shown("#param-post-ssao-enabled"), shown("#param-palette-specular")))
                .containsExactly(true, false);
        robot.clickOn(toast);
        assertThat(editor.document().look().get(Engine.KIND)).isEqualTo(Engine.Kind.TRACED);
        assertThat(editor.history().position()).isEqualTo(1);
        assertThat(editor.ask(toast::isVisible)).isFalse();
        assertThat(List.of(shown("#param-post-ssao-enabled"), shown("#param-palette-specular")))
                .containsExactly(false, true);
        editor.menu("look", "look.traced");
        assertThat(editor.document().look().get(Engine.KIND)).isEqualTo(Engine.Kind.RASTER);
        editor.load(editor.document());
        assertThat(editor.ask(toast::isVisible))
                .as("a raster engine that was saved is a choice")
                .isFalse();
    }

    @Test
    void aLookAPanoramaAndATableAreDroppedTogether() throws IOException {
        editor.load(Scripts.document(Scripts.BLOCK));
        Path look = Files.writeString(
                folder.resolve("low.JSON"), "{\"version\": 1, \"look\": {\"sun\": {\"elevation\": 70}}}");
        editor.drop(LookFiles.sample("cube"), LookFiles.sample("hdr"), look);
        editor.until(
                "all three are taken",
                () -> editor.window.session().editor().history().position() == 3);
        assertThat(editor.document().assets()).containsOnlyKeys("green.hdr", "swap.cube");
        assertThat(editor.document().look().get(Sun.ELEVATION)).isEqualTo(70);
        assertThat(editor.colorAt(5, 10, 5))
                .as("red graded to blue")
                .matches(color -> color.channel(2) > 2 * color.channel(0));
    }

    @Test
    void theMenuHoldsEveryViewInOrderAndShowsOne() {
        assertThat(ViewNames.groups()).flatMap(ViewNames.Group::views).containsExactly(ViewMode.values());
        editor.load(GREY);
        editor.keys("1");
        editor.showView("Surfaces", "Normal");
        assertThat(editor.text("#viewMode")).isEqualTo("Normal");
        assertThat(editor.colorAt(5, 5, 10)
                        .encoded()
                        .minus(new Vec3(0.5, 0.5, 1))
                        .length())
                .isLessThan(0.01);
    }

    @Test
    void anExportTakesTheViewportsSizeAndTheLargestCanBeCancelled() throws IOException {
        editor.load(GREY);
        Size viewport = editor.ask(editor.window.studio().view()::size);
        export("As the viewport", "same.png", "1");
        editor.document();
        Picture same = Picture.decode(UserFiles.read(folder.resolve("same.png")));
        assertThat(new Size(same.width(), same.height())).isEqualTo(viewport);

        export("Largest, 16,384 × 16,384", "huge.png", "24");
        ProgressBar progress = robot.lookup("#jobProgress").query();
        editor.until("progress shows", () -> progress.getParent().isVisible() && progress.getProgress() > 0);
        robot.clickOn("#cancelJob");
        editor.document();
        assertThat(editor.log()).contains("INFO Cancelled: Exporting huge.png");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.filter(Files::isRegularFile)).containsExactly(folder.resolve("same.png"));
        }
    }

    @Test
    void statisticsTimeThePassesThatAreOnAndLeaveTheViewAsItWas() {
        editor.load(GREY);
        Viewpoint before = editor.ask(editor.window.session().editor().viewProperty()::get);
        editor.menu("window", "panel.statistics");
        robot.clickOn("#measure");
        ToggleButton measure = robot.lookup("#measure").query();
        Label note = robot.lookup("#statisticsNote").query();
        editor.until(
                "the turn is over",
                () -> !measure.isSelected() && note.getText().contains("60 frames"));
        assertThat(editor.ask(editor.window.session().editor().viewProperty()::get))
                .isEqualTo(before);
        assertThat(Stream.of("fps", "interval", "cpu", "scene", "effects", "calls", "triangles", "memory"))
                .allSatisfy(id -> assertThat(editor.text("#figure-" + id)).matches("[\\d.,]*[1-9].*"));
        assertThat(robot.lookup("#frameGraph .frame-bar").queryAll()).hasSizeGreaterThan(30);
        assertThat(List.of(shown("#pass-gbuffer"), shown("#pass-bloom"))).containsOnly(true);

        editor.run(
                () -> editor.window.session().editor().run(Invocation.set("post.bloom.enabled", Bloom.ENABLED, false)));
        robot.clickOn(measure);
        editor.until("frames without bloom are counted", () -> note.getText().matches(".* [1-5]?\\d frames"));
        assertThat(List.of(shown("#pass-gbuffer"), shown("#pass-bloom"))).containsExactly(true, false);
    }

    private void export(String size, String file, String samples) {
        editor.answerWith(folder.resolve(file));
        editor.keys("Ctrl+E");
        robot.clickOn(editor.control("picture-size", ".choice-box"))
                .clickOn(robot.lookup(".menu-item .label")
                        .match(node -> String.valueOf(((Label) node).getText()).startsWith(size))
                        .queryAs(Node.class));
        editor.enter("picture-samples", samples);
    }

    private boolean shown(String selector) {
        WaitForAsyncUtils.waitForFxEvents();
        return editor.ask(() -> editor.stage.getScene().lookup(selector) != null);
    }
}
