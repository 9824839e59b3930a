package facet.model.format.mesh.polygon;

import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Labels;
import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.format.mesh.export.MeshOutput;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.ProgressCounter;
import facet.model.format.mesh.export.TriangleMesh;
import facet.model.format.mesh.source.SourceData;
import facet.model.math.Vec3;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Writes the triangles of a scene with Z up, as slicers expect: (x, y, z) becomes (x, −z, y). */
final class StlWriter {
    static final Matrix4dc Z_UP = new Matrix4d(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1);

    private final MeshScene scene;
    private final boolean text;
    private final Monitor monitor;
    private final Vec3 shift;

    /** That of the STL file which the scene came from, with one character for each byte. Only then are colours written. */
    private final Optional<String> header;

    StlWriter(MeshScene scene, boolean text, Monitor monitor) {
        this.scene = scene;
        this.shift = scene.shift().asDirectionIn(Z_UP);
        this.text = text || !shift.equals(Vec3.ZERO);
        this.header = Optional.ofNullable(SourceData.STL.in(scene.foreign()).get("header"))
                .map(json -> Json.text(json, "header"));
        if (this.text && !text) {
            monitor.warn("binary numbers are too short for survey coordinates, so it was written as text");
        }
        this.monitor = monitor;
    }

    void writeTo(OutputStream stream) throws IOException {
        long count = scene.total(TriangleMesh::triangleCount);
        if (count > Integer.MAX_VALUE) {
            throw new FacetException(Labels.count(count, "triangle") + " are more than the format holds");
        }
        MeshOutput out = new MeshOutput(stream, text);
        String name = header.map(bytes ->
                        Texts.decode(bytes.replaceAll("\\p{Cntrl}", " ").trim().getBytes(StandardCharsets.ISO_8859_1)))
                .orElse("Facet");
        // Readers take a file that starts with "solid" for text.
        StlColors coding = new StlColors(header.orElse("Made with Facet").replaceFirst("(?i)^\\s*solid", "STL"));
        if (text) {
            out.line("solid " + name);
            if (header.isPresent()
                    && scene.allParts().anyMatch(part -> part.triangles().hasColors())) {
                monitor.warn("as text the format has no colours, so they were left out");
            }
        } else {
            stream.write(Arrays.copyOf(coding.header().getBytes(StandardCharsets.ISO_8859_1), 80));
            out.putInt((int) count);
        }
        ProgressCounter tally = new ProgressCounter(monitor, count);
        for (MeshScene.Instance instance : scene.instances()) {
            for (MeshScene.Part part : instance.mesh().parts()) {
                TriangleMesh mesh = part.triangles().transformed(Z_UP.mul(instance.world(), new Matrix4d()));
                for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                    tally.step();
                    writeFacet(
                            out,
                            mesh,
                            triangle,
                            header.isPresent() && mesh.hasColors()
                                    ? coding.encode(mesh.color(mesh.vertex(triangle, 0)))
                                    : 0);
                }
            }
        }
        if (text) {
            out.line("endsolid " + name);
        }
        out.flush();
    }

    private static Vec3 corner(TriangleMesh mesh, int triangle, int corner) {
        return Vec3.ofAxes(axis -> mesh.position(mesh.vertex(triangle, corner), axis));
    }

    private void writeFacet(MeshOutput out, TriangleMesh mesh, int triangle, int color) throws IOException {
        Vec3 a = corner(mesh, triangle, 0);
        Vec3 b = corner(mesh, triangle, 1);
        Vec3 c = corner(mesh, triangle, 2);
        Vec3 across = Vec3.of(b.minus(a).toJoml().cross(c.minus(a).toJoml()));
        Vec3 normal = across.length() > 0 ? across.unit() : Vec3.ZERO;
        if (text) {
            out.line("facet normal " + MeshOutput.numbers(normal));
            out.line(" outer loop");
            for (int corner = 0; corner < 3; corner++) {
                out.line("  vertex " + MeshOutput.position(mesh, mesh.vertex(triangle, corner), shift));
            }
            out.line(" endloop\nendfacet");
            return;
        }
        for (Vec3 vector : List.of(normal, a, b, c)) {
            for (int axis = 0; axis < 3; axis++) {
                out.putFloat((float) vector.get(axis));
            }
        }
        out.putByte(color & 0xff);
        out.putByte(color >> 8);
        out.endRow();
    }
}
