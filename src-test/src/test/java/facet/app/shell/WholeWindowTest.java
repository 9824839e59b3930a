package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.ui.action.Action;
import facet.app.ui.widget.Modal;
import facet.model.base.Monitor;
import facet.model.document.SceneNode;
import facet.model.format.Formats;
import facet.model.history.Invocation;
import facet.model.look.Bloom;
import facet.model.look.Look;
import facet.model.play.physics.Body;
import facet.testing.ControlAudit;
import facet.testing.EditorRig;
import facet.testing.Project;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

/** The window as a whole: its themes, its welcome, its labels and its keys. */
@Tag("slow")
class WholeWindowTest {
    @TempDir
    Path folder;

    @Test
    void everyControlIsNamedAndNoWordsAreCutInASmallWindow() throws TimeoutException {
        try (EditorRig editor = new EditorRig(folder)) {
            editor.run(() -> {
                editor.stage.setWidth(1280);
                editor.stage.setHeight(690);
            });
            editor.load(Formats.read(Project.resource("samples/version-4.facet"), Monitor.NONE));
            Set<String> faults = new TreeSet<>();
            Runnable audit = () -> {
                WaitForAsyncUtils.waitForFxEvents(1);
                faults.addAll(editor.ask(
                        () -> ControlAudit.faultsIn(editor.stage.getScene().getRoot())));
            };

            for (Action action : editor.window.studio().actions().all()) {
                if (action.id().startsWith("panel.") && action.checked().isPresent()) {
                    editor.run(() -> editor.window.docks().reveal(action.id().substring("panel.".length())));
                    audit.run();
                    for (Node tab : editor.ask(
                            () -> editor.stage.getScene().getRoot().lookupAll(".panel-bar > .toggle-button.worded"))) {
                        editor.run(((ButtonBase) tab)::fire);
                        audit.run();
                    }
                } else if (action.id().matches("tool\\..*")) {
                    editor.run(action::run);
                    audit.run();
                }
            }
            editor.run(() -> editor.window.docks().reveal("inspector"));
            for (SceneNode node : editor.document().allNodes().toList()) {
                editor.run(() -> editor.window
                        .session()
                        .editor()
                        .run(Invocation.activate(
                                editor.window.session().editor().document(), node.id())));
                audit.run();
            }
            for (Action action : editor.window.studio().actions().all()) {
                if (action.label().endsWith("…")) {
                    editor.run(action::run);
                    audit.run();
                    editor.run(((Modal) editor.robot.lookup(".modal").query())::close);
                }
            }
            assertThat(faults).isEmpty();
        }
    }

    @Test
    void theWelcomeCardOpensAnExampleAndItsLightThemeLastsToTheNextStart() throws TimeoutException {
        try (EditorRig editor = new EditorRig(folder)) {
            assertThat(brightness(editor)).isLessThan(0.3);
            editor.menu("help", "help.welcome");
            editor.robot.clickOn("#light").clickOn("#welcome-ball-pen");
            editor.settle();
            assertThat(editor.document().allNodes()).anyMatch(Body::isDynamic);
            assertThat(brightness(editor)).isGreaterThan(0.8);
        }
        try (EditorRig editor = new EditorRig(folder)) {
            assertThat(brightness(editor)).isGreaterThan(0.8);
            editor.menu("window", "window.light");
            assertThat(brightness(editor)).isLessThan(0.3);
        }
    }

    @Test
    void keysAloneGoRoundThePanelsAndIntoEach() throws TimeoutException {
        try (EditorRig editor = new EditorRig(folder)) {
            Set<Node> reached = new HashSet<>();
            for (int press = 0; press < 8; press++) {
                editor.keys("Ctrl+F6");
                reached.add(editor.ask(editor.stage.getScene()::getFocusOwner));
            }
            assertThat(reached).hasSizeBetween(4, 7);
            Node tab = editor.tab("Look");
            for (int press = 0; press < 8 && !editor.ask(() -> holdsFocus(tab)); press++) {
                editor.keys("Ctrl+F6");
            }
            for (int press = 0;
                    press < 4 && !editor.ask(editor.stage.getScene().lookup("#look-search")::isFocused);
                    press++) {
                editor.keys("Tab");
            }
            editor.robot.write("bloom strength", 1);
            Node strength = editor.control("post-bloom-strength", ".text-field");
            for (int press = 0; press < 8 && !editor.ask(strength::isFocused); press++) {
                editor.keys("Tab");
            }
            editor.robot.write("2", 1);
            editor.keys("Enter");
            assertThat(editor.document().look().get(Bloom.STRENGTH)).isEqualTo(2);
            editor.keys("Ctrl+R");
            assertThat(editor.document().look()).isEqualTo(Look.defaults());
        }
    }

    private static boolean holdsFocus(Node title) {
        return Stream.iterate(title, Objects::nonNull, Node::getParent).anyMatch(Node::isFocused);
    }

    /** Of the window's top edge, from 0 to 1. */
    private static double brightness(EditorRig editor) {
        WaitForAsyncUtils.waitForFxEvents();
        return editor.ask(() -> editor.stage
                .getScene()
                .snapshot(null)
                .getPixelReader()
                .getColor(2, 2)
                .getBrightness());
    }
}
