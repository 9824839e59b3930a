package facet.app.cli;

import facet.app.cli.system.Checkup;
import facet.model.base.AssetFolders;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.ProtectedFiles;
import facet.model.base.Suggestions;
import facet.model.document.Document;
import facet.model.document.Summary;
import facet.model.format.Formats;
import facet.model.plugin.Plugins;
import facet.model.shader.glsl.Diagnostic;
import facet.model.shader.glsl.ShaderFailure;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinTask;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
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
        synopsisSubcommandLabel = "[COMMAND]")
public final class FacetCli implements Callable<Integer> {
    /** Reading a command's options takes milliseconds, so only the one that is named is read. */
    private static final List<Map.Entry<String, Class<?>>> SUBCOMMANDS = List.of(
            Map.entry("info", InfoCli.class),
            Map.entry("render", RenderCli.class),
            Map.entry("join", JoinCli.class),
            Map.entry("convert", ConvertCli.class),
            Map.entry("palette", PaletteCli.class),
            Map.entry("look", LookCli.class),
            Map.entry("params", ParamsCli.class),
            Map.entry("run", RunCli.class),
            Map.entry("sound", SoundCli.class),
            Map.entry("commands", CommandsCli.class),
            Map.entry("check", CheckCli.class),
            Map.entry("validate", ValidateCli.class),
            Map.entry("bench", BenchCli.class),
            Map.entry("simulate", SimulateCli.class),
            Map.entry("play", PlayCli.class),
            Map.entry("diff", DiffCli.class),
            Map.entry("completion", CompletionCli.class),
            Map.entry("doctor", DoctorCli.class));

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

    @Option(
            names = "--assets",
            paramLabel = "DIR",
            scope = CommandLine.ScopeType.INHERIT,
            description = "One more folder that models and documents may read textures, shaders and other files from.")
    private List<Path> assets = new ArrayList<>();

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
        Runnable awaitFormats = loadFormatsFor(args);
        try {
            int status = cli.commandLineFor(args)
                    .setExecutionStrategy(parsed -> {
                        awaitFormats.run();
                        Plugins.registry().failures().forEach(cli.monitor()::warn);
                        cli.allowAssets(parsed.commandSpec().commandLine());
                        return cli.execute(parsed);
                    })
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
            return out.checkError() ? cli.report(new FacetException("standard output could not be written")) : status;
        } catch (OutOfMemoryError e) {
            return cli.report(e);
        } finally {
            AssetFolders.disallow(cli.assets);
            ProtectedFiles.start(ProtectedFiles.Policy.UNWATCHED);
            cli.monitor.finish();
            out.flush();
            err.flush();
        }
    }

    @Override
    public Integer call() {
        if (file != null && !Files.exists(file)) {
            if (!file.toString().matches("\\p{Alpha}+")) {
                throw new FacetException(file + ": no such file or folder");
            }
            err.println("facet: "
                    + Suggestions.unknown(
                                    "command or file",
                                    file.toString(),
                                    SUBCOMMANDS.stream().map(Map.Entry::getKey).toList())
                            .getMessage());
            return CommandLine.ExitCode.USAGE;
        }
        ProtectedFiles.start(ProtectedFiles.Policy.WATCHED);
        editor.accept(Optional.ofNullable(file));
        return 0;
    }

    private void allowAssets(CommandLine line) {
        for (Path folder : assets) {
            if (!Files.isDirectory(folder)) {
                throw new CommandLine.ParameterException(line, "--assets: " + folder + " is not a folder");
            }
        }
        AssetFolders.allow(assets);
    }

    private int execute(CommandLine.ParseResult parsed) {
        IntSupplier job = () -> new CommandLine.RunLast().execute(parsed);
        if (parsed.hasSubcommand()
                && parsed.subcommand().commandSpec().userObject() instanceof WritingSubcommand writing) {
            ProtectedFiles.start(writing.force ? ProtectedFiles.Policy.FORCED : ProtectedFiles.Policy.PROTECTED);
            return Interruption.tidilyRun(job);
        }
        return job.getAsInt();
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
            } catch (RuntimeException | OutOfMemoryError e) {
                status = report(naming(each, e));
            }
            out.flush();
        }
        return status;
    }

    /** Our own errors name their file already. */
    static FacetException naming(Path file, Throwable failure) {
        return failure instanceof FacetException named
                ? named
                : new FacetException(file + ": " + FacetException.describe(failure), failure);
    }

    /**
     * Has another core set up the formats and the document's declarations while the arguments are read. Two threads that
     * initialise the same classes can block each other, so this is only for commands whose options need none of them.
     */
    private static Runnable loadFormatsFor(String... args) {
        if (args.length == 0 || !List.of("info", "convert").contains(args[0])) {
            return () -> {};
        }
        return ForkJoinTask.adapt(() -> List.of(Summary.of(Document.EMPTY), Formats.all()))
                .fork()::quietlyJoin;
    }

    CommandLine withEveryCommand() {
        return commandLineFor("--help");
    }

    private CommandLine commandLineFor(String... args) {
        String first = args.length == 0 ? "" : args[0];
        boolean named = SUBCOMMANDS.stream().anyMatch(each -> each.getKey().equals(first));
        boolean mayFollow = args.length > 1 || first.startsWith("-");
        CommandLine line = new CommandLine(this);
        for (Map.Entry<String, Class<?>> each : SUBCOMMANDS) {
            if (named ? each.getKey().equals(first) : mayFollow) {
                line.addSubcommand(each.getValue());
            }
        }
        return line;
    }

    /** Prints a failure, and returns the exit status. */
    int report(Throwable failure) {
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
            return new String[] {"Facet " + Checkup.version()};
        }
    }
}
