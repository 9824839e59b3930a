package facet.app.feature.animation.film;

import facet.model.animation.playback.RigAnimation;
import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.document.Timeline;
import facet.model.param.ChoiceType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import facet.render.PictureExport;
import facet.render.export.Film;
import facet.render.export.FilmKind;
import facet.render.export.FrameRange;
import facet.render.export.PixelArt;
import facet.render.export.SpriteSheet;
import facet.render.export.Turntable;
import facet.render.frame.Frame;
import facet.render.gl.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The values of a dialog that exports an animation, and the film that they make. Its defaults suit the document. */
final class FilmForm {
    private static final String WHOLE = "All of it";
    private static final String PART = "Some frames";

    private static final Param<String> RANGE = Param.of("range", new ChoiceType<>(List.of(WHOLE, PART)), WHOLE)
            .help("The whole animation or turn, or a part of it");
    private static final Param<Integer> FIRST = Param.integer("first", 0, 0, FrameRange.LAST_NUMBER)
            .label("First frame")
            .help("Frame 0 is at time 0");
    /** As few as give smooth edges, since there are many frames. */
    private static final Param<Integer> SAMPLES = startingAt(PictureExport.SAMPLES, Frame.SMOOTH_FROM);

    private static final Param<Boolean> PIXEL_ART = Param.bool("pixelArt", false)
            .help("Hard edges, a whole number of pixels to a voxel, and a few shades of each colour");

    private final Document document;
    private final Optional<FilmKind> kind;
    private final Optional<FrameRange> whole;
    private final Param<String> camera;
    private final Param<String> clip;
    private final Param<Boolean> turntable;
    private final Param<Double> turn;
    private final Param<Integer> last;
    private final Param<Integer> fps;
    private final Schema schema;

    /** @param kind empty for a sprite sheet */
    FilmForm(Document document, Optional<FilmKind> kind) {
        this.document = document.withTime(0);
        this.kind = kind;
        whole = Film.of(document, PictureExport.SCHEMA.defaults()).whole();
        List<String> own = List.copyOf(SceneCameras.of(document).keySet());
        List<String> cameras = isSheet() && !own.contains("iso") ? Lists.concat(own, List.of("iso")) : own;
        List<String> clips = Summary.clipsOf(document);
        camera = choice("camera", isSheet() ? "From the front" : "As the viewport", cameras)
                .help("The camera or bookmark to take it from. One that moves is followed");
        clip = choice("clip", "As in the scene", clips).help("The clip to play");
        turntable = Param.bool("turntable", whole.isEmpty())
                .help("Turn the scene once, in a loop, while its animation plays");
        turn = startingAt(
                Turntable.SECONDS,
                Turntable.SECONDS
                        .type()
                        .range()
                        .orElseThrow()
                        .clamp(Turntable.suiting(document).seconds()));
        last = Param.integer("last", whole.map(FrameRange::last).orElse(0), 0, FrameRange.LAST_NUMBER)
                .label("Last frame")
                .help("It is exported too");
        fps = startingAt(Timeline.FPS, document.timeline().get(Timeline.FPS))
                .label("Rate")
                .unit("fps")
                .help("Frames a second");
        Size size = kind.map(each -> each == FilmKind.GIF ? new Size(640, 480) : new Size(1280, 720))
                .orElse(new Size(SpriteSheet.USUAL_SIDE, SpriteSheet.USUAL_SIDE));
        List<Param<?>> params = new ArrayList<>();
        params.addAll(cameras.isEmpty() ? List.of() : List.of(camera));
        params.addAll(clips.isEmpty() ? List.of() : List.of(clip));
        params.addAll(isSheet() ? List.of(SpriteSheet.DIRECTIONS, SpriteSheet.TILT) : List.of(turntable, turn));
        params.addAll(isSheet() ? Lists.concat(List.of(PIXEL_ART), PixelArt.SCHEMA.params()) : List.of());
        params.addAll(List.of(
                RANGE,
                FIRST,
                last,
                fps,
                startingAt(PictureExport.WIDTH, size.width()),
                startingAt(PictureExport.HEIGHT, size.height()),
                SAMPLES,
                PictureExport.VIEW));
        kind.filter(each -> each != FilmKind.MP4).ifPresent(any -> params.add(PictureExport.TRANSPARENT));
        schema = new Schema("film", title(), params)
                .using(values -> values.get(RANGE).equals(PART), FIRST, last)
                .using(values -> values.get(turntable), turn)
                .using(this::isPixelArt, PixelArt.SCALE, PixelArt.SHADES, PixelArt.OUTLINE)
                .using(values -> !isPixelArt(values), SAMPLES, PictureExport.VIEW)
                .using(values -> chosen(values, camera).isEmpty(), SpriteSheet.TILT);
    }

