package facet.model.rig;

/** A way from one state to another. Of those whose conditions hold, the one of highest priority is taken. */
public record StateTransition(
        String from, String to, Condition condition, int priority, double cooldownMs, String label) {
    public StateTransition {
        Names.require("from", from);
        Names.require("to", to);
        Names.requireTime("cooldownMs", cooldownMs);
        label = label.isBlank() ? from + "->" + to : label;
    }
}
