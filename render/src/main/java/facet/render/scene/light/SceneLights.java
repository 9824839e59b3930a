package facet.render.scene.light;

import facet.model.animation.scene.RenderScene;
import facet.model.document.Light;
import facet.model.document.PlacedLight;
import facet.model.look.Lights;
import facet.model.look.Shadows;
import facet.model.look.Sky;
import facet.model.look.Sun;
import facet.model.param.ParamGroups;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The kinds of light that a scene has, which decide the passes and the variants of shaders.
 *
 * @param objects the light objects that are drawn
 * @param glows whether emissive voxels light their surroundings
 * @param lampShadows whether any of those two casts shadows
 * @param wideFilter whether shadows need more than one look-up
 */
public record SceneLights(
        boolean sun,
        boolean sunShadow,
        boolean panorama,
        List<PlacedLight> objects,
        boolean glows,
        boolean lampShadows,
        boolean wideFilter) {
    /** One of everything, so that checking a shader compiles the most code. */
    public static final SceneLights ALL = new SceneLights(true, true, false, List.of(), true, true, false);

    public static SceneLights of(RenderScene scene) {
        ParamGroups look = scene.look();
        List<PlacedLight> objects = scene.visible().lights().stream()
                .limit(look.get(Lights.MAX_LIGHTS))
                .toList();
        BitSet emissive = GlowPatch.emissiveIn(scene.palette());
        boolean glows = look.get(Lights.GLOW) > 0
                && !emissive.isEmpty()
                && scene.models().values().stream().anyMatch(model -> model.holdsAny(emissive));
        return new SceneLights(
                look.get(Sun.ENABLED),
                look.get(Sun.ENABLED) && look.get(Sun.SHADOWS),
                scene.lookFile(Sky.FILE).isPresent(),
                objects,
                glows,
                (glows && look.get(Lights.GLOW_SHADOWS))
                        || objects.stream().anyMatch(each -> each.light().get(Light.SHADOWS)),
                look.get(Shadows.PCF_RADIUS) > 1);
    }

    /** Whether anything but the sun and the sky gives light. */
    public boolean hasLamps() {
        return glows || !objects.isEmpty();
    }

    public boolean hasSpots() {
        return objects.stream().anyMatch(each -> each.light().get(Light.KIND) == Light.Kind.SPOT);
    }

    /** The values of {@code NUM_LIGHT_DIR} and its relatives. */
    public Map<String, String> counts() {
        return Map.of(
                "NUM_LIGHT_DIR", count(sun, Light.Kind.DIRECTIONAL, false),
                "NUM_LIGHT_POINT", count(false, Light.Kind.POINT, false),
                "NUM_LIGHT_SPOT", count(false, Light.Kind.SPOT, false),
                "NUM_SHADOWMAP_DIR", count(sunShadow, Light.Kind.DIRECTIONAL, true),
                "NUM_SHADOWMAP_SPOT", count(false, Light.Kind.SPOT, true));
    }

    /**
     * What to define for a shader that includes {@code light} or {@code pmrem}.
     *
     * @param forward whether it is drawn after the lighting, and so lights itself
     */
    public List<String> flags(boolean forward) {
        return Stream.of(
                        panorama ? "HAS_PANORAMA" : "",
                        wideFilter ? "WIDE_SHADOW_FILTER" : "",
                        forward && sunShadow ? "HAS_SHADOW_MAP" : "",
                        forward && hasLamps() ? "HAS_LAMPS" : "",
                        forward && lampShadows ? "HAS_LAMP_SHADOWS" : "")
                .filter(flag -> !flag.isEmpty())
                .toList();
    }

    private String count(boolean withSun, Light.Kind kind, boolean onlyShadowed) {
        return String.valueOf((withSun ? 1 : 0)
                + objects.stream()
                        .map(PlacedLight::light)
                        .filter(light -> light.get(Light.KIND) == kind && (!onlyShadowed || light.get(Light.SHADOWS)))
                        .count());
    }
}
