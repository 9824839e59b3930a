package facet.model.play.rule;

import facet.model.math.Vec3;
import facet.model.param.Labelled;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import facet.model.param.Schema;
import facet.model.param.TextType;
import facet.model.param.VectorType;
import facet.model.param.key.Ease;
import java.util.List;
import java.util.function.Predicate;

/** One step of a rule. They are taken in order. */
public final class RuleStep {
    /** What a step can do. */
    public enum Verb implements Labelled {
        SET("Set a value"),
        ADD("Add to a value"),
        TWEEN("Glide a value (tween)"),
        REMOVE("Remove an object"),
        SPAWN("Spawn copies"),
        TELEPORT("Teleport an object"),
        IMPULSE("Kick a body (impulse)"),
        FORCE("Push a body (force)"),
        VELOCITY("Set a body's velocity"),
        BURST("Burst particles"),
        SOUND("Play a sound"),
        SILENCE("Stop a sound"),
        MUSIC("Start or stop music"),
        SHOW("Show a panel"),
        HIDE("Hide a panel"),
        TOAST("Show a short message"),
        FLASH("Flash a large message"),
        PHASE("Change the phase"),
        STATE("Change a model's state"),
        CLIP("Play a model's clip"),
        SHAKE("Shake the camera"),
        CAMERA("Switch camera"),
        PULSE("Fire an action"),
        SAVE("Save progress"),
        FORGET("Clear progress"),
        RESTART("Restart Play"),
        STOP("Stop Play"),
        NOTE("Note in the diagnostics"),
        WARN("Warn in the diagnostics");

        private final String label;

        Verb(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }

        /** Whether it changes a {@link RuleOperand}. */
        public boolean writes() {
            return this == SET || this == ADD || this == TWEEN;
        }

        public boolean pushes() {
            return this == IMPULSE || this == FORCE || this == VELOCITY;
        }
    }

    /** Whose axes a vector is given along. */
    public enum Axes {
        WORLD,
        OBJECT,
        VIEW
    }

    private static final VectorType VECTORS = new VectorType(new NumberType(-1e7, 1e7, 0.5), VectorType.XYZ, true);

    public static final Param<Verb> VERB =
            Param.choice("what", Verb.SET).label("Do").help("What the step does");
    public static final Param<Double> SECONDS = Param.of("seconds", new NumberType(0, 86_400, 0.05), 0.5)
            .label("Over")
            .unit("s")
            .help("How long the tween, the force, the shake or the fade takes");
    public static final Param<Ease> EASE = Param.choice("ease", Ease.EASE).help("How a tween runs");
    public static final Param<String> AT = Param.of("at", new ReferenceType(ReferenceType.OBJECT), "")
            .help(
                    "An object, 'this', 'other' or the event's 'point'. Empty is where the template or emitter stands, and for a teleport the origin");
    public static final Param<Vec3> OFFSET =
            Param.of("offset", VECTORS, Vec3.ZERO).help("From that place, in cells");
    public static final Param<Vec3> SPREAD = Param.of(
                    "spread", new VectorType(new NumberType(0, 1e6, 0.5), VectorType.XYZ, true), Vec3.ZERO)
            .label("Spread ±")
            .help("The place, or else the vector, differs by chance by up to this much either way");
    public static final Param<Integer> COUNT =
            Param.integer("count", 1, 1, 1000).help("How many copies");
    public static final Param<Vec3> VECTOR = Param.of("vector", VECTORS, Vec3.ZERO)
            .help("The impulse, force or velocity; for copies, the velocity that they start with");
    public static final Param<Axes> AXES =
            Param.choice("axes", Axes.WORLD).help("Of the vector and the offset. The view looks along -z");
    public static final Param<String> TIMES = Param.of("times", new TextType(false), "1")
            .help("Multiplies the vector or the loudness. It may be worked out, as in speed / 10");
    public static final Param<Double> LIFE = Param.of("life", new NumberType(0, 86_400, 0.5), 0.0)
            .unit("s")
            .help("After this a copy is removed; 0 for never");
    public static final Param<String> SOUND =
            Param.of("sound", new ReferenceType("sounds"), "").help("The sound");
    public static final Param<String> TUNE =
            Param.of("tune", new ReferenceType("tunes"), "").help("The tune; empty stops the music");
    public static final Param<String> STATE =
            Param.of("state", new TextType(true), "").help("A state of the model's machine");
    public static final Param<String> CLIP =
            Param.of("clip", new TextType(true), "").help("A clip's name, or pattern:NAME, action:NAME or rest");
    public static final Param<String> PHASE =
            Param.of("phase", new TextType(true), "").help("Any name, such as title, gameplay or result");
    public static final Param<String> PANEL =
            Param.of("panel", new ReferenceType("panel"), "").help("The panel");
    public static final Param<String> TEXT =
            Param.of("text", new TextType(true), "").help("What it says. It may hold {score}");
    public static final Param<Double> STAY = Param.of("stay", new NumberType(0.1, 600, 0.1), 2.0)
            .label("Stays")
            .unit("s")
            .help("How long the message shows");
    public static final Param<Double> STRENGTH = Param.of("strength", new NumberType(0, 1e4, 0.05), 0.25)
            .unit("cells")
            .help("How far the camera shakes");
    public static final Param<String> CAMERA =
            Param.of("camera", new ReferenceType("camera"), "").help("The camera to go on with");
    public static final Param<String> ACTION =
            Param.of("action", new ReferenceType("actions"), "").help("The action, as if its key were tapped");
    public static final Param<Double> DELAY = Param.of("delay", new NumberType(0, 86_400, 0.1), 0.0)
            .label("Wait first")
            .unit("s")
            .help("Counted from the event; later steps do not wait for it");

