package facet.model.document.query;

import facet.model.document.MeshPlacement;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import facet.model.mesh.TriangleTree;
import facet.model.voxel.VoxelRaycast;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;

/** Finds the objects along a ray. To leave some out, pass a scene that is {@link PosedScene#keeping} the rest. */
public final class RayCast {
    /**
     * What a ray met, in world space.
     *
     * @param normal at length 1, on the side that the ray came from
     * @param boundsOnly whether it met the object's box, and its surface was not looked at
     */
    public record Hit(Placement object, Vec3 point, Vec3 normal, double distance, boolean boundsOnly) {}

    private RayCast() {}

    /** The objects whose world boxes the ray meets, nearest first. */
    public static List<Hit> boxes(PosedScene scene, Ray ray) {
        Ray unit = new Ray(ray.origin(), ray.direction().unit());
        List<Hit> hits = new ArrayList<>();
        scene.all()
                .forEach(object -> object.bounds()
                        .ifPresent(box -> box.entry(unit)
                                .ifPresent(distance -> hits.add(new Hit(
                                        object,
                                        unit.at(distance),
                                        unit.direction().times(-1),
                                        distance,
                                        true)))));
        hits.sort(Comparator.comparingDouble(Hit::distance));
        return hits;
    }

    /** The nearest triangle or voxel, found without looking at what lies behind it. */
    public static Optional<Hit> nearest(PosedScene scene, Ray ray) {
        Optional<Hit> best = Optional.empty();
        for (Hit box : boxes(scene, ray)) {
            double limit = best.map(Hit::distance).orElse(Double.POSITIVE_INFINITY);
            if (box.distance() > limit) {
                break;
            }
            Optional<Hit> hit = refine(box.object(), ray).filter(each -> each.distance() < limit);
            best = hit.isPresent() ? hit : best;
        }
        return best;
    }

    private static Optional<Hit> refine(Placement object, Ray ray) {
        Ray unit = new Ray(ray.origin(), ray.direction().unit());
        Ray local = unit.transformed(object.toLocal());
        if (object instanceof MeshPlacement mesh) {
            return TriangleTree.of(mesh.geometry())
                    .cast(local)
                    .map(hit -> hit(object, unit, hit.distance(), hit.normal()));
        }
        return VoxelRaycast.cast(((VoxelPlacement) object).model(), local)
                .map(hit -> hit(
                        object,
                        unit,
                        hit.distance(),
                        Vec3.ZERO.with(hit.side().axis(), hit.side().sign())));
    }

    private static Hit hit(Placement object, Ray ray, double distance, Vec3 localNormal) {
        Vec3 normal =
                localNormal.asDirectionIn(object.world().normal(new Matrix4d())).unit();
        return new Hit(
                object, ray.at(distance), normal.times(normal.dot(ray.direction()) > 0 ? -1 : 1), distance, false);
    }
}
