package facet.model.format.mesh;

import facet.model.base.Monitor;
import facet.model.base.Spelling;
import facet.model.geometry.Vec3;
import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.surface.Material;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes each instance as an object in world space, with a material library and textures beside the file. */
final class ObjWriter {
    private final MeshScene scene;
    private final Companions companions;
    private final Monitor monitor;
    private final Tally tally;
    private final boolean withColors;
    private final Lines positions = new Lines();
    private final Lines uvs = new Lines();
    private final Lines normals = new Lines();

    /** Lines of one kind, numbered from 1 through the file. Equal ones within an object are written once. */
    private static final class Lines {
        private final Map<String, Integer> pending = new LinkedHashMap<>();
        private long written;

        long numberOf(String line) {
            return written + pending.computeIfAbsent(line, key -> pending.size() + 1);
        }

        void writeTo(MeshOutput out) throws IOException {
            for (String line : pending.keySet()) {
                out.line(line);
            }
            written += pending.size();
            pending.clear();
        }
    }

    ObjWriter(MeshScene scene, Companions companions, Monitor monitor) {
        this.scene = scene;
        this.companions = companions;
        this.monitor = monitor;
        // Some readers need a colour on every vertex, or on none.
        this.withColors = scene.allParts().anyMatch(part -> part.triangles().hasColors());
        this.tally = new Tally(monitor, scene.total(mesh -> mesh.vertexCount() + mesh.triangleCount()));
    }

    void writeTo(OutputStream stream) throws IOException {
        List<MeshScene.Instance> instances = scene.instances();
        warnOfLosses(instances);
        Map<MeshMaterial.Texture, String> textures = new HashMap<>();
        scene.textures().forEach(texture -> textures.put(texture, companions.add(texture)));
        MeshOutput out = new MeshOutput(stream, true);
        out.line("# Made with Facet");
        out.line("mtllib " + companions.add(".mtl", library -> writeLibrary(new MeshOutput(library, true), textures)));
        Set<String> taken = new HashSet<>();
        Map<String, Integer> repeats = new HashMap<>();
        List<String> renamed = new ArrayList<>();
        for (MeshScene.Instance instance : instances) {
            String word = MeshOutput.word(instance.name());
            String name = word;
            while (!taken.add(name)) {
                name = word + "_" + (repeats.merge(word, 1, Integer::sum) + 1);
            }
            if (!name.equals(instance.name())) {
                renamed.add(name);
            }
            out.line("o " + name);
            writeObject(out, instance);
        }
        if (!renamed.isEmpty()) {
            monitor.warn("names are single, distinct words in this format, so "
                    + Spelling.count(renamed.size(), "object") + " got another, such as " + renamed.get(0));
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
        if (scene.materials().stream().anyMatch(MeshMaterial::isGlass)) {
            monitor.warn("glass was written as a partly opaque surface");
        }
    }

    private void writeObject(MeshOutput out, MeshScene.Instance instance) throws IOException {
        List<TriangleMesh> meshes = instance.mesh().parts().stream()
                .map(part -> part.triangles().transformed(instance.world()))
                .toList();
        List<long[]> numbers = meshes.stream().map(this::numberVertices).toList();
        positions.writeTo(out);
        uvs.writeTo(out);
        normals.writeTo(out);
        for (int part = 0; part < meshes.size(); part++) {
            out.line("usemtl " + instance.mesh().parts().get(part).material().name());
            TriangleMesh mesh = meshes.get(part);
            long[] lines = numbers.get(part);
            for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                tally.step();
                StringBuilder face = new StringBuilder("f");
                for (int corner = 0; corner < 3; corner++) {
                    int at = 3 * mesh.vertex(triangle, corner);
                    face.append(' ').append(lines[at]).append('/');
                    if (mesh.hasUvs()) {
                        face.append(lines[at + 1]);
                    }
                    face.append('/').append(lines[at + 2]);
                }
                out.line(face.toString());
            }
        }
    }

    /** For each vertex, the numbers of its {@code v}, {@code vt} and {@code vn} lines. */
    private long[] numberVertices(TriangleMesh mesh) {
        long[] numbers = new long[3 * mesh.vertexCount()];
        Map<Rgb, String> colors = new HashMap<>();
        for (int i = 0; i < mesh.vertexCount(); i++) {
            tally.step();
            String color = withColors ? colors.computeIfAbsent(mesh.color(i), rgb -> " " + triple(rgb.encoded())) : "";
            numbers[3 * i] = positions.numberOf(
                    "v " + MeshOutput.numbers(mesh.position(i, 0), mesh.position(i, 1), mesh.position(i, 2)) + color);
            if (mesh.hasUvs()) {
                numbers[3 * i + 1] =
                        uvs.numberOf("vt " + MeshOutput.number(mesh.u(i)) + " " + MeshOutput.number(1 - mesh.v(i)));
            }
            numbers[3 * i + 2] = normals.numberOf(
                    "vn " + MeshOutput.numbers(mesh.normal(i, 0), mesh.normal(i, 1), mesh.normal(i, 2)));
        }
        return numbers;
    }

    /** Roughness and metal are given twice: as a Phong highlight, and in the PBR extension's own words. */
    private void writeLibrary(MeshOutput out, Map<MeshMaterial.Texture, String> textures) throws IOException {
        out.line("# Made with Facet");
        for (MeshMaterial material : scene.materials()) {
            out.line("\nnewmtl " + material.name());
            out.line("Kd " + triple(material.color()));
            out.line("Ks " + triple(Vec3.ONE.times(Math.max(material.metallic(), 0.04))));
            out.line("Ns " + MeshOutput.number(1000 * Math.pow(1 - material.roughness(), 2)));
            out.line("Ke " + triple(material.emission()));
            out.line("Ni " + MeshOutput.number(material.ior()));
            out.line("d " + MeshOutput.number(material.opacity()));
            out.line("illum 2");
            out.line("Pr " + MeshOutput.number(material.roughness()));
            out.line("Pm " + MeshOutput.number(material.metallic()));
            for (Map.Entry<Param<String>, MeshMaterial.Texture> map :
                    material.maps().entrySet()) {
                boolean colors = map.getKey().equals(Material.TEXTURE);
                out.line((colors ? "map_Kd " : map.getKey().equals(Material.GLOW_MAP) ? "map_Ke " : "map_Bump ")
                        + textures.get(map.getValue()));
                if (colors && material.settings().get(Material.ALPHA) != Material.Alpha.OPAQUE) {
                    out.line("map_d " + textures.get(map.getValue()));
                }
            }
        }
    }

    private static String triple(Vec3 vector) {
        return MeshOutput.numbers(vector.x(), vector.y(), vector.z());
    }
}
