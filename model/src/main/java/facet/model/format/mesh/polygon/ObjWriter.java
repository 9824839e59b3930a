package facet.model.format.mesh.polygon;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import facet.model.base.Json;
import facet.model.base.Labels;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.format.mesh.export.MeshMaterial;
import facet.model.format.mesh.export.MeshOutput;
import facet.model.format.mesh.export.MeshScene;
import facet.model.format.mesh.export.ProgressCounter;
import facet.model.format.mesh.export.SidecarWriter;
import facet.model.format.mesh.export.TriangleMesh;
import facet.model.format.mesh.source.SourceData;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Writes each instance as an object in world space, with a material library and textures beside the file. */
final class ObjWriter {
    private final MeshScene scene;
    private final SidecarWriter sidecars;
    private final Monitor monitor;
    private final ProgressCounter tally;
    private final boolean withColors;
    private final boolean withAlpha;
    private final Vec3 shift;
    private final MtlWriter library;
    private final Lines positions = new Lines();
    private final Lines uvs = new Lines();
    private final Lines normals = new Lines();

    /** Lines of one kind, numbered from 1 through the file. Equal ones within an object are written once. */
    private static final class Lines {
        private final Map<String, Long> numbers = new HashMap<>();
        private final List<String> pending = new ArrayList<>();
        private long count;

        long numberOf(String line) {
            return numbers.computeIfAbsent(line, key -> {
                pending.add(line);
                return ++count;
            });
        }

        void writeTo(MeshOutput out) throws IOException {
            for (String line : pending) {
                out.line(line);
            }
            pending.clear();
        }
    }

    ObjWriter(MeshScene scene, SidecarWriter sidecars, Monitor monitor) {
        this.scene = scene;
        this.sidecars = sidecars;
        this.monitor = monitor;
        // Some readers need a colour on every vertex, or on none.
        this.withColors = scene.allParts().anyMatch(part -> part.triangles().hasColors());
        this.withAlpha = scene.allParts()
                .anyMatch(part ->
                        part.material().source().isPresent() && part.triangles().hasAlpha());
        this.shift = scene.shift();
        this.library = new MtlWriter(scene, sidecars);
        this.tally = new ProgressCounter(monitor, scene.total(mesh -> mesh.vertexCount() + mesh.triangleCount()));
    }

    void writeTo(OutputStream stream) throws IOException {
        List<MeshScene.Instance> instances = scene.instances();
        warnOfLosses(instances);
        Limits.checkObjects(instances.stream()
                .mapToLong(each -> each.mesh().parts().size())
                .map(parts -> parts > 1 ? parts + 1 : 1)
                .sum());
        MeshOutput out = new MeshOutput(stream, true);
        out.line("# Made with Facet");
        out.lines(SourceData.OBJ.in(scene.foreign()), "comments");
        out.line("mtllib " + sidecars.add(".mtl", library::writeTo));
        Set<String> taken = new HashSet<>();
        Set<JsonObject> headings = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        List<String> renamed = new ArrayList<>();
        for (MeshScene.Instance instance : instances) {
            JsonObject naming = SourceData.OBJ.in(instance.foreign());
            if (new JsonPrimitive(instance.name()).equals(naming.get("name")) && headings.add(naming)) {
                taken.add(instance.name());
                out.lines(naming, "heading");
                writeObject(
                        out,
                        instance,
                        Json.items(naming, "heading").stream()
                                .noneMatch(line -> line.getAsString().startsWith("o")));
                continue;
            }
            String word = MeshOutput.word(instance.name());
            String name = word;
            while (!taken.add(name)) {
                name = word + "_" + (repeats.merge(word, 1, Integer::sum) + 1);
            }
            if (!name.equals(instance.name())) {
                renamed.add(name);
            }
            out.line("o " + name);
            writeObject(out, instance, false);
        }
        if (!renamed.isEmpty()) {
            monitor.warn("names are single, distinct words in this format, so " + Labels.count(renamed.size(), "object")
                    + " got another, such as " + renamed.get(0));
        }
    }

