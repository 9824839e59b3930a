package facet.model.format.mesh.source;

import facet.model.document.CameraLens;
import facet.model.document.ForeignData;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.mesh.rig.Channel;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix4dc;

/**
 * A mesh file as a library read it, before it becomes a document. Y is up. Nodes are named by their places in the list,
 * and joints are nodes like any other.
 */
public record SourceScene(List<Node> nodes, List<Integer> roots, List<Animation> animations) {
    /** In the name of a node that stands for one of an FBX model's pivots or offsets, between the model's name and its own. */
    public static final String FBX_PIVOT = "_$AssimpFbx$_";

    /**
     * @param name may be empty
     * @param foreign see {@link SourceData}
     */
    public record Node(
            String name,
            Matrix4dc local,
            List<Integer> children,
            List<Piece> pieces,
            Optional<SourceLight> light,
            Optional<CameraLens> lens,
            ForeignData foreign) {
        /** With no light, camera or foreign data. */
        public static Node of(String name, Matrix4dc local, List<Integer> children, List<Piece> pieces) {
            return new Node(name, local, children, pieces, Optional.empty(), Optional.empty(), ForeignData.NONE);
        }

        public Node placed(Matrix4dc transform, List<Integer> within) {
            return new Node(name, transform, within, pieces, light, lens, foreign);
        }
    }

    /** The triangles of one material. With a skin, they go where its joints take them, whatever node holds them. */
    public record Piece(String name, Geometry geometry, Material material, Optional<Skin> skin, ForeignData foreign) {}

    /** @param joints the node for each joint that the geometry names */
    public record Skin(List<Integer> joints, List<Matrix4dc> inverseBinds) {}

    /**
     * @param name may be empty
     * @param channels by node; the joints that they name do not matter
     */
    public record Animation(String name, Map<Integer, List<Channel>> channels) {}
}
