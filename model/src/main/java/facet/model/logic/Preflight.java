package facet.model.logic;

import facet.model.base.FacetException;
import facet.model.base.Spelling;
import facet.model.document.Document;
import facet.model.document.Games;
import facet.model.document.Keys;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.eye.CameraRig;
import facet.model.eye.Gait;
import facet.model.eye.PlayCameras;
import facet.model.game.Item;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import facet.model.param.Schema;
import facet.model.particle.Emitter;
import facet.model.physics.Body;
import facet.model.rule.Do;
import facet.model.rule.If;
import facet.model.rule.Rules;
import facet.model.rule.Subject;
import facet.model.rule.Variable;
import facet.model.rule.When;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what is wrong with a scene's logic before Play starts. It tries each row on a copy of the scene. */
public final class Preflight {
    static final String NO_BODY = "only a dynamic body or a walker can be pushed";

    /** The references that a row cannot do without. */
    private static final List<Param<?>> NEEDED =
            List.of(When.ACTION, When.VARIABLE, Do.SOUND, Do.PANEL, Do.CAMERA, Do.ACTION);

    private final Document document;
    private final Map<ReferenceType, List<String>> names = new HashMap<>();
    private final Population population;
    private final Set<Integer> walkers;

    /** Whether a rule changes the kind of a body, so that only Play can tell what physics moves. */
    private final boolean kindsChange;

    private Preflight(Document document) {
        this.document = document;
        this.population = new Population(document);
        this.walkers = walkersOf(document);
        this.kindsChange = document.game().own(Rules.RULES).stream()
                .flatMap(rule -> rule.rows(Do.SCHEMA).stream())
                .anyMatch(row -> row.get(Subject.PATH).endsWith(Body.SCHEMA.id() + "." + Body.KIND.key()));
    }

    /** One line for each, which names the rule and the cause. */
    public static List<String> problems(Document document) {
        if (document.game().items().isEmpty()) {
            return List.of();
        }
        Preflight preflight = new Preflight(document);
        return document.game().items().stream()
                .filter(item -> item.values().enabled())
                .flatMap(item -> preflight.problemsOf(item).stream())
                .toList();
    }

    /** How each line about an item starts. */
    public static String prefixOf(Item item) {
        return item.kind().noun() + " '" + item.name() + "': ";
    }

    /** Those of the camera that Play begins with. */
    private static Set<Integer> walkersOf(Document document) {
        return PlayCameras.chosen(document).stream()
                .flatMap(camera -> CameraRig.of(camera).stream()
                        .flatMap(rig -> rig.get(CameraRig.MODE) == CameraRig.Mode.FIRST_PERSON
                                ? Stream.of(camera).filter(any -> !rig.get(Gait.FLIES))
                                : Stream.ofNullable(NodeNames.of(document).get(rig.get(CameraRig.TARGET)))
                                        .filter(any -> rig.get(CameraRig.STEERS))))
                .map(SceneNode::id)
                .collect(Collectors.toSet());
    }

    private List<String> problemsOf(Item item) {
        List<String> problems = new ArrayList<>();
        boolean isRule = item.kind().equals(Rules.RULES);
        failureOf(() -> {
                    checkReferences(item, item.values());
                    if (isRule) {
                        checkEvent(item);
                    }
                })
                .ifPresent(problem -> problems.add(prefixOf(item) + problem));
        // Without its event's objects, what is said of 'this' would mislead.
        boolean tried = isRule && problems.isEmpty();
        for (Schema list : item.kind().rowKinds()) {
            List<ParamValues> rows = item.rows(list);
            for (int at = 0; at < rows.size(); at++) {
                ParamValues row = rows.get(at);
                String place = list.title().toLowerCase(Locale.ROOT) + " " + (at + 1) + ": ";
                failureOf(() -> checkReferences(item, row))
                        .or(() -> tried ? rowProblem(item, row) : Optional.empty())
                        .ifPresent(problem -> problems.add(prefixOf(item) + place + problem));
            }
        }
        return problems;
    }

    private void checkReferences(Item item, ParamValues values) {
        boolean isRow = item.kind().equals(Rules.RULES) && !values.schema().equals(When.SCHEMA);
        for (Param<?> param : values.schema().paramsInUse(values)) {
            if (param.type() instanceof ReferenceType type) {
                String name = values.text(param);
                if (name.isEmpty() && NEEDED.contains(param)) {
                    throw new FacetException("no " + Choices.nounOf(type) + " is chosen");
                }
                if (isRow && type.of().equals(ReferenceType.OBJECT) && Rules.isPronoun(name)) {
                    if (!Choices.pronouns(item).contains(name) || (name.equals(Rules.POINT) && !param.equals(Do.AT))) {
                        throw new FacetException("this event has no object that '" + name + "' could mean");
                    }
                } else if (!name.isEmpty()
                        && !(isRow && param.equals(Subject.VARIABLE) && Variable.GIVEN.contains(name))) {
                    require(
                            Choices.nounOf(type),
                            name,
                            names.computeIfAbsent(type, any -> Games.names(document, type)));
                }
            }
        }
    }

    private void checkEvent(Item rule) {
        if (rule.get(When.EVENT) == When.Event.TRIGGER) {
            refuseUnless(
                    Stream.of(Rules.THIS, Rules.OTHER)
                            .flatMap(name -> Choices.candidates(document, rule, name).stream())
                            .anyMatch(node -> Body.of(node)
                                    .filter(body -> body.get(Body.TRIGGER))
                                    .isPresent()),
                    "neither object has a body that is a trigger");
        }
        if (rule.get(When.EVENT) == When.Event.CHOICE && !rule.get(When.ANSWER).isEmpty()) {
            require("answer", rule.get(When.ANSWER), Choices.answers(document, rule.get(When.PANEL)));
        }
        if (rule.get(When.EVENT) == When.Event.PHASE && !rule.get(When.PHASE).isEmpty()) {
            checkPhase(rule.get(When.PHASE));
        }
    }

