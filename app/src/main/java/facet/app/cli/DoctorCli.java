package facet.app.cli;

import facet.app.cli.system.Checkup;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Settings;
import facet.model.base.UserFiles;
import facet.render.selftest.SelfTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code facet doctor}. */
@Command(name = "doctor", description = "Reports Java, the GL driver and what is missing.")
final class DoctorCli extends Subcommand {
    @Option(
            names = "--self-test",
            description = "Also draws small scenes with every pass, and compares them with the right pictures.")
    private boolean selfTest;

    @Option(
            names = "--report",
            paramLabel = "FILE.zip",
            description = "Where the self-test's report goes. Default: self-test.zip in the settings' folder.")
    private @Nullable Path report;

    @Override
    public Integer call() {
        if (report != null && !(selfTest && UserFiles.extension(report).equals("zip"))) {
            throw wrongUsage("--report goes with --self-test, and names a .zip file");
        }
        Checkup checkup = Checkup.run();
        List<String> machine = checkup.lines();
        machine.forEach(this::print);
        if (!selfTest) {
            return checkup.draws() ? 0 : 1;
        }
        print("");
        SelfTest test = SelfTest.run(Monitor.NONE, this::print);
        print("");
        print(test.summary());
        Path file = report == null ? defaultReport() : report;
        test.writeReport(file, machine);
        print("The report, to attach to a bug, is " + file);
        return test.passed() ? 0 : 1;
    }

    private static Path defaultReport() {
        try {
            return Files.createDirectories(Settings.folder()).resolve("self-test.zip");
        } catch (IOException e) {
            throw FacetException.about(Settings.folder(), e);
        }
    }

    private void print(Object line) {
        cli().out.println(line);
        cli().out.flush();
    }
}
