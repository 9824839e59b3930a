package facet.app.session.transport;

import facet.model.document.Document;
import facet.model.document.Timeline;
import facet.model.param.NumberType;
import facet.model.param.key.Key;
import facet.model.shader.Clock;

/** The times of a timeline's frames. Frame 0 is at time 0. */
public record FrameGrid(int fps) {
    private static final NumberType TIMES = Clock.SECONDS.type().range().orElseThrow();

    public static FrameGrid of(Document document) {
        return new FrameGrid(document.timeline().get(Timeline.FPS));
    }

    /** In seconds, short enough to read in a script, and within the times that there are. */
    public double timeOf(double frame) {
        return TIMES.clamp(Math.rint(frame / fps * 1e6) / 1e6);
    }

    public long nearest(double seconds) {
        return Math.round(seconds * fps);
    }

    /** The last frame that is not after a time. */
    public long reached(double seconds) {
        return (long) Math.floor((seconds + Key.INSTANT) * fps);
    }

    public double snap(double seconds) {
        return timeOf((double) nearest(seconds));
    }
}
