package facet.app.window;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.action.Action;
import facet.app.widget.Modal;
import facet.model.base.Monitor;
import facet.model.document.SceneNode;
import facet.model.format.Formats;
import facet.model.history.Invocation;
import facet.testing.ControlAudit;
import facet.testing.EditorRig;
import facet.testing.Project;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeoutException;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.util.WaitForAsyncUtils;

/** The window as a whole: its themes, its welcome, its labels and its keys. */
class FinishWindowTest {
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
            System.out.println(
                    editor.window.actions().all().stream().map(a -> a.id()).toList());
            for (Action action : editor.window.actions().all()) {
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
            for (Action action : editor.window.actions().all()) {
                if (action.label().endsWith("…")) {
                    editor.run(action::run);
                    audit.run();
                    editor.run(((Modal) editor.robot.lookup(".modal").query())::close);
                }
            }
            faults.forEach(System.out::println);
            assertThat(faults.size()).isZero();
        }
    }
}
