package facet.model.mesh.rig;

/** A way from one state to another. Of those whose conditions hold, the one of highest priority is taken. */
public record StateTransition(
        String from, String to, TransitionCondition condition, int priority, double cooldownMs, String label) {
    public StateTransition {
        ClipNames.require("from", from);
        ClipNames.require("to", to);
        ClipNames.requireTime("cooldownMs", cooldownMs);
        label = label.isBlank() ? from + "->" + to : label;
    }
}
