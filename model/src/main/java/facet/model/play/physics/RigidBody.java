package facet.model.play.physics;

import com.jme3.bullet.collision.Activation;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;

/** One of the engine's bodies, which knows whose it is. */
final class RigidBody extends PhysicsRigidBody {
    /** Which bodies it is there for. */
    enum CollisionFilter {
        ALL,
        BOXES,
        OTHERS
    }

    final CollisionObject object;
    CollisionFilter audience = CollisionFilter.ALL;

    /** @param mass 0 unless it is dynamic */
    RigidBody(CollisionObject object, CollisionShape shape, double mass) {
        super(shape, (float) mass);
        this.object = object;
    }

    RigidTransform pose() {
        return new RigidTransform(Jme.vec(getPhysicsLocation(new Vector3f())), Jme.turn(getPhysicsRotation(null)));
    }

    void place(RigidTransform pose) {
        setPhysicsLocation(Jme.of(pose.at()));
        setPhysicsRotation(Jme.of(pose.turn()));
    }

    /** The engine works out a kinematic body's velocity from where it was before the very last call that moved it. */
    void travel(RigidTransform from, RigidTransform to) {
        setPhysicsLocation(Jme.of(to.at()));
        setLocationAndBasis(Jme.of(from.at()), Jme.of(from.turn()).toRotationMatrix());
        setPhysicsRotation(Jme.of(to.turn()));
    }

    boolean serves(CollisionObject other) {
        return audience == CollisionFilter.ALL || (audience == CollisionFilter.BOXES) == other.isBoxy;
    }

    void sleep() {
        setActivationState(nativeId(), Activation.sleeping);
    }
}
