package facet.model.param;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import facet.model.base.FacetException;

/** A set of 32 bits, written as the sum of their values, or as {@code all}. */
public record BitsType() implements ParamType<Integer> {
    public static final int ALL = -1;
    private static final NumberType UNSIGNED = new NumberType(0, 0xffff_ffffL, 1);

    @Override
    public String name() {
        return "bits";
    }

    @Override
    public Integer parse(String text) {
        if (text.strip().equalsIgnoreCase("all")) {
            return ALL;
        }
        double value = UNSIGNED.parse(text);
        if (value != Math.rint(value)) {
            throw new FacetException(text.strip() + " is not a whole number");
        }
        return (int) (long) value;
    }

    @Override
    public String format(Integer value) {
        return value == ALL ? "all" : Integer.toUnsignedString(value);
    }

    @Override
    public JsonElement toJson(Integer value) {
        return new JsonPrimitive(Integer.toUnsignedLong(value));
    }

    @Override
    public String allowed() {
        return "all, or " + UNSIGNED.allowed();
    }
}
