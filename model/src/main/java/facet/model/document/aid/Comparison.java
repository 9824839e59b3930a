package facet.model.document.aid;

import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;

/** The split view, which shows a shader with one preset on the left and another on the right. */
public final class Comparison {
    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, false).help("Split the viewport between two presets");
    public static final Param<String> SHADER =
            Param.of("shader", new TextType(true), "").help("The shader whose presets are compared");
    public static final Param<String> LEFT =
            Param.of("left", new TextType(true), "").help("The preset on the left; empty for the present values");
    public static final Param<String> RIGHT =
            Param.of("right", new TextType(true), "").help("The preset on the right; empty for the present values");
    public static final Param<Double> SPLIT =
            Param.number("split", 0.5, 0, 1).help("Where the two meet, as a share of the width");
    public static final Schema SCHEMA = Schema.of("compare", "Comparison", ENABLED, SHADER, LEFT, RIGHT, SPLIT);

    private Comparison() {}
}
