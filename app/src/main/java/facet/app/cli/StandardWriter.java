package facet.app.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Writes to a standard stream, in an encoding that what is behind it understands. */
public final class StandardWriter extends PrintWriter {
    private final boolean lacksSigns;

    public StandardWriter(OutputStream stream, boolean flushingLines, Charset encoding) {
        super(stream, flushingLines, encoding);
        lacksSigns = !encoding.newEncoder().canEncode("×…›");
    }

    @SuppressWarnings("SystemConsoleNull")
    public static boolean hasConsole() {
        // Else JDK 22 to 24 report a console where there is only a pipe.
        System.setProperty("jdk.console", "java.base");
        return System.console() != null;
    }

    /**
     * A console's own encoding, which on Windows is seldom UTF-8, and UTF-8 for a pipe or a file. JDK 17 sets the first
     * property for a console only. Later ones set the second for any stream.
     *
     * @param stream "stdout" or "stderr"
     */
    public static Charset encodingOf(String stream) {
        String name = System.getProperty(
                "sun." + stream + ".encoding", hasConsole() ? System.getProperty(stream + ".encoding") : null);
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    }

    /** The signs of Facet's own messages would be question marks in a code page such as 437. */
    @Override
    public void write(String text) {
        super.write(lacksSigns ? text.replace('×', 'x').replace("…", "...").replace('›', '>') : text);
    }
}
