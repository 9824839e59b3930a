package facet.model.play.physics;

import facet.model.document.SceneNode;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** A node that takes part in physics, or did so earlier in this Play. It outlasts the collision objects that are made for it. */
final class PhysicsNode {
    SceneNode node;

    @Nullable
    CollisionObject object;

    @Nullable
    CharacterController character;

    /** In world space. */
    Vec3 scale = Vec3.ONE;

    /** What its parts were worked out from. */
    List<Object> source = List.of();

    /** Where physics left it, in its parent's space. It stays there until the scene moves it. */
    @Nullable
    Transform left;

    /** What it had when it was last dynamic. */
    Vec3 velocity;

    Vec3 spin;

    /** The last look through the scene that found it. */
    long seen;

    PhysicsNode(SceneNode node) {
        this.node = node;
        Body body = Body.of(node).orElse(Body.DEFAULT);
        velocity = body.get(Body.VELOCITY);
        spin = body.get(Body.SPIN);
    }

    /** Its collision object, if that is dynamic. */
    Optional<CollisionObject> dynamic() {
        return Optional.ofNullable(object).filter(own -> own.isDynamic);
    }

    boolean isDriven() {
        return character != null || (object != null && object.isDynamic);
    }

    /** The node as the scene has it, but where physics left it. */
    SceneNode resting() {
        return left == null ? node : at(left);
    }

    /** The node where it now is. */
    SceneNode posed(Matrix4dc parent) {
        if (character != null) {
            return at(new Transform(
                    character.origin().asPointIn(parent.invertAffine(new Matrix4d())),
                    node.get(SceneNode.ROTATION),
                    Vec3.ONE));
        }
        if (object == null || !object.isDynamic) {
            return resting();
        }
        RigidTransform pose = object.pose();
        return at(
                Colliders.isIdentity(parent)
                        ? Transform.of(pose.at(), pose.turn(), scale)
                        : node.transform()
                                .nearestLike(parent.invertAffine(new Matrix4d())
                                        .mul(pose.toMatrix().scale(scale.toJoml()))));
    }

    private SceneNode at(Transform place) {
        return node.withTransform(new Transform(place.position(), place.rotation(), node.get(SceneNode.SCALE)));
    }
}
