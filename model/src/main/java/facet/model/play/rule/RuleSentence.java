package facet.model.play.rule;

import facet.model.param.ParamValues;
import facet.model.play.game.GameItem;
import java.util.stream.Collectors;

/** A rule in plain words. */
public final class RuleSentence {
    private static final String UNCHOSEN = "…";

    private RuleSentence() {}

    /** Such as "When score changes, if score is at least 5: show the panel Win." */
    public static String of(GameItem rule) {
        String conditions = rule.rows(RuleCondition.SCHEMA).stream()
                .map(RuleSentence::ofRow)
                .collect(Collectors.joining(" and "));
        String steps =
                rule.rows(RuleStep.SCHEMA).stream().map(RuleSentence::ofRow).collect(Collectors.joining(", "));
        return "When " + event(rule) + (conditions.isEmpty() ? "" : ", if " + conditions)
                + (rule.get(RuleTrigger.ONCE) ? ", once" : "") + ": " + (steps.isEmpty() ? "do nothing yet" : steps)
                + ".";
    }

    /** A condition or a step. */
    public static String ofRow(ParamValues row) {
        if (row.schema().equals(RuleCondition.SCHEMA)) {
            return subject(row) + " " + row.get(RuleCondition.TEST).label() + " " + row.get(RuleOperand.VALUE);
        }
        return (row.get(RuleStep.DELAY) > 0 ? "after " + row.text(RuleStep.DELAY) + " s " : "") + step(row);
    }

    private static String event(GameItem rule) {
        String object = either(rule.get(RuleTrigger.OBJECT), "anything");
        String other = either(rule.get(RuleTrigger.OTHER), "anything");
        boolean begins = rule.get(RuleTrigger.TOUCH) == RuleTrigger.Touch.BEGIN;
        String speed = begins && rule.get(RuleTrigger.SPEED) > 0
                ? " at speed " + rule.values().text(RuleTrigger.SPEED) + " or more"
                : "";
        return switch (rule.get(RuleTrigger.EVENT)) {
            case START -> "Play starts";
            case ACTION ->
                named(rule.get(RuleTrigger.ACTION)) + " is " + rule.values().text(RuleTrigger.PRESS);
            case CONTACT -> object + (begins ? " hits " : " parts from ") + other + speed;
            case TRIGGER ->
                either(rule.get(RuleTrigger.OBJECT), "a trigger")
                        + (begins ? " is touched by " : " is left by ")
                        + other
                        + speed;
            case TIMER ->
                (rule.get(RuleTrigger.REPEATS) ? "another " : "")
                        + rule.values().text(RuleTrigger.SECONDS) + " s have passed";
            case CLICK -> object + " is clicked";
            case CHOICE ->
                either(rule.get(RuleTrigger.PANEL), "a panel") + " is answered"
                        + (rule.get(RuleTrigger.ANSWER).isEmpty() ? "" : " with " + rule.get(RuleTrigger.ANSWER));
            case VARIABLE -> named(rule.get(RuleTrigger.VARIABLE)) + " changes";
            case PHASE ->
                (rule.get(RuleTrigger.PHASE).isEmpty() ? "a phase" : "the phase " + rule.get(RuleTrigger.PHASE))
                        + " begins";
        };
    }

    private static String step(ParamValues row) {
        String object = named(row.get(RuleOperand.OBJECT));
        String value = row.get(RuleOperand.VALUE);
        String at = row.get(RuleStep.AT).isEmpty() ? "" : " at " + row.get(RuleStep.AT);
        String text = "“" + row.get(RuleStep.TEXT) + "”";
        return switch (row.get(RuleStep.VERB)) {
            case SET -> "set " + subject(row) + " to " + value;
            case ADD -> "add " + value + " to " + subject(row);
            case TWEEN -> "glide " + subject(row) + " to " + value + " in " + row.text(RuleStep.SECONDS) + " s";
            case REMOVE -> "remove " + object;
            case SPAWN ->
                "spawn " + (row.get(RuleStep.COUNT) == 1 ? "" : row.get(RuleStep.COUNT) + " of ") + object + at;
            case TELEPORT -> "teleport " + object + " to " + either(row.get(RuleStep.AT), row.text(RuleStep.OFFSET));
            case IMPULSE -> "kick " + object + " by " + row.text(RuleStep.VECTOR);
            case FORCE -> "push " + object + " with " + row.text(RuleStep.VECTOR);
            case VELOCITY -> "send " + object + " off at " + row.text(RuleStep.VECTOR);
            case BURST -> "burst " + object + at;
            case SOUND -> "play the sound " + named(row.get(RuleStep.SOUND));
            case SILENCE -> "stop the sound " + named(row.get(RuleStep.SOUND));
            case MUSIC ->
                row.get(RuleStep.TUNE).isEmpty() ? "stop the music" : "play the tune " + row.get(RuleStep.TUNE);
            case SHOW -> "show the panel " + named(row.get(RuleStep.PANEL));
            case HIDE -> "hide the panel " + named(row.get(RuleStep.PANEL));
            case TOAST -> "say " + text;
            case FLASH -> "flash " + text;
            case PHASE -> "enter the phase " + named(row.get(RuleStep.PHASE));
            case STATE -> "put " + object + " in the state " + named(row.get(RuleStep.STATE));
            case CLIP -> "let " + object + " play " + named(row.get(RuleStep.CLIP));
            case SHAKE -> "shake the camera";
            case CAMERA -> "switch to the camera " + named(row.get(RuleStep.CAMERA));
            case PULSE -> "fire " + named(row.get(RuleStep.ACTION));
            case SAVE -> "save progress";
            case FORGET -> "clear progress";
            case RESTART -> "restart";
            case STOP -> "stop Play";
            case NOTE -> "note " + text;
            case WARN -> "warn " + text;
        };
    }

    private static String subject(ParamValues row) {
        return RuleOperand.isParameter(row)
                ? named(row.get(RuleOperand.PATH))
                        + (row.get(RuleOperand.OBJECT).isEmpty() ? "" : " of " + row.get(RuleOperand.OBJECT))
                : row.get(RuleOperand.VARIABLE);
    }

    private static String named(String name) {
        return either(name, UNCHOSEN);
    }

    private static String either(String name, String otherwise) {
        return name.isEmpty() ? otherwise : name;
    }
}
