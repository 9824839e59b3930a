package facet.model.look;

import facet.model.param.AssetType;
import facet.model.param.Param;
import facet.model.param.Schema;

/** Colour grading. The white balance works on linear light, and the rest on display values. */
public final class Grade {
    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, false).help("Adjust contrast and colour");
    public static final Param<Double> CONTRAST =
            Param.number("contrast", 1.15, 0, 3).help("1 leaves it as it is. Black and white stay");
    public static final Param<Double> SATURATION =
            Param.number("saturation", 1.08, 0, 3).help("0 is grey");
    public static final Param<Double> TEMPERATURE =
            Param.number("temperature", 0, -1, 1).help("Negative is cooler, positive warmer");
    public static final Param<Double> TINT =
            Param.number("tint", 0, -1, 1).help("Negative is greener, positive more magenta");
    public static final Param<String> TABLE = Param.of("table", new AssetType("Look-up table", "cube"), "")
            .help("A look-up table for display values; the document keeps a copy");
    public static final Param<Double> TABLE_STRENGTH =
            Param.number("tableStrength", 1, 0, 1).help("How far the table's colours replace the picture's");
    public static final Schema SCHEMA = Schema.of(
                    "post.grade", "Grading", ENABLED, CONTRAST, SATURATION, TEMPERATURE, TINT, TABLE, TABLE_STRENGTH)
            .using(values -> !values.get(TABLE).isEmpty(), TABLE_STRENGTH);

    private Grade() {}
}
