package facet.app;

import facet.app.cli.FacetCli;
import facet.app.cli.StandardWriter;
import facet.app.cli.Wildcards;
import facet.model.base.OperatingSystem;
import facet.model.base.Settings;
import facet.model.document.Document;
import facet.model.plugin.Plugins;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lwjgl.system.Configuration;

/** The entry point. It is no JavaFX class, so the command line starts without a display. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // AWT only encodes PNG files here. Were it to look for a display, it would fight JavaFX for it on macOS.
        System.setProperty("java.awt.headless", "true");
        // Else picocli searches every jar for Groovy, and loads converters that no option needs.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        if (!StandardWriter.hasConsole()) {
            // On Windows, picocli would colour even a file wherever TERM is set, as it is in Git Bash.
            System.setProperty("picocli.ansi", "false");
        }
        if (!Boolean.getBoolean("org.lwjgl.util.Debug")) {
            // LWJGL would print five lines of advice for programmers before our one line on what to install.
            Configuration.DEBUG_STREAM.set(
                    new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
        }
        // Held back, so that a short result is whole in the pipe before a reader such as grep -q leaves.
        PrintWriter out = new StandardWriter(
                new BufferedOutputStream(new StandardOutput(), 1 << 16),
                false,
                List.of(args).contains("--json") ? StandardCharsets.UTF_8 : StandardWriter.encodingOf("stdout"));
        PrintWriter err = new StandardWriter(System.err, true, StandardWriter.encodingOf("stderr"));
        String[] expanded = OperatingSystem.current() == OperatingSystem.WINDOWS ? Wildcards.expand(args) : args;
        Plugins.install(Settings.folder().resolve("plugins"));
        System.exit(FacetCli.run(expanded, System.in, out, err, Windows::open, Windows::play));
    }

    /** A reader that has seen enough ends the program without a word, as it ends any tool. */
    private static final class StandardOutput extends FileOutputStream {
        /** What a shell reports of a program that SIGPIPE ended. The JVM ignores that signal. */
        private static final int BROKEN_PIPE = 141;

        StandardOutput() {
            super(FileDescriptor.out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                super.write(bytes, offset, length);
            } catch (IOException e) {
                if ("Broken pipe".equals(e.getMessage())) {
                    System.exit(BROKEN_PIPE);
                }
                throw e;
            }
        }
    }

    /** Stands between, since a reference to the window's code would need JavaFX, which the launcher may have left out. */
    private static final class Windows {
        static void open(Optional<Path> file) {
            EditorApplication.open(file);
        }

        static void play(Path file, Document document) {
            EditorApplication.play(file, document);
        }
    }
}
