package facet.model.play.physics;

import facet.model.math.Transform;
import facet.model.math.Vec3;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;

/** A place and a turn, without a scale. */
record RigidTransform(Vec3 at, Quaterniondc turn) {
    static final RigidTransform NONE = new RigidTransform(Vec3.ZERO, new Quaterniond());

    static RigidTransform at(Vec3 place) {
        return new RigidTransform(place, NONE.turn);
    }

    /** Turns y to a direction. */
    static RigidTransform facing(Vec3 direction) {
        return new RigidTransform(
                Vec3.ZERO, new Quaterniond().rotationTo(new Vec3(0, 1, 0).toJoml(), direction.toJoml()));
    }

    static RigidTransform of(Transform transform) {
        return new RigidTransform(transform.position(), transform.quaternion());
    }

    /** Takes a point out of its own space. */
    Vec3 apply(Vec3 point) {
        return Vec3.of(turn.transform(point.toJoml())).plus(at);
    }

    /** Takes a pose out of its own space. */
    RigidTransform apply(RigidTransform inner) {
        return new RigidTransform(apply(inner.at), turn.mul(inner.turn, new Quaterniond()));
    }

    Matrix4d toMatrix() {
        return new Matrix4d().translationRotate(at.x(), at.y(), at.z(), turn);
    }
}
