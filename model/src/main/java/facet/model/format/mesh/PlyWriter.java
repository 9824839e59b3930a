package facet.model.format.mesh;

import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes a scene as one mesh in world space, with sRGB vertex colours or one texture. */
final class PlyWriter {
    private final MeshScene scene;
    private final boolean text;
    private final Companions companions;
    private final Monitor monitor;
    private final boolean withUvs;
    private final boolean withColors;

    PlyWriter(MeshScene scene, boolean text, Companions companions, Monitor monitor) {
        this.scene = scene;
        this.text = text;
        this.companions = companions;
        this.monitor = monitor;
        this.withUvs = scene.textures().size() == 1
                && scene.allParts().allMatch(part -> part.triangles().hasUvs());
        this.withColors = scene.allParts().anyMatch(part -> part.triangles().hasColors());
    }

    void writeTo(OutputStream stream) throws IOException {
        long vertices = scene.total(TriangleMesh::vertexCount);
        long triangles = scene.total(TriangleMesh::triangleCount);
        if (vertices > Integer.MAX_VALUE) {
            throw new FacetException(Spelling.count(triangles, "triangle") + " are more than the format holds");
        }
        warnOfLosses();
        MeshOutput out = new MeshOutput(stream, text);
        writeHeader(out, vertices, triangles);
        Tally tally = new Tally(monitor, vertices + triangles);
        List<MeshScene.Instance> instances = scene.instances();
        for (MeshScene.Instance instance : instances) {
            for (MeshScene.Part part : instance.mesh().parts()) {
                writeVertices(out, part.triangles().transformed(instance.world()), tally);
            }
        }
        int first = 0;
        for (MeshScene.Instance instance : instances) {
            boolean mirrored = instance.world().determinant3x3() < 0;
            for (MeshScene.Part part : instance.mesh().parts()) {
                TriangleMesh mesh = part.triangles();
                writeFaces(out, mesh, first, mirrored, tally);
                first += mesh.vertexCount();
            }
        }
        out.flush();
    }

    private void warnOfLosses() {
        if (scene.instances().size() > 1) {
            monitor.warn("the format holds one mesh, so the objects were put together and their names left out");
        }
        if (scene.allNodes().anyMatch(node -> node.light().isPresent())) {
            monitor.warn("the format has no lights, so they were left out");
        }
        if (!scene.materials().stream().allMatch(MeshMaterial::isPlain)) {
            monitor.warn("the format holds only colours, so roughness, metal, opacity and emission were left out");
        }
        if (!withUvs && !scene.textures().isEmpty()) {
            monitor.warn("the format holds one texture for the whole mesh, so textures were left out");
        }
    }

    private void writeHeader(MeshOutput out, long vertices, long triangles) throws IOException {
        out.line("ply\nformat " + (text ? "ascii" : "binary_little_endian") + " 1.0\ncomment Made with Facet");
        if (withUvs) {
            out.line("comment TextureFile " + companions.add(scene.textures().get(0)));
        }
        out.line("element vertex " + vertices);
        for (String name :
                Lists.concat(List.of("x", "y", "z", "nx", "ny", "nz"), withUvs ? List.of("s", "t") : List.of())) {
            out.line("property float " + name);
        }
        if (withColors) {
            out.line("property uchar red\nproperty uchar green\nproperty uchar blue");
        }
        out.line("element face " + triangles + "\nproperty list uchar int vertex_indices\nend_header");
    }

    /** @param first the number of the mesh's first vertex in the file */
    private void writeFaces(MeshOutput out, TriangleMesh mesh, int first, boolean mirrored, Tally tally)
            throws IOException {
        if (!text) {
            out.putRows(mesh.triangleCount(), PlyRows.FACE_BYTES, PlyRows.faces(mesh, first, mirrored), tally);
            return;
        }
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            tally.step();
            out.putByte(3);
            for (int corner = 0; corner < 3; corner++) {
                out.putInt(first + mesh.vertex(triangle, mirrored ? 2 - corner : corner));
            }
            out.endRow();
        }
    }

    private void writeVertices(MeshOutput out, TriangleMesh mesh, Tally tally) throws IOException {
        if (!text && !withUvs && mesh.hasColors()) {
            out.putRows(mesh.vertexCount(), PlyRows.VERTEX_BYTES, PlyRows.colouredVertices(mesh), tally);
            return;
        }
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            tally.step();
            for (int axis = 0; axis < 3; axis++) {
                out.putFloat(mesh.position(vertex, axis));
            }
            for (int axis = 0; axis < 3; axis++) {
                out.putFloat(mesh.normal(vertex, axis));
            }
            if (withUvs) {
                out.putFloat(mesh.u(vertex));
                out.putFloat(1 - mesh.v(vertex));
            }
            for (int channel = 0; withColors && channel < 3; channel++) {
                out.putByte(mesh.color(vertex).channel(channel));
            }
            out.endRow();
        }
    }
}
