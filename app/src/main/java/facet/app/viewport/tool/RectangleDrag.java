package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.command.voxel.SelectCommands;
import facet.model.command.voxel.SelectionCombine;
import facet.model.command.voxel.ShapeCommands;
import facet.model.command.voxel.VoxelShapes;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.joml.Matrix4d;

/** Selects what lies in a rectangle of the viewport. */
final class RectangleDrag implements Drag {
    private final Pointer from;
    private final Consumer<Bounds> select;
    private Pointer to;

    /** For the voxels or the faces of the model that fills most of it. */
    RectangleDrag(Editor editor, ViewportSnapshot snapshot, Pointer from, boolean ofFaces) {
        this(from, rectangle -> {
            FaceTarget aim = FaceTarget.filling(
                    rectangle,
                    snapshot,
                    from.control() && !snapshot.document().selection().cells().isEmpty());
            if (aim.target().isPresent()) {
                aim.activation(snapshot.document()).forEach(editor::run);
                editor.run(SelectCommands.RECTANGLE
                        .line()
                        .with(VoxelShapes.CLIP, clipOf(snapshot, rectangle, aim))
                        .with(ShapeCommands.COMBINE, from.control() ? SelectionCombine.ADD : SelectionCombine.REPLACE)
                        .with(ShapeCommands.FACES, ofFaces));
            }
        });
    }

    /** @param select takes the {@link #rectangle} at the release */
    RectangleDrag(Pointer from, Consumer<Bounds> select) {
        this.from = from;
        this.to = from;
        this.select = select;
    }

    /** In layout pixels, with z unused. */
    private Bounds rectangle() {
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

    /** The matrix that takes the cells of an aim's model to a clip space which the rectangle fills. */
    static List<Double> clipOf(ViewportSnapshot snapshot, Bounds rectangle, FaceTarget aim) {
        Vec3 size = rectangle.size();
        Vec3 middle = rectangle.center();
        Matrix4d clip = new Matrix4d()
                .scaling(snapshot.width() / size.x(), snapshot.height() / size.y(), 1)
                .translate(1 - 2 * middle.x() / snapshot.width(), 2 * middle.y() / snapshot.height() - 1, 0)
                .mul(snapshot.camera().projection())
                .mul(snapshot.camera().view())
                .mul(aim.world());
        return Arrays.stream(clip.get(new double[16])).boxed().toList();
    }

    @Override
    public ToolMarks marks() {
        return ToolMarks.NONE.outlined(
                from.distanceTo(to) == 0
                        ? List.of()
                        : List.of(
                                new Vec3(from.x(), from.y(), 0),
                                new Vec3(to.x(), from.y(), 0),
                                new Vec3(to.x(), to.y(), 0),
                                new Vec3(from.x(), to.y(), 0)));
    }

    @Override
    public String extent() {
        return Math.round(rectangle().size().x()) + " × "
                + Math.round(rectangle().size().y()) + " px";
    }
}
