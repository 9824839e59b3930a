package facet.model.physics;

import com.jme3.bullet.collision.Activation;
import com.jme3.bullet.collision.shapes.CollisionShape;
import com.jme3.bullet.objects.PhysicsRigidBody;
import com.jme3.math.Vector3f;

/** One of the engine's bodies, which knows whose it is. */
final class Rigid extends PhysicsRigidBody {
    /** Which bodies it is there for. */
    enum Audience {
        ALL,
        BOXES,
        OTHERS
    }

    final Solid solid;
    Audience audience = Audience.ALL;

    /** @param mass 0 unless it is dynamic */
    Rigid(Solid solid, CollisionShape shape, double mass) {
        super(shape, (float) mass);
        this.solid = solid;
    }

    Pose pose() {
        return new Pose(Jme.vec(getPhysicsLocation(new Vector3f())), Jme.turn(getPhysicsRotation(null)));
    }

    void place(Pose pose) {
        setPhysicsLocation(Jme.of(pose.at()));
        setPhysicsRotation(Jme.of(pose.turn()));
    }

    /** The engine works out a kinematic body's velocity from where it was before the very last call that moved it. */
    void travel(Pose from, Pose to) {
        setPhysicsLocation(Jme.of(to.at()));
        setLocationAndBasis(Jme.of(from.at()), Jme.of(from.turn()).toRotationMatrix());
        setPhysicsRotation(Jme.of(to.turn()));
    }

    boolean serves(Solid other) {
        return audience == Audience.ALL || (audience == Audience.BOXES) == other.isBoxy;
    }

    void sleep() {
        setActivationState(nativeId(), Activation.sleeping);
    }
}
