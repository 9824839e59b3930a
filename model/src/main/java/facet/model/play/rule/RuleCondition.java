package facet.model.play.rule;

import facet.model.param.Labelled;
import facet.model.param.Param;
import facet.model.param.Schema;

/** One condition of a rule. All must hold. */
public final class RuleCondition {
    /** How a value lies beside another. */
    public enum Test implements Labelled {
        EQUAL("is"),
        NOT("is not"),
        BELOW("is below"),
        AT_MOST("is at most"),
        AT_LEAST("is at least"),
        ABOVE("is above");

        private final String label;

        Test(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }

        /** @param order as a comparator gives it */
        public boolean holds(int order) {
            return switch (this) {
                case EQUAL -> order == 0;
                case NOT -> order != 0;
                case BELOW -> order < 0;
                case AT_MOST -> order <= 0;
                case AT_LEAST -> order >= 0;
                case ABOVE -> order > 0;
            };
        }
    }

    public static final Param<Test> TEST = Param.choice("is", Test.EQUAL)
            .label("Test")
            .help("How it must lie beside the value. Only single numbers have an order");
    public static final Schema SCHEMA = Schema.of(
                    "if",
                    "Condition",
                    RuleOperand.VARIABLE,
                    RuleOperand.OBJECT,
                    RuleOperand.PATH,
                    TEST,
                    RuleOperand.VALUE)
            .using(RuleOperand::isParameter, RuleOperand.OBJECT, RuleOperand.PATH);

    private RuleCondition() {}
}