    private void checkPhase(String phase) {
        List<String> known = Choices.phases(document);
        if (!phase.contains("{") && known.stream().noneMatch(each -> each.contains("{"))) {
            require("phase", phase, known);
        }
    }

    /** A row is sound if it suits any of the objects that can fire its rule. */
    private Optional<String> rowProblem(Item rule, ParamValues row) {
        Optional<String> first = Optional.empty();
        for (Occasion occasion : Choices.occasions(document, rule)) {
            Optional<String> problem = failureOf(() -> tryRow(rule, row, occasion));
            if (problem.isEmpty()) {
                return problem;
            }
            first = first.isEmpty() ? problem : first;
        }
        return first;
    }

    private void tryRow(Item rule, ParamValues row, Occasion occasion) {
        population.become(document);
        Values values = new Values(population, Optional.empty());
        List<Param<?>> used = row.schema().paramsInUse(row);
        if (used.contains(Subject.PATH)
                ? row.get(Subject.PATH).isBlank()
                : used.contains(Subject.OBJECT) && row.get(Subject.OBJECT).isEmpty()) {
            throw new FacetException(
                    used.contains(Subject.PATH) ? "no variable or parameter is chosen" : "no object is chosen");
        }
        if (row.schema().equals(If.SCHEMA)) {
            values.holds(row, occasion);
            if (row.get(Subject.VARIABLE).equals(Variable.PHASE)) {
                checkPhase(row.get(Subject.VALUE));
            }
            return;
        }
        if (used.contains(Do.TIMES)) {
            values.numbers(row.get(Do.TIMES), 1, occasion);
        }
        Stream.of(Do.TEXT, Do.PHASE).filter(used::contains).forEach(param -> values.text(row.get(param), occasion));
        tryStep(rule, row, occasion, values);
    }

    private void tryStep(Item rule, ParamValues row, Occasion occasion, Values values) {
        IntPredicate driven = node -> walkers.contains(node)
                || document.node(node).filter(Body::isDynamic).isPresent();
        Writes writes =
                new Writes(population, values, new Agenda(), node -> !kindsChange && driven.test(node), name -> {});
        Do.Verb verb = row.get(Do.VERB);
        boolean fixed = Formula.isConstant(row.get(Subject.VALUE)) && verb != Do.Verb.ADD;
        Cue cue = new Cue(row, occasion, message -> {
            if (fixed) {
                throw new FacetException(message);
            }
        });
        List<SceneNode> objects = Choices.candidates(document, rule, row.get(Subject.OBJECT));
        switch (verb) {
            case SET, ADD, TWEEN ->
                values.addressOf(row, occasion).ifPresent(address -> tryChange(writes, address, cue, values));
            case STATE, CLIP -> writes.perform(population.idOf(row.get(Subject.OBJECT), occasion), cue);
            case IMPULSE, FORCE, VELOCITY ->
                refuseUnless(
                        kindsChange
                                || objects.stream()
                                        .anyMatch(node -> driven.test(node.id())
                                                || CameraRig.of(node).isPresent()),
                        NO_BODY);
            case TELEPORT ->
                refuseUnless(
                        objects.stream()
                                .anyMatch(node -> driven.test(node.id())
                                        || !Keys.of(node).tracks().containsKey(SceneNode.POSITION.key())),
                        "'position' has keys, which would overrule the change");
            case BURST ->
                refuseUnless(
                        objects.stream()
                                .flatMap(SceneNode::subtree)
                                .anyMatch(node -> node.component(Emitter.class).isPresent()),
                        "the object has no emitter; choose one, and say where with 'At'");
            case PHASE -> refuseUnless(!row.get(Do.PHASE).isBlank(), "no phase is chosen");
            case SAVE ->
                refuseUnless(
                        document.game().own(Rules.VARIABLES).stream().anyMatch(item -> item.get(Variable.SAVED)),
                        "no variable is marked '" + Variable.SAVED.label() + "', so nothing would be saved");
            default -> {}
        }
    }

    /** What variables will hold is not known yet, so a value that comes from them is tried for its names alone. */
    private static void tryChange(Writes writes, Address address, Cue cue, Values values) {
        Values.Reading now = values.read(address, cue.occasion());
        String value = cue.get(Subject.VALUE);
        boolean open = now.isNumeric()
                ? !Formula.isConstant(value)
                : Formula.BRACES.matcher(value).find();
        if (open && now.isNumeric()) {
            values.numbers(value, now.numbers().size(), cue.occasion());
        } else if (open) {
            values.text(value, cue.occasion());
        }
        writes.change(
                address,
                open ? new Cue(cue.row().with(Subject.VALUE, now.text()), cue.occasion(), cue.monitor()) : cue);
    }

    private static void refuseUnless(boolean sound, String problem) {
        if (!sound) {
            throw new FacetException(problem);
        }
    }

    private static void require(String noun, String name, List<String> known) {
        if (!known.contains(name)) {
            throw Spelling.unknown(noun, name, known);
        }
    }

    private static Optional<String> failureOf(Runnable check) {
        try {
            check.run();
            return Optional.empty();
        } catch (FacetException e) {
            return Optional.of(FacetException.describe(e));
        }
    }
}
