package facet.app.tool;

import facet.app.session.Editor;
import facet.model.command.Combine;
import facet.model.command.SelectCommands;
import facet.model.command.ShapeCommands;
import facet.model.geometry.Bounds;
import facet.model.geometry.Vec3;
import facet.model.history.Invocation;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Selects what lies in a rectangle of the viewport. */
public final class RectangleDrag implements Drag {
    private final Pointer from;
    private final Consumer<Bounds> select;
    private Pointer to;

    /** For the voxels or the faces of the active model. */
    public RectangleDrag(Editor editor, Sight sight, Pointer from, boolean ofFaces) {
        this(from, rectangle -> editor.run(lineFor(sight, rectangle, from.control(), ofFaces)));
    }

    /** @param select takes the {@link #rectangle} at the release */
    RectangleDrag(Pointer from, Consumer<Bounds> select) {
        this.from = from;
        this.to = from;
        this.select = select;
    }

    /** In layout pixels, with z unused. */
    public Bounds rectangle() {
        return Bounds.enclosing(Stream.of(new Vec3(from.x(), from.y(), 0), new Vec3(to.x(), to.y(), 0)));
    }

    @Override
    public void moveTo(Pointer pointer) {
        to = pointer;
    }

    @Override
    public void release() {
        if (rectangle().size().x() >= 1 && rectangle().size().y() >= 1) {
            select.accept(rectangle());
        }
    }

    private static Invocation lineFor(Sight sight, Bounds rectangle, boolean adds, boolean ofFaces) {
        Vec3 size = rectangle.size();
        Vec3 middle = rectangle.center();
        Matrix4d clip = new Matrix4d()
                .scaling(sight.width() / size.x(), sight.height() / size.y(), 1)
                .translate(1 - 2 * middle.x() / sight.width(), 2 * middle.y() / sight.height() - 1, 0)
                .mul(sight.camera().projection())
                .mul(sight.camera().view())
                .mul(sight.workspace().activeWorld());
        return SelectCommands.RECTANGLE
                .line()
                .with(
                        SelectCommands.CLIP,
                        Arrays.stream(clip.get(new double[16])).boxed().toList())
                .with(ShapeCommands.COMBINE, adds ? Combine.ADD : Combine.REPLACE)
                .with(ShapeCommands.FACES, ofFaces);
    }

    @Override
    public String extent() {
        return Math.round(rectangle().size().x()) + " × "
                + Math.round(rectangle().size().y()) + " px";
    }
}
