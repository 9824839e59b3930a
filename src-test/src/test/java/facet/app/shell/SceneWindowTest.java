package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.history.History;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Building a scene with the pointer and the keys. */
class SceneWindowTest extends WindowTest {
    private static final Document STREET = Scripts.document(
            "add.block size=4,4,4",
            "add.primitive name=Crate size=4 position=12,2,0",
            "add.primitive name=Ball shape=sphere size=4 position=24,9,0",
            "node.select");

    @Test
    void objectsAreSelectedEditedGroupedRearrangedAndDropped() {
        editor.load(STREET);
        editor.clickTab("Inspector");
        robot.clickOn(editor.outlinerRow("Crate"))
                .press(KeyCode.SHIFT)
                .clickOn(editor.outlinerRow("Ball"))
                .release(KeyCode.SHIFT);
        assertThat(editor.fieldText("nodes-position")).as("mixed").isEmpty();
        editor.enter("nodes-position", "12");
        editor.keys("Shift+D");
        assertThat(NodeNames.find(editor.document(), "Ball")
                        .get(SceneNode.POSITION)
                        .minus(new Vec3(12, 6, 0))
                        .length())
                .isLessThan(0.05);

        robot.clickOn("#button-node-group");
        assertThat(Scripts.selected(editor.document())).containsExactly("Group");
        editor.settle();
        robot.drag(editor.outlinerRow("Block")).dropTo(editor.outlinerRow("Group"));
        assertThat(NodeNames.find(editor.document(), "Group").children())
                .extracting(SceneNode::name)
                .containsExactly("Crate", "Ball", "Block");
        assertThat(Scripts.worldVoxels(editor.document())).isEqualTo(Scripts.worldVoxels(STREET));

        robot.clickOn("#outliner-search").write("mesh", 1).push(KeyCode.ENTER);
        assertThat(Scripts.selected(editor.document())).containsExactly("Crate", "Ball");
        editor.keys("M");
        javafx.geometry.Bounds arrow = editor.screenBounds("#gizmo-y");
        robot.drag(arrow.getCenterX(), arrow.getCenterY()).moveBy(0, -60);
        assertThat(editor.text("#gizmo-readout")).startsWith("Y +");
        robot.drop();
        editor.keys("Delete");

        History history = editor.history();
        assertThat(history.steps())
                .extracting(History.Step::label)
                .endsWith("Drop 2 objects", "Group 2 objects", "Rearrange Block", "Move 2 objects", "Delete object");
        assertThat(Scripts.on(history.steps().get(0).document(), Script.of(history, "the street")))
                .isEqualTo(history.document());
    }
}
