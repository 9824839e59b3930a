package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.BoneOffsets;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import org.junit.jupiter.api.Test;

class RigWindowTest extends WindowTest {
    @Test
    void draggingAJointTurnsTheBoneBeforeItInOneStep() {
        editor.load(Scripts.document("add.testRig name=R"));
        robot.clickOn("#button-rig-open");
        editor.until(
                "the bones are listed", () -> robot.lookup("#bones").tryQuery().isPresent());
        editor.settle();

        robot.drag(editor.at(0, 4, 0)).moveBy(20, 0).moveBy(30, 10).drop();
        assertThat(BoneOffsets.of(editor.document().nodes().get(0)).bones()).containsOnlyKeys("root");
        assertThat(editor.history().steps()).hasSize(2);

        robot.clickOn("#button-rig-reset");
        assertThat(BoneOffsets.of(editor.document().nodes().get(0))).isEqualTo(BoneOffsets.NONE);
    }
}
