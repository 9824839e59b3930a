package facet.render.scene.mesh;

import facet.model.base.Lists;
import facet.model.document.MeshPlacement;
import facet.model.document.Placement;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;

/**
 * Meshes that one call can draw: they have the same geometry, material and shader, and all or none are mirrored.
 *
 * @param geometry as it was bound, if joints bend it; each copy has its own pose
 * @param shader the name of a user's material; may be empty
 * @param boxes the world bounds of each copy
 */
public record MeshBatch(
        Geometry geometry, Material material, String shader, List<MeshPlacement> copies, List<Bounds> boxes) {
    private record Key(Geometry geometry, Material material, String shader, boolean mirrored, boolean bends) {}

    /** In the order of each one's first copy. */
    public static List<MeshBatch> allOf(List<MeshPlacement> meshes) {
        Map<Key, List<MeshPlacement>> groups = new LinkedHashMap<>();
        meshes.forEach(mesh -> groups.computeIfAbsent(
                        new Key(
                                mesh.skinned().bound(),
                                mesh.surface(),
                                mesh.material(),
                                mesh.world().determinant3x3() < 0,
                                mesh.skinned().bends()),
                        absent -> new ArrayList<>())
                .add(mesh));
        return groups.values().stream().map(MeshBatch::of).toList();
    }

    /** Of meshes that belong together. */
    public static MeshBatch of(List<MeshPlacement> copies) {
        MeshPlacement first = copies.get(0);
        return new MeshBatch(
                first.skinned().bound(),
                first.surface(),
                first.material(),
                copies,
                copies.stream().map(MeshBatch::reachOf).toList());
    }

    /** A box that is sure to hold a mesh. The bounds of a bent one may fall a little short. */
    public static Bounds reachOf(Placement object) {
        Bounds box = object.bounds().orElseThrow();
        if (object instanceof MeshPlacement mesh && mesh.skinned().bends()) {
            Vec3 margin = Vec3.ONE.times(0.1 * box.radius());
            return new Bounds(box.min().minus(margin), box.max().plus(margin));
        }
        return box;
    }

    /** What to define for the program that draws a mesh, beside what its material asks for. */
    public static List<String> flagsOf(MeshPlacement mesh, String... others) {
        return Lists.concat(List.of(others), mesh.skinned().bends() ? List.of("FACET_SKINNED") : List.of());
    }

    /** All that its variant of a program defines. */
    public List<String> flags(boolean lit) {
        return Lists.concat(MaterialUniforms.flags(material, lit), flagsOf(copies.get(0)));
    }

    /** The copies that may lie within the frustum of a transform to clip space. */
    public List<MeshPlacement> within(Matrix4dc toClip) {
        return IntStream.range(0, copies.size())
                .filter(at -> boxes.get(at).meets(toClip))
                .mapToObj(copies::get)
                .toList();
    }
}
