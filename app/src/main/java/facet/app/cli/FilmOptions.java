package facet.app.cli;

import facet.model.animation.playback.RigAnimation;
import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.Timeline;
import facet.model.param.ParamValues;
import facet.render.export.Film;
import facet.render.export.FilmExport;
import facet.render.export.FilmKind;
import facet.render.export.FrameNames;
import facet.render.export.FrameRange;
import facet.render.export.PixelArt;
import facet.render.export.SpriteSheet;
import facet.render.export.Turntable;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code facet render} that make many frames. */
final class FilmOptions {
    @Option(
            names = "--frames",
            paramLabel = "A-B",
            description =
                    "The frames to render, counted from 0, or one frame. Default: the whole animation, if OUT holds %%04d or ends in .gif or .mp4.")
    private @Nullable String frames;

    @Option(names = "--fps", paramLabel = "N", description = "Frames a second. Default: the timeline's.")
    private @Nullable String fps;

    @Option(names = "--clip", paramLabel = "NAME", description = "The clip to play; 'facet info' lists them.")
    private @Nullable String clip;

    @Option(names = "--turntable", description = "Turn the scene once, in a loop, while its animation plays.")
    private boolean turntable;

    @Option(
            names = "--turn",
            paramLabel = "S",
            description = "A turntable whose turn takes this many seconds. Default: about 4.")
    private @Nullable String turn;

    @Option(
            names = "--sprites",
            paramLabel = "N",
            description = "A sprite sheet from 1, 4 or 8 directions, and a JSON atlas beside it. --size is a cell's.")
    private @Nullable String sprites;

    @Option(
            names = "--pixel-art",
            description = "Hard edges, a whole number of pixels to a voxel, and a few shades of each colour.")
    private boolean pixelArt;

    @Option(
            names = "--pixels-per-voxel",
            paramLabel = "N",
            description = "The scale of pixel art. Default: the most with which every clip fits the size.")
    private @Nullable String pixelsPerVoxel;

    @Option(
            names = "--shades",
            paramLabel = "N",
            description = "The shades of each colour in pixel art, from 1 to 8. Default: 4.")
    private @Nullable String shades;

    @Option(names = "--outline", description = "A line of one pixel around pixel art.")
    private boolean outline;

    /** Each of its own options asks for it too. */
    boolean isPixelArt() {
        return pixelArt || pixelsPerVoxel != null || shades != null || outline;
    }

    boolean isSheet() {
        return sprites != null;
    }

    /**
     * Whether frames are asked for, and not one picture at a time.
     *
     * @param timed whether {@code --time} was given
     */
    boolean wantsFrames(Path output, boolean timed) {
        return frames != null
                || isSheet()
                || (turns() && !timed)
                || FrameNames.isPattern(output)
                || FilmKind.of(output).filter(kind -> !kind.isSequence()).isPresent();
    }

    /** The document with its clip, and the view that the kind of film starts from. */
    Document applyTo(Document document) {
        Document playing = clip == null
                ? document
                : isSheet() ? SpriteSheet.ofClip(document, clip) : RigAnimation.withClip(document, clip);
        if (isSheet()) {
            return playing.withView(SpriteSheet.view(SpriteSheet.TILT.type().parse(SpriteSheet.TILT.defaultText())));
        }
        return turns() ? playing.withView(playing.view().with(Viewpoint.FIT, true)) : playing;
    }

    Film film(Document document, ParamValues picture, Function<Document, Viewpoint> viewing, Subcommand command) {
        if (isSheet() && turns()) {
            throw command.wrongUsage("--sprites turns the model itself, and does not go with --turntable");
        }
        int rate = fps == null
                ? document.timeline().get(Timeline.FPS)
                : command.parsed("--fps", fps, Timeline.FPS.type()::parse);
        Optional<Turntable> table = turn != null
                ? Optional.of(new Turntable(command.parsed("--turn", turn, Turntable.SECONDS.type()::parse)))
                : turntable ? Optional.of(Turntable.suiting(document)) : Optional.empty();
        Film film = new Film(document, picture, rate, viewing, table, new SceneEvaluator());
        return isPixelArt() ? film.asPixelArt(pixelOptions(command), directions(command)) : film;
    }

    void write(Film film, Path output, Subcommand command) {
        Optional<FrameRange> range =
                frames == null ? film.whole() : Optional.of(command.parsed("--frames", frames, FrameRange::parse));
        Monitor monitor = command.cli().monitor();
        if (sprites != null) {
            new SpriteSheet(film, range.orElse(new FrameRange(0, 0)), directions(command)).write(output, monitor);
        } else {
            FilmExport.write(
                    film,
                    range.orElseThrow(() -> new FacetException(
                            output + ": nothing in the scene moves; add --turntable, or give --frames")),
                    output,
                    monitor);
        }
    }

    private int directions(Subcommand command) {
        return sprites == null ? 1 : command.parsed("--sprites", sprites, SpriteSheet.DIRECTIONS.type()::parse);
    }

    private ParamValues pixelOptions(Subcommand command) {
        ParamValues options = PixelArt.SCHEMA.defaults().with(PixelArt.OUTLINE, outline);
        if (pixelsPerVoxel != null) {
            options = options.with(
                    PixelArt.SCALE, command.parsed("--pixels-per-voxel", pixelsPerVoxel, PixelArt.SCALE.type()::parse));
        }
        return shades == null
                ? options
                : options.with(PixelArt.SHADES, command.parsed("--shades", shades, PixelArt.SHADES.type()::parse));
    }

    private boolean turns() {
        return turntable || turn != null;
    }
}
