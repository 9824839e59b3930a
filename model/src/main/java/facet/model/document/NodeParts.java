package facet.model.document;

import facet.model.mesh.material.Material;
import java.util.ArrayList;
import java.util.List;

/** The parameters of a node's components, under paths such as {@code nodes.Lamp.light}. */
public final class NodeParts {
    /** The part of a path that leads to a mesh's recipe, whichever shape it is. */
    public static final String SHAPE = "shape";

    private NodeParts() {}

    public static List<ComponentParams> of(SceneNode node) {
        List<ComponentParams> parts = new ArrayList<>(Rig.partsOf(node));
        node.components().forEach(component -> parts.addAll(component.params(node)));
        return parts;
    }

    /** Whether a path leads to one of a material's pictures, or to that of a sprite or an emitter. */
    public static boolean namesPicture(String path) {
        return path.startsWith(SceneNode.SCHEMA.id() + ".")
                && (path.endsWith(".sprite.picture")
                        || path.endsWith(".emitter.picture")
                        || Material.PICTURES.stream()
                                .anyMatch(map -> path.endsWith("." + Material.SCHEMA.id() + "." + map.key())));
    }
}
