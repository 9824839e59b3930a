package facet.model.document.arrange;

import facet.model.document.Document;
import facet.model.document.MeshInstance;
import facet.model.document.SceneNode;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import java.util.HashMap;
import java.util.Map;

/** Swaps the geometry and materials of new nodes for equal ones that a document holds, so that each is kept once. */
public final class SharedMeshes {
    private final Map<Object, Object> known = new HashMap<>();

    public SharedMeshes(Document document) {
        document.allNodes().forEach(this::applyTo);
    }

    /** Its children are left alone. */
    public SceneNode applyTo(SceneNode node) {
        return node.mesh()
                .map(mesh -> node.withComponent(new MeshInstance(
                        (Geometry) known.computeIfAbsent(mesh.geometry(), first -> first), mesh.recipe(), (Material)
                                known.computeIfAbsent(mesh.material(), first -> first))))
                .orElse(node);
    }
}
