package facet.app.cli;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Spelling;
import facet.model.document.Document;
import facet.model.shader.Diagnostic;
import facet.model.shader.ShaderFailure;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line. Exit status: 0 done, 1 bad input or a failed job, 2 wrong usage. */
@Command(
        name = "facet",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = FacetCli.Version.class,
        description = "A studio for voxel models. With no command, opens the editor.",
        synopsisSubcommandLabel = "[COMMAND]",
        subcommands = {
            InfoCli.class,
            RenderCli.class,
            ConvertCli.class,
            PaletteCli.class,
            LookCli.class,
            ParamsCli.class,
            RunCli.class,
            SoundCli.class,
            CommandsCli.class,
            CheckCli.class,
            ValidateCli.class,
            BenchCli.class,
            SimulateCli.class,
            PlayCli.class,
            DoctorCli.class
        })
public final class FacetCli implements Callable<Integer> {
    final InputStream in;
    final PrintWriter out;
    final BiConsumer<Path, Document> player;

    private final PrintWriter err;
    private final ConsoleMonitor monitor;
    private final Consumer<Optional<Path>> editor;

    @Parameters(
            paramLabel = "FILE",
            arity = "0..1",
            scope = CommandLine.ScopeType.LOCAL,
            description = "The file to edit; else a copy of the showcase.")
    private @Nullable Path file;

    @Option(
            names = "--verbose",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Print a stack trace with each error.")
    private boolean verbose;

    private FacetCli(
            InputStream in,
            PrintWriter out,
            PrintWriter err,
            Consumer<Optional<Path>> editor,
            BiConsumer<Path, Document> player) {
        this.player = player;
        this.in = in;
        this.out = out;
        this.err = err;
        this.monitor = new ConsoleMonitor(err, Boolean.getBoolean("facet.terminal"));
        this.editor = editor;
    }

    /**
     * Returns the exit status.
     *
     * @param editor opens the window, and returns when it is closed
     */
    public static int run(
            String[] args, InputStream in, PrintWriter out, PrintWriter err, Consumer<Optional<Path>> editor) {
        return run(args, in, out, err, editor, (file, document) -> {
            throw new FacetException(file + ": this program has no window to play it in");
        });
    }

    /** @param player plays a file's document in a window, and returns when that is closed */
    public static int run(
            String[] args,
            InputStream in,
            PrintWriter out,
            PrintWriter err,
            Consumer<Optional<Path>> editor,
            BiConsumer<Path, Document> player) {
        FacetCli cli = new FacetCli(in, out, err, editor, player);
        try {
            return new CommandLine(cli)
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((wrong, given) -> {
                        err.println("facet: " + wrong.getMessage() + " (see '"
                                + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help')");
                        return CommandLine.ExitCode.USAGE;
                    })
                    .setExecutionExceptionHandler((failure, command, parsed) -> cli.report(failure))
                    .execute(args);
        } catch (OutOfMemoryError e) {
            return cli.report(e);
        } finally {
            cli.monitor.finish();
            out.flush();
            err.flush();
        }
    }

    /** The release's number. */
    public static String version() {
        return Objects.requireNonNullElse(FacetCli.class.getPackage().getImplementationVersion(), "unreleased");
    }

    @Override
    public Integer call() {
        if (file != null && !Files.exists(file)) {
            if (!file.toString().matches("\\p{Alpha}+")) {
                throw new FacetException(file + ": no such file or folder");
            }
            err.println("facet: "
                    + Spelling.unknown(
                                    "command or file",
                                    file.toString(),
                                    new CommandLine(this).getSubcommands().keySet())
                            .getMessage());
            return CommandLine.ExitCode.USAGE;
        }
        editor.accept(Optional.ofNullable(file));
        return 0;
    }

    Monitor monitor() {
        return monitor;
    }

    /** As compilers do, so that editors can jump to the lines. */
    void print(List<Diagnostic> diagnostics) {
        diagnostics.forEach(err::println);
    }

    /** Does a job for each file, going on past those that fail. Returns the exit status. */
    int forEach(List<Path> files, Consumer<Path> job) {
        int status = 0;
        for (Path each : files) {
            try {
                job.accept(each);
            } catch (FacetException e) {
                status = report(e);
            } catch (RuntimeException | OutOfMemoryError e) {
                status = report(new FacetException(each + ": " + FacetException.describe(e), e));
            }
        }
        return status;
    }

    private int report(Throwable failure) {
        if (failure instanceof ShaderFailure shader) {
            print(shader.diagnostics());
        } else {
            err.println("facet: " + FacetException.describe(failure));
        }
        if (verbose) {
            failure.printStackTrace(err);
        }
        return 1;
    }

    /** For {@code --version}. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Facet " + version()};
        }
    }
}
