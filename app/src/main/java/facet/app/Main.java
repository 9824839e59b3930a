package facet.app;

import facet.app.cli.FacetCli;
import facet.app.window.EditorApplication;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The entry point. It is no JavaFX class, so the command line starts without a display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // AWT only encodes PNG files here. Were it to look for a display, it would fight JavaFX for it on macOS.
        System.setProperty("java.awt.headless", "true");
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        System.exit(FacetCli.run(args, System.in, out, err, EditorApplication::open));
    }
}
