package facet.render.scene.trace;

import facet.model.document.Light;
import facet.model.document.PlacedLight;
import facet.model.math.Vec3;
import java.util.List;

/**
 * Light objects for rays, with four texels each: its position and its reach, which is negative if it is directional; its
 * colour and its size; the way that it shines; and the cosines at which its cone starts to fade and ends, with 1 if it casts
 * shadows.
 */
public final class TraceLamps {
    /** In degrees. A smaller disc would be lost in the rounding of a direction. */
    private static final double LEAST_RADIUS = 0.08;

    private TraceLamps() {}

    /** One less the cosine of a disc's radius, which is given in degrees. */
    public static double capOf(double degrees) {
        return 1 - Math.cos(Math.toRadians(Math.max(degrees, LEAST_RADIUS)));
    }

    static int[] of(List<PlacedLight> lamps, Vec3 origin) {
        Words words = new Words(4 * lamps.size());
        for (PlacedLight placed : lamps) {
            Light light = placed.light();
            boolean far = light.get(Light.KIND) == Light.Kind.DIRECTIONAL;
            boolean spot = light.get(Light.KIND) == Light.Kind.SPOT;
            double outer = spot ? Math.cos(Math.toRadians(light.get(Light.OUTER_ANGLE))) : -3;
            double inner = spot ? Math.max(Math.cos(Math.toRadians(light.get(Light.INNER_ANGLE))), outer + 1e-5) : -2;
            double softness = light.get(Light.SHADOWS) ? light.get(Light.SOFTNESS) : 0;
            words.vector(placed.position().minus(origin), far ? -1 : light.get(Light.RADIUS))
                    .vector(
                            light.get(Light.COLOR).linear().times(light.get(Light.INTENSITY)),
                            far ? capOf(softness) : softness)
                    .vector(placed.direction(), 0)
                    .floats(inner, outer, light.get(Light.SHADOWS) ? 1 : 0, 0);
        }
        return words.toArray();
    }
}
