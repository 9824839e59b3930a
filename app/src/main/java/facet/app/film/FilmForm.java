package facet.app.film;

import facet.model.base.Lists;
import facet.model.base.Spelling;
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
import facet.model.perform.Performances;
import facet.render.PictureExport;
import facet.render.film.Film;
import facet.render.film.FilmKind;
import facet.render.film.FrameRange;
import facet.render.film.SpriteSheet;
import facet.render.film.Turntable;
import facet.render.frame.Frame;
import facet.render.gl.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The values of a dialog that exports an animation, and the film that they make. */
final class FilmForm {
    private static final String WHOLE = "All of it";
    private static final String PART = "Some frames";

    private static final Param<String> RANGE = Param.of("range", new ChoiceType<>(List.of(WHOLE, PART)), WHOLE)
            .help("The whole animation or turn, or a part of it");
    private static final Param<Integer> FIRST = Param.integer("first", 0, 0, FrameRange.LAST_NUMBER)
            .label("First frame")
            .help("Frame 0 is at time 0");
    private static final Param<Integer> LAST = Param.integer("last", 0, 0, FrameRange.LAST_NUMBER)
            .label("Last frame")
            .help("It is exported too");
    private static final Param<Boolean> TURNTABLE =
            Param.bool("turntable", false).help("Turn the scene once, in a loop, while its animation plays");
    /** As few as give smooth edges, since there are many frames. */
    private static final int USUAL_SAMPLES = Frame.SMOOTH_FROM;

    private final Document document;
    private final Optional<FilmKind> kind;
    private final Param<String> camera;
    private final Param<String> clip;
    private final Schema schema;
    private final Optional<String> through;

    /**
     * @param kind empty for a sprite sheet
     * @param through the camera that the viewport looks through, which the form starts with
     */
    FilmForm(Document document, Optional<FilmKind> kind, Optional<SceneNode> through) {
        this.document = document.withTime(0);
        this.kind = kind;
        List<String> cameras = List.copyOf(SceneCameras.of(document).keySet());
        List<String> clips = Summary.of(document).clips().stream().distinct().toList();
        camera = choice(
                        "camera",
                        isSheet() ? "From the front" : "As the viewport",
                        Lists.concat(cameras, isSheet() && !cameras.contains("iso") ? List.of("iso") : List.of()))
                .help("The camera or bookmark to take it from. One that moves is followed");
        clip = choice("clip", "As in the scene", clips).help("The clip to play");
        List<Param<?>> params = new ArrayList<>();
        Stream.of(camera, clip)
                .filter(choice -> ((ChoiceType<String>) choice.type()).options().size() > 1)
                .forEach(params::add);
        params.addAll(
                isSheet() ? List.of(SpriteSheet.DIRECTIONS, SpriteSheet.TILT) : List.of(TURNTABLE, Turntable.SECONDS));
        params.addAll(List.of(
                RANGE,
                FIRST,
                LAST,
                Timeline.FPS,
                PictureExport.WIDTH,
                PictureExport.HEIGHT,
                PictureExport.SAMPLES,
                PictureExport.VIEW));
        kind.filter(each -> each != FilmKind.MP4).ifPresent(any -> params.add(PictureExport.TRANSPARENT));
        schema = new Schema("film", title(), params)
                .using(values -> values.get(RANGE).equals(PART), FIRST, LAST)
                .using(values -> values.get(TURNTABLE), Turntable.SECONDS)
                .using(values -> chosen(values, camera).isEmpty(), SpriteSheet.TILT);
        this.through = through.filter(any -> !isSheet())
                .map(node -> NodeNames.nameOf(document, node.id()))
                .filter(cameras::contains);
    }

    String title() {
        return kind.map(FilmKind::title).orElse("Sprite sheet");
    }

