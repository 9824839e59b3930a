package facet.render.frame;

import facet.model.shader.Clock;

/**
 * When a picture is taken, and for whom.
 *
 * @param live true in a viewport, where a shader that fails keeps its last good picture, and an effect that remembers
 *     goes on from the frame before. Otherwise the picture depends on the document and the time alone
 */
public record FrameTime(double seconds, boolean live) {

    public int frame() {
        return Clock.frameAt(seconds);
    }
}
