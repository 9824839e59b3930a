package facet.model.param;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import facet.model.base.FacetException;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A real number within inclusive limits.
 *
 * @param step what a slider moves by; typed values may be finer
 */
public record NumberType(double min, double max, double step) implements ParamType<Double> {
    /** The size of the limits of a number that was declared with none. */
    public static final double OPEN = 1e9;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** The shortest exact spelling, the same in every locale. */
    public static String spell(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    @Override
    public String name() {
        return "float";
    }

    @Override
    public Double parse(String text) {
        if (!DECIMAL.matcher(text.strip()).matches()) {
            throw new FacetException("'" + text + "' is not a number" + (isOpen() ? "" : " from " + allowed()));
        }
        double value = Double.parseDouble(text.strip()) + 0.0;
        if (value < min || value > max) {
            throw new FacetException(text.strip() + " is outside the range " + spell(min) + " to " + spell(max));
        }
        return value;
    }

    @Override
    public String format(Double value) {
        return spell(value);
    }

    @Override
    public JsonElement toJson(Double value) {
        return value == value.longValue() ? new JsonPrimitive(value.longValue()) : new JsonPrimitive(value);
    }

    @Override
    public String allowed() {
        return isOpen() ? "any number" : spell(min) + " to " + spell(max);
    }

    public boolean isOpen() {
        return min <= -OPEN && max >= OPEN;
    }

    @Override
    public Optional<NumberType> range() {
        return Optional.of(this);
    }

    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    /** The nearest whole number of steps within the limits. */
    public double snap(double value) {
        return clamp(BigDecimal.valueOf(step)
                .multiply(BigDecimal.valueOf(Math.round(value / step)))
                .doubleValue());
    }
}
