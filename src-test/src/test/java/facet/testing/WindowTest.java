package facet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;

/** Gives each test an editor window with an empty document and no settings. It is new unless it is a {@link SharedWindow}. */
@Tag("slow")
public abstract class WindowTest {
    @TempDir
    private static Path sharedSettings;

    /** The window that the last test has left for the next, or null. */
    private static EditorRig spare;

    @TempDir
    protected Path folder;

    protected EditorRig editor;
    protected FxRobot robot;
    private boolean shares;

    /** What a failed test leaves would fail the next ones too, so its window is closed. */
    @RegisterExtension
    final AfterEachCallback leaveWindow = context -> {
        boolean kept = false;
        try {
            if (shares && context.getExecutionException().isEmpty()) {
                editor.startOver();
                kept = true;
            }
        } finally {
            if (kept) {
                spare = editor;
            } else if (editor != null) {
                editor.close();
            }
        }
    };

    @BeforeEach
    void takeWindow(TestInfo test) throws TimeoutException {
        SharedWindow own = test.getTestMethod().orElseThrow().getAnnotation(SharedWindow.class);
        SharedWindow mark = own == null ? getClass().getAnnotation(SharedWindow.class) : own;
        shares = mark != null && mark.value();
        if (!shares) {
            closeSpareWindow();
        }
        use(spare == null ? new EditorRig(shares ? sharedSettings.resolve(folder.getFileName()) : settings()) : spare);
        spare = null;
    }

    @AfterAll
    static void closeSpareWindow() {
        EditorRig left = spare;
        spare = null;
        if (left != null) {
            left.close();
        }
    }

    /** Quits, and starts again with the same settings. */
    protected void restart() throws TimeoutException {
        assertThat(shares).as("the window is shared").isFalse();
        editor.close();
        use(new EditorRig(settings()));
    }

    private Path settings() {
        return folder.resolve("settings");
    }

    private void use(EditorRig opened) {
        editor = opened;
        robot = opened.robot;
    }
}
