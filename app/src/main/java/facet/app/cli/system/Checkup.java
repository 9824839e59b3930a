package facet.app.cli.system;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.plugin.Plugins;
import facet.render.export.Ffmpeg;
import facet.render.selftest.SelfTest;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * What Facet runs on, and what that lacks.
 *
 * @param graphics the driver's description, or why nothing can be drawn
 */
public record Checkup(boolean draws, String graphics) {
    /** It waits for the driver. */
    public static Checkup run() {
        try {
            return new Checkup(true, SelfTest.workingDriver());
        } catch (FacetException e) {
            return new Checkup(false, "missing: " + FacetException.describe(e));
        }
    }

    /** The release's number. */
    public static String version() {
        return Objects.requireNonNullElse(Checkup.class.getPackage().getImplementationVersion(), "unreleased");
    }

    /** It waits for ffmpeg to answer. */
    public List<String> lines() {
        Runtime runtime = Runtime.getRuntime();
        return List.of(
                line("Facet", version()),
                line(
                        "Java",
                        Runtime.version() + " (" + System.getProperty("java.vendor") + "), "
                                + (runtime.maxMemory() >> 20) + " MB of heap"),
                line(
                        "System",
                        System.getProperty("os.name") + " " + System.getProperty("os.version") + " "
                                + System.getProperty("os.arch") + ", "
                                + Labels.count(runtime.availableProcessors(), "core")),
                line("Graphics", graphics),
                line(
                        "Editor",
                        Desktop.obstacle()
                                .map(obstacle -> "cannot open: " + obstacle)
                                .orElse("ready")),
                line(
                        "Plug-ins",
                        Plugins.registry().outsidePlugins().isEmpty()
                                ? "none"
                                : String.join(", ", Plugins.registry().outsidePlugins())),
                line("Video", Ffmpeg.INSTALLED.isPresent() ? "ready" : Ffmpeg.MISSING));
    }

    private static String line(String subject, String finding) {
        return String.format(Locale.ROOT, "%-9s %s", subject, finding);
    }
}