    private void warnOfLosses(List<MeshScene.Instance> instances) {
        if (scene.allNodes().anyMatch(node -> !node.children().isEmpty())
                || instances.size() > scene.meshes().size()) {
            monitor.warn("the format has no groups or instances, so each object was written in full, where it stands");
        }
        if (scene.allNodes().anyMatch(node -> node.light().isPresent())) {
            monitor.warn("the format has no lights, so they were left out");
        }
        if (scene.materials().stream()
                .filter(material -> !material.maps().isEmpty())
                .map(MeshMaterial::settings)
                .anyMatch(settings -> settings.get(Material.WRAP_U) == Material.Wrap.MIRROR
                        || settings.get(Material.WRAP_V) == Material.Wrap.MIRROR)) {
            monitor.warn("textures repeat in this format, and are not mirrored");
        }
        if (!withAlpha && scene.allParts().anyMatch(part -> part.triangles().hasAlpha())) {
            monitor.warn("the alpha of vertices was left out");
        }
        if (scene.materials().stream().anyMatch(MeshMaterial::isGlass)) {
            monitor.warn("glass was written as a partly opaque surface");
        }
    }

    /** @param group whether it is a further group of the object before, whose vertices it shares */
    private void writeObject(MeshOutput out, MeshScene.Instance instance, boolean group) throws IOException {
        if (!group) {
            List.of(positions, uvs, normals).forEach(lines -> lines.numbers.clear());
        }
        List<TriangleMesh> meshes = instance.mesh().parts().stream()
                .map(part -> part.triangles().transformed(instance.world()))
                .toList();
        List<MeshMaterial> materials =
                instance.mesh().parts().stream().map(MeshScene.Part::material).toList();
        List<long[]> numbers = IntStream.range(0, meshes.size())
                .mapToObj(part ->
                        numberVertices(meshes.get(part), !materials.get(part).omitsNormals()))
                .toList();
        positions.writeTo(out);
        uvs.writeTo(out);
        normals.writeTo(out);
        for (int part = 0; part < meshes.size(); part++) {
            out.line("usemtl " + library.nameOf(materials.get(part)));
            int[] faces = meshes.get(part).faces();
            long[] lines = numbers.get(part);
            for (int start = 0; start < faces.length; start += faces[start] + 1) {
                tally.step();
                StringBuilder face = new StringBuilder("f");
                for (int corner = 1; corner <= faces[start]; corner++) {
                    int at = 3 * faces[start + corner];
                    face.append(' ').append(lines[at]);
                    if (lines[at + 1] > 0) {
                        face.append('/').append(lines[at + 1]);
                    }
                    if (lines[at + 2] > 0) {
                        face.append(lines[at + 1] > 0 ? "/" : "//").append(lines[at + 2]);
                    }
                }
                out.line(face.toString());
            }
        }
    }

    /** For each vertex, the numbers of its {@code v}, {@code vt} and {@code vn} lines, or 0 for none. */
    private long[] numberVertices(TriangleMesh mesh, boolean withNormals) {
        long[] numbers = new long[3 * mesh.vertexCount()];
        Map<Rgb, String> colors = new HashMap<>();
        for (int i = 0; i < mesh.vertexCount(); i++) {
            tally.step();
            String color = withColors
                    ? colors.computeIfAbsent(mesh.color(i), rgb -> " " + MeshOutput.numbers(rgb.encoded()))
                    : "";
            numbers[3 * i] = positions.numberOf("v " + MeshOutput.position(mesh, i, shift) + color
                    + (withAlpha ? " " + MeshOutput.number(mesh.alpha(i) / 255.0) : ""));
            // The corners of a flat face follow each other and share these, and formatting them is most of the work.
            if (mesh.hasUvs()) {
                numbers[3 * i + 1] = i > 0 && mesh.u(i) == mesh.u(i - 1) && mesh.v(i) == mesh.v(i - 1)
                        ? numbers[3 * i - 2]
                        : uvs.numberOf("vt " + MeshOutput.number(mesh.u(i)) + " " + MeshOutput.number(1 - mesh.v(i)));
            }
            if (withNormals) {
                numbers[3 * i + 2] = i > 0 && repeatsNormal(mesh, i)
                        ? numbers[3 * i - 1]
                        : normals.numberOf(
                                "vn " + MeshOutput.numbers(mesh.normal(i, 0), mesh.normal(i, 1), mesh.normal(i, 2)));
            }
        }
        return numbers;
    }

    private static boolean repeatsNormal(TriangleMesh mesh, int vertex) {
        return mesh.normal(vertex, 0) == mesh.normal(vertex - 1, 0)
                && mesh.normal(vertex, 1) == mesh.normal(vertex - 1, 1)
                && mesh.normal(vertex, 2) == mesh.normal(vertex - 1, 2);
    }
}
