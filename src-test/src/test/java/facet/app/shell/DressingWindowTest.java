package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.camera.Camera;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.arrange.TransformTargets;
import facet.model.history.History;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** Laying out a street from pieces, with no typed position. */
class DressingWindowTest extends WindowTest {
    private static final Document YARD = Scripts.document(
            "voxel.box from=-24,-1,-16 to=23,-1,23 color=#7fae5a",
            "node.rename name=Ground",
            "add.model name=Tile",
            "voxel.box from=-20,0,-12 to=-17,0,-9 color=#999999",
            "add.model name=Shop",
            "voxel.box from=12,0,-14 to=19,7,-9 color=#e0b080",
            "node.select");

    @Test
    void piecesAreDraggedInPavedCopiedRepeatedPastedAndReplaced() {
        editor.load(YARD);
        editor.clickTab("Catalogue");
        robot.clickOn("#shelf-scene");

        robot.drag(editor.catalogueTile("Shop")).moveTo(editor.at(7.2, 0, -10.3));
        editor.until(
                "the ghost", () -> editor.window.studio().view().shown().nodes().size() == 4);
        assertThat(editor.document().nodes()).hasSize(3);
        robot.drop();
        assertThat(selectedBox()).isEqualTo(new Bounds(new Vec3(4, 0, -14), new Vec3(12, 8, -8)));

        robot.clickOn(editor.catalogueTile("Tile"));
        editor.drag(editor.at(-14, 0, -2), editor.at(10, 0, 2));
        assertThat(selectedBox()).isEqualTo(new Bounds(new Vec3(-16, 0, -4), new Vec3(12, 1, 4)));
        assertThat(Scripts.selected(editor.document())).hasSize(14);

        editor.keys("Esc");
        robot.press(KeyCode.SHIFT);
        editor.drag(editor.at(-14, 1, 2), editor.at(-14, 1, 9.3));
        robot.release(KeyCode.SHIFT);
        editor.keys("Ctrl+R");
        assertThat(selectedBox()).isEqualTo(new Bounds(new Vec3(-16, 0, 12), new Vec3(12, 1, 20)));

        robot.clickOn(editor.at(18, 8, -11));
        editor.keys("Ctrl+C");
        robot.moveTo(editor.at(-8, 0, -11));
        editor.keys("Ctrl+V");
        assertThat(selectedBox().base()).as("in line with the ground's edge").isEqualTo(new Vec3(-8, 0, -13));

        robot.clickOn(editor.catalogueTile("Tile")).clickOn("#button-catalogue-replace");
        assertThat(selectedBox()).isEqualTo(new Bounds(new Vec3(-10, 0, -15), new Vec3(-6, 1, -11)));

        History history = editor.history();
        assertThat(history.steps())
                .extracting(History.Step::label)
                .containsExactly(
                        "Start", "Place Shop", "Place Tile", "Duplicate", "Duplicate", "Paste Shop 3", "Replace");
        assertThat(Scripts.on(history.steps().get(0).document(), Script.of(history, "the yard")))
                .isEqualTo(history.document());
    }

    @Test
    void theViewOrbitsBesideAFormAndKeepsItsPreview() {
        editor.load(Scripts.on(YARD, "node.select nodes=Shop", "set symmetry.x=true"));
        Camera before =
                editor.ask(() -> editor.window.studio().view().snapshot().camera());
        editor.keys("T", "Alt+A");
        editor.settle();

        editor.drag(editor.at(0, 0, 0), editor.at(0, 0, 0).add(60, 0));
        robot.scroll(1);
        editor.settle();

        assertThat(editor.ask(
                        () -> editor.window.studio().view().snapshot().camera().forward()))
                .isNotEqualTo(before.forward());
        assertThat(editor.history().position()).isZero();
        assertThat(editor.ask(() -> editor.window.studio().view().shown().nodes()))
                .as("two copies and their images")
                .hasSize(7);
        robot.clickOn("#confirm");
        assertThat(editor.document().nodes()).hasSize(7);
    }

    private Bounds selectedBox() {
        return TransformTargets.chosenIn(editor.document()).orElseThrow().bounds();
    }
}
