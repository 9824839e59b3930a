package facet.testing;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.cli.FacetCli;
import facet.model.base.Monitor;
import facet.model.format.Formats;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs the command line in this process. */
public final class Cli {
    private Cli() {}

    public record Result(int status, String out, String err) {}

    public static Result facet(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = FacetCli.run(
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
                InputStream.nullInputStream(),
                new PrintWriter(out),
                new PrintWriter(err),
                file -> {},
                (file, document) -> {});
        return new Result(status, out.toString(), err.toString().replace("\r", ""));
    }

    /** Writes a red block of 4×2×3 cells, under a name with spaces, other scripts and an extension in capitals. */
    public static Path blockIn(Path folder) {
        Path file = folder.resolve("mój blok 騎士.VOX");
        Formats.write(Scripts.document("voxel.box from=0,0,0 to=3,1,2 color=#ff0000"), file, Monitor.NONE);
        return file;
    }

    /** What a run prints. The calling test fails if the run does. */
    public static String succeeding(Object... args) {
        Result result = facet(args);
        assertThat(result.status()).as(result.err()).isZero();
        return result.out();
    }
}
