package facet.model.document.arrange;

import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.VisibleScene;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Keeps objects on the floor as they, or copies of them, are moved over it. All is in world space. */
public final class FloorFollower {
    private final Footprint piece;
    private final Floors floors;

    /** How far the objects lie below the floor now. */
    private final double sunk;

    private final boolean stands;

    public FloorFollower(TransformTargets targets) {
        PosedScene scene = PosedScene.of(targets.document()).shown();
        Set<Integer> own = SceneNode.idsWithin(targets.nodes());
        this.piece = Footprint.of(targets);
        Bounds under = piece.sole().grown(Floors.UP.times(Floors.SLACK));
        this.floors = new Floors(
                scene.all()
                        .filter(part -> !own.contains(part.node())
                                && part.bounds()
                                        .filter(other -> piece.fitsOn(other)
                                                || (other.overlaps(under)
                                                        && other.min().y()
                                                                < under.min().y()))
                                        .isPresent())
                        .toList(),
                VisibleScene.groundLevelOf(scene.stage()));
        this.sunk = riseAfter(Vec3.ZERO);
        // One that is sunk in a little, as a scattered tree on a slope is, stands too.
        this.stands = piece.box().radius() > 0
                && sunk > -Floors.SLACK
                && sunk < piece.box().size().y() / 2 + Floors.SLACK;
    }

    /** False for objects that hang or fly, which keep their height. */
    public boolean stands() {
        return stands;
    }

    /** A move, with as much more height as the floor is higher there. */
    public Vec3 following(Vec3 shift) {
        return stands ? shift.plus(Floors.UP.times(riseAfter(shift.with(1, 0)) - sunk)) : shift;
    }

    /** The same, for a change that may turn them too. */
    public Matrix4d following(Matrix4dc change) {
        Vec3 shift = piece.foot().asPointIn(change).minus(piece.foot());
        return change.translateLocal(following(shift).minus(shift).toJoml(), new Matrix4d());
    }

    /** How far the objects would have to rise, after a move, to rest on the floor. */
    double riseAfter(Vec3 shift) {
        return floors.heightFor(piece, shift, piece.climb() + 2 * shift.length())
                - (piece.box().min().y() + shift.y());
    }
}
