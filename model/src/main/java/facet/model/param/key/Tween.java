package facet.model.param.key;

import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.model.param.AssetType;
import facet.model.param.ChoiceType;
import facet.model.param.FileType;
import facet.model.param.ImageType;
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

    /** @param share from 0 for the first to 1 for the second */
    @SuppressWarnings("unchecked") // Each branch gives a value of the class that it was given.
    public static <T> T between(ParamType<T> type, T from, T to, double share) {
        if (share == 0 || from.equals(to)) {
            return from;
        }
        if (from instanceof Vec3 first && to instanceof Vec3 second) {
            boolean avoidsZero = type instanceof VectorType vectors && !vectors.allowsZero();
            return (T) Vec3.ofAxes(axis -> {
                double value = mix(first.get(axis), second.get(axis), share);
                return avoidsZero && Math.abs(value) < LEAST_SCALE ? LEAST_SCALE : value;
            });
        }
        if (type instanceof NumbersType && from instanceof List<?> first && to instanceof List<?> second) {
            return (T) IntStream.range(0, first.size())
                    .mapToObj(at -> mix((Double) first.get(at), (Double) second.get(at), share))
                    .toList();
        }
        return type instanceof ChoiceType ? from : (T) single(from, to, share);
    }

    private static Object single(Object from, Object to, double share) {
        if (from instanceof Double first && to instanceof Double second) {
            return mix(first, second, share);
        }
        if (from instanceof Integer first && to instanceof Integer second) {
            return (int) Math.round(mix(first, second, share));
        }
        if (from instanceof Cell first && to instanceof Cell second) {
            return Cell.ofAxes(axis -> (int) Math.round(mix(first.get(axis), second.get(axis), share)));
        }
        if (from instanceof Rgba first && to instanceof Rgba second) {
            return new Rgba(first.color().mix(second.color(), share), (int)
                    Math.round(mix(first.alpha(), second.alpha(), share)));
        }
        return from instanceof Rgb first && to instanceof Rgb second ? first.mix(second, share) : from;
    }

    /** Rounded so that sheets show no long tails, and kept between the two so that it stays in range. */
    private static double mix(double from, double to, double share) {
        double value = Math.rint((from + share * (to - from)) * 1e6) / 1e6 + 0.0;
        return Math.max(Math.min(from, to), Math.min(Math.max(from, to), value));
    }
}
