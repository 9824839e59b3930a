package facet.model.format.mesh.source;

import facet.model.base.Blob;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.CameraLens;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Rgb;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;

/** Turns a file's numbers into values that a document can hold and save. */
public final class ImportSanitiser {
    private static final java.math.MathContext DIGITS = new java.math.MathContext(6);

    private static final NumberType PLACING = new NumberType(-1e4, 1e4, 0.1);

    private ImportSanitiser() {}

    /** Within the range, and without the digits that a 32-bit number only seems to have. */
    public static double number(NumberType range, double value) {
        return range.clamp(BigDecimal.valueOf(range.clamp(Double.isNaN(value) ? 0 : value))
                .round(DIGITS)
                .doubleValue());
    }

    public static ParamValues with(ParamValues values, Param<Double> param, double value) {
        return values.with(param, number(range(param), value));
    }

    public static Material with(Material material, Param<Double> param, double value) {
        return material.with(param, number(range(param), value));
    }

    /** @param light linear, and of any strength */
    public static Material withGlow(Material material, Vec3 light) {
        double strength = Math.max(1, light.largest());
        return with(
                material.with(Material.GLOW, Rgb.ofLinear(light.times(1 / strength))),
                Material.GLOW_STRENGTH,
                strength);
    }

    /** @param power the exponent of a Phong highlight, or 0 if there is none */
    public static double roughnessOf(double power) {
        return power <= 0 ? Material.DEFAULT.get(Material.ROUGHNESS) : Math.pow(2 / (power + 2), 0.25);
    }

    /** An opacity of 0 comes from programs that count the other way, far more often than it is meant. */
    public static Material withOpacity(Material material, double opacity) {
        return opacity > 0 && opacity < 1
                ? with(material.with(Material.ALPHA, Material.Alpha.BLEND), Material.OPACITY, opacity)
                : material;
    }

    /** In Collada and MTL a map stands in place of a colour, which is often left at grey or black. */
    public static Material withMapsForColors(Material material) {
        Rgb white = new Rgb(0xffffff);
        boolean glows = !material.get(Material.GLOW_MAP).isEmpty()
                && material.get(Material.GLOW).packed() == 0;
        return material.with(Material.GLOW, glows ? white : material.get(Material.GLOW))
                .with(Material.COLOR, material.get(Material.TEXTURE).isEmpty() ? material.get(Material.COLOR) : white);
    }

    public static Material tiled(Material material, double across, double up, double right, double above) {
        return material.with(Material.TILING, List.of(number(PLACING, across), number(PLACING, up)))
                .with(Material.OFFSET, List.of(number(PLACING, right), number(PLACING, above)));
    }

    /** Gives a material one of its maps, or says why it cannot. */
    public static Material withPicture(
            Material material, Param<String> map, String name, Supplier<Blob> file, Monitor monitor) {
        Blob content;
        try {
            content = file.get();
        } catch (FacetException e) {
            monitor.warn("a texture was left out: " + e.getMessage());
            return material;
        }
        try {
            return material.withPicture(map, name, content);
        } catch (FacetException e) {
            monitor.warn("a texture was left out: '" + name + "': " + e.getMessage());
            return material;
        }
    }

    /**
     * @param height the angle from the picture's top to its bottom, in radians
     * @param aspect its width over its height
     */
    public static CameraLens perspective(double height, double aspect, double near, double far) {
        double shorter = aspect > 0 && aspect < 1 ? 2 * Math.atan(aspect * Math.tan(height / 2)) : height;
        return lens(with(CameraLens.SCHEMA.defaults(), CameraLens.VIEW_ANGLE, Math.toDegrees(shorter)), near, far);
    }

    /** @param halfSpan half of what the picture's shorter side shows */
    public static CameraLens orthographic(double halfSpan, double near, double far) {
        ParamValues values = CameraLens.SCHEMA.defaults().with(CameraLens.ORTHOGRAPHIC, true);
        return lens(
                with(
                        values,
                        CameraLens.DISTANCE,
                        halfSpan / Math.tan(Math.toRadians(values.get(CameraLens.VIEW_ANGLE)) / 2)),
                near,
                far);
    }

    static CameraLens lens(ParamValues values, double near, double far) {
        ParamValues held = with(values, CameraLens.NEAR, near);
        return new CameraLens(
                with(held, CameraLens.FAR, Math.max(Double.isNaN(far) ? 0 : far, 1.01 * held.get(CameraLens.NEAR))));
    }

    static NumberType range(Param<Double> param) {
        return param.type().range().orElseThrow();
    }

    /** As 0xAARRGGBB. */
    public static int argb(Rgb color, double alpha) {
        return Rgb.level(alpha) << 24 | color.packed();
    }
}
