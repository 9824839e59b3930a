package facet.app.cli;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.play.webg.Validation;
import facet.model.play.webg.WebgFormats;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet validate}. */
@Command(name = "validate", description = "Lists all that is wrong with ModelAsset and Scene JSON files.")
final class ValidateCli extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "1..*")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "One report a line, as {file, ok, errors, warnings, clips}.")
    private boolean json;

    @Override
    public Integer call() {
        return cli().forEach(files, file -> {
            Validation report = WebgFormats.validate(file, cli().monitor());
            if (json) {
                JsonObject row = report.toJson();
                row.addProperty("file", file.toString());
                cli().out.println(row);
            } else {
                report.errors().forEach(finding -> cli().out.println(file + ": error: " + finding));
                report.warnings().forEach(finding -> cli().out.println(file + ": warning: " + finding));
                report.clips()
                        .forEach(clip -> cli().out
                                .println(file + ": clip '" + clip.id() + "' of '" + clip.targetSkeleton() + "': "
                                        + Labels.count(clip.keyCount(), "key") + ", "
                                        + Labels.count(clip.trackCount(), "track") + ", " + clip.durationMs()
                                        + " ms"));
                if (report.ok()) {
                    cli().out
                            .println(file + ": valid, with "
                                    + Labels.count(report.warnings().size(), "warning"));
                }
            }
            cli().out.flush();
            if (!report.ok()) {
                throw new FacetException(
                        file + ": has " + Labels.count(report.errors().size(), "error"));
            }
        });
    }
}
