package facet.model.command.catalogue;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.command.Commands;
import facet.model.command.look.ShaderCommands;
import facet.model.command.scene.NodeCommands;
import facet.model.command.scene.Placing;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.shader.Shader;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** The small scenes that items are shown on, and what items have in common. */
final class PreviewScenes {
    static final Document STEPS = of(
            "voxel.box from=0,0,0 to=17,7,17 color=#d98a5a",
            "voxel.box from=0,8,0 to=11,13,11 color=#d98a5a",
            "voxel.box from=0,14,0 to=5,19,5 color=#d98a5a");

    /** Matte, shiny and glowing things, so that what a look does to each shows. */
    static final Document YARD = of(
            "voxel.box from=-10,0,-10 to=9,1,9 color=#7fae5a",
            "voxel.box from=-8,2,-8 to=1,9,1 color=#eadfc8",
            "voxel.box from=-9,10,-9 to=2,11,2 color=#c8553d",
            "voxel.box from=-7,12,-7 to=0,13,0 color=#c8553d",
            "add.primitive shape=cube name=Lamp size=4,4,0.4 position=-3,6,2.1",
            "set nodes.Lamp.material.glow=#ffb84d nodes.Lamp.material.glowStrength=4",
            "add.primitive shape=sphere name=Ball size=7 position=5.5,5.5,4.5 color=#6aa5f0",
            "set nodes.Ball.material.roughness=0.2");

    static final Document BALL = of("add.primitive shape=sphere size=16 position=0,8,0");

    private PreviewScenes() {}

    /** The stage with an item dropped on its first object. */
    static Document showing(CatalogueItem item, Document stage, Monitor monitor) {
        return run(
                stage,
                item.lines(
                        stage,
                        new CatalogueItem.Spot(
                                Placing.SCHEMA.defaults().with(Placing.SETTLE, true),
                                stage.nodes().stream().findFirst(),
                                16,
                                1)),
                monitor);
    }

    static Document run(Document start, List<Invocation> lines, Monitor monitor) {
        History history = History.startingAt(start);
        for (Invocation line : lines) {
            history = Commands.run(history, line, new Gesture(), monitor);
        }
        return history.document();
    }

    /** The name of the object that a material is dropped on. */
    static String wearer(Document document, CatalogueItem.Spot spot) {
        SceneNode node = spot.object().orElseThrow(() -> new FacetException("Drop a material on an object"));
        if (document.isLocked(node.id())) {
            throw new FacetException("'" + node.name() + "' is locked");
        }
        return NodeNames.nameOf(document, node.id());
    }

    /** The lines that put a shader on the spot's object: one that the document has already, or else a new one. */
    static List<Invocation> wearing(
            Document document, CatalogueItem.Spot spot, Predicate<Shader> same, Invocation add, String name) {
        Invocation assign = ShaderCommands.ASSIGN.line().with(NodeCommands.NODE, wearer(document, spot));
        String fresh = document.shaders().unusedName(name);
        return document.shaders().all().stream()
                .filter(same)
                .findFirst()
                .map(shader -> List.of(assign.with(ShaderCommands.SHADER, shader.name())))
                .orElse(List.of(add.with(ShaderCommands.NAME, fresh), assign.with(ShaderCommands.SHADER, fresh)));
    }

    private static Document of(String... lines) {
        return run(
                Document.EMPTY,
                Arrays.stream(lines)
                        .map(line -> Invocation.parse(line).orElseThrow())
                        .toList(),
                Monitor.NONE);
    }
}
