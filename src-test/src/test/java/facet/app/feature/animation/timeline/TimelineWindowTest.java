package facet.app.feature.animation.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.app.session.Editor;
import facet.app.ui.action.Action;
import facet.model.command.animation.ClipCommands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.history.Invocation;
import facet.model.param.key.Track;
import facet.testing.Scripts;
import facet.testing.SharedWindow;
import facet.testing.WindowTest;
import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

/** Animating with the diamonds, the dope sheet and the transport. */
@SharedWindow
class TimelineWindowTest extends WindowTest {
    private static final Document CRATE = Scripts.document(Scripts.BLOCK, "node.rename name=A");

    @Test
    void aMovementIsKeyedRetimedEasedAndDeleted() {
        editor.load(CRATE);
        editor.clickTab("Inspector");
        int height = editor.viewportPicture().height();
        editor.run(() -> core().setTime(0.5));
        robot.clickOn(editor.control("nodes-position", ".key-button"));
        assertThat(keys()).containsExactly("0.5 0,0,0 LINEAR");
        editor.until(
                "the timeline has room",
                () -> editor.stage.getScene().lookup("#dope-sheet") instanceof DopeSheet sheet
                        && sheet.getHeight() > 120);
        assertThat(editor.ask(() -> editor.stage.getScene().lookup("#time-bar").isVisible()))
                .isFalse();

        robot.clickOn(on(-1, 2.01));
        assertThat(diamond()).contains("keyed").doesNotContain("here");
        editor.enter("nodes-position", "6");
        assertThat(keys()).containsExactly("0.5 0,0,0 LINEAR", "2.0 6,0,0 LINEAR");
        assertThat(diamond()).contains("here");

        robot.doubleClickOn(on(1, 1));
        assertThat(keys()).contains("1.0 2,0,0 LINEAR");
        editor.drag(on(3, 0.8), on(1, 2.5));
        int steps = editor.history().position();
        editor.drag(on(1, 1), on(1, 2));
        assertThat(keys()).containsExactly("0.5 0,0,0 LINEAR", "2.0 2,0,0 LINEAR", "3.0 6,0,0 LINEAR");
        assertThat(editor.history().position()).isEqualTo(steps + 1);

        robot.rightClickOn(on(1, 3)).clickOn("Ease in and out");
        assertThat(keys()).endsWith("2.0 2,0,0 EASE", "3.0 6,0,0 EASE");
        editor.keys("Delete", "Delete");
        assertThat(keys()).containsExactly("0.5 0,0,0 LINEAR");
        editor.keys("Ctrl+Z", "Shift+Period");
        assertThat(keys()).hasSize(3);
        assertThat(time()).isEqualTo(2);
        assertThat(Scripts.on(
                                CRATE,
                                editor.history().lines().stream()
                                        .map(Invocation::toString)
                                        .toArray(String[]::new))
                        .nodes())
                .isEqualTo(editor.document().nodes());

        editor.clickTab("Log");
        editor.until(
                "the viewport has its room back",
                () -> Math.abs(editor.window.studio().view().size().height() - height) < 4);
        assertThat(editor.ask(() -> editor.stage.getScene().lookup("#time-bar").isVisible()))
                .isTrue();
    }

    @Test
    void aNewClipIsShapedInTheCurveEditor() {
        editor.load(CRATE);
        editor.run(() -> editor.window.studio().reveal(TimelineFeature.PANEL));
        editor.until(
                "the timeline has room",
                () -> editor.stage.getScene().lookup("#dope-sheet") instanceof DopeSheet sheet
                        && sheet.getHeight() > 120);
        editor.run(() -> core().run(ClipCommands.RENAME.line().with(ClipCommands.NAME, "Idle")));
        robot.clickOn("#clipMenu").clickOn("Add clip…").write("Hop", 1).push(KeyCode.ENTER);
        editor.run(() -> Stream.of("0 0,0,0", "2 0,10,0")
                .map(key -> key.split(" ", -1))
                .forEach(key -> core().run(Invocation.of("key.set")
                        .with("path", "nodes.A.position")
                        .with("time", key[0])
                        .with("value", key[1]))));
        robot.clickOn("#button-key-curves");
        int steps = editor.history().position();
        editor.drag(at(2, 10), at(3, 6));
        assertThat(track().end()).isEqualTo(3);
        double top = track().at(SceneNode.POSITION.type(), 3).y();
        assertThat(top).isCloseTo(6, within(0.15));
        editor.drag(at(2, 2 * top / 3), at(1.5, 10));
        assertThat(track().at(SceneNode.POSITION.type(), 2.25).y()).isGreaterThan(top + 0.5);
        assertThat(editor.history().position()).isEqualTo(steps + 2);

        Track shaped = track();
        robot.moveTo(at(3, top)).press(MouseButton.PRIMARY).moveTo(at(2.5, 2));
        assertThat(track().end()).isEqualTo(2.5);
        robot.push(KeyCode.ESCAPE).release(MouseButton.PRIMARY);
        assertThat(track()).isEqualTo(shaped);
        robot.doubleClickOn(at(0.5, shaped.at(SceneNode.POSITION.type(), 0.5).y()));
        assertThat(track().keys()).hasSize(3);
        assertThat(track().at(SceneNode.POSITION.type(), 2).y())
                .isCloseTo(shaped.at(SceneNode.POSITION.type(), 2).y(), within(0.01));

        robot.clickOn("#button-key-curves").clickOn("#clipChooser").clickOn("Idle");
        assertThat(editor.document().timeline().chosen()).isEqualTo("Idle");
        editor.keys("Ctrl+Z");
        assertThat(editor.ask(() -> ((ChoiceBox<?>) editor.stage.getScene().lookup("#clipChooser"))
                        .getValue()
                        .toString()))
                .isEqualTo("Hop");
    }

