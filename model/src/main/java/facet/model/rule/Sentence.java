package facet.model.rule;

import facet.model.game.Item;
import facet.model.param.ParamValues;
import java.util.stream.Collectors;

/** A rule in plain words. */
public final class Sentence {
    private static final String UNCHOSEN = "…";

    private Sentence() {}

    /** Such as "When score changes, if score is at least 5: show the panel Win." */
    public static String of(Item rule) {
        String conditions = rule.rows(If.SCHEMA).stream().map(Sentence::ofRow).collect(Collectors.joining(" and "));
        String steps = rule.rows(Do.SCHEMA).stream().map(Sentence::ofRow).collect(Collectors.joining(", "));
        return "When " + event(rule) + (conditions.isEmpty() ? "" : ", if " + conditions)
                + (rule.get(When.ONCE) ? ", once" : "") + ": " + (steps.isEmpty() ? "do nothing yet" : steps) + ".";
    }

    /** A condition or a step. */
    public static String ofRow(ParamValues row) {
        if (row.schema().equals(If.SCHEMA)) {
            return subject(row) + " " + row.get(If.TEST).label() + " " + row.get(Subject.VALUE);
        }
        return (row.get(Do.DELAY) > 0 ? "after " + row.text(Do.DELAY) + " s " : "") + step(row);
    }

    private static String event(Item rule) {
        String object = either(rule.get(When.OBJECT), "anything");
        String other = either(rule.get(When.OTHER), "anything");
        boolean begins = rule.get(When.TOUCH) == When.Touch.BEGIN;
        String speed = begins && rule.get(When.SPEED) > 0
                ? " at speed " + rule.values().text(When.SPEED) + " or more"
                : "";
        return switch (rule.get(When.EVENT)) {
            case START -> "Play starts";
            case ACTION -> named(rule.get(When.ACTION)) + " is " + rule.values().text(When.PRESS);
            case CONTACT -> object + (begins ? " hits " : " parts from ") + other + speed;
            case TRIGGER ->
                either(rule.get(When.OBJECT), "a trigger")
                        + (begins ? " is touched by " : " is left by ")
                        + other
                        + speed;
            case TIMER ->
                (rule.get(When.REPEATS) ? "another " : "") + rule.values().text(When.SECONDS) + " s have passed";
            case CLICK -> object + " is clicked";
            case CHOICE ->
                either(rule.get(When.PANEL), "a panel") + " is answered"
                        + (rule.get(When.ANSWER).isEmpty() ? "" : " with " + rule.get(When.ANSWER));
            case VARIABLE -> named(rule.get(When.VARIABLE)) + " changes";
            case PHASE ->
                (rule.get(When.PHASE).isEmpty() ? "a phase" : "the phase " + rule.get(When.PHASE)) + " begins";
        };
    }

    private static String step(ParamValues row) {
        String object = named(row.get(Subject.OBJECT));
        String value = row.get(Subject.VALUE);
        String at = row.get(Do.AT).isEmpty() ? "" : " at " + row.get(Do.AT);
        String text = "“" + row.get(Do.TEXT) + "”";
        return switch (row.get(Do.VERB)) {
            case SET -> "set " + subject(row) + " to " + value;
            case ADD -> "add " + value + " to " + subject(row);
            case TWEEN -> "glide " + subject(row) + " to " + value + " in " + row.text(Do.SECONDS) + " s";
            case REMOVE -> "remove " + object;
            case SPAWN -> "spawn " + (row.get(Do.COUNT) == 1 ? "" : row.get(Do.COUNT) + " of ") + object + at;
            case TELEPORT -> "teleport " + object + " to " + either(row.get(Do.AT), row.text(Do.OFFSET));
            case IMPULSE -> "kick " + object + " by " + row.text(Do.VECTOR);
            case FORCE -> "push " + object + " with " + row.text(Do.VECTOR);
            case VELOCITY -> "send " + object + " off at " + row.text(Do.VECTOR);
            case BURST -> "burst " + object + at;
            case SOUND -> "play the sound " + named(row.get(Do.SOUND));
            case SILENCE -> "stop the sound " + named(row.get(Do.SOUND));
            case MUSIC -> row.get(Do.TUNE).isEmpty() ? "stop the music" : "play the tune " + row.get(Do.TUNE);
            case SHOW -> "show the panel " + named(row.get(Do.PANEL));
            case HIDE -> "hide the panel " + named(row.get(Do.PANEL));
            case TOAST -> "say " + text;
            case FLASH -> "flash " + text;
            case PHASE -> "enter the phase " + named(row.get(Do.PHASE));
            case STATE -> "put " + object + " in the state " + named(row.get(Do.STATE));
            case CLIP -> "let " + object + " play " + named(row.get(Do.CLIP));
            case SHAKE -> "shake the camera";
            case CAMERA -> "switch to the camera " + named(row.get(Do.CAMERA));
            case PULSE -> "fire " + named(row.get(Do.ACTION));
            case SAVE -> "save progress";
            case FORGET -> "clear progress";
            case RESTART -> "restart";
            case STOP -> "stop Play";
            case NOTE -> "note " + text;
            case WARN -> "warn " + text;
        };
    }

    private static String subject(ParamValues row) {
        return Subject.isParameter(row)
                ? named(row.get(Subject.PATH))
                        + (row.get(Subject.OBJECT).isEmpty() ? "" : " of " + row.get(Subject.OBJECT))
                : row.get(Subject.VARIABLE);
    }

    private static String named(String name) {
        return either(name, UNCHOSEN);
    }

    private static String either(String name, String otherwise) {
        return name.isEmpty() ? otherwise : name;
    }
}
