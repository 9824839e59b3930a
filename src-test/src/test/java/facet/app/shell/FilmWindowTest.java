package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.document.Timeline;
import facet.model.history.Invocation;
import facet.testing.Gifs;
import facet.testing.Pictures;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import java.io.IOException;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.robot.Motion;
import org.testfx.util.NodeQueryUtils;

class FilmWindowTest extends WindowTest {
    @Test
    void exportsAreMadeFromTheMenuAndCancelledFromTheStatusBar() throws IOException {
        editor.load(Scripts.document(
                "add.primitive shape=cube name=Box size=4,4,4",
                "key.set path=nodes.Box.position time=0 value=0,0,0",
                "key.set path=nodes.Box.position time=3 value=9,0,0",
                "set timeline.fps=1"));
        export("gif", "a.gif");
        Gifs gif = Gifs.read(folder.resolve("a.gif"));
        assertThat(gif.delays()).containsExactly(100, 100, 100);
        assertThat(gif.frames().get(0).width()).isEqualTo(40);
        assertThat(Pictures.changed(gif.frames().get(0), gif.frames().get(2), 20))
                .isGreaterThan(0.02);

        export("png", "a.png");
        assertThat(folder.toFile().list()).contains("a_0000.png", "a_0002.png").doesNotContain("a.png", "a_0003.png");

        export("sprites", "sheet.png");
        Picture sheet = Picture.decode(UserFiles.read(folder.resolve("sheet.png")));
        assertThat(List.of(sheet.width(), sheet.height())).containsExactly(3 * 40, 8 * 30);
        assertThat(folder.resolve("sheet.json")).content().contains("sheet_northeast_0002", "pixelsPerVoxel");
        assertThat(sheet.pixels().map(argb -> argb >>> 24).distinct()).containsExactlyInAnyOrder(0, 255);

        editor.run(() -> editor.window.session().editor().run(Invocation.set("timeline.fps", Timeline.FPS, 50)));
        editor.answerWith(folder.resolve("a.gif"));
        choose("turntable");
        editor.until(
                "it can be cancelled",
                () -> robot.lookup("#job")
                        .match(NodeQueryUtils.isVisible())
                        .tryQuery()
                        .isPresent());
        robot.clickOn("#cancelJob");
        editor.document();
        assertThat(editor.log()).anyMatch(line -> line.contains("Cancelled: Exporting a.gif"));
        assertThat(Gifs.read(folder.resolve("a.gif")).frames()).hasSize(3);
        assertThat(folder.toFile().list()).noneMatch(name -> name.endsWith(".tmp"));
    }

    private void export(String kind, String name) {
        editor.answerWith(folder.resolve(name));
        choose(kind);
        robot.clickOn(editor.control("film-width", ".text-field"))
                .write("40", 1)
                .push(KeyCode.TAB)
                .write("30", 1);
        if (kind.equals("sprites")) {
            robot.clickOn(editor.control("film-pixelArt", ".check-box"))
                    .clickOn(editor.control("film-pixelsPerVoxel", ".text-field"));
        } else {
            robot.push(KeyCode.TAB);
        }
        robot.write("1", 1).push(KeyCode.ENTER);
        editor.until(
                name + " is exported",
                () -> editor.window.session().log().entries().stream()
                        .anyMatch(entry -> entry.text().contains(kind.equals("png") ? "a_%04d.png" : name)));
    }

    private void choose(String kind) {
        robot.clickOn("#menu-file")
                .clickOn("#menu-export-animation", Motion.VERTICAL_FIRST)
                .clickOn("#menu-film-" + kind, Motion.HORIZONTAL_FIRST);
    }
}