    String title() {
        return "Export "
                + kind.map(each -> each.isSequence() ? "frames" : each.name()).orElse("sprites");
    }

    /** Says what is written, and how long the animation is. */
    String help() {
        String what = kind.map(each -> switch (each) {
                    case PNG -> "Writes a numbered PNG for each frame.";
                    case EXR -> "Writes a numbered OpenEXR file for each frame.";
                    case GIF -> "Writes a picture that plays by itself, in 255 colours.";
                    case MP4 -> "Writes an H.264 video.";
                })
                .orElse(
                        "Writes a transparent PNG with a row for each direction, and a JSON atlas. Width and height are a cell's.");
        return what + " "
                + whole.map(all -> "The animation has " + Labels.count(all.count(), "frame") + " at "
                                + fps.defaultText() + " a second.")
                        .orElse("Nothing in the scene moves.");
    }

    /**
     * @param earlier the last values of this kind of form, whose size, quality and directions are kept
     * @param through the camera that the viewport looks through
     */
    ParamValues start(Optional<ParamValues> earlier, Optional<SceneNode> through) {
        List<Param<?>> kept = Lists.concat(
                PictureExport.SCHEMA.params(),
                Lists.concat(PixelArt.SCHEMA.params(), List.of(PIXEL_ART, SpriteSheet.DIRECTIONS, SpriteSheet.TILT)));
        ParamValues values =
                earlier.map(from -> copy(from, schema.defaults(), kept)).orElse(schema.defaults());
        return through.filter(any -> !isSheet())
                .map(node -> values.with(camera, NodeNames.nameOf(document, node.id())))
                .orElse(values);
    }

    /** The defaults, as a turntable. */
    ParamValues turning() {
        return schema.defaults().with(turntable, true);
    }

    Film film(ParamValues form) {
        boolean turns = !isSheet() && form.get(turntable);
        Document playing = chosen(form, clip)
                .map(name -> isSheet() ? SpriteSheet.ofClip(document, name) : RigAnimation.withClip(document, name))
                .orElse(document);
        Viewpoint own = isSheet()
                ? SpriteSheet.view(form.get(SpriteSheet.TILT))
                : turns ? document.view().with(Viewpoint.FIT, true) : document.view();
        Optional<String> named = chosen(form, camera);
        // A turn whose length was left alone suits the clip that was chosen.
        Turntable table = turns && !form.text(turn).equals(turn.defaultText())
                ? new Turntable(form.get(turn))
                : Turntable.suiting(playing);
        return new Film(
                playing,
                copy(form, PictureExport.SCHEMA.defaults(), PictureExport.SCHEMA.params()),
                form.get(fps),
                posed -> named.map(name -> SceneCameras.viewpoint(posed, name)).orElse(own),
                turns ? Optional.of(table) : Optional.empty(),
                new SceneEvaluator());
    }

    /** @throws FacetException if the sheet would be too large, or its pixel art does not fit a cell */
    SpriteSheet sheet(ParamValues form) {
        int directions = form.get(SpriteSheet.DIRECTIONS);
        ParamValues style = copy(form, PixelArt.SCHEMA.defaults(), PixelArt.SCHEMA.params());
        return new SpriteSheet(
                isPixelArt(form) ? film(form).asPixelArt(style, directions) : film(form), frames(form), directions);
    }

    /** @throws FacetException if the range runs backwards */
    FrameRange frames(ParamValues form) {
        return form.get(RANGE).equals(PART)
                ? new FrameRange(form.get(FIRST), form.get(last))
                : film(form).whole().orElse(new FrameRange(0, 0));
    }

    private boolean isPixelArt(ParamValues form) {
        return isSheet() && form.get(PIXEL_ART);
    }

    private boolean isSheet() {
        return kind.isEmpty();
    }

    private static <T> Param<T> startingAt(Param<T> param, T value) {
        return Param.of(param.key(), param.type(), value)
                .label(param.label())
                .unit(param.unit())
                .help(param.help());
    }

    /** Its first option stands for none of the names. */
    private static Param<String> choice(String key, String none, List<String> names) {
        String first = Labels.unused(none, names::contains);
        return Param.of(key, new ChoiceType<>(Lists.concat(List.of(first), names)), first);
    }

    private static Optional<String> chosen(ParamValues form, Param<String> choice) {
        return form.schema()
                .find(choice.key())
                .map(any -> form.get(choice))
                .filter(name -> !name.equals(choice.defaultText()));
    }

    /** Goes by the parameters' keys. */
    private static ParamValues copy(ParamValues from, ParamValues onto, List<Param<?>> params) {
        ParamValues result = onto;
        for (Param<?> param : params) {
            Optional<Param<?>> given = from.schema().find(param.key());
            result = given.isPresent()
                    ? result.withText(onto.schema().param(param.key()), from.text(given.get()))
                    : result;
        }
        return result;
    }
}
