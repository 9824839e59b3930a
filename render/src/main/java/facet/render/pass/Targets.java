package facet.render.pass;

import facet.render.gl.TextureFormat;
import facet.render.graph.Target;
import java.util.List;
import java.util.stream.Stream;

/** The pictures that the passes hand on. */
public final class Targets {
    /** The sun's cascades. Its pass gives it its size, as the passes of the others with a scale of their own do. */
    public static final Target SHADOW_MAP = Target.of("ShadowMap", TextureFormat.SHADOW, 1);

    /** The views from all the lamps that cast shadows. */
    public static final Target LAMP_SHADOWS = Target.of("LampShadows", TextureFormat.FINE_SHADOW, 1);

    /** sRGB albedo, and how enclosed the voxel corner is. */
    public static final Target ALBEDO =
            Target.of("Albedo", TextureFormat.RGBA8, 1).deepAs(TextureFormat.RGBA16);

    /** The packed world normal; roughness and gradient; metallic and the strength of environment light. */
    public static final Target SURFACE = Target.of("Surface", TextureFormat.RGBA16, 1);

    public static final Target EMISSION = Target.of("Emission", TextureFormat.RGB_PACKED_FLOAT, 1);

    /** The light of all that glows, glass and particles too, but not of what is merely unlit. Only for the {@link #HALO}. */
    public static final Target EMITTED = Target.of("Emitted", TextureFormat.RGB_PACKED_FLOAT, 1);

    /** In alpha, the square root of the share of light that a non-metal mirrors. Only the path tracer's G-buffer has it. */
    public static final Target REFLECTANCE = Target.of("Reflectance", TextureFormat.RGBA8, 1);

    /** 1 where there is only background. */
    public static final Target DEPTH = Target.of("Depth", TextureFormat.DEPTH, 1);

    /** The same without glass and transparent materials; absent if there are none. */
    public static final Target SOLID_DEPTH = Target.of("SolidDepth", TextureFormat.DEPTH, 1);

    /** The view-space position, to blur and enlarge it by, and the share of skylight that arrives. */
    public static final Target OCCLUSION = Target.of("Occlusion", TextureFormat.RGBA32F, 0.5);

    /** What a white surface sends back of the light of emissive voxels, and its z in view space. */
    public static final Target GLOW = Target.of("Glow", TextureFormat.RGBA32F, 0.5);

    /** Linear light, premultiplied by coverage. */
    public static final Target RADIANCE =
            Target.of("Radiance", TextureFormat.RGBA16F, 1).deepAs(TextureFormat.RGBA32F);

    /** The light that a ray found times how sure the find is, and that weight; it is negative where no ray was cast. */
    public static final Target REFLECTION = Target.of("Reflection", TextureFormat.RGBA16F, 1);

    /** The light that the air scatters, and the distance to the surface in radii of the scene. */
    public static final Target SHAFTS = Target.of("Shafts", TextureFormat.RGBA16F, 0.5);

    /** How much of an outline and of a crease a pixel is, and the mean of that over the samples. */
    public static final Target SHAPES = Target.of("Shapes", TextureFormat.RGBA8, 1);

    public static final Target MEAN_SHAPES = Target.of("MeanShapes", TextureFormat.RG16, 1);

    /** How much of a line a pixel is. */
    public static final Target EDGES = Target.of("Edges", TextureFormat.RGBA8, 1);

    /** For SMAA: first which borders of a pixel are steps of an edge, then how far colour crosses them. */
    public static final Target STEPS = Target.of("Steps", TextureFormat.RGBA8, 1);

    /** How far the surface moved since the frame before, as a share of the picture. */
    public static final Target VELOCITY = Target.of("Velocity", TextureFormat.RG16F, 1);

    /** Weighted light, blurred a little, more and most. */
    public static final List<Target> BLURS = threeSizes("Blur");

    /** Those weights, and the stage of blur of what lies before the focus. */
    public static final List<Target> BLUR_WEIGHTS = threeSizes("Weight");

    /** The mean of the samples so far; absent in the quick picture. */
    public static final Target MEAN = Target.of("Mean", TextureFormat.RGBA32F, 1);

    /** The same for linear albedo and the world normal. Only for the layers of an OpenEXR file. */
    public static final Target MEAN_ALBEDO = Target.of("MeanAlbedo", TextureFormat.RGBA32F, 1);

    public static final Target MEAN_NORMAL = Target.of("MeanNormal", TextureFormat.RGBA32F, 1);
    /** What the effects before the tone map made of the light; absent if there are none. */
    public static final Target TREATED =
            Target.of("Treated", TextureFormat.RGBA16F, 1).deepAs(TextureFormat.RGBA32F);

    /** Only for effects that name them. Alpha is 0 on the background. */
    public static final Target WORLD_POSITION = Target.of("WorldPosition", TextureFormat.RGBA32F, 1);

    public static final Target WORLD_NORMAL = Target.of("WorldNormal", TextureFormat.RGBA16F, 1);

    /** Linear light to add. */
    public static final Target BLOOM = Target.of("Bloom", TextureFormat.RGBA16F, 0.25);

    /** The bloom of emitted light alone, which is all that may spread over a transparent background. */
    public static final Target HALO = Target.of("Halo", TextureFormat.RGBA16F, 0.25);

    /** sRGB values, premultiplied by alpha. */
    public static final Target DISPLAY =
            Target.of("Display", TextureFormat.RGBA8, 1).deepAs(TextureFormat.RGBA32F);

    private Targets() {}

    private static List<Target> threeSizes(String name) {
        return Stream.of("Small", "Medium", "Large")
                .map(size -> Target.of(size + name, TextureFormat.RGBA16F, 1))
                .toList();
    }
}
