package facet.render.pass;

import facet.render.gl.Size;
import facet.render.gl.TextureFormat;
import facet.render.graph.Target;

/** The pictures that the passes hand on. */
public final class Targets {
    /** The sun's depth map. */
    public static final Target SHADOW_MAP =
            new Target("ShadowMap", TextureFormat.SHADOW, frame -> new Size(ShadowPass.MAP_SIZE, ShadowPass.MAP_SIZE));

    /** sRGB albedo, and how enclosed the voxel corner is. */
    public static final Target ALBEDO = Target.of("Albedo", TextureFormat.RGBA8, 1);

    /** The packed world normal; roughness and gradient; metallic and the strength of environment light. */
    public static final Target SURFACE = Target.of("Surface", TextureFormat.RGBA16, 1);

    public static final Target EMISSION = Target.of("Emission", TextureFormat.RGB_PACKED_FLOAT, 1);

    /** 1 where there is only background. */
    public static final Target DEPTH = Target.of("Depth", TextureFormat.DEPTH, 1);

    /** The view-space position, to blur and enlarge it by, and the share of skylight that arrives. */
    public static final Target OCCLUSION = Target.of("Occlusion", TextureFormat.RGBA32F, 0.5);

    /** Linear light, premultiplied by coverage. */
    public static final Target RADIANCE = Target.of("Radiance", TextureFormat.RGBA16F, 1);

    /** The mean of the samples so far; absent in the quick picture. */
    public static final Target MEAN = Target.of("Mean", TextureFormat.RGBA32F, 1);

    /** What the effects before the tone map made of the light; absent if there are none. */
    public static final Target TREATED = Target.of("Treated", TextureFormat.RGBA16F, 1);

    /** Only for effects that name them. Alpha is 0 on the background. */
    public static final Target WORLD_POSITION = Target.of("WorldPosition", TextureFormat.RGBA32F, 1);

    public static final Target WORLD_NORMAL = Target.of("WorldNormal", TextureFormat.RGBA16F, 1);

    /** Linear light to add. */
    public static final Target BLOOM = Target.of("Bloom", TextureFormat.RGBA16F, 0.25);

    /** sRGB values, premultiplied by alpha. */
    public static final Target DISPLAY = Target.of("Display", TextureFormat.RGBA8, 1);

    private Targets() {}
}