    private static final Predicate<ParamValues> WRITES = row -> row.get(VERB).writes();
    private static final Predicate<ParamValues> PUSHES = row -> row.get(VERB).pushes();
    private static final Predicate<ParamValues> PLACES = of(Verb.SPAWN, Verb.TELEPORT, Verb.BURST);

    public static final Schema SCHEMA = Schema.of(
                    "do",
                    "Step",
                    VERB,
                    RuleOperand.VARIABLE,
                    RuleOperand.OBJECT,
                    RuleOperand.PATH,
                    RuleOperand.VALUE,
                    SOUND,
                    TUNE,
                    STATE,
                    CLIP,
                    PHASE,
                    PANEL,
                    TEXT,
                    STAY,
                    STRENGTH,
                    CAMERA,
                    ACTION,
                    AT,
                    OFFSET,
                    COUNT,
                    VECTOR,
                    SPREAD,
                    AXES,
                    TIMES,
                    LIFE,
                    SECONDS,
                    EASE,
                    DELAY)
            .using(WRITES, RuleOperand.VARIABLE, RuleOperand.VALUE)
            .using(WRITES.and(RuleOperand::isParameter), RuleOperand.PATH)
            .using(
                    WRITES.and(RuleOperand::isParameter)
                            .or(PUSHES)
                            .or(PLACES)
                            .or(of(Verb.REMOVE, Verb.STATE, Verb.CLIP)),
                    RuleOperand.OBJECT)
            .using(of(Verb.TWEEN, Verb.FORCE, Verb.SHAKE, Verb.SILENCE), SECONDS)
            .using(of(Verb.TWEEN), EASE)
            .using(PLACES, AT, OFFSET)
            .using(PLACES.or(PUSHES), SPREAD, AXES)
            .using(of(Verb.SPAWN), COUNT, LIFE)
            .using(PUSHES.or(of(Verb.SPAWN)), VECTOR)
            .using(PUSHES.or(of(Verb.SPAWN, Verb.SOUND)), TIMES)
            .using(of(Verb.SOUND, Verb.SILENCE), SOUND)
            .using(of(Verb.MUSIC), TUNE)
            .using(of(Verb.STATE), STATE)
            .using(of(Verb.CLIP), CLIP)
            .using(of(Verb.PHASE), PHASE)
            .using(of(Verb.SHOW, Verb.HIDE), PANEL)
            .using(of(Verb.TOAST, Verb.FLASH, Verb.NOTE, Verb.WARN), TEXT)
            .using(of(Verb.TOAST, Verb.FLASH), STAY)
            .using(of(Verb.SHAKE), STRENGTH)
            .using(of(Verb.CAMERA), CAMERA)
            .using(of(Verb.PULSE), ACTION);

    private RuleStep() {}

    private static Predicate<ParamValues> of(Verb... verbs) {
        return row -> List.of(verbs).contains(row.get(VERB));
    }
}
