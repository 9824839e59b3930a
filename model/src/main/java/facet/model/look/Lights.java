package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;

/** What the light objects and the emissive voxels share. */
public final class Lights {
    public static final Param<Double> GLOW = Param.number("glow", 1.5, 0, 8)
            .label("Voxel light")
            .help("How strongly emissive voxels light their surroundings; 1 is as in nature");
    public static final Param<Boolean> GLOW_SHADOWS = Param.bool("glowShadows", true)
            .label("Its shadows")
            .help("Keep the light of emissive voxels from passing through walls");
    public static final Param<Integer> MAX_LIGHTS = Param.integer("maxLights", 128, 1, 1024)
            .label("Most lights")
            .help("Light objects past this many are left out, with a warning");
    public static final Schema SCHEMA = Schema.of("lights", "Lights", GLOW, GLOW_SHADOWS, MAX_LIGHTS);

    private Lights() {}
}
