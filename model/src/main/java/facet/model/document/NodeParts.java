package facet.model.document;

import facet.model.mesh.material.Material;
import facet.model.mesh.material.Patterns;
import facet.model.param.ParamValues;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The parameters of a node's components, under paths such as {@code nodes.Lamp.light}. */
public final class NodeParts {
    /** The part of a path that leads to a mesh's recipe, whichever shape it is. */
    public static final String SHAPE = "shape";

    /**
     * @param key what follows the node's name in a path
     * @param writer gives the node with these values replaced. It may read the pictures that they newly name
     */
    public record ComponentParams(String key, ParamValues values, Function<ParamValues, SceneNode> writer) {}

    private NodeParts() {}

    /** In the order of the inspector. */
    public static List<ComponentParams> of(SceneNode node) {
        List<ComponentParams> parts = new ArrayList<>();
        node.light().ifPresent(light -> parts.add(part(node, Light.SCHEMA.id(), light.values(), Light::new)));
        node.camera().ifPresent(lens -> parts.add(part(node, CameraLens.SCHEMA.id(), lens.values(), CameraLens::new)));
        node.mesh().ifPresent(mesh -> {
            Material material = mesh.material();
            mesh.recipe()
                    .ifPresent(recipe ->
                            parts.add(part(node, SHAPE, recipe, values -> MeshInstance.of(values, material))));
            parts.add(part(
                    node,
                    Material.SCHEMA.id(),
                    material.values(),
                    values -> mesh.withMaterial(material.changedTo(values))));
            parts.add(part(
                    node,
                    Patterns.SCHEMA.id(),
                    material.pattern(),
                    values -> mesh.withMaterial(material.withPattern(values))));
        });
        if (node.voxels().filter(VoxelInstance::isAnimated).isPresent()) {
            parts.add(new ComponentParams(
                    Flipbook.SCHEMA.id(), Flipbook.of(node).values(), values -> node.plus(new Flipbook(values))));
        }
        parts.addAll(Rig.partsOf(node));
        node.features().forEach(feature -> parts.addAll(feature.parts(node)));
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

    private static ComponentParams part(
            SceneNode node, String key, ParamValues values, Function<ParamValues, Component> component) {
        return new ComponentParams(key, values, changed -> node.withComponent(component.apply(changed)));
    }
}
