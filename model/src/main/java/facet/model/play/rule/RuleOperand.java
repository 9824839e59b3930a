package facet.model.play.rule;

import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import facet.model.param.TextType;

/** The parameters with which a condition or a step names a variable or a parameter, and gives a value for it. */
public final class RuleOperand {
    public static final Param<String> VARIABLE = Param.of("variable", RuleVariable.reference(), "")
            .help("A variable; empty for a parameter. A condition may also name phase, time, random or speed");
    public static final Param<String> OBJECT = Param.of("object", new ReferenceType(ReferenceType.OBJECT), "")
            .help("An object, or the event's 'this' or 'other'");
    public static final Param<String> PATH = Param.of("path", new TextType(true), "")
            .label("Parameter")
            .help(
                    "The object's parameter, such as position.y; without an object, a whole path such as post.bloom.strength");
    public static final Param<String> VALUE = Param.of("value", new TextType(true), "1")
            .help("A number may be worked out, as in score * 2 + random. A text may hold {score}");

    private RuleOperand() {}

    /** Whether a row names a parameter, and not a variable. */
    public static boolean isParameter(ParamValues row) {
        return row.get(VARIABLE).isEmpty();
    }
}
