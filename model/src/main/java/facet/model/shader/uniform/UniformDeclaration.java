package facet.model.shader.uniform;

import facet.model.base.Lists;
import facet.model.math.Vec3;
import facet.model.param.BoolType;
import facet.model.param.ChoiceType;
import facet.model.param.ColorType;
import facet.model.param.ImageType;
import facet.model.param.IntType;
import facet.model.param.NumberType;
import facet.model.param.NumbersType;
import facet.model.param.Param;
import facet.model.param.ParamType;
import facet.model.param.Rgb;
import facet.model.param.Rgba;
import facet.model.param.RgbaType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;

/**
 * What every dialect says about a uniform, whatever its type. Its methods make the {@link Uniform} of each type.
 *
 * @param name in the program
 */
public record UniformDeclaration(String name, String key, String label, String group, String help) {
    /** The seven digits that a float holds. */
    private static final MathContext FLOAT_DIGITS = new MathContext(7);

    /** The limits of numbers that start at {@code initial}: those given, widened to hold it, or none. */
    public static NumberType rangeOf(List<Double> given, List<Double> initial) {
        List<Double> limits = given.isEmpty() ? List.of(-NumberType.OPEN, NumberType.OPEN) : given.subList(0, 2);
        List<Double> all = Lists.concat(limits, initial).stream()
                .map(UniformDeclaration::tidy)
                .toList();
        double span = given.isEmpty()
                ? initial.stream()
                        .mapToDouble(Math::abs)
                        .filter(size -> size > 0)
                        .max()
                        .orElse(1)
                : Collections.max(all) - Collections.min(all);
        double step = given.size() > 2
                ? given.get(2)
                : span > 0 ? Math.min(1, Math.pow(10, Math.floor(Math.log10(span)) - 2)) : 1;
        return new NumberType(Collections.min(all), Collections.max(all), tidy(step));
    }

    public Uniform number(NumberType range, double initial) {
        return new Uniform.Numbers<>(name, param(range, tidy(initial)), false, List.of(initial), List::of);
    }

    public Uniform integer(NumberType range, double initial) {
        IntType type = new IntType((int) Math.floor(range.min()), (int) Math.ceil(range.max()));
        return new Uniform.Numbers<>(
                name, param(type, (int) initial), true, List.of(initial), value -> List.of((double) value));
    }

    public Uniform toggle(boolean initial) {
        Function<Boolean, List<Double>> toShader = on -> List.of(on ? 1.0 : 0.0);
        return new Uniform.Numbers<>(name, param(new BoolType(), initial), true, toShader.apply(initial), toShader);
    }

    /** @param codes what the shader gets for each label; if none is {@code initial}, that is one more choice */
    public Uniform choice(List<String> labels, List<Double> codes, double initial) {
        // Adding 0 turns -0 into 0.
        if (!codes.contains(initial + 0.0)) {
            return choice(Lists.append(labels, NumberType.spell(initial)), Lists.append(codes, initial + 0.0), initial);
        }
        List<String> options = new ArrayList<>();
        for (String text : labels) {
            options.add(options.contains(text) ? text + " (" + (options.size() + 1) + ")" : text);
        }
        int first = codes.indexOf(initial + 0.0);
        return new Uniform.Numbers<>(
                name,
                param(new ChoiceType<>(List.copyOf(options)), options.get(first)),
                true,
                List.of(codes.get(first)),
                option -> List.of(codes.get(options.indexOf(option))));
    }

    public Uniform vector(NumberType range, List<Double> initial) {
        List<Double> shown = initial.stream().map(UniformDeclaration::tidy).toList();
        return new Uniform.Numbers<>(
                name, param(new NumbersType(range, initial.size()), shown), false, initial, value -> value);
    }

    /**
     * @param initial three numbers, or four with an opacity
     * @param linear whether the shader works in linear light rather than display values
     */
    public Uniform color(List<Double> initial, boolean linear) {
        Vec3 given = Vec3.ofAxes(initial::get);
        Rgb shown = linear ? Rgb.ofLinear(given) : Rgb.ofEncoded(given);
        Function<Rgb, List<Double>> channels = color -> {
            Vec3 value = linear ? color.linear() : color.encoded();
            return List.of(value.x(), value.y(), value.z());
        };
        if (initial.size() == 3) {
            return new Uniform.Numbers<>(name, param(new ColorType(), shown), false, initial, channels);
        }
        return new Uniform.Numbers<>(
                name,
                param(new RgbaType(), new Rgba(shown, Rgb.level(initial.get(3)))),
                false,
                initial,
                value -> Lists.append(channels.apply(value.color()), value.alpha() / 255.0));
    }

    public Uniform image(Uniform.Fallback standIn, boolean color) {
        return new Uniform.Sampler(name, param(new ImageType(), ""), standIn, color);
    }

    private <T> Param<T> param(ParamType<T> type, T initial) {
        return Param.of(key, type, initial).label(label).group(group).help(help);
    }

    /** A whole number keeps its digits, since it may be an {@code int}. */
    private static double tidy(double value) {
        return value == (int) value
                ? (int) value
                : BigDecimal.valueOf(value).round(FLOAT_DIGITS).doubleValue();
    }
}
