package facet.model.document.arrange;

import facet.model.document.Placement;
import facet.model.document.PosedScene;
import facet.model.document.VisibleScene;
import facet.model.document.query.RayCast;
import facet.model.math.Bounds;
import facet.model.math.Ray;
import facet.model.math.Side;
import facet.model.math.Vec3;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/**
 * Works out where a piece comes to rest when it is let go at a point of a surface: standing on the floor there, out of walls and
 * of other pieces, and flush with those that are near. All is in world space.
 */
public final class Landing {
    /** In cells. A face that is upright for this high, or for the piece's height, is a wall, and less is a step of a slope. */
    private static final double WALL_HEIGHT = 4;

    /** A piece that is this many times wider than thick, such as a sign, hangs on a wall. */
    private static final double FLAT = 3;

    private final Footprint piece;
    private final List<Placement> others;
    private final double ground;
    private final boolean onGrid;
    private final Map<Integer, Bounds> soles = new HashMap<>();

    public Landing(TransformTargets targets) {
        this.piece = Footprint.of(targets);
        this.others = targets.others();
        this.ground = VisibleScene.groundLevelOf(PosedScene.ofParts(others).stage());
        this.onGrid = targets.isOnGrid();
    }

    /** Around the piece, before it moves. */
    public Bounds box() {
        return piece.box();
    }

    /** What moves a box so that it touches a point with the middle of one face, and lies on this side of it. */
    public static Vec3 touching(Bounds box, Vec3 at, Side side) {
        return at.minus(box.center().with(side.axis(), (side.sign() > 0 ? box.min() : box.max()).get(side.axis())));
    }

    /**
     * The move to where it rests.
     *
     * @param side the way that the surface faces
     * @param hangs whether any piece stays on a wall, and not only a flat one that is well above the floor
     * @param reach how far a neighbour pulls, in cells
     */
    public Vec3 shiftTo(Vec3 point, Side side, boolean hangs, double reach) {
        Vec3 free = point.plus(side.step().corner().times(10 * Floors.SLACK));
        Vec3 size = box().size();
        if (size.equals(Vec3.ZERO) && side == Side.POS_Y) {
            // A light or a camera is of no use on the floor, and keeps its height above that.
            return point.minus(box().min().with(1, Math.min(ground, box().min().y())));
        }
        if (side == Side.POS_Y) {
            // A flat shape would flicker against what it lies on.
            return standingAt(point, reach).plus(Floors.UP.times(size.y() == 0 ? size.largest() / 500 : 0));
        }
        double floor = new Floors(others, Math.min(ground, point.y())).heightUnder(free);
        boolean flat = FLAT * Math.min(size.x(), size.z()) <= Math.max(size.x(), size.z());
        if (side != Side.NEG_Y && !hangs && !(flat && point.y() - floor > size.y())) {
            return standingAt(free.with(1, floor), reach);
        }
        IntPredicate along = axis -> axis != side.axis();
        // In line with other signs, but not with the edges of what it hangs on.
        Bounds spot = spotAt(point);
        Vec3 hung = pulled(
                onCells(touching(box(), point, side), along),
                along,
                reach,
                parts(other -> !other.overlaps(spot) && other.min().y() > floor + Floors.SLACK));
        return side == Side.NEG_Y ? hung : aboveFloor(hung, point);
    }

    /** Lifts a move that lays the piece against a wall at a point, if it would reach into the floor in front of that. */
    public Vec3 aboveFloor(Vec3 shift, Vec3 point) {
        double level = point.y() - box().min().y();
        double floor = new Floors(others, ground <= point.y() ? ground : Double.NEGATIVE_INFINITY)
                .heightFor(piece, shift.with(1, level), 0);
        return shift.with(1, Math.max(shift.y(), floor - box().min().y()));
    }

    /** Takes a move a level step further, and then up or down to the floor. */
    public Vec3 beside(Vec3 shift, Vec3 step) {
        Vec3 there = shift.plus(step);
        Bounds first = box().moved(shift);
        // One that hangs has no floor to keep to.
        List<Placement> wide = parts(
                other -> piece.fitsOn(other) || other.max().y() <= first.min().y() + Floors.SLACK);
        Floors floors = new Floors(wide, ground);
        return floors.heightFor(piece, shift, 0) < first.min().y() - Floors.SLACK
                ? there
                : rested(there, floors, piece.climb() + step.length());
    }

    private Vec3 standingAt(Vec3 point, double reach) {
        Bounds spot = spotAt(point);
        List<Placement> bearing = parts(spot::overlaps);
        IntPredicate level = axis -> axis != 1;
        Vec3 shift = pulled(onCells(point.minus(piece.foot()), level), level, reach, others);
        Bounds around = box().moved(shift).grown(box().size().times(2));
        List<Placement> beside = parts(other -> other.overlaps(around) && !other.overlaps(spot));
        shift = outOfPieces(shift, beside, 2).orElse(shift);
        shift = outOfWalls(shift, point, bearing, reach);
        Floors floors =
                new Floors(parts(other -> other.overlaps(spot) || piece.fitsOn(other)), Math.min(ground, point.y()));
        Vec3 rested = rested(shift, floors, piece.climb());
        // On bare ground at a height of its own, as in a side view, the point is the floor.
        return bearing.isEmpty() ? rested.with(1, Math.max(rested.y(), shift.y())) : rested;
    }

    private Vec3 rested(Vec3 shift, Floors floors, double climb) {
        return shift.with(1, floors.heightFor(piece, shift, climb) - box().min().y());
    }

