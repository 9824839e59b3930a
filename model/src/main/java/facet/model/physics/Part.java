package facet.model.physics;

import facet.model.geometry.Bounds;
import facet.model.geometry.Vec3;
import java.util.List;
import java.util.stream.Stream;

/** A form where a body has it. A body's space has its object's place and turn, and the world's scale. */
record Part(Form form, Pose pose) {
    /** The engine cannot collide with what is thinner. */
    static final double THINNEST = 0.001;

    static Part box(Bounds box) {
        return new Part(
                new Form.Box(Vec3.ofAxes(axis -> Math.max(THINNEST, box.size().get(axis)))), Pose.at(box.center()));
    }

    /** Of parts of which there is at least one. */
    static Bounds boundsOf(List<Part> parts) {
        return parts.stream().map(Part::bounds).reduce(Bounds::union).orElseThrow();
    }

    Bounds bounds() {
        return form.bounds().transformed(pose.toMatrix());
    }

    /** The same part, seen from the space that a pose is given in. */
    Part within(Pose outer) {
        return new Part(form, outer.apply(pose));
    }

    /** Voxels as their boxes, and anything else as it is. */
    Stream<Part> simple() {
        return form instanceof Form.Cells cells ? cells.boxes().stream().map(box -> box.within(pose)) : Stream.of(this);
    }
}
