package facet.model.format.mesh.source;

import facet.model.base.Monitor;
import facet.model.document.Light;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;

/**
 * A light in glTF's units, which Facet's own export gives too.
 *
 * @param color in linear light
 * @param intensity lux for a directional light, and else candela
 * @param range 0 if it has no end
 * @param innerAngle in radians from the axis, as is the outer
 */
public record SourceLight(
        Light.Kind kind, Vec3 color, double intensity, double range, double innerAngle, double outerAngle) {
    /** What a light gets whose strength says nothing about how bright the picture should be. */
    private static final double MODERATE = 1.5;

    /** The lux or candela that match an intensity of 1 in Facet. A lamp matches at a third of its reach. */
    public static double unit(Light.Kind kind, double reach) {
        return kind == Light.Kind.DIRECTIONAL ? Math.PI : Math.PI * Math.pow(2 * reach / 9, 2);
    }

    /** @param farthest how far from the light the scene extends */
    Light toLight(double farthest, Monitor monitor) {
        boolean endless = kind != Light.Kind.DIRECTIONAL && range <= 0;
        ParamValues values = Light.SCHEMA.defaults().with(Light.KIND, kind).with(Light.COLOR, Rgb.ofLinear(color));
        if (kind != Light.Kind.DIRECTIONAL) {
            values = ImportSanitiser.with(values, Light.RADIUS, endless ? 2 * farthest : range);
        }
        if (kind == Light.Kind.SPOT) {
            values = ImportSanitiser.with(
                    ImportSanitiser.with(values, Light.OUTER_ANGLE, Math.toDegrees(outerAngle)),
                    Light.INNER_ANGLE,
                    Math.toDegrees(innerAngle));
        }
        double strength = intensity / unit(kind, values.get(Light.RADIUS));
        if (endless) {
            monitor.warn("lamps without a range were given one that covers the scene");
        }
        if (strength
                > (endless ? MODERATE : ImportSanitiser.range(Light.INTENSITY).max() + 1e-3)) {
            monitor.warn("lights that would turn the picture white were dimmed");
            strength = MODERATE;
        }
        return new Light(ImportSanitiser.with(values, Light.INTENSITY, strength));
    }
}
