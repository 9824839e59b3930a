package facet.app.cli;

import static java.util.Objects.requireNonNull;

import facet.model.base.UserFiles;
import facet.model.camera.FocalLength;
import facet.model.camera.Viewpoint;
import facet.model.command.scene.CameraCommands;
import facet.model.document.Document;
import facet.model.document.SceneCameras;
import facet.model.look.Engine;
import facet.model.param.ChoiceType;
import facet.model.param.ParamValues;
import facet.render.PictureExport;
import facet.render.PictureFormat;
import facet.render.PicturePart;
import facet.render.export.Film;
import facet.render.export.FilmExport;
import facet.render.export.FrameRange;
import facet.render.export.SpriteSheet;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code facet render}. */
@Command(name = "render", description = "Renders a file to a picture, an animation or a sprite sheet.")
final class RenderCli extends WritingSubcommand {
    /** With the denoiser these are clean, and take about as long as the raster engine's usual number. */
    private static final int TRACED_SAMPLES = 16;

    @Parameters(paramLabel = "FILE")
    private @Nullable Path file;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "A .png or an .exr, a sequence such as frame%%04d.png, a .gif or an .mp4.")
    private @Nullable Path output;

    @Option(names = "--size", paramLabel = "WxH", description = "Default: 1280x720, or 128x128 for a sprite.")
    private @Nullable String size;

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
            description = "Frames averaged; 1 is a single frame. Default: 16 traced, or 24 raster.")
    private @Nullable String samples;

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "Add samples for this long, and print how many they were.")
    private @Nullable String seconds;

    @Option(names = "--depth", paramLabel = "BITS", description = "A PNG's bits for each channel: 8 or 16. Default: 8.")
    private @Nullable String depth;

    @Option(
            names = "--part",
            paramLabel = "I/N",
            description = "Only band I of N, from 1 at the top, for 'facet join'.")
    private @Nullable String part;

    @CommandLine.Mixin
    private ShaderOptions shaders = new ShaderOptions();

    @CommandLine.Mixin
    private FilmOptions films = new FilmOptions();

    @Override
    public Integer call() {
        ParamValues options = options();
        Path out = requireNonNull(output);
        boolean frames = films.wantsFrames(out, shaders.hasTime());
        Optional<PicturePart> band = Optional.ofNullable(part).map(text -> parsed("--part", text, PicturePart::parse));
        checkUsage(out, frames);
        Document read = readOrEmpty(file);
        // Frame 0 is at time 0, wherever the playhead was when the file was saved.
        Document document = look.applyTo(films.applyTo(shaders.applyTo(frames ? read.withTime(0) : read, this)), this);
        if (samples == null && document.look().get(Engine.KIND) == Engine.Kind.TRACED && view == ViewMode.FINAL) {
            options = options.with(PictureExport.SAMPLES, TRACED_SAMPLES);
        }
        Film film = films.film(document, options, this::viewIn, this);
        if (frames) {
            films.write(film, out, this);
        } else if (films.isPixelArt()) {
            FilmExport.write(film, new FrameRange(0, 0), out, cli().monitor());
        } else {
            RenderRequest request = shaders.hasTime() ? film.request(0) : film.still(0);
            int reached = PictureExport.write(request, options, band, out, cli().monitor());
            if (seconds != null) {
                cli().out.println(out + ": " + reached + (reached == 1 ? " sample" : " samples"));
            }
        }
        return 0;
    }

    private void checkUsage(Path out, boolean frames) {
        if (films.isPixelArt()
                && (view != ViewMode.FINAL
                        || overlays
                        || Stream.of(samples, seconds, depth, part, lens).anyMatch(Objects::nonNull))) {
            throw wrongUsage(
                    "pixel art does not go with --view, --overlays, --samples, --seconds, --depth, --part or --lens");
        }
        if (seconds != null && samples != null) {
            throw wrongUsage("give --samples or --seconds, not both");
        }
        if (seconds != null && (frames || part != null)) {
            throw wrongUsage("frames and parts must all have the same samples; give --samples in place of --seconds");
        }
        if (part != null && frames) {
            throw wrongUsage("--part splits one picture; share out an animation with --frames");
        }
        if (depth != null && (films.isSheet() || !UserFiles.extension(out).equals("png"))) {
            throw wrongUsage("--depth is for a PNG picture or sequence");
        }
    }

    /**
     * A camera object is read after {@code --set}, keys and clips, which may move it; what is set under {@code view} still
     * holds.
     */
    private Viewpoint viewIn(Document posed) {
        Viewpoint view = camera == null
                ? posed.view()
                : look.applyViewTo(
                                posed.withView(parsed("--camera", camera, name -> SceneCameras.viewpoint(posed, name))))
                        .view();
        return lens == null
                ? view
                : view.with(
                        Viewpoint.VIEW_ANGLE,
                        FocalLength.toAngle(
                                parsed("--lens", lens.replaceFirst("(?i)mm$", ""), CameraCommands.MM.type()::parse)));
    }

    private ParamValues options() {
        String usual = films.isSheet() ? SpriteSheet.USUAL_SIDE + "x" + SpriteSheet.USUAL_SIDE : "1280x720";
        Size picture = sizeOf(Objects.requireNonNullElse(size, usual), this);
        ParamValues options = PictureExport.SCHEMA
                .defaults()
                .with(PictureExport.VIEW, view)
                .with(PictureExport.TRANSPARENT, transparent)
                .with(PictureExport.OVERLAYS, overlays)
                .with(PictureExport.WIDTH, picture.width())
                .with(PictureExport.HEIGHT, picture.height());
        if (depth != null && parsed("--depth", depth, new ChoiceType<>(List.of(8, 16))::parse) == 16) {
            options = options.with(PictureExport.FORMAT, PictureFormat.PNG_16);
        }
        if (samples != null) {
            options = options.with(
                    PictureExport.SAMPLES, parsed("--samples", samples, PictureExport.SAMPLES.type()::parse));
        }
        if (seconds != null) {
            options = options.with(
                    PictureExport.SECONDS, parsed("--seconds", seconds, PictureExport.SECONDS.type()::parse));
            if (options.get(PictureExport.SECONDS) == 0) {
                throw wrongUsage("--seconds must be more than 0");
            }
        }
        return options;
    }

    /** The value of {@code --size}. */
    static Size sizeOf(String text, Subcommand command) {
        String[] sides = text.split("[xX×]", -1);
        if (sides.length != 2) {
            throw command.wrongUsage("--size takes WIDTHxHEIGHT, such as 1280x720");
        }
        return new Size(
                command.parsed("--size", sides[0], PictureExport.WIDTH.type()::parse),
                command.parsed("--size", sides[1], PictureExport.HEIGHT.type()::parse));
    }
}
