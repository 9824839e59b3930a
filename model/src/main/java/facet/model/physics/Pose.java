package facet.model.physics;

import facet.model.geometry.Transform;
import facet.model.geometry.Vec3;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;

/** A place and a turn, without a scale. */
record Pose(Vec3 at, Quaterniondc turn) {
    static final Pose NONE = new Pose(Vec3.ZERO, new Quaterniond());

    static Pose at(Vec3 place) {
        return new Pose(place, NONE.turn);
    }

    /** Turns y to a direction. */
    static Pose facing(Vec3 direction) {
        return new Pose(Vec3.ZERO, new Quaterniond().rotationTo(new Vec3(0, 1, 0).toJoml(), direction.toJoml()));
    }

    static Pose of(Transform transform) {
        return new Pose(transform.position(), transform.quaternion());
    }

    /** Takes a point out of its own space. */
    Vec3 apply(Vec3 point) {
        return Vec3.of(turn.transform(point.toJoml())).plus(at);
    }

    /** Takes a pose out of its own space. */
    Pose apply(Pose inner) {
        return new Pose(apply(inner.at), turn.mul(inner.turn, new Quaterniond()));
    }

    Matrix4d toMatrix() {
        return new Matrix4d().translationRotate(at.x(), at.y(), at.z(), turn);
    }
}
