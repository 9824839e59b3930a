package facet.model.document.arrange;

import facet.model.document.MeshPlacement;
import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.VoxelPlacement;
import facet.model.document.query.RayCast;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The surfaces that a piece may stand on, in world space.
 *
 * @param ground the height where there is none
 */
record Floors(List<Placement> parts, double ground) {
    static final double SLACK = 1e-4;
    static final Vec3 UP = new Vec3(0, 1, 0);

    /** A way out of solid voxels is sought in at most this many steps. */
    private static final int MOST_STEPS = 1024;

    /**
     * The height at which a piece rests after a shift: on the highest floor under its sole. It may have to rise to that,
     * by {@code climb} at most.
     */
    double heightFor(Footprint piece, Vec3 shift, double climb) {
        Bounds sole = piece.sole().moved(shift);
        double bottom = piece.box().min().y() + shift.y();
        List<Vec3> points = piece.points().stream()
                .map(point -> point.plus(shift).with(1, bottom))
                .toList();
        return highest(points, sole, climb);
    }

    /** The height of the first floor at or below a point. */
    double heightUnder(Vec3 point) {
        return highest(List.of(point), new Bounds(point, point), 0);
    }

    static boolean isSolid(Placement part, Vec3 point) {
        return part instanceof VoxelPlacement voxels
                && voxels.model().get(Cell.containing(point.asPointIn(part.toLocal()))) != 0;
    }

    private double highest(List<Vec3> points, Bounds area, double climb) {
        double found = parts.stream()
                .flatMap(part -> {
                    Bounds box = part.bounds().orElseThrow();
                    return liesOver(area, box)
                            ? points.stream()
                                    .filter(point -> liesOver(new Bounds(point, point), box))
                                    .flatMap(point -> topOf(part, point, climb).stream())
                            : Stream.empty();
                })
                .max(Double::compare)
                .orElse(ground);
        return Math.rint(1e6 * found) / 1e6;
    }

    private static boolean liesOver(Bounds area, Bounds box) {
        return box.gapTo(area, 0) <= 0 && box.gapTo(area, 2) <= 0;
    }

    private static Optional<Double> topOf(Placement part, Vec3 point, double climb) {
        Vec3 from = point.plus(UP.times(SLACK));
        if (part instanceof MeshPlacement) {
            // A mesh has no inside to tell a slope from a roof, so a floor at this very height comes first.
            return firstBelow(part, from)
                    .filter(height -> height > point.y() - SLACK
                            && point.y() > part.bounds().orElseThrow().min().y() + SLACK)
                    .or(() -> firstBelow(part, point.plus(UP.times(climb + SLACK))));
        }
        double step =
                Math.max(climb / MOST_STEPS, UP.asDirectionIn(part.world()).length());
        while (isSolid(part, from)) {
            from = from.plus(UP.times(step));
            if (from.y() > point.y() + climb + 2 * SLACK) {
                return Optional.empty();
            }
        }
        return firstBelow(part, from);
    }

    private static Optional<Double> firstBelow(Placement part, Vec3 point) {
        return RayCast.nearest(PosedScene.ofParts(List.of(part)), new Ray(point, UP.times(-1)))
                .map(hit -> hit.point().y());
    }
}
