package facet.model.play.rule;

import facet.model.play.game.GameItemKind;
import java.util.List;

/** What a scene holds about its logic. */
public final class Rules {
    /** In place of an object's name: the first object of the event, the second, and where they met or were clicked. */
    public static final String THIS = "this";

    public static final String OTHER = "other";
    public static final String POINT = "point";

    public static final GameItemKind RULES = new GameItemKind(
            RuleTrigger.SCHEMA,
            "rule",
            "Adds a rule: when something happens, if its conditions hold, it takes its steps",
            List.of(RuleCondition.SCHEMA, RuleStep.SCHEMA));
    public static final GameItemKind VARIABLES = new GameItemKind(
            RuleVariable.SCHEMA,
            "variable",
            "Adds a variable, which rules read and change and texts show as {NAME}",
            List.of(),
            List::of,
            RuleVariable::check);
    public static final List<GameItemKind> KINDS = List.of(RULES, VARIABLES);

    private Rules() {}

    /** Whether a name stands for something that the event gives. */
    public static boolean isPronoun(String name) {
        return name.equals(THIS) || name.equals(OTHER) || name.equals(POINT);
    }
}