    private Vec3 onCells(Vec3 shift, IntPredicate free) {
        return Vec3.ofAxes(axis -> onGrid && free.test(axis) ? Math.rint(shift.get(axis)) : shift.get(axis));
    }

    private Vec3 pulled(Vec3 shift, IntPredicate free, double reach, List<Placement> near) {
        if (reach <= 0) {
            return shift;
        }
        Neighbours neighbours = Neighbours.along(near, new Matrix4d());
        Bounds box = piece.body().moved(shift);
        return shift.plus(Vec3.ofAxes(
                axis -> free.test(axis) ? neighbours.pull(box, axis, reach).orElse(0.0) : 0));
    }

    /** The nearest place where its sole is clear of theirs, within a few pushes. Crowns and eaves may overlap. */
    private Optional<Vec3> outOfPieces(Vec3 shift, List<Placement> beside, int pushes) {
        Bounds box = box().moved(shift);
        Optional<Bounds> met = beside.stream()
                .filter(part -> runsInto(box, piece.sole().moved(shift), part))
                .map(part -> part.bounds().orElseThrow())
                .findFirst();
        if (met.isEmpty() || pushes == 0) {
            return Optional.of(shift).filter(any -> met.isEmpty());
        }
        return Stream.of(0, 2)
                .flatMap(axis -> Stream.of(
                                met.get().min().get(axis) - box.max().get(axis),
                                met.get().max().get(axis) - box.min().get(axis))
                        .filter(push -> Math.abs(push) <= box.size().get(axis))
                        .map(push -> onGrid ? Math.copySign(Math.ceil(Math.abs(push) - Floors.SLACK), push) : push)
                        .map(push -> shift.with(axis, shift.get(axis) + push)))
                .flatMap(pushed -> outOfPieces(pushed, beside, pushes - 1).stream())
                .min(Comparator.comparingDouble(place -> place.minus(shift).length()));
    }

    private boolean runsInto(Bounds box, Bounds sole, Placement part) {
        Bounds other = part.bounds().orElseThrow();
        if (IntStream.range(0, 3).anyMatch(axis -> box.gapTo(other, axis) > -Floors.SLACK)) {
            return false;
        }
        Bounds its = soles.computeIfAbsent(
                part.node(), node -> Footprint.of(List.of(part), other).sole());
        return sole.gapTo(its, 0) < -Floors.SLACK && sole.gapTo(its, 2) < -Floors.SLACK;
    }

    /** For walls that belong to what it stands on, as a cliff does, which no box tells of. */
    private Vec3 outOfWalls(Vec3 start, Vec3 point, List<Placement> bearing, double reach) {
        Vec3 shift = start;
        for (int axis : new int[] {0, 2}) {
            Vec3 before = shift;
            double move = Stream.of(Side.of(axis, -1), Side.of(axis, 1))
                    .flatMap(side -> roomTo(side, before, point, bearing).stream()
                            .filter(room -> room <= Math.min(reach, piece.climb() / 3))
                            .map(room -> Map.entry(room, side.sign() * room)))
                    .min(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue)
                    .orElse(0.0);
            shift = shift.with(axis, shift.get(axis) + move);
        }
        return shift;
    }

    /** Between the piece and a wall on one side of the point; less than 0 if it reaches into that. */
    private Optional<Double> roomTo(Side side, Vec3 shift, Vec3 point, List<Placement> bearing) {
        int axis = side.axis();
        int across = 2 - axis;
        double height = box().size().y();
        double inset = Math.min(0.5, height / 4) + Floors.SLACK;
        Bounds sole = piece.sole().moved(shift);
        double edge = Math.min(0.5, sole.size().get(across) / 4);
        // A wall across the other axis has not been left yet when the first is tried, so only open starts count.
        return DoubleStream.of(
                        point.get(across),
                        sole.min().get(across) + edge,
                        sole.max().get(across) - edge)
                .mapToObj(offset -> point.with(across, offset))
                .filter(from ->
                        bearing.stream().noneMatch(part -> Floors.isSolid(part, from.plus(Floors.UP.times(inset)))))
                .flatMap(from -> {
                    double low = distance(from, inset, side, bearing);
                    DoublePredicate upright = up -> Math.abs(distance(from, up - inset, side, bearing) - low) < inset;
                    Bounds kept = upright.test(height) ? box().moved(shift) : sole;
                    double extent =
                            side.sign() * ((side.sign() > 0 ? kept.max() : kept.min()).get(axis) - point.get(axis));
                    return upright.test(Math.min(height, WALL_HEIGHT)) ? Stream.of(low - extent) : Stream.empty();
                })
                .map(room -> onGrid ? Math.floor(room + 0.1) : room)
                .min(Double::compare);
    }

    private static Bounds spotAt(Vec3 point) {
        return new Bounds(point, point).grown(Vec3.ONE.times(Floors.SLACK));
    }

    private static double distance(Vec3 from, double up, Side side, List<Placement> parts) {
        Ray ray = new Ray(from.plus(Floors.UP.times(up)), side.step().corner());
        return RayCast.nearest(PosedScene.ofParts(parts), ray)
                .map(RayCast.Hit::distance)
                .orElse(Double.POSITIVE_INFINITY);
    }

    private List<Placement> parts(Predicate<Bounds> wanted) {
        return others.stream()
                .filter(part -> wanted.test(part.bounds().orElseThrow()))
                .toList();
    }
}
