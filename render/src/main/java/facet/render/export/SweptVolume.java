package facet.render.export;

import facet.model.animation.Animator;
import facet.model.animation.particle.Particles;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.VisibleScene;
import facet.model.document.VoxelPlacement;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The space that a scene passes through as it plays and turns about an upright axis, as a stack of discs. */
final class SweptVolume {
    private static final int DISCS = 32;
    private static final int POINTS_OF_A_RIM = 48;
    private static final int POSES = 24;
    /** In a pose with more voxels than this, boxes stand for them. */
    private static final int MOST_VOXELS = 50_000;

    private final Vec3 foot;
    private final double step;
    /** By height above the foot, in steps. */
    private final Map<Long, Double> radii = new TreeMap<>();

    private SweptVolume(Bounds stage) {
        foot = footOf(stage);
        step = Math.max(stage.size().y(), Math.max(stage.radius(), 1e-9) / DISCS) / DISCS;
    }

    /** Where the axis meets the ground. */
    static Vec3 footOf(Bounds stage) {
        return stage.base();
    }

    /** Points on the rims. They depend on the whole animation, and not on the document's time. */
    static List<Vec3> outline(Document document, Bounds stage) {
        SweptVolume sweep = new SweptVolume(stage);
        int last = Animator.moves(document) ? POSES : 0;
        for (int pose = 0; pose <= last; pose++) {
            sweep.add(VisibleScene.forExport(Animator.posed(document, Animator.length(document) * pose / POSES)));
        }
        Particles.reach(document)
                .ifPresent(reach -> reach.corners()
                        .forEach(corner -> sweep.add(
                                corner.with(1, Math.max(corner.y(), stage.min().y())))));
        if (sweep.radii.isEmpty()) {
            stage.corners().forEach(sweep::add);
        }
        return sweep.rims();
    }

    private void add(VisibleScene pose) {
        PosedScene scene = pose.objects();
        if (scene.placements().stream().mapToLong(each -> each.model().count()).sum() > MOST_VOXELS) {
            pose.outline().forEach(this::add);
            return;
        }
        for (VoxelPlacement each : scene.placements()) {
            each.model()
                    .forEach((x, y, z, entry) -> new Bounds(new Vec3(x, y, z), new Vec3(x + 1, y + 1, z + 1))
                            .corners()
                            .forEach(corner -> add(corner.asPointIn(each.world()))));
        }
        scene.meshes()
                .forEach(mesh -> mesh.bounds().ifPresent(box -> box.corners().forEach(this::add)));
    }

    private void add(Vec3 point) {
        double radius = point.minus(foot).with(1, 0).length();
        double height = (point.y() - foot.y()) / step;
        radii.merge((long) Math.floor(height), radius, Math::max);
        radii.merge((long) Math.ceil(height), radius, Math::max);
    }

    private List<Vec3> rims() {
        List<Vec3> points = new ArrayList<>();
        radii.forEach((height, radius) -> {
            for (int i = 0; i < POINTS_OF_A_RIM; i++) {
                double angle = 2 * Math.PI * i / POINTS_OF_A_RIM;
                points.add(foot.plus(new Vec3(radius * Math.sin(angle), height * step, radius * Math.cos(angle))));
            }
        });
        return List.copyOf(points);
    }
}
