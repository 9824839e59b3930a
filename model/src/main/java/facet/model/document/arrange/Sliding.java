package facet.model.document.arrange;

import facet.model.math.Bounds;
import java.util.function.IntPredicate;
import java.util.List;
import facet.model.base.Lists;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import java.util.Optional;
import facet.model.document.Placement;
import facet.model.math.Vec3;

/** Where objects go as they are dragged: flush with their neighbours, and up and down with the floor that they stand on. */
public final class Sliding {
    private final Footprint piece;
    private final Bounds box;
    private final Neighbours neighbours;
    private final Floors floors;

    /** Whether the second of the axes points up, so that floors count. */
    private final boolean level;

    private final Matrix4dc axes;
    private final boolean standing;

    /**
     * @param axes the turn that takes the axes of the drag to the world's
     * @param copies whether the objects stay, and copies of them move
     */
    public Sliding(TransformTargets targets, Matrix4dc axes, boolean copies) {
        Matrix4d toAxes = axes.invertAffine(new Matrix4d());
        List<Placement> others = targets.others();
        List<Placement> all = Lists.concat(others, targets.parts());
        this.axes = axes;
        this.piece = Footprint.of(targets);
        this.box = targets.boundsAlong(toAxes);
        this.neighbours = Neighbours.along(targets.parts().isEmpty() ? List.of() : copies ? all : others, toAxes);
        Bounds under = piece.sole().grown(Floors.UP.times(Floors.SLACK));
        this.floors = new Floors(
                others.stream()
                        .filter(part -> part.bounds()
                                .filter(other -> piece.fitsOn(other)
                                        || (other.overlaps(under) && other.min().y() < under.min().y()))
                                .isPresent())
                        .toList(),
                Floors.groundUnder(all));
        this.level = !targets.parts().isEmpty() && Floors.UP.asDirectionIn(axes).y() > 1 - 1e-9;
        // One that is sunk in a little, as a scattered tree on a slope is, stands too.
        double rise = riseAfter(Vec3.ZERO);
        this.standing = level && rise > -Floors.SLACK && rise < box.size().y() / 2 + Floors.SLACK;
    }

    /**
     * The move to make in place of a wanted one. Both are along the drag's axes.
     *
     * @param free whether the drag moves along an axis
     * @param follows whether objects that stand on a floor keep to the floor, although the drag is level
     * @param reach how far a neighbour pulls, in cells
     */
    public Vec3 snapped(Vec3 wanted, IntPredicate free, boolean follows, double reach) {
        Vec3 moved = wanted;
        for (int axis : new int[] {0, 2, 1}) {
            Optional<Double> pull = Optional.empty();
            if (axis == 1 && level) {
                pull = free.test(1)
                        ? Optional.of(riseAfter(moved)).filter(rise -> Math.abs(rise) <= reach)
                        : follows && standing ? Optional.of(riseAfter(moved) - riseAfter(Vec3.ZERO)) : pull;
            }
            if (pull.isEmpty() && free.test(axis)) {
                pull = neighbours.pull(box.moved(moved), axis, reach);
            }
            moved = moved.with(axis, moved.get(axis) + pull.orElse(0.0));
        }
        return moved;
    }

    /** How far the objects would have to rise, after a move, to rest on the floor. */
    private double riseAfter(Vec3 move) {
        Vec3 shift = move.asDirectionIn(axes);
        return floors.heightFor(piece, shift, piece.climb() + 2 * shift.length())
                - (piece.box().min().y() + shift.y());
    }
}
