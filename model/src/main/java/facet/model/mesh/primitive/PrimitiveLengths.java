package facet.model.mesh.primitive;

import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Set;

/** The parameters of primitives that are measured in cells, and how to resize a recipe through them. */
public final class PrimitiveLengths {
    static final NumberType POSITIVE = new NumberType(1e-4, 1e5, 0.1);
    static final NumberType OR_ZERO = new NumberType(0, 1e5, 0.1);
    static final NumberType SIGNED = new NumberType(-1e5, 1e5, 0.1);

    /** The keys of the lengths that run along y. {@code depth} runs along z, and the others along x. */
    private static final Set<String> UPRIGHT = Set.of("height", "length", "head");

    private PrimitiveLengths() {}

    static Param<Double> of(String key, double defaultValue, String help) {
        return Param.of(key, POSITIVE, defaultValue).help(help);
    }

    /** What a box must be multiplied by to have a size. An axis along which it is flat gives 1. */
    public static Vec3 factors(Bounds box, Vec3 size) {
        return Vec3.ofAxes(axis ->
                box.size().get(axis) > 1e-6 ? tidy(size.get(axis) / box.size().get(axis)) : 1);
    }

    /** Each length grows by the factor of the axis that it runs along. A radius follows x. */
    public static ParamValues scaled(ParamValues recipe, Vec3 factors) {
        ParamValues result = recipe;
        for (Param<?> param : recipe.schema().params()) {
            if (param.type().equals(POSITIVE) || param.type().equals(OR_ZERO)) {
                NumberType type = (NumberType) param.type();
                int axis = UPRIGHT.contains(param.key()) ? 1 : param.key().equals("depth") ? 2 : 0;
                result = result.withText(
                        param, type.format(type.clamp(tidy((Double) recipe.get(param) * factors.get(axis)))));
            }
        }
        List<Param<?>> params = recipe.schema().params();
        if (params.contains(FlatPrimitives.SIZE)) {
            return result.with(FlatPrimitives.SIZE, times(recipe.get(FlatPrimitives.SIZE), factors, POSITIVE));
        }
        if (params.contains(Sweeps.PATH)) {
            return result.with(
                    Sweeps.PATH,
                    recipe.get(Sweeps.PATH).stream()
                            .map(point -> times(point, factors, SIGNED))
                            .toList());
        }
        if (params.contains(Revolutions.PROFILE)) {
            return result.with(
                    Revolutions.PROFILE,
                    recipe.get(Revolutions.PROFILE).stream()
                            .map(point -> times(new Vec3(point.get(0), point.get(1), 0), factors, SIGNED))
                            .map(point -> List.of(point.x(), point.y()))
                            .toList());
        }
        return result;
    }

    private static Vec3 times(Vec3 point, Vec3 factors, NumberType range) {
        return Vec3.ofAxes(axis -> range.clamp(tidy(point.get(axis) * factors.get(axis))));
    }

    /** Six digits are all that a vertex holds. */
    private static double tidy(double number) {
        return BigDecimal.valueOf(number).round(new MathContext(6)).doubleValue();
    }
}
