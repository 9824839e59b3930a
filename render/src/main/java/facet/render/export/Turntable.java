package facet.render.export;

import facet.model.animation.Animator;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.Timeline;
import facet.model.param.NumberType;
import facet.model.param.Param;

/** @param seconds what one turn takes, before it is rounded to whole frames so that it loops */
public record Turntable(double seconds) {
    public static final Param<Double> SECONDS = Param.of("turn", new NumberType(0.1, 3600, 0.1), Film.USUAL_SECONDS)
            .label("One turn")
            .unit("s")
            .help("The time for the scene to turn once");

    /** About four seconds, and a whole number of rounds of the document's animation. */
    public static Turntable suiting(Document document) {
        double length = Animator.length(document);
        return new Turntable(
                repeats(document)
                        ? length * Math.max(1, Math.round(Film.USUAL_SECONDS / length))
                        : Math.max(Film.USUAL_SECONDS, length));
    }

    int frames(int fps) {
        return (int) Math.max(1, Math.round(seconds * fps));
    }

    /** @param place in frames since time 0 */
    double degrees(double place, int fps) {
        return 360 * wrapped(place, frames(fps)) / frames(fps);
    }

    /**
     * The scene's time. It starts again with the timeline only where it must, since clips and frames go round by
     * themselves, and a fire should not be lit anew for their sake.
     */
    double sceneSeconds(Document document, double place, int fps) {
        boolean ends = document.timeline().get(Timeline.LENGTH) > 0
                || Keyframes.tracks(document)
                        .anyMatch(track -> !track.repeats() && track.keys().size() > 1);
        return ends && repeats(document) ? wrapped(place / fps, Animator.length(document)) : Math.max(0, place / fps);
    }

    private static boolean repeats(Document document) {
        return document.timeline().get(Timeline.LOOP) && Animator.length(document) > 0;
    }

    /** What rounding leaves just short of a whole period counts as one. */
    private static double wrapped(double value, double period) {
        return Math.max(0, value - period * Math.floor(value / period + 1e-9));
    }
}
