package facet.model.play.rule;

import facet.model.base.FacetException;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ReferenceType;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.play.game.GameItem;
import java.util.List;

/** The parameters of a variable. */
public final class RuleVariable {
    /** What it holds. */
    public enum Type {
        NUMBER,
        TEXT
    }

    public static final String PHASE = "phase";
    public static final String TIME = "time";
    public static final String RANDOM = "random";
    public static final String SPEED = "speed";

    /** What rules can read as they do a variable, but not set. */
    public static final List<String> GIVEN = List.of(PHASE, TIME, RANDOM, SPEED);

    public static final Param<Type> TYPE =
            Param.choice("type", Type.NUMBER).label("Holds").help("A number or a text");
    public static final Param<Double> VALUE = Param.of(
                    "value", new NumberType(-NumberType.OPEN, NumberType.OPEN, 1), 0.0)
            .label("Starts at")
            .help("Its number when Play begins");
    public static final Param<String> TEXT =
            Param.of("text", new TextType(true), "").label("Starts as").help("Its text when Play begins");
    public static final Param<Boolean> SAVED = Param.bool("saved", false)
            .label("In progress")
            .help("A rule that saves progress keeps it, and the next Play starts with what was kept");
    public static final Schema SCHEMA = Schema.of("variables", "Variable", TYPE, VALUE, TEXT, SAVED)
            .using(values -> values.get(TYPE) == Type.NUMBER, VALUE)
            .using(values -> values.get(TYPE) == Type.TEXT, TEXT);

    private RuleVariable() {}

    public static boolean isNumber(GameItem variable) {
        return variable.get(TYPE) == Type.NUMBER;
    }

    /** What it holds when Play begins, without saved progress. */
    public static String startOf(GameItem variable) {
        return isNumber(variable) ? variable.values().text(VALUE) : variable.get(TEXT);
    }

    static ReferenceType reference() {
        return new ReferenceType("variables");
    }

    static void check(GameItem variable) {
        if (GIVEN.contains(variable.name()) || Rules.isPronoun(variable.name())) {
            throw new FacetException(
                    "'" + variable.name() + "' has a meaning of its own in rules; choose another name");
        }
        if (variable.name().contains("{") || variable.name().contains("}")) {
            throw new FacetException("a variable's name cannot hold braces");
        }
    }
}
