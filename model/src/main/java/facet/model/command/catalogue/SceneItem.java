package facet.model.command.catalogue;

import facet.model.base.Monitor;
import facet.model.command.scene.CopyCommands;
import facet.model.command.scene.NodeCommands;
import facet.model.command.scene.Placing;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.document.arrange.Hierarchy;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.shader.ShaderRole;
import facet.model.shader.Shaders;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An object of the open document, as a piece to place linked copies of.
 *
 * @param title the name by which scripts reach it
 * @param alone a scene of it at the origin, so that the item stays the same as the object moves
 */
public record SceneItem(String title, Document alone) implements CatalogueItem {
    private static final int MOST = 200;

    /** One of each different object at the top level that draws something. Linked copies count as the same, and a kit may be hidden. */
    public static List<CatalogueItem> allIn(Document document) {
        Set<List<Object>> seen = new HashSet<>();
        return document.nodes().stream()
                .filter(node -> !node.isReference())
                .filter(node -> {
                    List<Object> content = contentOf(document, node);
                    return !content.isEmpty() && seen.add(content);
                })
                .limit(MOST)
                .<CatalogueItem>map(node -> of(document, node))
                .toList();
    }

    public static SceneItem of(Document document, SceneNode node) {
        return new SceneItem(
                NodeNames.nameOf(document, node.id()),
                Document.EMPTY
                        .withNodes(List.of(shown(node).with(SceneNode.POSITION, Vec3.ZERO)))
                        .withModels(Hierarchy.modelsOf(node.subtree()).stream()
                                .collect(Collectors.toMap(id -> id, document::model)))
                        .withPalette(document.palette())
                        .withShaders(new Shaders(document.shaders().of(ShaderRole.MATERIAL))));
    }

    @Override
    public Category shelf() {
        return Category.SCENE;
    }

    @Override
    public String about() {
        return "An object of this document. Its copies are linked to it";
    }

    @Override
    public Document preview(Monitor monitor) {
        return alone;
    }

    @Override
    public List<Invocation> lines(Document document, Spot spot) {
        NodeNames.find(document, title);
        return List.of(Placing.addTo(
                CopyCommands.PLACE.line().with(NodeCommands.NODE, title).with(CopyCommands.COPY, true),
                spot.placing()));
    }

    @Override
    public Invocation replacing(double meshScale) {
        return CopyCommands.REPLACE.line().with(CopyCommands.WITH, title);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SceneItem that && title.equals(that.title) && alone.equals(that.alone);
    }

    /** Hashing its voxels would be slow. */
    @Override
    public int hashCode() {
        return title.hashCode();
    }

    private static SceneNode shown(SceneNode node) {
        return node.with(SceneNode.VISIBLE, true).with(SceneNode.LAYER, SceneNode.NO_LAYER);
    }

    private static List<Object> contentOf(Document document, SceneNode node) {
        return node.subtree()
                .<Object>flatMap(each -> Stream.concat(
                        each
                                .voxels()
                                .filter(voxels ->
                                        !document.model(voxels.model()).isEmpty())
                                .stream(),
                        each.mesh().stream()))
                .toList();
    }
}
