package facet.model.format.mesh.polygon;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.format.mesh.export.MeshMaterial;
import facet.model.format.mesh.export.MeshOutput;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.ProgressCounter;
import facet.model.format.mesh.export.SidecarWriter;
import facet.model.format.mesh.export.TriangleMesh;
import facet.model.format.mesh.source.SourceData;
import facet.model.math.Vec3;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** Writes a scene as one mesh in world space, with sRGB vertex colours or one texture. */
final class PlyWriter {
    private final MeshScene scene;
    private final boolean text;
    private final SidecarWriter sidecars;
    private final Monitor monitor;
    private final boolean withUvs;
    private final boolean withColors;
    private final boolean withAlpha;
    private final boolean withNormals;
    private final boolean longFaces;
    private final Vec3 shift;

    /** The attributes that came from a PLY file. */
    private final List<String> scalars;

    PlyWriter(MeshScene scene, boolean text, SidecarWriter sidecars, Monitor monitor) {
        this.scene = scene;
        this.text = text;
        this.sidecars = sidecars;
        this.monitor = monitor;
        this.withUvs = scene.textures().size() <= 1
                && scene.allParts()
                        .allMatch(part -> part.triangles().hasUvs()
                                && (scene.textures().size() == 1
                                        || part.material().source().isPresent()));
        this.withColors = scene.allParts().anyMatch(part -> part.triangles().hasColors());
        this.withAlpha = scene.allParts().anyMatch(part -> part.triangles().hasAlpha());
        this.withNormals = !scene.materials().stream().allMatch(MeshMaterial::omitsNormals);
        this.longFaces = scene.allParts()
                .anyMatch(part -> part.triangles().hasPolygons()
                        && part.triangles().faceSizes().anyMatch(size -> size > 255));
        this.shift = scene.shift();
        this.scalars = scene.allParts()
                .flatMap(part -> part.triangles().attributes().keySet().stream())
                .filter(name -> name.startsWith(SourceData.PLY_ATTRIBUTE))
                .distinct()
                .toList();
    }

    void writeTo(OutputStream stream) throws IOException {
        long vertices = scene.total(TriangleMesh::vertexCount);
        long triangles = scene.total(TriangleMesh::triangleCount);
        if (vertices > Integer.MAX_VALUE) {
            throw new FacetException(Labels.count(triangles, "triangle") + " are more than the format holds");
        }
        warnOfLosses();
        MeshOutput out = new MeshOutput(stream, text);
        writeHeader(out, vertices, scene.total(mesh -> (int) mesh.faceSizes().count()));
        ProgressCounter tally = new ProgressCounter(monitor, vertices + triangles);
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

    private void writeHeader(MeshOutput out, long vertices, long faces) throws IOException {
        out.line("ply\nformat " + (text ? "ascii" : "binary_little_endian") + " 1.0\ncomment Made with Facet");
        out.lines(SourceData.PLY.in(scene.foreign()), "comments");
        if (withUvs && !scene.textures().isEmpty()) {
            out.line("comment TextureFile " + sidecars.add(scene.textures().get(0)));
        }
        out.line("element vertex " + vertices);
        addProperties(out, shift.equals(Vec3.ZERO) ? "float" : "double", true, "x", "y", "z");
        addProperties(out, "float", withNormals, "nx", "ny", "nz");
        addProperties(out, "float", withUvs, "s", "t");
        addProperties(out, "uchar", withColors, "red", "green", "blue");
        addProperties(out, "uchar", withAlpha, "alpha");
        for (String name : scalars) {
            out.line("property " + name.substring(SourceData.PLY_ATTRIBUTE.length()));
        }
        out.line("element face " + faces + "\nproperty list " + (longFaces ? "int" : "uchar")
                + " int vertex_indices\nend_header");
    }

    private static void addProperties(MeshOutput out, String type, boolean wanted, String... names) throws IOException {
        for (String name : wanted ? List.of(names) : List.<String>of()) {
            out.line("property " + type + " " + name);
        }
    }

    /** @param first the number of the mesh's first vertex in the file */
    private void writeFaces(MeshOutput out, TriangleMesh mesh, int first, boolean mirrored, ProgressCounter tally)
            throws IOException {
        if (!text && !longFaces && !mesh.hasPolygons()) {
            out.putRows(mesh.triangleCount(), PlyRows.FACE_BYTES, PlyRows.faces(mesh, first, mirrored), tally);
            return;
        }
        int[] faces = mesh.faces();
        for (int start = 0; start < faces.length; start += faces[start] + 1) {
            tally.step();
            if (longFaces) {
                out.putInt(faces[start]);
            } else {
                out.putByte(faces[start]);
            }
            for (int corner = 0; corner < faces[start]; corner++) {
                out.putInt(first + faces[start + (mirrored ? faces[start] - corner : corner + 1)]);
            }
            out.endRow();
        }
    }

    private void writeVertices(MeshOutput out, TriangleMesh mesh, ProgressCounter tally) throws IOException {
        boolean shifted = !shift.equals(Vec3.ZERO);
        if (!text && !withUvs && mesh.hasColors() && withNormals && !withAlpha && !shifted && scalars.isEmpty()) {
            out.putRows(mesh.vertexCount(), PlyRows.VERTEX_BYTES, PlyRows.colouredVertices(mesh), tally);
            return;
        }
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            tally.step();
            for (int axis = 0; axis < 3; axis++) {
                if (shifted) {
                    out.putShifted(mesh.position(vertex, axis), shift.get(axis));
                } else {
                    out.putFloat(mesh.position(vertex, axis));
                }
            }
            for (int axis = 0; withNormals && axis < 3; axis++) {
                out.putFloat(mesh.normal(vertex, axis));
            }
            if (withUvs) {
                out.putFloat(mesh.u(vertex));
                out.putFloat(1 - mesh.v(vertex));
            }
            for (int channel = 0; withColors && channel < 3; channel++) {
                out.putByte(mesh.color(vertex).channel(channel));
            }
            if (withAlpha) {
                out.putByte(mesh.alpha(vertex));
            }
            for (String name : scalars) {
                float[] values = mesh.attributes().get(name);
                putScalar(out, name, values == null ? 0 : values[vertex]);
            }
            out.endRow();
        }
    }

    private static void putScalar(MeshOutput out, String name, float value) {
        if (name.startsWith(SourceData.PLY_ATTRIBUTE + "uchar ")) {
            out.putByte((int) value);
        } else if (name.startsWith(SourceData.PLY_ATTRIBUTE + "int ")) {
            out.putInt((int) value);
        } else {
            out.putFloat(value);
        }
    }
}
