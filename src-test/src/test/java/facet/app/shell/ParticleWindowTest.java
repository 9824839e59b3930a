package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.animation.billboard.Billboards;
import facet.model.animation.particle.Emitter;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import facet.testing.WindowTest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.junit.jupiter.api.Test;

/** Emitters and sprites, worked with the pointer. */
class ParticleWindowTest extends WindowTest {
    @Test
    void anEmitterIsAddedFiredPickedAndMoved() {
        editor.load(Scripts.document(
                "add.sprite name=Star shape=star size=6 position=-14,3,0",
                "add.sprite name=Ring shape=ring size=6 position=14,3,0"));
        robot.clickOn("#menu-add")
                .clickOn("#menu-particles-and-sprites", org.testfx.robot.Motion.VERTICAL_FIRST)
                .clickOn("#menu-add-emitter-spark", org.testfx.robot.Motion.HORIZONTAL_FIRST);
        editor.settle();
        editor.enter("emitter-count", "200");
        editor.settle();
        assertThat(spark().component(Emitter.class).orElseThrow().get(Emitter.COUNT))
                .isEqualTo(200);

        Document before = editor.document();
        ObservableValue<Optional<Document>> preview =
                editor.window.studio().view().previewProperty();
        List<Integer> alive = new ArrayList<>();
        editor.until("the end of the first burst", () -> preview.getValue().isEmpty());
        editor.run(() -> preview.subscribe(shown -> shown.ifPresent(document -> alive.add(
                Billboards.of(document, 0).clouds().get(0).billboards().size()))));
        robot.clickOn("#button-emitter-burst");
        editor.until(
                "the burst has come and gone",
                () -> !alive.isEmpty() && preview.getValue().isEmpty());
        assertThat(alive).startsWith(200).isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(editor.document()).isSameAs(before);

        robot.clickOn(editor.at(-14, 3, 0));
        editor.settle();
        assertThat(Scripts.selected(editor.document())).containsExactly("Star");

        Vec3 place = spark().get(SceneNode.POSITION);
        editor.drag(editor.at(place.x(), place.y(), place.z()), editor.at(place.x(), place.y() + 5, place.z()));
        editor.settle();
        assertThat(spark().get(SceneNode.POSITION).y()).isGreaterThan(place.y() + 2);
        editor.keys("Ctrl+Z");
        editor.settle();
        assertThat(spark().get(SceneNode.POSITION)).isEqualTo(place);
    }

    private SceneNode spark() {
        return editor.document().nodes().get(2);
    }
}
