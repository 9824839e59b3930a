package facet.model.format.mesh;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Spelling;
import facet.model.geometry.Vec3;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Writes the triangles of a scene with Z up, as slicers expect: (x, y, z) becomes (x, −z, y). */
final class StlWriter {
    private static final Matrix4dc Z_UP = new Matrix4d(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1);

    private final MeshScene scene;
    private final boolean text;
    private final Monitor monitor;

    StlWriter(MeshScene scene, boolean text, Monitor monitor) {
        this.scene = scene;
        this.text = text;
        this.monitor = monitor;
    }

    void writeTo(OutputStream stream) throws IOException {
        long count = scene.total(TriangleMesh::triangleCount);
        if (count > Integer.MAX_VALUE) {
            throw new FacetException(Spelling.count(count, "triangle") + " are more than the format holds");
        }
        MeshOutput out = new MeshOutput(stream, text);
        if (text) {
            out.line("solid Facet");
        } else {
            // Readers take a file that starts with "solid" for text.
            stream.write(Arrays.copyOf("Made with Facet".getBytes(StandardCharsets.US_ASCII), 80));
            out.putInt((int) count);
        }
        Tally tally = new Tally(monitor, count);
        for (MeshScene.Instance instance : scene.instances()) {
            for (MeshScene.Part part : instance.mesh().parts()) {
                TriangleMesh mesh = part.triangles().transformed(Z_UP.mul(instance.world(), new Matrix4d()));
                for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                    tally.step();
                    writeFacet(out, corner(mesh, triangle, 0), corner(mesh, triangle, 1), corner(mesh, triangle, 2));
                }
            }
        }
        if (text) {
            out.line("endsolid Facet");
        }
        out.flush();
    }

    private static Vec3 corner(TriangleMesh mesh, int triangle, int corner) {
        return Vec3.ofAxes(axis -> mesh.position(mesh.vertex(triangle, corner), axis));
    }

    private void writeFacet(MeshOutput out, Vec3 a, Vec3 b, Vec3 c) throws IOException {
        Vec3 across = Vec3.of(b.minus(a).toJoml().cross(c.minus(a).toJoml()));
        Vec3 normal = across.length() > 0 ? across.unit() : Vec3.ZERO;
        if (text) {
            out.line("facet normal " + MeshOutput.numbers(normal.x(), normal.y(), normal.z()));
            out.line(" outer loop");
            for (Vec3 point : List.of(a, b, c)) {
                out.line("  vertex " + MeshOutput.numbers(point.x(), point.y(), point.z()));
            }
            out.line(" endloop\nendfacet");
            return;
        }
        for (Vec3 vector : List.of(normal, a, b, c)) {
            for (int axis = 0; axis < 3; axis++) {
                out.putFloat((float) vector.get(axis));
            }
        }
        out.putByte(0);
        out.putByte(0);
        out.endRow();
    }
}
