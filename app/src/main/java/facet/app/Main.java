package facet.app;

import facet.app.cli.FacetCli;
import facet.app.window.EditorApplication;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.lwjgl.system.Configuration;

/** The entry point. It is no JavaFX class, so the command line starts without a display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // AWT only encodes PNG files here. Were it to look for a display, it would fight JavaFX for it on macOS.
        System.setProperty("java.awt.headless", "true");
        if (!Boolean.getBoolean("org.lwjgl.util.Debug")) {
            // LWJGL would print five lines of advice for programmers before our one line on what to install.
            Configuration.DEBUG_STREAM.set(
                    new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        }
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(FacetCli.run(args, System.in, out, err, EditorApplication::open, EditorApplication::play));
    }
}
