package facet.app.feature.play.game;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.command.scene.NodeCommands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.history.Invocation;
import facet.model.param.Schema;
import facet.model.play.camera.CameraRig;
import facet.model.play.camera.PlayCameras;
import facet.model.play.command.BodyCommands;
import facet.model.play.command.ItemCommands;
import facet.model.play.physics.Body;
import facet.model.play.rule.RuleCondition;
import facet.model.play.rule.RuleOperand;
import facet.model.play.rule.RuleStep;
import facet.model.play.rule.RuleTrigger;
import facet.model.play.rule.Rules;
import facet.model.play.section.Games;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A rule that many games have, ready to be changed.
 *
 * @param lines the script that adds it to a document
 */
record RuleTemplate(String id, String label, String help, Function<Document, List<Invocation>> lines) {
    private static final String SCORE = "score";

    static final List<RuleTemplate> ALL = List.of(
            new RuleTemplate(
                    "collect",
                    "Collect on touch",
                    "The player collects the active object, or each object in the active group, for a point",
                    RuleTemplate::collect),
            new RuleTemplate(
                    "win", "Win at a score", "When the score reaches a number, the game is won", RuleTemplate::win),
            new RuleTemplate(
                    "hit",
                    "Sound on a hit",
                    "Bodies that hit something sound, the louder the faster they were",
                    document -> List.of(
                            rule(document, "Sound on a hit", RuleTrigger.Event.CONTACT)
                                    .with(RuleTrigger.SPEED, 1.0),
                            step(RuleStep.Verb.SOUND)
                                    .with(RuleStep.SOUND, "bounce")
                                    .with(RuleStep.TIMES, "min(1, speed / 10)"))),
            new RuleTemplate(
                    "restart",
                    "Restart on a key",
                    "R starts Play again",
                    document -> List.of(
                            rule(document, "Restart", RuleTrigger.Event.ACTION).with(RuleTrigger.ACTION, "reset"),
                            step(RuleStep.Verb.RESTART))));

    /** Where a collectable has no body yet, it gets one that is a trigger. */
    private static List<Invocation> collect(Document document) {
        SceneNode active = document.activeNode()
                .orElseThrow(() -> new FacetException("Choose the object to collect first, or a group of them"));
        List<Invocation> lines = new ArrayList<>(score(document));
        boolean isGroup = active.voxels().isEmpty()
                && active.mesh().isEmpty()
                && !active.children().isEmpty()
                && Body.of(active).isEmpty();
        for (SceneNode each : isGroup ? active.children() : List.of(active)) {
            if (Body.of(each).isEmpty()) {
                lines.add(BodyCommands.ADD
                        .line()
                        .with(NodeCommands.NODE, NodeNames.nameOf(document, each.id()))
                        .with(Body.KIND, Body.Kind.STATIC)
                        .with(Body.TRIGGER, true)
                        .with(Body.SHAPE, Body.Shape.FITTED));
            }
        }
        boolean solid = active.subtree()
                .anyMatch(each ->
                        Body.of(each).filter(body -> !body.get(Body.TRIGGER)).isPresent());
        lines.addAll(List.of(
                rule(document, "Collect", solid ? RuleTrigger.Event.CONTACT : RuleTrigger.Event.TRIGGER)
                        .with(RuleTrigger.OBJECT, NodeNames.nameOf(document, active.id()))
                        .with(RuleTrigger.OTHER, player(document)),
                step(RuleStep.Verb.ADD).with(RuleOperand.VARIABLE, SCORE).with(RuleOperand.VALUE, "1"),
                step(RuleStep.Verb.SOUND).with(RuleStep.SOUND, "pickup"),
                step(RuleStep.Verb.REMOVE).with(RuleOperand.OBJECT, Rules.THIS)));
        return lines;
    }

    /** The score to reach starts as the number of things that rules let the player collect. */
    private static List<Invocation> win(Document document) {
        long collectables = Games.of(document).own(Rules.RULES).stream()
                .filter(rule -> rule.get(RuleTrigger.EVENT).isTouch()
                        && rule.rows(RuleStep.SCHEMA).stream()
                                .anyMatch(row -> row.get(RuleOperand.VARIABLE).equals(SCORE)))
                .flatMap(rule -> Stream.ofNullable(NodeNames.of(document).get(rule.get(RuleTrigger.OBJECT))))
                .flatMap(SceneNode::subtree)
                .filter(node -> Body.of(node).isPresent())
                .distinct()
                .count();
        return Lists.concat(
                score(document),
                List.of(
                        rule(document, "Win", RuleTrigger.Event.VARIABLE)
                                .with(RuleTrigger.VARIABLE, SCORE)
                                .with(RuleTrigger.ONCE, true),
                        row(RuleCondition.SCHEMA)
                                .with(RuleOperand.VARIABLE, SCORE)
                                .with(RuleCondition.TEST, RuleCondition.Test.AT_LEAST)
                                .with(RuleOperand.VALUE, Long.toString(collectables == 0 ? 5 : collectables)),
                        step(RuleStep.Verb.PHASE).with(RuleStep.PHASE, "result"),
                        step(RuleStep.Verb.SOUND).with(RuleStep.SOUND, "win"),
                        step(RuleStep.Verb.FLASH).with(RuleStep.TEXT, "You win!")));
    }

    /** What walks: the target that the camera steers, or else the camera. */
    private static String player(Document document) {
        return PlayCameras.chosen(document)
                .map(camera -> CameraRig.of(camera)
                        .filter(rig -> rig.get(CameraRig.MODE) != CameraRig.Mode.FIRST_PERSON)
                        .map(rig -> rig.get(CameraRig.TARGET))
                        .orElseGet(() -> NodeNames.nameOf(document, camera.id())))
                .orElseGet(() -> NodeNames.unused(document, PlayCameras.VISITOR));
    }

    private static List<Invocation> score(Document document) {
        return Games.of(document).find(Rules.VARIABLES, SCORE).isPresent()
                ? List.of()
                : List.of(ItemCommands.add(Rules.VARIABLES).with(ItemCommands.NAME, SCORE));
    }

    private static Invocation rule(Document document, String name, RuleTrigger.Event event) {
        return ItemCommands.add(Rules.RULES)
                .with(
                        ItemCommands.NAME,
                        Labels.unused(
                                name,
                                taken -> Games.of(document)
                                        .find(Rules.RULES, taken)
                                        .isPresent()))
                .with(RuleTrigger.EVENT, event);
    }

    private static Invocation step(RuleStep.Verb verb) {
        return row(RuleStep.SCHEMA).with(RuleStep.VERB, verb);
    }

    /** Of the last rule. */
    private static Invocation row(Schema list) {
        return ItemCommands.addRow(Rules.RULES, list);
    }
}
