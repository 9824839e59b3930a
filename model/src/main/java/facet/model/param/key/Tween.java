package facet.model.param.key;

import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.model.param.AssetType;
import facet.model.param.CellType;
import facet.model.param.ChoiceType;
import facet.model.param.FileType;
import facet.model.param.ImageType;
import facet.model.param.IntType;
import facet.model.param.NumbersType;
import facet.model.param.ParamType;
import facet.model.param.Rgb;
import facet.model.param.Rgba;
import facet.model.param.TextType;
import facet.model.param.VectorType;
import java.util.List;
import java.util.stream.IntStream;

/** The values between two of a parameter's. Numbers, vectors and colours blend; all else holds the first. */
public final class Tween {
    private static final double LEAST_SCALE = 1e-4;

    private Tween() {}

    /** Whether a parameter of this type can have keys. Names and files cannot, since a frame must not read the disk. */
    public static boolean takesKeys(ParamType<?> type) {
        return !(type instanceof TextType
                || type instanceof ImageType
                || type instanceof AssetType
                || type instanceof FileType);
    }

    /** @param share from 0 for the first to 1 for the second. Beyond those, numbers go on as far as their range allows */
    @SuppressWarnings("unchecked") // Each branch gives a value of the class that it was given.
    public static <T> T between(ParamType<T> type, T from, T to, double share) {
        if (share == 0 || from.equals(to)) {
            return from;
        }
        if (from instanceof Vec3 first && to instanceof Vec3 second) {
            return (T) Vec3.ofAxes(axis -> mix(type, first.get(axis), second.get(axis), share));
        }
        if (type instanceof NumbersType && from instanceof List<?> first && to instanceof List<?> second) {
            return (T) IntStream.range(0, first.size())
                    .mapToObj(at -> mix(type, (Double) first.get(at), (Double) second.get(at), share))
                    .toList();
        }
        return type instanceof ChoiceType ? from : (T) single(type, from, to, share);
    }

    /** The nearest number that a value of a type can hold. It is rounded so that sheets show no long tails. */
    public static double allowed(ParamType<?> type, double number) {
        double rounded = (type instanceof IntType || type instanceof CellType
                        ? Math.floor(number + 0.5)
                        : Math.rint(number * 1e6) / 1e6)
                + 0.0;
        ParamType<?> limits = type instanceof CellType cells ? cells.asVector() : type;
        double held = limits.range().map(range -> range.clamp(rounded)).orElse(rounded);
        return type instanceof VectorType vectors && !vectors.allowsZero() && Math.abs(held) < LEAST_SCALE
                ? LEAST_SCALE
                : held;
    }

    private static Object single(ParamType<?> type, Object from, Object to, double share) {
        if (from instanceof Double first && to instanceof Double second) {
            return mix(type, first, second, share);
        }
        if (from instanceof Integer first && to instanceof Integer second) {
            return (int) Math.round(mix(type, first, second, share));
        }
        if (from instanceof Cell first && to instanceof Cell second) {
            return Cell.ofAxes(axis -> (int) Math.round(mix(type, first.get(axis), second.get(axis), share)));
        }
        double within = Math.max(0, Math.min(1, share));
        if (from instanceof Rgba first && to instanceof Rgba second) {
            return new Rgba(first.color().mix(second.color(), within), (int)
                    Math.round(mix(type, first.alpha(), second.alpha(), within)));
        }
        return from instanceof Rgb first && to instanceof Rgb second ? first.mix(second, within) : from;
    }

    /** Unless it overshoots, it stays between the two, which rounding could take it past. */
    private static double mix(ParamType<?> type, double from, double to, double share) {
        double value = from + share * (to - from);
        boolean overshoots = (share < 0 || share > 1) && !KeyChannel.of(type).isEmpty();
        double held = allowed(type, value);
        return overshoots || held == LEAST_SCALE
                ? held
                : Math.max(Math.min(from, to), Math.min(Math.max(from, to), held));
    }
}
