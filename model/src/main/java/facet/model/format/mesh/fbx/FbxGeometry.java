package facet.model.format.mesh.fbx;

import facet.model.format.mesh.export.MeshMaterial;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.TriangleMesh;
import facet.model.mesh.Geometry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Writes a mesh's parts as one geometry, and binds that to its joints. */
final class FbxGeometry {
    /** @param inverseBind takes the mesh's space to the joint's */
    record Limb(long model, Matrix4dc inverseBind) {}

    private final FbxFile file;
    private final MeshScene.Mesh mesh;
    private final List<TriangleMesh> parts;
    final long id;

    FbxGeometry(FbxFile file, MeshScene.Mesh mesh) {
        this.file = file;
        this.mesh = mesh;
        this.parts = mesh.parts().stream().map(MeshScene.Part::triangles).toList();
        FbxFile.Entry entry = file.add("Geometry", mesh.name(), "Mesh");
        this.id = entry.id();
        describe(entry.record());
    }

    /** In the order in which a model must be connected to them. */
    List<MeshMaterial> materials() {
        return mesh.parts().stream().map(MeshScene.Part::material).distinct().toList();
    }

    /**
     * @param model the one that shows this geometry
     * @param world that model's, which is also that of the joints' parent
     */
    void bind(long model, Matrix4dc world, List<Limb> limbs) {
        List<IntStream.Builder> vertices =
                Stream.generate(IntStream::builder).limit(limbs.size()).toList();
        List<DoubleStream.Builder> weights =
                Stream.generate(DoubleStream::builder).limit(limbs.size()).toList();
        int first = 0;
        for (TriangleMesh part : parts) {
            for (int slot = 0; slot < part.weights().length; slot++) {
                if (part.weights()[slot] > 0) {
                    vertices.get(part.joint(slot)).add(first + slot / Geometry.INFLUENCES);
                    weights.get(part.joint(slot)).add(part.weights()[slot]);
                }
            }
            first += part.vertexCount();
        }
        FbxFile.Entry skin = file.add("Deformer", mesh.name(), "Skin");
        skin.record().with("Version", 101).with("Link_DeformAcuracy", 50.0);
        file.connect(skin.id(), id);
        FbxRecord pose = file.add("Pose", mesh.name(), "BindPose").record();
        pose.with("Type", "BindPose").with("Version", 100).with("NbPoseNodes", limbs.size() + 1);
        pose.add("PoseNode").with("Node", model).with("Matrix", world.get(new double[16]));
        for (int joint = 0; joint < limbs.size(); joint++) {
            Limb limb = limbs.get(joint);
            Matrix4d bound = limb.inverseBind().invertAffine(new Matrix4d()).mulLocal(world);
            double[] link = (bound.isFinite() ? bound : world).get(new double[16]);
            pose.add("PoseNode").with("Node", limb.model()).with("Matrix", link);
            FbxFile.Entry cluster = file.add("Deformer", "SubDeformer", "", "Cluster");
            cluster.record().with("Version", 100).with("UserData", "", "");
            int[] moved = vertices.get(joint).build().toArray();
            if (moved.length > 0) {
                cluster.record()
                        .with("Indexes", moved)
                        .with("Weights", weights.get(joint).build().toArray());
            }
            cluster.record()
                    .with("Transform", limb.inverseBind().get(new double[16]))
                    .with("TransformLink", link);
            file.connect(cluster.id(), skin.id());
            file.connect(limb.model(), cluster.id());
        }
    }

    private void describe(FbxRecord geometry) {
        int[] corners = corners();
        // The last corner of each polygon is written with its bits turned round.
        int[] polygons = new int[corners.length];
        Arrays.setAll(polygons, at -> at % 3 == 2 ? ~corners[at] : corners[at]);
        geometry.with("GeometryVersion", 124)
                .with("Vertices", ofVertices(3, TriangleMesh::position))
                .with("PolygonVertexIndex", polygons);
        List<String> elements = new ArrayList<>();
        element(geometry, elements, "Normal", "ByVertice", "Direct")
                .with("Normals", ofVertices(3, TriangleMesh::normal));
        if (parts.stream().anyMatch(TriangleMesh::hasColors)) {
            element(geometry, elements, "Color", "ByPolygonVertex", "IndexToDirect")
                    .with(
                            "Colors",
                            ofVertices(
                                    4,
                                    (part, vertex, at) -> (at == 3
                                                    ? part.alpha(vertex)
                                                    : part.color(vertex).channel(at))
                                            / 255.0))
                    .with("ColorIndex", corners);
        }
        if (parts.stream().anyMatch(TriangleMesh::hasUvs)) {
            element(geometry, elements, "UV", "ByPolygonVertex", "IndexToDirect")
                    .with(
                            "UV",
                            ofVertices(
                                    2,
                                    (part, vertex, at) ->
                                            !part.hasUvs() ? 0 : at == 0 ? part.u(vertex) : 1 - part.v(vertex)))
                    .with("UVIndex", corners);
        }
        List<MeshMaterial> materials = materials();
        int[] ofTriangles = materials.size() == 1
                ? new int[1]
                : mesh.parts().stream()
                        .flatMapToInt(part -> {
                            int material = materials.indexOf(part.material());
                            return IntStream.range(0, part.triangles().triangleCount())
                                    .map(any -> material);
                        })
                        .toArray();
        element(geometry, elements, "Material", materials.size() == 1 ? "AllSame" : "ByPolygon", "IndexToDirect")
                .with("Materials", ofTriangles);
        FbxRecord layer = geometry.add("Layer", 0).with("Version", 100);
        elements.forEach(type -> layer.add("LayerElement").with("Type", type).with("TypedIndex", 0));
    }

    private static FbxRecord element(
            FbxRecord geometry, List<String> added, String kind, String mapping, String reference) {
        added.add("LayerElement" + kind);
        return geometry.add("LayerElement" + kind, 0)
                .with("Version", 101)
                .with("Name", kind)
                .with("MappingInformationType", mapping)
                .with("ReferenceInformationType", reference);
    }

    private int[] corners() {
        int[] corners =
                new int[parts.stream().mapToInt(part -> part.indices().length).sum()];
        int at = 0;
        int first = 0;
        for (TriangleMesh part : parts) {
            for (int vertex : part.indices()) {
                corners[at++] = first + vertex;
            }
            first += part.vertexCount();
        }
        return corners;
    }

    @FunctionalInterface
    private interface VertexNumber {
        double of(TriangleMesh part, int vertex, int place);
    }

    private double[] ofVertices(int width, VertexNumber number) {
        double[] all = new double
                [width * parts.stream().mapToInt(TriangleMesh::vertexCount).sum()];
        int at = 0;
        for (TriangleMesh part : parts) {
            for (int vertex = 0; vertex < part.vertexCount(); vertex++) {
                for (int place = 0; place < width; place++) {
                    all[at++] = number.of(part, vertex, place);
                }
            }
        }
        return all;
    }
}
