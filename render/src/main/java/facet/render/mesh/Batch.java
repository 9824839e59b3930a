package facet.render.mesh;

import facet.model.document.MeshPlacement;
import facet.model.geometry.Bounds;
import facet.model.polygon.Geometry;
import facet.model.surface.Material;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;

/**
 * Meshes that one call can draw: they have the same geometry, material and shader, and all or none are mirrored.
 *
 * @param shader the name of a user's material; may be empty
 * @param boxes the world bounds of each copy
 */
public record Batch(
        Geometry geometry, Material material, String shader, List<MeshPlacement> copies, List<Bounds> boxes) {
    private record Key(Geometry geometry, Material material, String shader, boolean mirrored) {}

    /** In the order of each one's first copy. */
    public static List<Batch> allOf(List<MeshPlacement> meshes) {
        Map<Key, List<MeshPlacement>> groups = new LinkedHashMap<>();
        meshes.forEach(mesh -> groups.computeIfAbsent(
                        new Key(
                                mesh.geometry(),
                                mesh.surface(),
                                mesh.material(),
                                mesh.world().determinant3x3() < 0),
                        absent -> new ArrayList<>())
                .add(mesh));
        return groups.values().stream().map(Batch::of).toList();
    }

    /** Of meshes that belong together. */
    public static Batch of(List<MeshPlacement> copies) {
        MeshPlacement first = copies.get(0);
        return new Batch(
                first.geometry(),
                first.surface(),
                first.material(),
                copies,
                copies.stream().map(copy -> copy.bounds().orElseThrow()).toList());
    }

    /** The copies that may lie within the frustum of a transform to clip space. */
    public List<MeshPlacement> within(Matrix4dc toClip) {
        return IntStream.range(0, copies.size())
                .filter(at -> boxes.get(at).meets(toClip))
                .mapToObj(copies::get)
                .toList();
    }
}
