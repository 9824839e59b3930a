package facet.app.feature.play.physics;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.play.physics.Body;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.junit.jupiter.api.Test;

class PhysicsWindowTest extends WindowTest {
    @Test
    void aCrateIsMadeDynamicOutlinedDroppedAndLeftWhereItLanded() {
        editor.load(Scripts.document(
                "add.primitive shape=cube name=Floor position=0,-0.5,0 size=8,1,8",
                "add.primitive shape=cube name=Crate position=0,1.2,0",
                "set play.visit=orbit"));
        assertThat(outlines().isVisible()).isFalse();
        choose("add.body.dynamic");
        editor.settle();
        assertThat(editor.log()).anyMatch(line -> line.contains("nothing to land on"));
        assertThat(outlines().isVisible()).isTrue();
        editor.enter("body-mass", "3");
        assertThat(Body.of(crate(editor.document())).orElseThrow().get(Body.MASS))
                .isEqualTo(3);
        choose("physics.scenery");
        choose("physics.colliders");
        editor.keys("F5");
        editor.until(
                "two seconds of Play",
                () -> robot.lookup(".play-bar .label").queryAllAs(Label.class).stream()
                        .anyMatch(label -> label.getText().matches("[2-9] s")));
        assertThat(outlines().isVisible()).isTrue();
        editor.keys("F8");
        editor.settle();
        assertThat(crate(editor.document()).get(SceneNode.POSITION).y()).isBetween(0.48, 0.52);
        choose("body.remove");
        editor.settle();
        assertThat(outlines().isVisible()).isFalse();
        editor.menu("edit", "undo");
        editor.settle();
        assertThat(Body.of(crate(editor.document()))).isPresent();
    }

    private void choose(String action) {
        robot.clickOn("#menu-play")
                .clickOn("#menu-physics", org.testfx.robot.Motion.VERTICAL_FIRST)
                .clickOn("#menu-" + action.replace('.', '-'), org.testfx.robot.Motion.HORIZONTAL_FIRST);
    }

    private Node outlines() {
        return editor.ask(
                () -> editor.stage.getScene().lookup("#collider-outlines").lookup("Canvas"));
    }

    private static SceneNode crate(Document document) {
        return NodeNames.find(document, "Crate");
    }
}
