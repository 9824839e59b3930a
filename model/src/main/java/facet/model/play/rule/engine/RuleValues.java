package facet.model.play.rule.engine;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.Suggestions;
import facet.model.document.Keyframes;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.BoolType;
import facet.model.param.IntType;
import facet.model.param.NumberType;
import facet.model.param.ParagraphType;
import facet.model.param.ParamType;
import facet.model.param.ParamValues;
import facet.model.param.TextType;
import facet.model.param.VectorType;
import facet.model.param.key.Track;
import facet.model.play.game.Game;
import facet.model.play.game.GameItem;
import facet.model.play.game.PlaySettings;
import facet.model.play.rule.RuleCondition;
import facet.model.play.rule.RuleOperand;
import facet.model.play.rule.RuleStep;
import facet.model.play.rule.RuleVariable;
import facet.model.play.rule.Rules;
import facet.model.play.section.Games;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Reads and works out what rules name: variables, the phase and parameters. */
final class RuleValues {
    static final String TOGGLE = "toggle";

    /** What can be read of a body, beside its parameters. */
    static final List<String> MOTION = List.of("speed", "velocity", "velocity.x", "velocity.y", "velocity.z");

    private static final long SEED = 31;
    private static final TextType TEXT = new TextType(true);
    private static final ParamType<Double> NUMBER = RuleVariable.VALUE.type();

    /** A value as it would be typed, and its type. */
    record Reading(ParamType<?> type, String text) {
        boolean isNumeric() {
            return type.range().isPresent();
        }

        List<Double> numbers() {
            return Formula.numbersIn(text, text);
        }
    }

    private final PlayedScene played;
    private final Optional<RuleServices> services;
    private final Map<String, Reading> variables = new LinkedHashMap<>();
    private final Random chance = new Random(SEED);
    private String phase;
    private double now;

    /** @param services empty while the rules are only checked */
    RuleValues(PlayedScene played, Optional<RuleServices> services) {
        this.played = played;
        this.services = services;
        Game game = Games.of(played.start());
        this.phase = game.get(PlaySettings.PHASE);
        game.own(Rules.VARIABLES)
                .forEach(item -> variables.put(
                        item.name(),
                        new Reading(RuleVariable.isNumber(item) ? NUMBER : TEXT, RuleVariable.startOf(item))));
    }

    double now() {
        return now;
    }

    void goTo(double seconds) {
        now = seconds;
    }

    String phase() {
        return phase;
    }

    /** Returns whether that is a change. */
    boolean enter(String wanted) {
        boolean changes = !wanted.equals(phase);
        phase = wanted;
        return changes;
    }

    Map<String, Reading> variables() {
        return Collections.unmodifiableMap(variables);
    }

    /** Returns whether that is a change. */
    boolean assign(String variable, String text) {
        Reading before = read(ValueAddress.ofVariable(variable), RuleEvent.NONE);
        Reading after = new Reading(before.type(), respelled(before.type(), text));
        variables.put(variable, after);
        return !after.equals(before);
    }

    /** Keeps the variables that are marked for it. */
    void save(SavedProgress progress) {
        progress.save(savedNames().stream()
                .collect(Collectors.toMap(
                        Function.identity(),
                        name -> variable(name, RuleEvent.NONE).text())));
    }

    /** Takes in what was kept of them. */
    void load(SavedProgress progress, Monitor monitor) {
        List<String> names = savedNames();
        Map<String, String> kept = names.isEmpty() ? Map.of() : progress.load();
        for (String name : names) {
            try {
                Optional.ofNullable(kept.get(name)).ifPresent(text -> assign(name, text));
            } catch (FacetException e) {
                monitor.warn("the saved progress of '" + name + "' was ignored: " + e.getMessage());
            }
        }
    }

    /** Each number by chance, up to so much either way. */
    Vec3 scatter(Vec3 spread) {
        return spread.equals(Vec3.ZERO)
                ? spread
                : Vec3.ofAxes(axis -> spread.get(axis) * (2 * chance.nextDouble() - 1));
    }

