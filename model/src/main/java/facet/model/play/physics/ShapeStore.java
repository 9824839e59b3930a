package facet.model.play.physics;

import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.collision.shapes.CapsuleCollisionShape;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.collision.shapes.CompoundCollisionShape;
import com.jme3.bullet.collision.shapes.CylinderCollisionShape;
import com.jme3.bullet.collision.shapes.HullCollisionShape;
import com.jme3.bullet.collision.shapes.MeshCollisionShape;
import com.jme3.bullet.collision.shapes.PlaneCollisionShape;
import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.bullet.collision.shapes.infos.IndexedMesh;
import com.jme3.math.Plane;
import com.jme3.math.Vector3f;
import facet.model.math.Vec3;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes the engine's shapes, and remembers the latest. */
final class ShapeStore {
    private static final int CAPACITY = 4096;

    /** A hull has at most this many corners. */
    private static final int HULL_CORNERS = 128;

    private final Map<ColliderShape, CollisionShape> known = new HashMap<>();
    private int made;

    CollisionShape of(ColliderShape form) {
        CollisionShape shape = known.get(form);
        if (shape == null) {
            shape = make(form);
            made++;
            // A scale that is tweened makes a new shape at each step.
            if (known.size() >= CAPACITY) {
                known.clear();
            }
            known.put(form, shape);
        }
        return shape;
    }

    /** @param parts none of which is voxels */
    CollisionShape compound(List<ColliderPart> parts) {
        CompoundCollisionShape compound = new CompoundCollisionShape(parts.size());
        parts.forEach(part -> compound.addChildShape(
                of(part.shape()),
                Jme.of(part.pose().at()),
                Jme.of(part.pose().turn()).toRotationMatrix()));
        made += parts.size() / 4;
        return compound;
    }

    /** A measure of the native memory that its shapes took. */
    int made() {
        return made;
    }

    private CollisionShape make(ColliderShape form) {
        if (form instanceof ColliderShape.Capsule round) {
            return round.length() > 0
                    ? new CapsuleCollisionShape((float) round.radius(), (float) round.length())
                    : new SphereCollisionShape((float) round.radius());
        }
        if (form instanceof ColliderShape.Plane plane) {
            return new PlaneCollisionShape(new Plane(Jme.of(plane.normal()), 0));
        }
        if (form instanceof ColliderShape.Cells cells) {
            return compound(cells.boxes());
        }
        Vec3 size = form.bounds().size();
        Vector3f half = Jme.of(size.times(0.5));
        CollisionShape shape = form instanceof ColliderShape.Mesh mesh
                ? mesh.hull() ? hull(mesh) : triangles(mesh)
                : form instanceof ColliderShape.Box ? new BoxCollisionShape(half) : new CylinderCollisionShape(half, 1);
        // The margin rounds a box's edges and fattens a mesh, so it must be small beside the shape.
        double thickness = size.smallest();
        shape.setMargin((float) Math.max(
                1e-4, Math.min(form instanceof ColliderShape.Mesh ? 0.01 : 0.04, 0.02 * thickness)));
        return shape;
    }

    private CollisionShape triangles(ColliderShape.Mesh mesh) {
        int[] indices = new int[3 * mesh.geometry().triangleCount()];
        Arrays.setAll(indices, at -> mesh.geometry().vertex(at / 3, at % 3));
        made += indices.length / 30;
        return new MeshCollisionShape(
                true, new IndexedMesh(mesh.corners().stream().map(Jme::of).toArray(Vector3f[]::new), indices));
    }

    private static CollisionShape hull(ColliderShape.Mesh mesh) {
        return new HullCollisionShape(hullCorners(mesh).stream().map(Jme::of).toList());
    }

    /** All of a small mesh's; of a large one, those that reach furthest in directions spread over a sphere. */
    private static List<Vec3> hullCorners(ColliderShape.Mesh mesh) {
        List<Vec3> all = mesh.corners().stream().distinct().toList();
        return all.size() <= HULL_CORNERS
                ? all
                : IntStream.range(0, HULL_CORNERS)
                        .mapToObj(at -> {
                            double y = 1 - 2.0 * at / (HULL_CORNERS - 1);
                            double angle = at * Math.PI * (3 - Math.sqrt(5));
                            Vec3 way = new Vec3(Math.cos(angle), 0, Math.sin(angle))
                                    .times(Math.sqrt(1 - y * y))
                                    .with(1, y);
                            return Collections.max(all, Comparator.comparingDouble(way::dot));
                        })
                        .distinct()
                        .toList();
    }
}