    @Test
    void aDiamondFollowsItsKeysAfterItsPanelWasHidden() {
        editor.load(CRATE);
        editor.clickTab("Inspector");
        editor.settle();
        editor.clickTab("Look");
        editor.clickTab("Inspector");
        editor.settle();
        robot.clickOn(editor.control("nodes-position", ".key-button"));
        assertThat(keys()).hasSize(1);
        assertThat(diamond()).contains("keyed", "here");
    }

    @Test
    void playingIsNoEditAndCarriesTheCameraThatIsLookedThrough() {
        editor.load(Scripts.on(
                CRATE,
                "add.primitive shape=sphere name=B",
                "key.set path=nodes.B.shape.radius,nodes.B.material.color",
                "key.set path=nodes.B.shape.radius time=0.5 value=3",
                "key.set path=sun.intensity",
                "key.set path=sun.intensity time=0.5 value=2",
                "add.camera name=C",
                "key.set path=nodes.C.position value=0,5,40",
                "key.set path=nodes.C.position time=0.5 value=0,25,40",
                "set timeline.loop=false"));
        String title = editor.ask(editor.stage::getTitle);
        editor.run(() -> {
            core().run(Invocation.of(Invocation.SET).with("nodes.A.position", "1,0,0"));
            editor.window.studio().actions().get("undo").run();
            editor.window.studio().view().pilot().lookThrough(NodeNames.find(core().document(), "C"));
        });
        editor.keys("K");
        editor.until(
                "it has played to the end",
                () -> core().timeProperty().get() == 0.5
                        && !editor.window.studio().transport().playingProperty().get());
        assertThat(editor.ask(() ->
                        editor.window.studio().view().snapshot().camera().eye().y()))
                .isCloseTo(25, within(1e-3));
        assertThat(editor.ask(editor.stage::getTitle)).isEqualTo(title);
        editor.keys("Ctrl+Shift+Z");
        assertThat(editor.document().nodes().get(0).get(SceneNode.POSITION).x()).isEqualTo(1);
        assertThat(time()).isEqualTo(0.5);

        editor.run(() -> List.of("time.loop", "time.play")
                .forEach(id -> editor.window.studio().actions().get(id).run()));
        editor.until("it is half way", () -> core().timeProperty().get() > 0.2);
        editor.until("it has gone round", () -> core().timeProperty().get() < 0.2);
        editor.run(() -> core().open("Opening", monitor -> CRATE.withTime(7.25), any -> {}));
        editor.until(
                "the other document is open", () -> core().document().nodes().size() == 1);
        assertThat(editor.ask(() ->
                        editor.window.studio().transport().playingProperty().get()))
                .isFalse();
        assertThat(time()).isEqualTo(7.25);
        assertThat(editor.ask(() -> editor.window.studio().actions().all().stream()
                        .map(Action::defaultKeys)
                        .filter(keys -> !keys.isEmpty())
                        .toList()))
                .doesNotHaveDuplicates();
    }

    private Editor core() {
        return editor.window.session().editor();
    }

    private double time() {
        return editor.ask(() -> core().timeProperty().get());
    }

    private Track track() {
        return TrackPlace.trackOf(editor.document(), "nodes.A.position").orElseThrow();
    }

    /** A point among the curves, on the screen. */
    private Point2D at(double seconds, double value) {
        return editor.ask(() -> {
            DopeSheet sheet = (DopeSheet) editor.stage.getScene().lookup("#dope-sheet");
            return sheet.localToScreen(sheet.curveArea().orElseThrow().pointOf(seconds, value));
        });
    }

    private List<String> keys() {
        return track().keys().stream()
                .map(key -> key.time() + " " + key.value() + " " + key.ease())
                .toList();
    }

    private List<String> diamond() {
        Node button = editor.control("nodes-position", ".key-button");
        return editor.ask(() -> button.getPseudoClassStates().stream()
                .map(PseudoClass::getPseudoClassName)
                .toList());
    }

    /** On the screen. Lane -1 is the ruler. */
    private Point2D on(int lane, double seconds) {
        return editor.ask(() -> {
            DopeSheet sheet = (DopeSheet) editor.stage.getScene().lookup("#dope-sheet");
            DopeSheetLayout layout = sheet.viewProperty().get();
            return sheet.localToScreen(layout.xOf(seconds), layout.topOf(lane) + DopeSheetLayout.LANE / 2);
        });
    }
}