    /** What a condition or a step names; empty if its object is not in the scene. */
    Optional<ValueAddress> addressOf(ParamValues row, RuleEvent event) {
        if (!RuleOperand.isParameter(row)) {
            return Optional.of(ValueAddress.ofVariable(row.get(RuleOperand.VARIABLE)));
        }
        String object = row.get(RuleOperand.OBJECT);
        String path = row.get(RuleOperand.PATH).strip();
        ValueAddress address = object.isEmpty()
                ? ValueAddress.ofPath(played.start(), path)
                : new ValueAddress(played.idOf(object, event), path);
        return Optional.of(address)
                .filter(any ->
                        (object.isEmpty() && address.holder() == ValueAddress.SCENE) || played.has(address.holder()));
    }

    Reading read(ValueAddress address, RuleEvent event) {
        if (address.holder() == ValueAddress.VARIABLE) {
            return variable(address.path(), event);
        }
        if (address.holder() > 0 && MOTION.contains(address.path())) {
            Vec3 velocity = services.map(all -> all.physics().velocityOf(address.holder()))
                    .orElse(Vec3.ZERO);
            int which = MOTION.indexOf(address.path());
            return which == 1
                    ? new Reading(VectorType.POSITION, spell(velocity))
                    : number(which == 0 ? velocity.length() : velocity.get(which - 2));
        }
        ParamAccess slot = ParamAccess.at(played.scene(), address);
        return new Reading(
                slot.type(),
                moved(address).or(() -> keyed(slot)).map(slot::partOf).orElseGet(slot::text));
    }

    /** What a name in braces or in arithmetic stands for: a variable, a whole path, or a path of 'this' or 'other'. */
    Reading named(String name, RuleEvent event) {
        int dot = name.indexOf('.');
        if (dot < 0 || variables.containsKey(name)) {
            return variable(name, event);
        }
        String first = name.substring(0, dot);
        boolean ofEvent = Rules.isPronoun(first);
        if (ofEvent && name.equals(Rules.POINT + ".position")) {
            return new Reading(VectorType.POSITION, spell(event.point()));
        }
        ValueAddress address = ofEvent
                ? new ValueAddress(played.idOf(first, event), name.substring(dot + 1))
                : ValueAddress.ofPath(played.start(), name);
        if ((ofEvent || address.holder() > 0) && !played.has(address.holder())) {
            throw new FacetException("there is no object for '" + name + "'");
        }
        return read(address, event);
    }

    /** With names in braces filled in. Numbers are shown to a hundredth. */
    String text(String template, RuleEvent event) {
        return Formula.fill(template, name -> shown(named(name, event)));
    }

    static String shown(Reading value) {
        return value.isNumeric()
                ? value.numbers().stream()
                        .map(number -> Formula.spell(Math.rint(number * 100) / 100))
                        .collect(Collectors.joining(","))
                : value.text();
    }

    List<Double> numbers(String formula, int size, RuleEvent event) {
        return Formula.numbers(formula, size, name -> named(name, event).text());
    }

    /** What a step multiplies its vector or its loudness by. */
    double times(ParamValues step, RuleEvent event) {
        return numbers(step.get(RuleStep.TIMES), 1, event).get(0);
    }

    /** The text of what a step makes of a value. A number that is out of range is held in it, with a warning. */
    String result(Reading before, String value, boolean adds, RuleEvent event, Monitor monitor) {
        if (!before.isNumeric()) {
            String given = text(value, event);
            if (adds && !(before.type() instanceof TextType || before.type() instanceof ParagraphType)) {
                throw new FacetException(
                        "nothing can be added to a " + before.type().name());
            }
            boolean toggles = before.type() instanceof BoolType && given.strip().equalsIgnoreCase(TOGGLE);
            return limited(respelled(
                    before.type(),
                    toggles
                            ? String.valueOf(!Boolean.parseBoolean(before.text()))
                            : adds ? before.text() + given : given));
        }
        NumberType range = before.type().range().orElseThrow();
        List<Double> old = before.numbers();
        List<Double> given = numbers(value, old.size(), event);
        boolean turns = range.equals(SceneNode.ROTATION.type().range().orElseThrow());
        List<String> parts = new ArrayList<>();
        for (int at = 0; at < old.size(); at++) {
            double wanted = given.get(at) + (adds ? old.get(at) : 0);
            String spelled = Formula.spell(
                    before.type() instanceof IntType
                            ? Math.rint(wanted)
                            : turns && range.clamp(wanted) != wanted ? wanted % 360 : wanted);
            double held = range.clamp(Double.parseDouble(spelled));
            if (held != Double.parseDouble(spelled)) {
                monitor.warn((Formula.isConstant(value) && !adds ? spelled : "the value") + " is outside the range "
                        + NumberType.spell(range.min()) + " to " + NumberType.spell(range.max()));
            }
            parts.add(NumberType.spell(held));
        }
        return respelled(before.type(), String.join(",", parts));
    }

