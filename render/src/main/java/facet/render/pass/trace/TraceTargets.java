package facet.render.pass.trace;

import facet.render.gl.TextureFormat;
import facet.render.graph.Target;

/**
 * The pictures of the path tracer. It sums its samples in parts, so that the denoiser can filter each as far as its noise
 * asks. A sum of noisy light has in alpha the sum of its squared brightness.
 */
public final class TraceTargets {
    /** All that no other sum holds. */
    public static final Target LIGHT_SUM = sum("LightSum");

    /** What the first surface sends back of the sun, and the brightness that it would send if nothing cast a shadow. */
    static final Target SUN_SUM = sum("SunSum");

    /** What has no noise: the first surface's emission and the background, with the coverage. */
    static final Target EXACT_SUM = sum("ExactSum");

    /** The guide's albedo, and the number of samples that have a guide. */
    static final Target ALBEDO_SUM = sum("AlbedoSum");

    /** The guide's normal in view space and its distance, times the albedo's brightness. */
    static final Target SHAPE_SUM = sum("ShapeSum");

    /** The brightness and the hue as they would show, the sum of their squares, and the number of samples that a pixel has had. */
    static final Target TALLY = sum("Tally");

    /** The light of fog and haze; absent if there is neither. */
    static final Target AIR_SUM = sum("AirSum");

    /** What glass and a shadow catcher take from the coverage; absent unless the background is transparent. */
    static final Target CLEAR_SUM = sum("ClearSum");

    /** The mean normal and distance. */
    static final Target GUIDE = sum("Guide");

    /** Linear light, premultiplied by coverage. */
    public static final Target PICTURE =
            Target.of("Picture", TextureFormat.RGBA16F, 1).deepAs(TextureFormat.RGBA32F);

    private TraceTargets() {}

    static Target sum(String name) {
        return Target.of(name, TextureFormat.RGBA32F, 1);
    }
}
