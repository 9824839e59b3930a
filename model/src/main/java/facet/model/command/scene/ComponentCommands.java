package facet.model.command.scene;

import facet.model.command.Arguments;
import facet.model.command.Command;
import facet.model.document.ComponentType;
import facet.model.document.SceneNode;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.TextType;
import java.util.List;

/** The commands that add an object with a component, for the types that ask for one. */
public final class ComponentCommands {
    private static final Param<String> NAME =
            Param.optional("name", new TextType(false)).help("What to call it");

    private ComponentCommands() {}

    public static List<Command> of(List<ComponentType> types) {
        return types.stream()
                .filter(type -> !type.menu().isEmpty())
                .map(ComponentCommands::adding)
                .toList();
    }

    private static Command adding(ComponentType type) {
        Schema schema = type.maker().orElseThrow().schema();
        return Command.edit(
                Arguments.schema("add." + type.id(), schema.title(), List.of(NAME, SceneNode.POSITION), schema),
                "Adds an object whose parameters stay editable as nodes.NAME." + type.id() + ".KEY, and selects it",
                (document, call) -> MeshCommands.add(
                        document,
                        SceneNode.named(
                                        document.nextNodeId(),
                                        call.find(NAME).orElse(schema.title()),
                                        type.create(Arguments.over(schema.defaults(), call)))
                                .with(SceneNode.POSITION, call.get(SceneNode.POSITION))));
    }
}
