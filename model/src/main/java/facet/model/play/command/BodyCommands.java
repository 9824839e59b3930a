package facet.model.play.command;

import facet.model.base.FacetException;
import facet.model.command.Arguments;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.command.scene.NodeCommands;
import facet.model.document.Document;
import facet.model.param.Schema;
import facet.model.play.physics.Bodies;
import facet.model.play.physics.Body;
import java.util.List;
import java.util.Set;

/** Commands on bodies. */
public final class BodyCommands {
    public static final Command ADD = Command.edit(
            Arguments.schema("add.body", "Add body", List.of(NodeCommands.NODE), Body.SCHEMA),
            "Gives an object, or each selected one, a body for Play, or changes the one that it has",
            BodyCommands::add);
    public static final Command REMOVE = Command.edit(
            Schema.of("body.remove", "Remove body", NodeCommands.NODE),
            "Takes the body from an object, or from each selected one",
            (document, call) -> document.changingNodes(
                    NodeCommands.targets(document, call).unlocked().ids(), node -> node.without(Body.class)));

    public static final List<Command> ALL = List.of(ADD, REMOVE);

    private BodyCommands() {}

    private static Document add(Document document, Call call) {
        Set<String> given = call.line().arguments().keySet();
        boolean ownMaterial = given.contains(Body.RESTITUTION.key()) || given.contains(Body.FRICTION.key());
        return document.changingNodes(
                NodeCommands.targets(document, call).unlocked().ids(), node -> {
                    Body start = Body.of(node).orElse(Body.DEFAULT);
                    Body body = new Body(
                            Arguments.over((ownMaterial ? start.with(Body.OWN_MATERIAL, true) : start).values(), call));
                    Bodies.problem(body).ifPresent(problem -> {
                        throw new FacetException("'" + node.name() + "': " + problem);
                    });
                    return node.plus(body);
                });
    }
}
