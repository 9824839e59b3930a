package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.testing.ExrFile;
import facet.testing.Pictures;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import java.util.Arrays;
import javafx.geometry.Bounds;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FrameGuideWindowTest extends WindowTest {
    private static final Document SCENE = Scripts.document(
            "voxel.box from=0,0,0 to=19,5,9 color=#ff0000",
            "add.camera name=Near position=30,20,40 target=10,3,5",
            "set render.engine=raster");

    @Test
    void theDialogShowsTheFrameAndTheMenuKeepsTheLastOne() {
        editor.load(SCENE);
        assertThat(robot.lookup("#frame-guide").tryQuery()).isEmpty();
        editor.keys("Ctrl+E");
        assertThat(editor.text("#frame-size")).isEqualTo("1,920 × 1,080");
        robot.write("40", 1).push(KeyCode.TAB).write("90", 1).push(KeyCode.TAB);
        assertThat(editor.text("#frame-size")).isEqualTo("40 × 90");
        editor.answerWith(folder.resolve("tall"));
        editor.run(() -> ((ChoiceBox<?>) editor.control("picture-format", ".choice-box"))
                .getSelectionModel()
                .selectLast());
        editor.enter("picture-seconds", "0.1");
        editor.document();
        assertThat(ExrFile.read(folder.resolve("tall.exr")).height()).isEqualTo(90);
        assertThat(editor.log()).anyMatch(line -> line.matches(".*Exported .*tall.exr with \\d+ samples"));
        assertThat(robot.lookup("#frame-guide").tryQuery()).isEmpty();

        editor.menu("view", "view.frameGuide");
        editor.keys("Ctrl+E");
        robot.write("300", 1).push(KeyCode.TAB).push(KeyCode.ESCAPE);
        assertThat(editor.text("#frame-size")).isEqualTo("40 × 90");
    }

    @ParameterizedTest
    @CsvSource({
        "600,100,view.fit=true,false",
        "100,400,view.fit=true,false",
        "300,300,view.fit=false view.distance=90 view.orthographic=true,false",
        "600,200,view.fit=true,true",
        "200,300,view.fit=true,true"
    })
    void theFrameHoldsWhatTheExportDoes(int width, int height, String view, boolean fromCamera) {
        editor.load(Scripts.on(SCENE, "set ground.enabled=false " + view));
        editor.showView("Surfaces", "Albedo");
        editor.keys("Ctrl+E");
        robot.write("" + width, 1).push(KeyCode.TAB).write("" + height, 1).push(KeyCode.TAB);
        if (fromCamera) {
            editor.run(() -> ((ChoiceBox<?>) editor.control("picture-camera", ".choice-box"))
                    .getSelectionModel()
                    .selectLast());
        }
        editor.settleFully();
        Bounds frame = editor.ask(() -> robot.lookup("#frame-guide").query().getLayoutBounds());
        Picture shown = editor.viewportPicture();
        editor.answerWith(folder.resolve("a.png"));
        robot.clickOn("#confirm");
        editor.document();
        Picture exported = Picture.decode(UserFiles.read(folder.resolve("a.png")));

        int[] framed = new int[width * height];
        // The layout bounds include the line, which is a pixel wide and lies outside the frame.
        Arrays.setAll(
                framed,
                at -> shown.argb(
                        (int) (frame.getMinX() + 1 + (frame.getWidth() - 2) * (at % width + 0.5) / width),
                        (int) (frame.getMinY()
                                + 1
                                + (frame.getHeight() - 2) * (Math.floorDiv(at, width) + 0.5) / height)));
        long red = Pictures.count(exported, 0xff0000);
        assertThat(red).isGreaterThan(500);
        assertThat(Pictures.changed(exported, new Picture(width, height, framed), 128) * framed.length)
                .isLessThan(0.03 * red);
    }
}
