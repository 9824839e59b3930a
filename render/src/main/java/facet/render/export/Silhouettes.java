package facet.render.export;

import facet.model.animation.Animator;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.VisibleScene;
import facet.model.document.VoxelPlacement;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How far a scene reaches from a point as it plays, seen from some directions. In world units. */
final class Silhouettes {
    private static final int MOST_POSES = 96;
    /** In a larger model, the corners of its chunks stand for its voxels. */
    private static final int MOST_VOXELS = 50_000;

    private final Vec3 foot;
    private final double[] sines;
    private final double[] cosines;
    private final IdentityHashMap<VoxelModel, List<Vec3>> hulls = new IdentityHashMap<>();
    private final DoubleSummaryStatistics sideways = new DoubleSummaryStatistics();
    /** The distances away from the viewer, by the height. They are kept apart, since the pitch is not known yet. */
    private final Map<Float, DoubleSummaryStatistics> depths = new HashMap<>();

    /** @param yaw of the first of some evenly spaced directions, in degrees */
    Silhouettes(Vec3 foot, double yaw, int directions) {
        this.foot = foot;
        double[] angles = IntStream.range(0, directions)
                .mapToDouble(direction -> Math.toRadians(yaw + 360.0 * direction / directions))
                .toArray();
        sines = Arrays.stream(angles).map(Math::sin).toArray();
        cosines = Arrays.stream(angles).map(Math::cos).toArray();
    }

    /** Takes in each frame of a document's animation, or some of those of a long one. */
    void add(Document document, int fps) {
        double length = Animator.moves(document) ? Animator.length(document) : 0;
        int last = (int) Math.min(MOST_POSES, Math.round(length * fps));
        for (int pose = 0; pose <= last; pose++) {
            add(VisibleScene.forExport(Animator.posed(document, length * pose / Math.max(1, last))));
        }
    }

    /** In pixels from the foot, with x to the right and y up. */
    Bounds seenIn(PixelProjection projection) {
        DoubleSummaryStatistics up = new DoubleSummaryStatistics();
        depths.forEach((height, away) -> {
            up.accept(height * projection.upright() + away.getMin() * projection.receding());
            up.accept(height * projection.upright() + away.getMax() * projection.receding());
        });
        return depths.isEmpty()
                ? new Bounds(Vec3.ZERO, Vec3.ZERO)
                : new Bounds(
                        new Vec3(sideways.getMin() * projection.across(), up.getMin(), 0),
                        new Vec3(sideways.getMax() * projection.across(), up.getMax(), 0));
    }

    private void add(VisibleScene pose) {
        for (VoxelPlacement each : pose.objects().placements()) {
            hulls.computeIfAbsent(each.model(), Silhouettes::hullOf)
                    .forEach(corner -> add(corner.asPointIn(each.world())));
        }
        for (MeshPlacement each : pose.objects().meshes()) {
            each.skinned().bounds().corners().forEach(corner -> add(corner.asPointIn(each.world())));
        }
    }

    private void add(Vec3 point) {
        Vec3 from = point.minus(foot);
        DoubleSummaryStatistics away = depths.computeIfAbsent((float) from.y(), any -> new DoubleSummaryStatistics());
        for (int direction = 0; direction < sines.length; direction++) {
            sideways.accept(from.x() * cosines[direction] - from.z() * sines[direction]);
            away.accept(-from.x() * sines[direction] - from.z() * cosines[direction]);
        }
    }

    /** The corners that may be outermost from some side: none that lies between two others along an axis. */
    private static List<Vec3> hullOf(VoxelModel model) {
        List<Vec3> corners = new ArrayList<>();
        if (model.count() > MOST_VOXELS) {
            IntStream.range(0, model.chunkCount())
                    .forEach(chunk ->
                            model.boundsOfChunk(chunk).bounds().corners().forEach(corners::add));
        } else {
            model.forEach((x, y, z, entry) -> new Bounds(new Vec3(x, y, z), new Vec3(x + 1, y + 1, z + 1))
                    .corners()
                    .forEach(corners::add));
        }
        return endsOfRows(endsOfRows(endsOfRows(corners, 0), 1), 2);
    }

    private static List<Vec3> endsOfRows(List<Vec3> points, int axis) {
        Map<Vec3, DoubleSummaryStatistics> rows = points.stream()
                .collect(Collectors.groupingBy(
                        point -> point.with(axis, 0), Collectors.summarizingDouble(point -> point.get(axis))));
        return rows.entrySet().stream()
                .flatMap(row -> DoubleStream.of(
                                row.getValue().getMin(), row.getValue().getMax())
                        .mapToObj(end -> row.getKey().with(axis, end)))
                .toList();
    }
}
