package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Schema;

/** Lines along outlines, creases and borders of colour. */
public final class Edges {
    /** How a line meets the picture: darkening it, taking from it, or adding white. */
    public enum Blend {
        MULTIPLY,
        SUBTRACT,
        ADD
    }

    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, false).help("Draw lines along edges");
    public static final Param<Boolean> GEOMETRY =
            Param.bool("geometryEdges", true).label("Of shapes").help("Mark outlines and creases");
    public static final Param<Boolean> COLOR =
            Param.bool("colorEdges", false).label("Of colours").help("Mark where the picture's brightness jumps");
    public static final Param<Double> THRESHOLD =
            Param.number("threshold", 0.16, 0, 1).help("Weaker edges get no line");
    public static final Param<Double> STRENGTH =
            Param.number("strength", 1, 0, 4).help("Above 1, faint lines become solid");
    public static final Param<Double> MIX =
            Param.number("mix", 0.8, 0, 1).label("Opacity").help("How far a solid line covers the picture");
    public static final Param<Integer> THICKNESS =
            Param.integer("thickness", 1, 1, 8).unit("px").help("Lines widen with a picture of more than 1080 rows");
    public static final Param<Double> NORMAL_WEIGHT =
            Param.number("normalWeight", 0.3, 0, 4).label("Creases").help("How strong the line in a crease is");
    public static final Param<Double> DEPTH_WEIGHT =
            Param.number("depthWeight", 1, 0, 4).label("Outlines").help("How strong the line at a jump in depth is");
    public static final Param<Blend> BLEND =
            Param.choice("blend", Blend.MULTIPLY).help("Multiply darkens, subtract is harder, add glows white");
    public static final Schema SCHEMA = Schema.of(
                    "post.edge",
                    "Edges",
                    ENABLED,
                    GEOMETRY,
                    COLOR,
                    THRESHOLD,
                    STRENGTH,
                    MIX,
                    THICKNESS,
                    NORMAL_WEIGHT,
                    DEPTH_WEIGHT,
                    BLEND)
            .using(values -> values.get(GEOMETRY), NORMAL_WEIGHT, DEPTH_WEIGHT);

    private Edges() {}
}
