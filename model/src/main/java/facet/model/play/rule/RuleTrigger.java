package facet.model.play.rule;

import facet.model.param.Labelled;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.util.List;
import java.util.function.Predicate;

/** A rule's own parameters: the event that fires it. */
public final class RuleTrigger {
    /** What can happen. */
    public enum Event implements Labelled {
        START("Play starts"),
        ACTION("A key or button is used"),
        CONTACT("Two bodies hit"),
        TRIGGER("A trigger is touched"),
        TIMER("Time has passed"),
        CLICK("Something is clicked"),
        CHOICE("A panel is answered"),
        VARIABLE("A variable changes"),
        PHASE("A phase begins");

        private final String label;

        Event(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }

        /** Whether it has two objects, and a speed. */
        public boolean isTouch() {
            return this == CONTACT || this == TRIGGER;
        }
    }

    /** What is done to an action. */
    public enum Press {
        PRESSED,
        HELD,
        RELEASED
    }

    /** The ends of a touch. */
    public enum Touch {
        BEGIN,
        END
    }

    private static final ReferenceType OBJECTS = new ReferenceType(ReferenceType.OBJECT);

    public static final Param<Boolean> ENABLED =
            Param.bool(Schema.ENABLED, true).help("A rule that is off is neither checked nor fired");
    public static final Param<Event> EVENT = Param.choice("when", Event.START).help("What fires it");
    public static final Param<String> ACTION = Param.of("action", new ReferenceType("actions"), "")
            .help("The action that keys, a button or a gesture fire");
    public static final Param<Press> PRESS =
            Param.choice("press", Press.PRESSED).label("Is").help("Held fires it in every step");
    public static final Param<String> OBJECT = Param.of("object", OBJECTS, "")
            .label("This object")
            .help(
                    "An object, a group above it or the template of a copy; empty for any. Steps call what was met 'this'");
    public static final Param<String> OTHER = Param.of("other", OBJECTS, "")
            .label("The other")
            .help("Likewise for the second object, which steps call 'other'");
    public static final Param<Touch> TOUCH =
            Param.choice("touch", Touch.BEGIN).help("When they meet, or when they part");
    public static final Param<Double> SPEED = Param.of("speed", new NumberType(0, 1e4, 0.1), 0.0)
            .label("Least speed")
            .help("In cells a second; slower hits are ignored");
    public static final Param<Double> SECONDS = Param.of("seconds", new NumberType(0.001, 86_400, 0.1), 1.0)
            .label("After")
            .unit("s")
            .help("Counted from the start of Play");
    public static final Param<Boolean> REPEATS =
            Param.bool("repeats", false).help("Fire again each time that as long has passed");
    public static final Param<String> PANEL =
            Param.of("panel", new ReferenceType("panel"), "").help("The panel that is answered; empty for any");
    public static final Param<String> ANSWER =
            Param.of("answer", new TextType(true), "").help("The id of its choice or button; empty for any");
    public static final Param<String> VARIABLE =
            Param.of("variable", RuleVariable.reference(), "").help("The variable that changes");
    public static final Param<String> PHASE =
            Param.of("phase", new TextType(true), "").help("The phase that is entered; empty for any");
    public static final Param<Boolean> ONCE = Param.bool("once", false)
            .label("Only once")
            .help("After it has taken its steps, it rests until the next Play");

    public static final Schema SCHEMA = Schema.of(
                    "rules", "Rule", ENABLED, EVENT, ACTION, PRESS, OBJECT, OTHER, TOUCH, SPEED, SECONDS, REPEATS,
                    PANEL, ANSWER, VARIABLE, PHASE, ONCE)
            .using(on(Event.ACTION), ACTION, PRESS)
            .using(on(Event.CONTACT, Event.TRIGGER, Event.CLICK), OBJECT)
            .using(on(Event.CONTACT, Event.TRIGGER), OTHER, TOUCH)
            .using(on(Event.CONTACT, Event.TRIGGER).and(values -> values.get(TOUCH) == Touch.BEGIN), SPEED)
            .using(on(Event.TIMER), SECONDS, REPEATS)
            .using(on(Event.CHOICE), PANEL, ANSWER)
            .using(on(Event.VARIABLE), VARIABLE)
            .using(on(Event.PHASE), PHASE)
            .using(on(Event.START).negate(), ONCE);

    private RuleTrigger() {}

    private static Predicate<ParamValues> on(Event... events) {
        return values -> List.of(events).contains(values.get(EVENT));
    }
}
