package facet.model.param.key;

import facet.model.param.CellType;
import facet.model.param.IntType;
import facet.model.param.NumberType;
import facet.model.param.NumbersType;
import facet.model.param.ParamType;
import facet.model.param.VectorType;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One of the numbers in a key's value, such as the y of a position.
 *
 * @param type the whole value's
 * @param name {@link #ONLY} where the value is one number
 */
public record KeyChannel(ParamType<?> type, int index, String name) {
    public static final String ONLY = "value";

    /** Empty for a type that is not made of numbers. */
    public static List<KeyChannel> of(ParamType<?> type) {
        List<String> names;
        if (type instanceof VectorType vectors) {
            names = vectors.names();
        } else if (type instanceof NumbersType numbers) {
            names = numbers.names();
        } else if (type instanceof CellType) {
            names = VectorType.XYZ;
        } else {
            names = type instanceof NumberType || type instanceof IntType ? List.of(ONLY) : List.of();
        }
        return IntStream.range(0, names.size())
                .mapToObj(at -> new KeyChannel(type, at, names.get(at)))
                .toList();
    }

    /** @throws FacetException if the value is not of the type */
    public double read(String value) {
        type.parse(value);
        return Double.parseDouble(value.split(",", -1)[index]);
    }

    /** The value with this number changed, to the nearest that the type allows. */
    public String write(String value, double number) {
        type.parse(value);
        String[] parts = value.split(",", -1);
        parts[index] = NumberType.spell(Tween.allowed(type, number));
        return String.join(",", parts);
    }
}