    /** A condition on an object that is gone does not hold. */
    boolean holds(ParamValues condition, RuleEvent event) {
        Optional<Reading> found = addressOf(condition, event).map(address -> read(address, event));
        if (found.isEmpty()) {
            return false;
        }
        Reading left = found.get();
        RuleCondition.Test test = condition.get(RuleCondition.TEST);
        String value = condition.get(RuleOperand.VALUE);
        int size = left.isNumeric() ? left.numbers().size() : 0;
        if (size != 1 && test != RuleCondition.Test.EQUAL && test != RuleCondition.Test.NOT) {
            throw new FacetException("only a single number can be above or below another");
        }
        if (size == 0) {
            return test.holds(left.text().equals(respelled(left.type(), text(value, event))) ? 0 : 1);
        }
        List<Double> own = left.numbers();
        List<Double> right = numbers(value, size, event);
        return test.holds(IntStream.range(0, size)
                .mapToDouble(at -> own.get(at) - right.get(at))
                .filter(gap -> !(Math.abs(gap) < 5e-7))
                .mapToInt(gap -> gap < 0 ? -1 : 1)
                .findFirst()
                .orElse(0));
    }

    List<String> savedNames() {
        return Games.of(played.start()).own(Rules.VARIABLES).stream()
                .filter(item -> item.get(RuleVariable.SAVED))
                .map(GameItem::name)
                .toList();
    }

    private Reading variable(String name, RuleEvent event) {
        Reading own = variables.get(name);
        return own != null
                ? own
                : switch (name) {
                    case RuleVariable.PHASE -> new Reading(TEXT, phase);
                    case RuleVariable.TIME -> number(now);
                    case RuleVariable.RANDOM -> number(Math.floor(chance.nextDouble() * 1e6) / 1e6);
                    case RuleVariable.SPEED -> number(event.speed());
                    default ->
                        throw Suggestions.unknown(
                                "variable", name, Lists.concat(List.copyOf(variables.keySet()), RuleVariable.GIVEN));
                };
    }

    /** The position or the rotation of what physics or the player moves. The scene itself never holds those. */
    private Optional<String> moved(ValueAddress address) {
        boolean position = address.leadsTo(SceneNode.POSITION);
        int node = address.holder();
        return services.filter(all -> (position || address.leadsTo(SceneNode.ROTATION))
                        && (all.physics().drives(node) || all.playCamera().node() == node))
                .map(all -> {
                    int parent = NodeTree.of(played.scene()).parentOf(node);
                    Matrix4d above = parent == NodeTree.TOP ? new Matrix4d() : new Matrix4d(all.worldOf(parent));
                    Transform local = Transform.nearest(above.invertAffine().mul(all.worldOf(node)));
                    return spell(position ? local.position() : local.rotation());
                });
    }

    private Optional<String> keyed(ParamAccess slot) {
        return slot.place()
                .track(played.scene())
                .map(track -> valueOf(track, slot.param().type()));
    }

    private <T> String valueOf(Track track, ParamType<T> type) {
        double round = Keyframes.loopSeconds(played.start());
        return type.format(track.at(type, round > 0 ? now % round : now));
    }

    /** A text that a rule doubles again and again would take all memory. */
    private static String limited(String text) {
        if (text.length() > 65_536) {
            throw new FacetException("a text has grown too long");
        }
        return text;
    }

    private static <T> String respelled(ParamType<T> type, String text) {
        return type.format(type.parse(text));
    }

    private static Reading number(double value) {
        return new Reading(NUMBER, Formula.spell(value));
    }

    private static String spell(Vec3 vector) {
        return Formula.spell(vector.x()) + "," + Formula.spell(vector.y()) + "," + Formula.spell(vector.z());
    }
}
