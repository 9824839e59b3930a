package facet.testing;

import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;

/** Gives each test a fresh editor window with an empty document and no settings. */
public abstract class WindowTest {
    @TempDir
    protected Path folder;

    protected EditorRig editor;
    protected FxRobot robot;

    @BeforeEach
    void openWindow() throws TimeoutException {
        editor = new EditorRig(folder.resolve("settings"));
        robot = editor.robot;
    }

    @AfterEach
    void closeWindow() {
        editor.close();
    }

    /** Quits, and starts again with the same settings. */
    protected void restart() throws TimeoutException {
        closeWindow();
        openWindow();
    }
}
