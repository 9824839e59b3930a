package facet.model.play.rule.engine;

import facet.model.animation.playback.RigAnimation;
import facet.model.base.FacetException;
import facet.model.base.Suggestions;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.ParamPaths;
import facet.model.document.Playback;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.model.param.BoolType;
import facet.model.param.ChoiceType;
import facet.model.param.ParamType;
import facet.model.param.ParamValues;
import facet.model.param.ReferenceType;
import facet.model.play.game.GameItem;
import facet.model.play.game.GameItemKind;
import facet.model.play.game.PlaySettings;
import facet.model.play.hud.Screens;
import facet.model.play.physics.Body;
import facet.model.play.rule.RuleCondition;
import facet.model.play.rule.RuleOperand;
import facet.model.play.rule.RuleStep;
import facet.model.play.rule.RuleTrigger;
import facet.model.play.rule.RuleVariable;
import facet.model.play.rule.Rules;
import facet.model.play.section.Games;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the parameters of a rule may name in a document. The panel offers these, and the preflight asks for them. */
public final class RuleChoices {
    private static final List<String> USUAL_PHASES = List.of("title", "gameplay", "result");

    private RuleChoices() {}

    /** The words for its event's objects and place. */
    public static List<String> pronouns(GameItem rule) {
        RuleTrigger.Event event = rule.get(RuleTrigger.EVENT);
        return event.isTouch()
                ? List.of(Rules.THIS, Rules.OTHER, Rules.POINT)
                : event == RuleTrigger.Event.CLICK ? List.of(Rules.THIS, Rules.POINT) : List.of();
    }

    /** The paths of the object that a row names, or without one those of the scene. */
    public static List<String> paths(Document document, GameItem rule, ParamValues row) {
        String object = row.get(RuleOperand.OBJECT);
        if (object.isEmpty()) {
            return ParamAccess.scenePaths(document);
        }
        Stream<String> own = samples(candidates(document, rule, object)).stream()
                .flatMap(node -> ParamAccess.pathsIn(document, node).stream())
                .distinct();
        return Stream.concat(
                        own, row.schema().equals(RuleCondition.SCHEMA) ? RuleValues.MOTION.stream() : Stream.empty())
                .toList();
    }

    /** Values that suit what a row names: the options of a choice, or else what it is now and the variables. */
    public static List<String> values(Document document, GameItem rule, ParamValues row) {
        if (row.get(RuleOperand.VARIABLE).equals(RuleVariable.PHASE)) {
            return phases(document);
        }
        List<GameItem> variables = Games.of(document).own(Rules.VARIABLES);
        return subjectOf(document, rule, row)
                .map(now -> {
                    if (now.type() instanceof BoolType) {
                        return row.schema().equals(RuleCondition.SCHEMA)
                                ? List.of("true", "false")
                                : List.of("true", "false", RuleValues.TOGGLE);
                    }
                    if (now.type() instanceof ReferenceType type) {
                        return ParamPaths.names(document, type);
                    }
                    return now.type() instanceof ChoiceType<?> choice
                            ? choice.names()
                            : Stream.concat(
                                            Stream.of(now.text()).filter(text -> !text.isEmpty()),
                                            variables.stream()
                                                    .filter(item -> !now.isNumeric() || RuleVariable.isNumber(item))
                                                    .map(item -> "{" + item.name() + "}"))
                                    .toList();
                })
                .orElse(List.of());
    }

    /** What a row's variable or parameter holds at the start, if that is no single number and the row's value was never given. */
    public static Optional<String> startingValue(Document document, GameItem rule, ParamValues row) {
        return subjectOf(document, rule, row)
                .filter(now -> row.get(RuleOperand.VALUE).equals(RuleOperand.VALUE.defaultText())
                        && !(now.isNumeric() && now.numbers().size() == 1))
                .map(RuleValues.Reading::text);
    }

    /** The first phase and those that steps enter. */
    public static List<String> phases(Document document) {
        Stream<String> entered = steps(document)
                .filter(row -> row.get(RuleStep.VERB) == RuleStep.Verb.PHASE)
                .map(row -> row.get(RuleStep.PHASE));
        return Stream.concat(Stream.of(Games.of(document).get(PlaySettings.PHASE)), entered)
                .filter(phase -> !phase.isEmpty())
                .distinct()
                .toList();
    }

    /** Those, and the ones that most games have. */
    public static List<String> phasesToEnter(Document document) {
        return Stream.concat(phases(document).stream(), USUAL_PHASES.stream())
                .distinct()
                .toList();
    }

