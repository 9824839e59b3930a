package facet.model.format.mesh.polygon;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.ZipWriter;
import facet.model.format.mesh.export.MeshOutput;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.ProgressCounter;
import facet.model.format.mesh.export.TriangleMesh;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Writes a scene as one object, since a slicer would lay several out side by side. Equal points become one vertex. */
final class ThreeMfWriter {

    private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";
    private static final String TYPES = """
            <Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>
            </Types>
            """;
    private static final String RELATIONSHIPS = """
            <Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
            <Relationship Id="model" Target="/3D/3dmodel.model" Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/>
            </Relationships>
            """;
    private static final String START = """
            <model unit="millimeter" xml:lang="en" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02"
             xmlns:m="http://schemas.microsoft.com/3dmanufacturing/material/2015/02">
            <metadata name="Application">Facet</metadata>
            <resources>
            <m:colorgroup id="1">
            """;
    private static final String END = """
            </triangles></mesh></object>
            </resources>
            <build><item objectid="2"/></build>
            </model>
            """;

    private final MeshScene scene;
    private final Monitor monitor;
    private final Map<Vec3, Integer> vertices = new LinkedHashMap<>();
    private final Map<Rgb, Integer> colors = new LinkedHashMap<>();

    ThreeMfWriter(MeshScene scene, Monitor monitor) {
        this.scene = scene;
        this.monitor = monitor;
    }

    /** Leaves the stream open. */
    void writeTo(OutputStream stream) throws IOException {
        int[] triangles = weld();
        if (triangles.length == 0) {
            throw new FacetException("it has no triangles with an area");
        }
        if (!scene.shift().equals(Vec3.ZERO)) {
            monitor.warn("a printer has no use for survey coordinates, so the model stays at the origin");
        }
        try (ZipWriter zip = new ZipWriter(stream)) {
            Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.UTF_8), 1 << 16);
            start("[Content_Types].xml", zip, out).write(TYPES);
            start("_rels/.rels", zip, out).write(RELATIONSHIPS);
            writeModel(start("3D/3dmodel.model", zip, out), triangles);
            out.flush();
        }
    }

    private static Writer start(String name, ZipWriter zip, Writer out) throws IOException {
        out.flush();
        zip.start(name);
        return out.append(XML);
    }

    /** For each triangle, its three vertices and then their three colours. The format forbids one that names a vertex twice. */
    private int[] weld() {
        IntStream.Builder triangles = IntStream.builder();
        ProgressCounter tally =
                new ProgressCounter(monitor.within(share -> share / 3), scene.total(TriangleMesh::triangleCount));
        for (MeshScene.Instance instance : scene.instances()) {
            for (MeshScene.Part part : instance.mesh().parts()) {
                TriangleMesh mesh = part.triangles().transformed(StlWriter.Z_UP.mul(instance.world(), new Matrix4d()));
                int[] welded = new int[mesh.vertexCount()];
                Arrays.setAll(welded, vertex -> numberOf(Vec3.ofAxes(axis -> mesh.position(vertex, axis)), vertices));
                for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                    tally.step();
                    int[] corners = Arrays.copyOfRange(mesh.indices(), 3 * triangle, 3 * triangle + 3);
                    int a = welded[corners[0]];
                    int b = welded[corners[1]];
                    int c = welded[corners[2]];
                    if (a != b && b != c && c != a) {
                        triangles.add(a).add(b).add(c);
                        for (int corner : corners) {
                            triangles.add(numberOf(mesh.color(corner), colors));
                        }
                    }
                }
            }
        }
        return triangles.build().toArray();
    }

    private static <T> int numberOf(T item, Map<T, Integer> known) {
        return known.computeIfAbsent(item, absent -> known.size());
    }

    private void writeModel(Writer out, int[] triangles) throws IOException {
        ProgressCounter tally = new ProgressCounter(
                monitor.within(share -> (1 + 2 * share) / 3), vertices.size() + triangles.length / 6L);
        out.write(START);
        for (Rgb color : colors.keySet()) {
            out.write("<m:color color=\"" + color.toString().toUpperCase(Locale.ROOT) + "\"/>\n");
        }
        out.write("</m:colorgroup>\n<object id=\"2\" type=\"model\" pid=\"1\" pindex=\"0\"><mesh><vertices>\n");
        for (Vec3 point : vertices.keySet()) {
            tally.step();
            out.write("<vertex x=\"" + MeshOutput.number(point.x()) + "\" y=\"" + MeshOutput.number(point.y())
                    + "\" z=\"" + MeshOutput.number(point.z()) + "\"/>\n");
        }
        out.write("</vertices><triangles>\n");
        for (int at = 0; at < triangles.length; at += 6) {
            tally.step();
            out.write("<triangle v1=\"" + triangles[at] + "\" v2=\"" + triangles[at + 1] + "\" v3=\""
                    + triangles[at + 2] + "\" pid=\"1\" p1=\"" + triangles[at + 3]);
            if (triangles[at + 3] != triangles[at + 4] || triangles[at + 3] != triangles[at + 5]) {
                out.write("\" p2=\"" + triangles[at + 4] + "\" p3=\"" + triangles[at + 5]);
            }
            out.write("\"/>\n");
        }
        out.write(END);
    }
}
