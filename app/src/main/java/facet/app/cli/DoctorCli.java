package facet.app.cli;

import facet.app.system.Desktop;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Spelling;
import facet.model.document.Document;
import facet.render.Renderer;
import facet.render.film.Ffmpeg;
import facet.render.frame.Shot;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.util.Locale;
import picocli.CommandLine;

/** {@code facet doctor}. */
@CommandLine.Command(name = "doctor", description = "Reports Java, the GL driver and what is missing.")
final class DoctorCli extends Subcommand {
    @Override
    public Integer call() {
        line("Facet", FacetCli.version());
        line(
                "Java",
                Runtime.version() + " (" + System.getProperty("java.vendor") + "), "
                        + (Runtime.getRuntime().maxMemory() >> 20) + " MB of heap");
        line(
                "System",
                System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", "
                        + Spelling.count(Runtime.getRuntime().availableProcessors(), "core"));
        boolean draws = reportDriver();
        line(
                "Editor",
                Desktop.obstacle().map(obstacle -> "cannot open: " + obstacle).orElse("ready"));
        line("Video", Ffmpeg.INSTALLED.isPresent() ? "ready" : Ffmpeg.MISSING);
        return draws ? 0 : 1;
    }

    /** Draws a small picture, since a context alone does not prove that the shaders compile. */
    private boolean reportDriver() {
        try (Renderer renderer = new Renderer(cli().monitor())) {
            renderer.picture(Shot.of(Document.EMPTY, new Size(32, 32), ViewMode.FINAL), 1, Monitor.NONE);
            line("Graphics", renderer.gpu().description());
            return true;
        } catch (FacetException e) {
            line("Graphics", "missing: " + FacetException.describe(e));
            return false;
        }
    }

    private void line(String subject, String finding) {
        cli().out.printf(Locale.ROOT, "%-9s %s%n", subject, finding).flush();
    }
}