    /** Of a panel, or with no name of all. */
    public static List<String> answers(Document document, String panel) {
        return NodeNames.of(document).entrySet().stream()
                .filter(named -> panel.isEmpty() || named.getKey().equals(panel))
                .flatMap(named -> Screens.answersOf(named.getValue()).stream())
                .distinct()
                .toList();
    }

    /** The states or else the clips of the model that a step names. */
    public static List<String> performances(Document document, GameItem rule, ParamValues row) {
        return candidates(document, rule, row.get(RuleOperand.OBJECT)).stream()
                .flatMap(node -> RigAnimation.instanceOf(document, node.id()).stream())
                .flatMap(model -> row.get(RuleStep.VERB) == RuleStep.Verb.STATE
                        ? model.controller().graph().states().keySet().stream()
                        : Playback.partOf(model.root()).stream()
                                .flatMap(
                                        part -> playable(part.values()
                                                        .schema()
                                                        .param(Playback.PLAYS)
                                                        .type())
                                                .stream()))
                .distinct()
                .toList();
    }

    /** The objects of the document that a name in a rule may turn out to be. */
    static List<SceneNode> candidates(Document document, GameItem rule, String name) {
        if (!Rules.isPronoun(name)) {
            return Stream.ofNullable(NodeNames.of(document).get(name)).toList();
        }
        if (name.equals(Rules.POINT) || !pronouns(rule).contains(name)) {
            return List.of();
        }
        String group = rule.get(name.equals(Rules.THIS) ? RuleTrigger.OBJECT : RuleTrigger.OTHER);
        return group.isEmpty()
                ? NodeTree.of(document).all()
                : Stream.ofNullable(NodeNames.of(document).get(group))
                        .flatMap(SceneNode::subtree)
                        .toList();
    }

    /** An event for each sort of object that could fire a rule, and at least one. */
    static List<RuleEvent> occasions(Document document, GameItem rule) {
        List<SceneNode> selves = samples(candidates(document, rule, Rules.THIS));
        List<SceneNode> others = samples(candidates(document, rule, Rules.OTHER));
        return idsOf(selves).stream()
                .flatMap(self -> idsOf(others).stream().map(other -> new RuleEvent(self, other, Vec3.ZERO, 1)))
                .toList();
    }

    /** What a row's variable or parameter holds at the start; empty if it names none. */
    static Optional<RuleValues.Reading> subjectOf(Document document, GameItem rule, ParamValues row) {
        RuleValues values = new RuleValues(new PlayedScene(document), Optional.empty());
        return occasions(document, rule).stream()
                .flatMap(event -> {
                    try {
                        return values.addressOf(row, event).map(address -> values.read(address, event)).stream();
                    } catch (FacetException notOnThisObject) {
                        return Stream.empty();
                    }
                })
                .findFirst();
    }

    /** The options of a model's playback, with its clips by their bare names. */
    static List<String> playable(ParamType<?> plays) {
        return ((ChoiceType<?>) plays)
                .names().stream()
                        .map(name -> name.startsWith(Playback.CLIP) ? name.substring(Playback.CLIP.length()) : name)
                        .toList();
    }

    /** @throws FacetException that offers the nearest name, if this one is not known */
    static void require(String noun, String name, Collection<String> known) {
        if (!known.contains(name)) {
            throw Suggestions.unknown(noun, name, known);
        }
    }

    /** The steps of all rules, also of those that are off. */
    static Stream<ParamValues> steps(Document document) {
        return Games.of(document).own(Rules.RULES).stream().flatMap(rule -> rule.rows(RuleStep.SCHEMA).stream());
    }

    static List<GameItem> enabledRules(Document document) {
        return Games.of(document).own(Rules.RULES).stream()
                .filter(rule -> rule.get(RuleTrigger.ENABLED))
                .toList();
    }

    static String nounOf(ReferenceType type) {
        return type.of().equals(ReferenceType.OBJECT)
                ? "object"
                : Games.kind(type.of()).map(GameItemKind::noun).orElse(type.of());
    }

    private static List<Integer> idsOf(List<SceneNode> nodes) {
        return nodes.isEmpty() ? List.of(0) : nodes.stream().map(SceneNode::id).toList();
    }

    /** Of a thousand balls, one is enough. Those that hold something come first. */
    private static List<SceneNode> samples(List<SceneNode> nodes) {
        Map<List<Object>, SceneNode> bySort = new LinkedHashMap<>();
        nodes.forEach(node -> bySort.putIfAbsent(
                List.of(
                        node.components().stream().map(Object::getClass).toList(),
                        Keys.of(node).tracks().keySet(),
                        Body.isDynamic(node)),
                node));
        return bySort.values().stream()
                .sorted(Comparator.comparing(SceneNode::isOnlyGroup))
                .toList();
    }
}
