package facet.app.viewport.tool;

import facet.model.history.Invocation;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;

/**
 * What the viewport shows of a tool's work before it is done.
 *
 * @param aim names the model that it would change
 * @param line whose cells are marked
 * @param outline drawn over the picture, in layout pixels; may be empty
 */
public record ToolMarks(Optional<FaceTarget> aim, Optional<Invocation> line, List<Vec3> outline) {
    public static final ToolMarks NONE = new ToolMarks(Optional.empty(), Optional.empty(), List.of());

    static ToolMarks of(FaceTarget aim, Optional<Invocation> line) {
        return new ToolMarks(Optional.of(aim), line, List.of());
    }

    ToolMarks outlined(List<Vec3> points) {
        return new ToolMarks(aim, line, points);
    }
}
