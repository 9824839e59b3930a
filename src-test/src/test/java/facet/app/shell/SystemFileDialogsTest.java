package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import facet.model.base.Texts;
import facet.testing.Jvm;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** GTK's own dialogs under a real window manager, on a display of their own. */
@Tag("slow")
class SystemFileDialogsTest {
    private static final String OPENBOX =
            "openbox >/dev/null 2>&1 & until xdotool get_desktop >/dev/null 2>&1; do sleep 0.1; done; \"$@\"";

    @Test
    void aMaximisedWindowStaysSoAndTakesNoClicksMeanwhile() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux")
                && shell("command -v openbox && command -v xdotool") == 0);
        ProcessBuilder child = Jvm.running(SystemFileDialogsTest.class, List.of());
        child.command()
                .addAll(
                        0,
                        List.of(
                                "xvfb-run",
                                "-a",
                                "-s",
                                // Xvfb otherwise resets as its last client leaves, and drops one that is connecting.
                                "-screen 0 1600x1200x24 -noreset",
                                "timeout",
                                "60",
                                "sh",
                                "-c",
                                OPENBOX,
                                "sh"));
        assertThat(Texts.decode(child.redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .getInputStream()
                        .readAllBytes()))
                .isEqualTo("true true true click ");
    }

    /** Prints whether the window is maximised after each dialog, and each click that reaches it. */
    public static void main(String[] args) throws Exception {
        CompletableFuture<Stage> shown = new CompletableFuture<>();
        CompletableFuture<Boolean> clicked = new CompletableFuture<>();
        Platform.startup(() -> {
            Stage stage = new Stage();
            stage.setScene(new Scene(new Pane(), 300, 200));
            stage.getScene().setOnMousePressed(event -> {
                System.out.print("click ");
                clicked.complete(true);
            });
            stage.getScene().widthProperty().subscribe(width -> {
                if (width.intValue() > 1500) {
                    shown.complete(stage);
                }
            });
            stage.show();
            stage.setMaximized(true);
        });
        Stage stage = shown.join();
        SystemFileDialogs dialogs = new SystemFileDialogs(stage);
        for (Runnable dialog : List.<Runnable>of(
                () -> dialogs.chooseToOpen("Choose", List.of(), Optional.empty()),
                () -> dialogs.chooseToSave("Choose", List.of(), Optional.empty(), "a"),
                () -> dialogs.chooseFolder("Choose", Optional.empty()))) {
            CompletableFuture<Void> closed = CompletableFuture.runAsync(dialog, Platform::runLater);
            shell("xdotool search --sync --onlyvisible --name Choose mousemove 20 600 click 1 sleep 0.3");
            // The window manager may still be handing the focus back after that click, and then a key is lost.
            while (!closed.isDone()) {
                shell(
                        "xdotool search --onlyvisible --name Choose windowactivate; xdotool sleep 0.2 key Escape sleep 0.2");
            }
            System.out.print(closed.thenApply(none -> stage.isMaximized()).join() + " ");
        }
        shell("xdotool click 1");
        clicked.get(5, TimeUnit.SECONDS);
        Platform.exit();
    }

    private static int shell(String command) throws Exception {
        return new ProcessBuilder("sh", "-c", command).start().waitFor();
    }
}
