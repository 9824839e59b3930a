package facet.render.export;

import facet.model.animation.Animator;
import facet.model.animation.scene.SceneEvaluator;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.Timeline;
import facet.model.param.NumberType;
import facet.model.param.ParamValues;
import facet.model.shader.Clock;
import facet.render.PictureExport;
import facet.render.Renderer;
import facet.render.frame.RenderRequest;
import facet.render.gl.Size;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * A document seen over time. Each frame depends on these values and its number alone, so frames can be drawn in any
 * order and on many machines.
 *
 * @param document its time is that of frame 0
 * @param picture values of {@link PictureExport#SCHEMA}
 * @param viewing finds the viewpoint in the document as it is posed for a frame
 * @param pixelArt empty for frames that are lit as the look says
 */
public record Film(
        Document document,
        ParamValues picture,
        int fps,
        Function<Document, Viewpoint> viewing,
        Optional<Turntable> turntable,
        SceneEvaluator evaluator,
        Optional<PixelArt> pixelArt) {
    /** For what moves without an end, such as a shader or a fountain. */
    static final double USUAL_SECONDS = 4;

    public Film {
        document = evaluator.own(document);
    }

    public Film(
            Document document,
            ParamValues picture,
            int fps,
            Function<Document, Viewpoint> viewing,
            Optional<Turntable> turntable,
            SceneEvaluator evaluator) {
        this(document, picture, fps, viewing, turntable, evaluator, Optional.empty());
    }

    /** From time 0, at the timeline's rate and from the document's own view. */
    public static Film of(Document document, ParamValues picture) {
        return new Film(
                document.withTime(0),
                picture,
                document.timeline().get(Timeline.FPS),
                Document::view,
                Optional.empty(),
                new SceneEvaluator());
    }

    /**
     * The same as pixel art, which takes only its direction from the viewpoint of frame 0.
     *
     * @param options of {@link PixelArt#SCHEMA}
     * @param directions those of the sprite sheet that it is for, or else 1
     * @throws FacetException if the scene does not fit the size
     */
    public Film asPixelArt(ParamValues options, int directions) {
        PixelArt art = new PixelArt(this, options, turntable.isPresent() ? PixelFraming.ALL_ROUND : directions);
        return new Film(document, picture, fps, viewing, turntable, evaluator, Optional.of(art));
    }

    /** One turn of a turntable, or else the whole animation. Empty if nothing moves. */
    public Optional<FrameRange> whole() {
        if (turntable.isPresent()) {
            return Optional.of(FrameRange.first(turntable.get().frames(fps)));
        }
        double length = Animator.length(document);
        if (length == 0) {
            return Optional.of(FrameRange.first(Math.round(USUAL_SECONDS * fps)))
                    .filter(any -> Animator.plays(document));
        }
        // A loop's end is its start again, and is left out.
        return Optional.of(FrameRange.first(Math.round((length - document.time()) * fps) + (loops() ? 0 : 1)));
    }

    public boolean loops() {
        return turntable.isPresent() || document.timeline().get(Timeline.LOOP);
    }

    /** A frame, with the motion since the frame before where that would show. */
    public RenderRequest request(int number) {
        return moving(number, this::still);
    }

    /** A frame without motion blur. */
    public RenderRequest still(int number) {
        if (turntable.isEmpty()) {
            return pixelArt.isPresent() ? turned(number, 0) : seenAt(secondsOf(number));
        }
        double place = document.time() * fps + number;
        Turntable table = turntable.get();
        return turned(seenAt(table.sceneSeconds(document, place, fps)), table.degrees(place, fps));
    }

    /** A frame without motion blur, from a direction some degrees on from the film's own. */
    RenderRequest turned(int number, double degrees) {
        return turned(seenAt(secondsOf(number)), degrees);
    }

    /** Draws one of its requests. */
    Picture draw(Renderer renderer, RenderRequest request, Monitor monitor) {
        return pixelArt.isPresent()
                ? pixelArt.get().draw(renderer, request, monitor)
                : renderer.picture(request, picture.get(PictureExport.SAMPLES), monitor);
    }

    /** @param stills gives any frame, and frame -1 too, without motion */
    static RenderRequest moving(int number, IntFunction<RenderRequest> stills) {
        RenderRequest request = stills.apply(number);
        return request.showsMotion() ? request.after(stills.apply(number - 1)) : request;
    }

    /** @throws FacetException if the frames reach past the end of the clock */
    void check(FrameRange frames) {
        double most = Clock.SECONDS.type().range().orElseThrow().max();
        if (secondsOf(frames.last()) > most) {
            throw new FacetException(
                    "frame " + frames.last() + " lies past the last time there is, " + NumberType.spell(most) + " s");
        }
    }

    Size size() {
        return new Size(picture.get(PictureExport.WIDTH), picture.get(PictureExport.HEIGHT));
    }

    Film with(ParamValues changed) {
        return new Film(document, changed, fps, viewing, turntable, evaluator, pixelArt);
    }

    private RenderRequest turned(RenderRequest request, double degrees) {
        return pixelArt.map(art -> art.framing().turned(request, degrees))
                .orElseGet(() -> TurntableView.turned(document, request, degrees));
    }

    private double secondsOf(int number) {
        return Math.max(0, document.time() + (double) number / fps);
    }

    private RenderRequest seenAt(double seconds) {
        RenderRequest request = PictureExport.request(evaluator, document.withTime(seconds), picture);
        return request.seenFrom(viewing.apply(request.document()));
    }
}
