package facet.model.animation;

import facet.model.animation.particle.Particles;
import facet.model.animation.playback.RigAnimation;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.ShaderUses;
import facet.model.document.Timeline;
import facet.model.shader.ShaderTrait;

/** What a document shows at its time. A picture depends on the document and the time alone. */
public final class Animator {
    private Animator() {}

    /** The document with its keys and clips applied, for drawing and picking. It is never edited or saved. */
    public static Document posed(Document document) {
        return RigAnimation.posed(Keyframes.at(document, document.time()));
    }

    public static Document posed(Document document, double seconds) {
        return posed(document.withTime(seconds));
    }

    /** Whether {@link #posed} depends on the time. Particles and shaders read the time for themselves. */
    public static boolean moves(Document document) {
        return Keyframes.any(document) || RigAnimation.any(document);
    }

    /** Whether a picture depends on the time in any way. */
    public static boolean plays(Document document) {
        return moves(document)
                || Particles.any(document)
                || ShaderUses.inPicture(document).stream()
                        .anyMatch(shader -> shader.reflection().has(ShaderTrait.ANIMATED));
    }

    /** The timeline's length in seconds, or else when the last key, clip or burst ends. It is 0 if there is none. */
    public static double length(Document document) {
        double set = document.timeline().get(Timeline.LENGTH);
        return set > 0
                ? set
                : Math.max(Keyframes.end(document), Math.max(RigAnimation.end(document), Particles.end(document)));
    }
}
