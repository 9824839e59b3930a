package facet.app.cli;

import com.google.gson.JsonObject;
import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Picture;
import facet.model.base.PictureDifference;
import facet.model.base.UserFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet diff}. */
@Command(name = "diff", description = "Compares two PNG pictures, and exits with 1 if they differ.")
final class DiffCli extends WritingSubcommand {
    @Parameters(paramLabel = "PICTURE", arity = "2", description = "The expected one, and the one that is tested.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--tolerance",
            paramLabel = "LEVELS",
            description = "By how many levels of 255 a channel may differ unnoticed. Default: 0.")
    private int tolerance;

    @Option(
            names = "--allow",
            paramLabel = "PERCENT",
            description = "The share of pixels that may differ by more. Default: 0.")
    private double allowed;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.png",
            description = "Write a picture that marks those pixels.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() {
        checkUsage();
        Picture expected = read(files.get(0));
        Picture tested = read(files.get(1));
        String both = files.get(0) + " and " + files.get(1);
        PictureDifference difference;
        try {
            difference = PictureDifference.of(expected, tested, tolerance);
        } catch (FacetException e) {
            throw e.at(both);
        }
        if (output != null) {
            UserFiles.write(output, difference.marked()::writePng);
        }
        boolean match = 100.0 * difference.pixels() <= allowed * expected.width() * expected.height();
        cli().out.println(json ? asJson(match, difference) : both + inWords(match, difference));
        return match ? 0 : 1;
    }

    private void checkUsage() {
        if (files.size() != 2) {
            throw wrongUsage("give two pictures");
        }
        if (tolerance < 0 || tolerance > 255) {
            throw wrongUsage("--tolerance must be from 0 to 255");
        }
        if (!(allowed >= 0 && allowed <= 100)) {
            throw wrongUsage("--allow must be from 0 to 100");
        }
        Path written = output;
        if (written != null && !UserFiles.extension(written).equals("png")) {
            throw wrongUsage("the output's name must end in .png");
        }
    }

    private static Picture read(Path file) {
        byte[] bytes = UserFiles.read(file);
        try {
            return Picture.decode(bytes);
        } catch (FacetException e) {
            throw e.at(file);
        }
    }

    private String inWords(boolean match, PictureDifference difference) {
        return String.format(
                Locale.ROOT,
                " %s: %s (%.3f%%) beyond the tolerance of %d; the largest difference is %d",
                match ? "match" : "differ",
                Labels.count(difference.pixels(), "pixel"),
                100 * difference.share(),
                tolerance,
                difference.largest());
    }

    private static String asJson(boolean match, PictureDifference difference) {
        JsonObject row = new JsonObject();
        row.addProperty("match", match);
        row.addProperty("pixels", difference.pixels());
        row.addProperty("percent", 100 * difference.share());
        row.addProperty("largest", difference.largest());
        return row.toString();
    }
}