    /** Says what is written, and how long the animation is. */
    String help() {
        Film film = Film.of(document, PictureExport.SCHEMA.defaults());
        String what = kind.map(each -> switch (each) {
                    case PNG -> "Writes a numbered picture for each frame.";
                    case GIF -> "Writes a picture that plays by itself, in 255 colours.";
                    case MP4 -> "Writes an H.264 video.";
                })
                .orElse(
                        "Writes a transparent PNG with a row for each direction, and a JSON atlas. Width and height are a cell's.");
        return what + " "
                + film.whole()
                        .map(all -> "The animation has " + Spelling.count(all.count(), "frame") + " at " + film.fps()
                                + " a second.")
                        .orElse("Nothing in the scene moves.");
    }

    /** What suits the document and the kind of file. */
    ParamValues start() {
        Optional<FrameRange> whole =
                Film.of(document, PictureExport.SCHEMA.defaults()).whole();
        Size size = kind.map(each -> each == FilmKind.GIF ? new Size(640, 480) : new Size(1280, 720))
                .orElse(new Size(SpriteSheet.USUAL_SIDE, SpriteSheet.USUAL_SIDE));
        ParamValues values = schema.defaults()
                .with(LAST, whole.map(FrameRange::last).orElse(0))
                .with(Timeline.FPS, document.timeline().get(Timeline.FPS))
                .with(PictureExport.WIDTH, size.width())
                .with(PictureExport.HEIGHT, size.height())
                .with(PictureExport.SAMPLES, USUAL_SAMPLES);
        if (isSheet()) {
            return values;
        }
        double turn = Turntable.SECONDS
                .type()
                .range()
                .orElseThrow()
                .clamp(Turntable.suiting(document).seconds());
        return (through.isPresent() ? values.with(camera, through.get()) : values)
                .with(TURNTABLE, whole.isEmpty())
                .with(Turntable.SECONDS, turn);
    }

    /** The start, with the size, quality and directions of an earlier export of this kind. */
    ParamValues startLike(ParamValues earlier) {
        return copy(
                earlier,
                start(),
                Lists.concat(PictureExport.SCHEMA.params(), List.of(SpriteSheet.DIRECTIONS, SpriteSheet.TILT)));
    }

    /** The start, as a turntable that fits the scene. */
    ParamValues turning() {
        return (through.isPresent() ? start().withText(camera, camera.defaultText()) : start()).with(TURNTABLE, true);
    }

    Film film(ParamValues form) {
        boolean turns = !isSheet() && form.get(TURNTABLE);
        Document playing = chosen(form, clip)
                .map(name -> Performances.withClip(document, name))
                .orElse(document);
        Viewpoint own = isSheet()
                ? SpriteSheet.view(form.get(SpriteSheet.TILT))
                : turns ? document.view().with(Viewpoint.FIT, true) : document.view();
        Optional<String> named = chosen(form, camera);
        return new Film(
                playing,
                copy(form, PictureExport.SCHEMA.defaults(), PictureExport.SCHEMA.params()),
                form.get(Timeline.FPS),
                posed -> named.map(name -> SceneCameras.viewpoint(posed, name)).orElse(own),
                turns ? Optional.of(new Turntable(form.get(Turntable.SECONDS))) : Optional.empty());
    }

    /** @throws FacetException if the range runs backwards */
    FrameRange frames(ParamValues form) {
        return form.get(RANGE).equals(PART)
                ? new FrameRange(form.get(FIRST), form.get(LAST))
                : film(form).whole().orElse(new FrameRange(0, 0));
    }

    private boolean isSheet() {
        return kind.isEmpty();
    }

    /** Its first option stands for none of the names. */
    private static Param<String> choice(String key, String none, List<String> names) {
        String first = Spelling.unused(none, names::contains);
        return Param.of(key, new ChoiceType<>(Lists.concat(List.of(first), names)), first);
    }

    private static Optional<String> chosen(ParamValues form, Param<String> choice) {
        return form.schema()
                .find(choice.key())
                .map(any -> form.get(choice))
                .filter(name -> !name.equals(choice.defaultText()));
    }

    private static ParamValues copy(ParamValues from, ParamValues onto, List<Param<?>> params) {
        ParamValues result = onto;
        for (Param<?> param : params) {
            result = from.schema().params().contains(param) ? result.withText(param, from.text(param)) : result;
        }
        return result;
    }
}
