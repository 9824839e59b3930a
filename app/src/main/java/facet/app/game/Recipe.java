package facet.app.game;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Spelling;
import facet.model.command.BodyCommands;
import facet.model.command.ItemCommands;
import facet.model.command.NodeCommands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.eye.CameraRig;
import facet.model.eye.PlayCameras;
import facet.model.history.Invocation;
import facet.model.param.Schema;
import facet.model.physics.Body;
import facet.model.rule.Do;
import facet.model.rule.If;
import facet.model.rule.Rules;
import facet.model.rule.Subject;
import facet.model.rule.When;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A rule that many games have, ready to be changed.
 *
 * @param lines the script that adds it to a document
 */
record Recipe(String id, String label, String help, Function<Document, List<Invocation>> lines) {
    private static final String SCORE = "score";

    static final List<Recipe> ALL = List.of(
            new Recipe(
                    "collect",
                    "Collect on touch",
                    "The player collects the active object, or each object in the active group, for a point",
                    Recipe::collect),
            new Recipe("win", "Win at a score", "When the score reaches a number, the game is won", Recipe::win),
            new Recipe(
                    "hit",
                    "Sound on a hit",
                    "Bodies that hit something sound, the louder the faster they were",
                    document -> List.of(
                            rule(document, "Sound on a hit", When.Event.CONTACT).with(When.SPEED, 1.0),
                            step(Do.Verb.SOUND).with(Do.SOUND, "bounce").with(Do.TIMES, "min(1, speed / 10)"))),
            new Recipe(
                    "restart",
                    "Restart on a key",
                    "R starts Play again",
                    document -> List.of(
                            rule(document, "Restart", When.Event.ACTION).with(When.ACTION, "reset"),
                            step(Do.Verb.RESTART))));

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
                rule(document, "Collect", solid ? When.Event.CONTACT : When.Event.TRIGGER)
                        .with(When.OBJECT, NodeNames.nameOf(document, active.id()))
                        .with(When.OTHER, player(document)),
                step(Do.Verb.ADD).with(Subject.VARIABLE, SCORE).with(Subject.VALUE, "1"),
                step(Do.Verb.SOUND).with(Do.SOUND, "pickup"),
                step(Do.Verb.REMOVE).with(Subject.OBJECT, Rules.THIS)));
        return lines;
    }

    /** The score to reach starts as the number of things that rules let the player collect. */
    private static List<Invocation> win(Document document) {
        long collectables = document.game().own(Rules.RULES).stream()
                .filter(rule -> rule.get(When.EVENT).isTouch()
                        && rule.rows(Do.SCHEMA).stream()
                                .anyMatch(row -> row.get(Subject.VARIABLE).equals(SCORE)))
                .flatMap(rule -> Stream.ofNullable(NodeNames.of(document).get(rule.get(When.OBJECT))))
                .flatMap(SceneNode::subtree)
                .filter(node -> Body.of(node).isPresent())
                .distinct()
                .count();
        return Lists.concat(
                score(document),
                List.of(
                        rule(document, "Win", When.Event.VARIABLE)
                                .with(When.VARIABLE, SCORE)
                                .with(When.ONCE, true),
                        row(If.SCHEMA)
                                .with(Subject.VARIABLE, SCORE)
                                .with(If.TEST, If.Test.AT_LEAST)
                                .with(Subject.VALUE, Long.toString(collectables == 0 ? 5 : collectables)),
                        step(Do.Verb.PHASE).with(Do.PHASE, "result"),
                        step(Do.Verb.SOUND).with(Do.SOUND, "win"),
                        step(Do.Verb.FLASH).with(Do.TEXT, "You win!")));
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
        return document.game().find(Rules.VARIABLES, SCORE).isPresent()
                ? List.of()
                : List.of(ItemCommands.add(Rules.VARIABLES).with(ItemCommands.NAME, SCORE));
    }

    private static Invocation rule(Document document, String name, When.Event event) {
        return ItemCommands.add(Rules.RULES)
                .with(
                        ItemCommands.NAME,
                        Spelling.unused(
                                name,
                                taken ->
                                        document.game().find(Rules.RULES, taken).isPresent()))
                .with(When.EVENT, event);
    }

    private static Invocation step(Do.Verb verb) {
        return row(Do.SCHEMA).with(Do.VERB, verb);
    }

    /** Of the last rule. */
    private static Invocation row(Schema list) {
        return ItemCommands.addRow(Rules.RULES, list);
    }
}
