package facet.testing;

import facet.app.cli.FacetCli;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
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
        return new Result(status, out.toString(), err.toString());
    }
}
