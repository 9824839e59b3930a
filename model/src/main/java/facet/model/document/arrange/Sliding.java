package facet.model.document.arrange;

import facet.model.base.Lists;
import facet.model.document.Placement;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Where objects go as they are dragged: flush with their neighbours, and onto a floor that is near. */
public final class Sliding {
    private final Bounds box;
    private final Neighbours neighbours;
    private final FloorFollower follower;
    private final Matrix4dc axes;

    /** Whether the second of the axes points up, so that floors count. */
    private final boolean level;

    /**
     * @param axes the turn that takes the axes of the drag to the world's
     * @param copies whether the objects stay, and copies of them move
     */
    public Sliding(TransformTargets targets, Matrix4dc axes, boolean copies) {
        Matrix4d toAxes = axes.invertAffine(new Matrix4d());
        List<Placement> own = targets.parts();
        this.axes = axes;
        this.box = targets.boundsAlong(toAxes);
        this.neighbours = Neighbours.along(
                own.isEmpty() ? List.of() : copies ? Lists.concat(targets.others(), own) : targets.others(), toAxes);
        this.follower = new FloorFollower(targets);
        this.level = !own.isEmpty() && Floors.UP.asDirectionIn(axes).y() > 1 - 1e-9;
    }

    public FloorFollower follower() {
        return follower;
    }

    /**
     * The move to make in place of a wanted one. All are along the drag's axes.
     *
     * @param stepped what holds along an axis where nothing is near
     * @param free whether the drag moves along an axis
     * @param reach how far a neighbour pulls, in cells
     */
    public Vec3 snapped(Vec3 wanted, Vec3 stepped, IntPredicate free, double reach) {
        Vec3 moved = wanted;
        for (int axis : new int[] {0, 2, 1}) {
            Optional<Double> pull = axis == 1 && level && free.test(1)
                    ? Optional.of(follower.riseAfter(moved.asDirectionIn(axes))).filter(rise -> Math.abs(rise) <= reach)
                    : Optional.empty();
            if (pull.isEmpty() && free.test(axis)) {
                pull = neighbours.pull(box.moved(moved), axis, reach);
            }
            moved = moved.with(axis, pull.isPresent() ? moved.get(axis) + pull.get() : stepped.get(axis));
        }
        return moved;
    }
}
