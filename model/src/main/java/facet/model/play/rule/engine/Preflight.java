package facet.model.play.rule.engine;

import facet.model.animation.particle.Emitter;
import facet.model.base.FacetException;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.NodeNames;
import facet.model.document.ParamPaths;
import facet.model.document.SceneNode;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import facet.model.param.Schema;
import facet.model.play.camera.CameraRig;
import facet.model.play.camera.Locomotion;
import facet.model.play.camera.PlayCameras;
import facet.model.play.game.GameItem;
import facet.model.play.physics.Body;
import facet.model.play.rule.RuleCondition;
import facet.model.play.rule.RuleOperand;
import facet.model.play.rule.RuleStep;
import facet.model.play.rule.RuleTrigger;
import facet.model.play.rule.RuleVariable;
import facet.model.play.rule.Rules;
import facet.model.play.section.Games;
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
    private static final List<Param<?>> NEEDED = List.of(
            RuleTrigger.ACTION, RuleTrigger.VARIABLE, RuleStep.SOUND, RuleStep.PANEL, RuleStep.CAMERA, RuleStep.ACTION);

    private final Document document;
    private final Map<ReferenceType, List<String>> names = new HashMap<>();
    private final PlayedScene played;
    private final Set<Integer> walkers;

    /** Whether a rule changes the kind of a body, so that only Play can tell what physics moves. */
    private final boolean kindsChange;

    private Preflight(Document document) {
        this.document = document;
        this.played = new PlayedScene(document);
        this.walkers = walkersOf(document);
        this.kindsChange = RuleChoices.steps(document)
                .anyMatch(row -> row.get(RuleOperand.PATH).endsWith(Body.SCHEMA.id() + "." + Body.KIND.key()));
    }

    /** One line for each, which names the rule and the cause. */
    public static List<String> problems(Document document) {
        if (Games.of(document).items().isEmpty()) {
            return List.of();
        }
        Preflight preflight = new Preflight(document);
        return Games.of(document).items().stream()
                .filter(item -> item.values().enabled())
                .flatMap(item -> preflight.problemsOf(item).stream())
                .toList();
    }

    /** How each line about an item starts. */
    public static String prefixOf(GameItem item) {
        return item.kind().noun() + " '" + item.name() + "': ";
    }

    /** Those of the camera that Play begins with. */
    private static Set<Integer> walkersOf(Document document) {
        return PlayCameras.chosen(document).stream()
                .flatMap(camera -> CameraRig.of(camera).stream()
                        .flatMap(rig -> rig.get(CameraRig.MODE) == CameraRig.Mode.FIRST_PERSON
                                ? Stream.of(camera).filter(any -> !rig.get(Locomotion.FLIES))
                                : Stream.ofNullable(NodeNames.of(document).get(rig.get(CameraRig.TARGET)))
                                        .filter(any -> rig.get(CameraRig.STEERS))))
                .map(SceneNode::id)
                .collect(Collectors.toSet());
    }

    private List<String> problemsOf(GameItem item) {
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

    private void checkReferences(GameItem item, ParamValues values) {
        boolean isRow = item.kind().equals(Rules.RULES) && !values.schema().equals(RuleTrigger.SCHEMA);
        for (Param<?> param : values.schema().paramsInUse(values)) {
            if (param.type() instanceof ReferenceType type) {
                String name = values.text(param);
                if (name.isEmpty() && NEEDED.contains(param)) {
                    throw new FacetException("no " + RuleChoices.nounOf(type) + " is chosen");
                }
                if (isRow && type.of().equals(ReferenceType.OBJECT) && Rules.isPronoun(name)) {
                    if (!RuleChoices.pronouns(item).contains(name)
                            || (name.equals(Rules.POINT) && !param.equals(RuleStep.AT))) {
                        throw new FacetException("this event has no object that '" + name + "' could mean");
                    }
                } else if (!name.isEmpty()
                        && !(isRow && param.equals(RuleOperand.VARIABLE) && RuleVariable.GIVEN.contains(name))) {
                    RuleChoices.require(
                            RuleChoices.nounOf(type),
                            name,
                            names.computeIfAbsent(type, any -> ParamPaths.names(document, type)));
                }
            }
        }
    }

    private void checkEvent(GameItem rule) {
        if (rule.get(RuleTrigger.EVENT) == RuleTrigger.Event.TRIGGER) {
            refuseUnless(
                    Stream.of(Rules.THIS, Rules.OTHER)
                            .flatMap(name -> RuleChoices.candidates(document, rule, name).stream())
                            .anyMatch(node -> Body.of(node)
                                    .filter(body -> body.get(Body.TRIGGER))
                                    .isPresent()),
                    "neither object has a body that is a trigger");
        }
        if (rule.get(RuleTrigger.EVENT) == RuleTrigger.Event.CHOICE
                && !rule.get(RuleTrigger.ANSWER).isEmpty()) {
            RuleChoices.require(
                    "answer", rule.get(RuleTrigger.ANSWER), RuleChoices.answers(document, rule.get(RuleTrigger.PANEL)));
        }
        if (rule.get(RuleTrigger.EVENT) == RuleTrigger.Event.PHASE
                && !rule.get(RuleTrigger.PHASE).isEmpty()) {
            checkPhase(rule.get(RuleTrigger.PHASE));
        }
    }

    private void checkPhase(String phase) {
        List<String> known = RuleChoices.phases(document);
        if (!phase.contains("{") && known.stream().noneMatch(each -> each.contains("{"))) {
            RuleChoices.require("phase", phase, known);
        }
    }

    /** A row is sound if it suits any of the objects that can fire its rule. */
    private Optional<String> rowProblem(GameItem rule, ParamValues row) {
        Optional<String> first = Optional.empty();
        for (RuleEvent event : RuleChoices.occasions(document, rule)) {
            Optional<String> problem = failureOf(() -> tryRow(rule, row, event));
            if (problem.isEmpty()) {
                return problem;
            }
            first = first.isEmpty() ? problem : first;
        }
        return first;
    }

    private void tryRow(GameItem rule, ParamValues row, RuleEvent event) {
        played.become(document);
        RuleValues values = new RuleValues(played, Optional.empty());
        List<Param<?>> used = row.schema().paramsInUse(row);
        if (used.contains(RuleOperand.PATH)
                ? row.get(RuleOperand.PATH).isBlank()
                : used.contains(RuleOperand.OBJECT)
                        && row.get(RuleOperand.OBJECT).isEmpty()) {
            throw new FacetException(
                    used.contains(RuleOperand.PATH) ? "no variable or parameter is chosen" : "no object is chosen");
        }
        if (row.schema().equals(RuleCondition.SCHEMA)) {
            values.holds(row, event);
            if (row.get(RuleOperand.VARIABLE).equals(RuleVariable.PHASE)) {
                checkPhase(row.get(RuleOperand.VALUE));
            }
            return;
        }
        if (used.contains(RuleStep.TIMES)) {
            values.times(row, event);
        }
        Stream.of(RuleStep.TEXT, RuleStep.PHASE)
                .filter(used::contains)
                .forEach(param -> values.text(row.get(param), event));
        tryStep(rule, row, event, values);
    }

    private void tryStep(GameItem rule, ParamValues row, RuleEvent event, RuleValues values) {
        IntPredicate driven = node -> walkers.contains(node)
                || document.node(node).filter(Body::isDynamic).isPresent();
        AssignmentSteps writes = new AssignmentSteps(
                played, values, new Scheduler(), node -> !kindsChange && driven.test(node), name -> {});
        RuleStep.Verb verb = row.get(RuleStep.VERB);
        boolean fixed = Formula.isConstant(row.get(RuleOperand.VALUE)) && verb != RuleStep.Verb.ADD;
        StepContext context = new StepContext(row, event, message -> {
            if (fixed) {
                throw new FacetException(message);
            }
        });
        List<SceneNode> objects = RuleChoices.candidates(document, rule, row.get(RuleOperand.OBJECT));
        switch (verb) {
            case SET, ADD, TWEEN ->
                values.addressOf(row, event).ifPresent(address -> tryChange(writes, address, context, values));
            case STATE, CLIP -> writes.perform(played.idOf(row.get(RuleOperand.OBJECT), event), context);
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
            case PHASE -> refuseUnless(!row.get(RuleStep.PHASE).isBlank(), "no phase is chosen");
            case SAVE ->
                refuseUnless(
                        !values.savedNames().isEmpty(),
                        "no variable is marked '" + RuleVariable.SAVED.label() + "', so nothing would be saved");
            default -> {}
        }
    }

    /** What variables will hold is not known yet, so a value that comes from them is tried for its names alone. */
    private static void tryChange(
            AssignmentSteps writes, ValueAddress address, StepContext context, RuleValues values) {
        RuleValues.Reading now = values.read(address, context.event());
        String value = context.get(RuleOperand.VALUE);
        boolean open = now.isNumeric()
                ? !Formula.isConstant(value)
                : Formula.BRACES.matcher(value).find();
        if (open && now.isNumeric()) {
            values.numbers(value, now.numbers().size(), context.event());
        } else if (open) {
            values.text(value, context.event());
        }
        writes.change(
                address,
                open
                        ? new StepContext(
                                context.row().with(RuleOperand.VALUE, now.text()), context.event(), context.monitor())
                        : context);
    }

    private static void refuseUnless(boolean sound, String problem) {
        if (!sound) {
            throw new FacetException(problem);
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
