package facet.app.cli;

import static java.util.Objects.requireNonNull;

import facet.model.base.FacetException;
import facet.model.camera.FocalLength;
import facet.model.camera.Viewpoint;
import facet.model.command.CameraCommands;
import facet.model.document.Document;
import facet.model.document.SceneCameras;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.render.PictureExport;
import facet.render.frame.ViewMode;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet render}. */
@Command(name = "render", description = "Renders a file to a PNG picture.")
final class RenderCli extends Subcommand {
    @Parameters(paramLabel = "FILE")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT.png",
            required = true)
    private @Nullable Path output;

    @Option(names = "--size", paramLabel = "WxH", description = "Default: 1280x720.")
    private String size = "1280x720";

    @CommandLine.Mixin
    private LookOptions look = new LookOptions();

    @Option(
            names = "--view",
            paramLabel = "NAME",
            description = "One of: ${COMPLETION-CANDIDATES}, in any letter case.")
    private ViewMode view = ViewMode.FINAL;

    @Option(
            names = "--camera",
            paramLabel = "NAME",
            description =
                    "A camera or bookmark of the scene, or an orthographic view of everything: iso, front, back, left, right, top, bottom.")
    private @Nullable String camera;

    @Option(
            names = "--lens",
            paramLabel = "MM",
            description = "A full-frame focal length, such as 35 or 35mm, in place of the view's own.")
    private @Nullable String lens;

    @Option(names = "--transparent", description = "A transparent background, and no ground.")
    private boolean transparent;

    @Option(names = "--overlays", description = "Show the slice, the selection, grids and references.")
    private boolean overlays;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Frames averaged; 1 is a single frame. Default: ${DEFAULT-VALUE}.")
    private String samples = PictureExport.SAMPLES.defaultText();

    @CommandLine.Mixin
    private ShaderOptions shaders = new ShaderOptions();

    @Override
    public Integer call() {
        ParamValues options = options();
        Document document = shaders.applyTo(readOrEmpty(file), this);
        PictureExport.write(seen(document), options, requireNonNull(output), cli().monitor());
        return 0;
    }

    /** A camera object is read after {@code --set}, which may move it; what is set under {@code view} still holds. */
    private Document seen(Document document) {
        Document changed = look.applyTo(document, this);
        if (camera != null) {
            Viewpoint named;
            try {
                named = SceneCameras.viewpoint(changed, camera);
            } catch (FacetException e) {
                throw wrongUsage("--camera: " + e.getMessage());
            }
            changed = look.applyViewTo(changed.withView(named));
        }
        if (lens == null) {
            return changed;
        }
        ParamValues given = withOption(
                CameraCommands.LENS.schema().defaults(), "--lens", CameraCommands.MM, lens.replaceFirst("(?i)mm$", ""));
        return changed.withView(
                changed.view().with(Viewpoint.VIEW_ANGLE, FocalLength.toAngle(given.get(CameraCommands.MM))));
    }

    private ParamValues options() {

        String[] sides = size.split("[xX×]", -1);
        if (sides.length != 2) {
            throw wrongUsage("--size takes WIDTHxHEIGHT, such as 1280x720");
        }
        ParamValues options = PictureExport.SCHEMA
                .defaults()
                .with(PictureExport.VIEW, view)
                .with(PictureExport.TRANSPARENT, transparent)
                .with(PictureExport.OVERLAYS, overlays);
        options = withOption(options, "--size", PictureExport.WIDTH, sides[0]);
        options = withOption(options, "--size", PictureExport.HEIGHT, sides[1]);
        return withOption(options, "--samples", PictureExport.SAMPLES, samples);
    }

    private ParamValues withOption(ParamValues options, String flag, Param<?> param, String text) {
        try {
            return options.withText(param, text);
        } catch (FacetException e) {
            throw wrongUsage(flag + ": " + e.getMessage());
        }
    }
}
