package facet.model.rule;

import facet.model.game.ItemKind;
import java.util.List;

/** What a scene holds about its logic. */
public final class Rules {
    /** In place of an object's name: the first object of the event, the second, and where they met or were clicked. */
    public static final String THIS = "this";

    public static final String OTHER = "other";
    public static final String POINT = "point";

    public static final ItemKind RULES = new ItemKind(
            When.SCHEMA,
            "rule",
            "Adds a rule: when something happens, if its conditions hold, it takes its steps",
            List.of(If.SCHEMA, Do.SCHEMA));
    public static final ItemKind VARIABLES = new ItemKind(
            Variable.SCHEMA,
            "variable",
            "Adds a variable, which rules read and change and texts show as {NAME}",
            List.of(),
            kind -> List.of(),
            Variable::check);
    public static final List<ItemKind> KINDS = List.of(RULES, VARIABLES);

    private Rules() {}

    /** Whether a name stands for something that the event gives. */
    public static boolean isPronoun(String name) {
        return name.equals(THIS) || name.equals(OTHER) || name.equals(POINT);
    }
}
