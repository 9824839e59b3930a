package facet.model.format.mesh.export;

import com.google.gson.JsonObject;
import facet.model.base.Lists;
import facet.model.camera.Camera;
import facet.model.document.CameraLens;
import facet.model.document.ForeignData;
import facet.model.document.Light;
import facet.model.document.Rig;
import facet.model.format.mesh.source.SourceData;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/**
 * What the mesh formats write: a tree of triangle meshes and lights, with Y up. It knows nothing of voxels.
 *
 * @param foreign here and in nodes, see {@link SourceData}
 */
public record MeshScene(List<Node> roots, List<Mesh> meshes, Optional<Camera> camera, ForeignData foreign) {
    /**
     * The triangles of one material. There is at least one.
     *
     * @param labels as {@link SourceData#GLTF_PRIMITIVE} has them; must not be changed
     */
    public record Part(MeshMaterial material, TriangleMesh triangles, JsonObject labels) {
        Part transformed(Matrix4dc transform) {
            return new Part(material, triangles.transformed(transform), labels);
        }
    }

    /** What any number of nodes may show. It has at least one part. */
    public record Mesh(String name, List<Part> parts) {}

    /**
     * @param mesh an index into the scene's meshes
     * @param rig its skeleton bends the skinned meshes of this node and those below it, down to the next with joints
     */
    public record Node(
            String name,
            Transform transform,
            OptionalInt mesh,
            Optional<Light> light,
            List<Node> children,
            Optional<CameraLens> lens,
            Optional<Rig> rig,
            ForeignData foreign) {
        /** A node with no children, rig or camera. */
        static Node leaf(String name, Transform transform, OptionalInt mesh, Optional<Light> light) {
            return new Node(
                    name, transform, mesh, light, List.of(), Optional.empty(), Optional.empty(), ForeignData.NONE);
        }

        /** A node that shows nothing yet. */
        static Node group(String name, Transform transform, Optional<Rig> rig) {
            return new Node(
                    name,
                    transform,
                    OptionalInt.empty(),
                    Optional.empty(),
                    List.of(),
                    Optional.empty(),
                    rig,
                    ForeignData.NONE);
        }

        Node showing(OptionalInt other) {
            return new Node(name, transform, other, light, children, lens, rig, foreign);
        }

        Node plus(Node child) {
            return new Node(name, transform, mesh, light, Lists.append(children, child), lens, rig, foreign);
        }

        Node placed(Transform other, Optional<Rig> moved) {
            return new Node(name, other, mesh, light, children, lens, moved, foreign);
        }

        /** This node and all below it, parents first. */
        public Stream<Node> subtree() {
            return Stream.concat(Stream.of(this), children.stream().flatMap(Node::subtree));
        }
    }

    /** A mesh where one node puts it. */
    public record Instance(String name, Mesh mesh, Matrix4dc world, ForeignData foreign) {}

    public Stream<Node> allNodes() {
        return roots.stream().flatMap(Node::subtree);
    }

    public Stream<Part> allParts() {
        return meshes.stream().flatMap(mesh -> mesh.parts().stream());
    }

    /** In order of first use. */
    public List<MeshMaterial> materials() {
        return allParts().map(Part::material).distinct().toList();
    }

    public List<MeshMaterial.Texture> textures() {
        return materials().stream()
                .flatMap(material -> material.maps().values().stream())
                .distinct()
                .toList();
    }

    /** The tree as a flat list, for formats that have none. */
    public List<Instance> instances() {
        List<Instance> found = new ArrayList<>();
        collect(roots, new Matrix4d(), found);
        return found;
    }

    /** Larger or smaller by a scale on its roots, for a format that takes only its {@link #instances}. */
    MeshScene scaled(double factor) {
        return new MeshScene(
                roots.stream()
                        .map(root -> root.placed(
                                new Transform(
                                        root.transform().position().times(factor),
                                        root.transform().rotation(),
                                        root.transform().scale().times(factor)),
                                root.rig()))
                        .toList(),
                meshes,
                camera,
                foreign);
    }

    /** What to add to each point, in a format that holds enough digits. */
    public Vec3 shift() {
        return SourceData.shiftIn(foreign);
    }

    /** The sum of something over the triangles of every instance. */
    public long total(ToIntFunction<TriangleMesh> count) {
        return instances().stream()
                .flatMap(instance -> instance.mesh().parts().stream())
                .mapToLong(part -> count.applyAsInt(part.triangles()))
                .sum();
    }

    private void collect(List<Node> nodes, Matrix4dc parent, List<Instance> found) {
        for (Node node : nodes) {
            Matrix4d world = parent.mul(node.transform().toMatrix(), new Matrix4d());
            node.mesh()
                    .ifPresent(mesh -> found.add(new Instance(node.name(), meshes.get(mesh), world, node.foreign())));
            collect(node.children(), world, found);
        }
    }
}
