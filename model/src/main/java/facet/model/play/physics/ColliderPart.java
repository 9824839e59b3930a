package facet.model.play.physics;

import facet.model.math.Bounds;
import facet.model.math.Vec3;
import java.util.List;
import java.util.stream.Stream;

/** A shape where a body has it. A body's space has its object's place and turn, and the world's scale. */
record ColliderPart(ColliderShape shape, RigidTransform pose) {
    /** The engine cannot collide with what is thinner. */
    static final double THINNEST = 0.001;

    static ColliderPart box(Bounds box) {
        return new ColliderPart(
                new ColliderShape.Box(
                        Vec3.ofAxes(axis -> Math.max(THINNEST, box.size().get(axis)))),
                RigidTransform.at(box.center()));
    }

    /** Of parts of which there is at least one. */
    static Bounds boundsOf(List<ColliderPart> parts) {
        return parts.stream().map(ColliderPart::bounds).reduce(Bounds::union).orElseThrow();
    }

    Bounds bounds() {
        return shape.bounds().transformed(pose.toMatrix());
    }

    /** The same part, seen from the space that a pose is given in. */
    ColliderPart within(RigidTransform outer) {
        return new ColliderPart(shape, outer.apply(pose));
    }

    /** Voxels as their boxes, and anything else as it is. */
    Stream<ColliderPart> simple() {
        return shape instanceof ColliderShape.Cells cells
                ? cells.boxes().stream().map(box -> box.within(pose))
                : Stream.of(this);
    }
}
