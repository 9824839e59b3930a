package facet.model.command.voxel;

import facet.model.base.Monitor;
import facet.model.base.RecentCache;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
import facet.model.document.SceneCache;
import facet.model.document.Selection;
import facet.model.document.aid.Symmetry;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Folding;
import facet.model.math.GridTransform;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.Resampler;
import facet.model.voxel.edit.VoxelEdits;
import facet.model.voxel.edit.VoxelTransforms;
import facet.model.voxel.sculpt.SculptScope;
import facet.model.voxel.sculpt.SurfaceOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Turning and resizing the selected voxels, or else the whole model, by any amount. */
public final class ResampleCommands {
    public static final Param<Double> DEGREES =
            Param.number("degrees", 45, -3600, 3600).unit("°").help("By the right-hand rule");
    public static final Param<Boolean> JOINT = Param.bool("joint", false)
            .label("At the joint")
            .help(
                    "Turn about the place where the selection meets the rest of the model, as an arm does about its shoulder");
    public static final Param<Vec3> BY = Param.of(
                    "by", new VectorType(new NumberType(0.01, 100, 0.05), VectorType.XYZ, true), Vec3.ONE.times(1.5))
            .help("How many times larger along each axis");

    public static final Command ROTATE = SelectionCommands.onShownPart(
            Schema.of("selection.rotate", "Turn by an angle", SelectionCommands.AXIS, DEGREES, JOINT),
            "Turns the selected voxels about their middle, or their joint",
            (document, call) -> resample(document, call.get(JOINT), piece -> turning(piece, call), call.monitor()));

    public static final Command RESIZE = SelectionCommands.onShownPart(
            Schema.of("selection.resize", "Resize", BY),
            "Makes the selected voxels larger or smaller, about the middle of their underside",
            (document, call) -> resample(
                    document,
                    false,
                    piece -> resizing(piece.box(), Symmetry.folding(document.aids()), call),
                    call.monitor()));

    public static final List<Command> ALL = List.of(ROTATE, RESIZE);

    /** A gizmo asks at each move of the pointer. */
    private static final SceneCache.Slot<RecentCache<List<?>, Optional<Vec3>>> JOINTS =
            new SceneCache.Slot<>(() -> RecentCache.byContent(1));

    private ResampleCommands() {}

    private record Halves(Piece lower, Piece upper) {}

    /** @param joint the other voxels that touch these */
    private record Piece(VoxelModel voxels, VoxelModel joint) {
        CellBox box() {
            return SelectionCommands.boundsOf(voxels);
        }

        Piece map(UnaryOperator<VoxelModel> change) {
            return new Piece(change.apply(voxels), change.apply(joint));
        }
    }

    /** Where the selection meets the rest of its model, in cells. Of parts that turn as each other's image, it is the upper one's. */
    public static Optional<Vec3> jointOf(Document document) {
        Selection selection = document.selection();
        Folding mirrors = Symmetry.folding(document.aids());
        List<?> key = List.of(selection, document.activeModel(), mirrors);
        return document.cached(JOINTS).get(key, any -> {
            Piece part = pieceOf(document, true, Monitor.NONE);
            for (int axis = 0; axis < 3; axis++) {
                part = halves(part, mirrors, axis, Monitor.NONE)
                        .map(Halves::upper)
                        .orElse(part);
            }
            return part.joint().bounds().map(box -> box.bounds().center());
        });
    }

    private static Piece pieceOf(Document document, boolean jointed, Monitor monitor) {
        VoxelModel part = SelectionCommands.part(document, monitor);
        return new Piece(
                part,
                jointed && !document.selection().cells().isEmpty()
                        ? VoxelEdits.intersect(
                                ActiveModel.underSelection(document, monitor),
                                SurfaceOffset.evenly(part, 1, false, SculptScope.ALL, monitor),
                                monitor)
                        : VoxelModel.EMPTY);
    }

    private static Document resample(
            Document document, boolean jointed, Function<Piece, Matrix4dc> transformOf, Monitor monitor) {
        Piece part = pieceOf(document, jointed, monitor);
        SelectionCommands.boundsOf(part.voxels());
        boolean selected = !document.selection().cells().isEmpty();
        VoxelModel result = inMirrors(
                part,
                selected ? Symmetry.folding(document.aids()) : Folding.NONE,
                0,
                piece -> Resampler.apply(piece.voxels(), transformOf.apply(piece), monitor),
                monitor);
        return SelectionCommands.replacePart(
                document, result, selected ? Mask.filledIn(result, monitor) : Mask.EMPTY, false, monitor);
    }

    /** Parts on both sides of a mirror, such as two arms, each change as the other's image. */
    private static VoxelModel inMirrors(
            Piece part, Folding mirrors, int axis, Function<Piece, VoxelModel> change, Monitor monitor) {
        if (axis == 3) {
            return change.apply(part);
        }
        Function<Piece, VoxelModel> rest = piece -> inMirrors(piece, mirrors, axis + 1, change, monitor);
        GridTransform mirror =
                GridTransform.mirroring(axis, mirrors.twicePlanes().get(axis));
        UnaryOperator<VoxelModel> reflect = each -> VoxelTransforms.apply(each, mirror, monitor);
        return halves(part, mirrors, axis, monitor)
                .map(two -> VoxelEdits.overlay(
                        reflect.apply(rest.apply(two.lower().map(reflect))), rest.apply(two.upper()), monitor))
                .orElseGet(() -> rest.apply(part));
    }

    /** Empty unless a mirror lies between two parts. One that touches it stays whole. */
    private static Optional<Halves> halves(Piece part, Folding mirrors, int axis, Monitor monitor) {
        if (!mirrors.mirrors(axis)) {
            return Optional.empty();
        }
        int twicePlane = mirrors.twicePlanes().get(axis);
        CellBox all = CellBox.EVERYWHERE;
        CellBox above = new CellBox(all.min().with(axis, (twicePlane >> 1) + 1), all.max());
        CellBox below = GridTransform.mirroring(axis, twicePlane).apply(above);
        Piece upper = part.map(each -> VoxelEdits.crop(each, above, monitor));
        Piece lower = part.map(each -> VoxelEdits.crop(each, below, monitor));
        boolean apart = !upper.voxels().isEmpty()
                && !lower.voxels().isEmpty()
                && upper.voxels().count() + lower.voxels().count()
                        == part.voxels().count();
        return apart ? Optional.of(new Halves(lower, upper)) : Optional.empty();
    }

    private static Matrix4dc turning(Piece piece, Call call) {
        int axis = call.get(SelectionCommands.AXIS).index();
        double degrees = call.get(DEGREES);
        if (degrees % 90 == 0 && piece.joint().isEmpty()) {
            return SelectionCommands.turnInPlace(piece.box(), axis, (int) degrees / 90)
                    .toMatrix();
        }
        Vec3 pivot = piece.joint().bounds().orElseGet(piece::box).bounds().center();
        // Quarter turns about a corner of a cell lose nothing.
        Vector3d middle = (degrees % 90 == 0 ? Cell.containing(pivot).corner() : pivot).toJoml();
        return new Matrix4d()
                .translate(middle)
                .rotate(Math.toRadians(degrees), Vec3.ZERO.with(axis, 1).toJoml())
                .translate(middle.negate());
    }

    /** The box goes to one of whole cells, so that its sides stay flat and alike. One that a mirror halves stays centred on it. */
    private static Matrix4dc resizing(CellBox box, Folding mirrors, Call call) {
        Cell size = box.size();
        Cell halved = Cell.ofAxes(axis -> mirrors.mirrors(axis)
                        && 2 * box.min().get(axis) + size.get(axis)
                                == mirrors.twicePlanes().get(axis)
                ? 1
                : 0);
        Cell wanted = Cell.ofAxes(axis -> {
            int step = 1 + halved.get(axis);
            int old = size.get(axis);
            return (int) Math.max(
                    1 + (old - 1) % step,
                    old + step * Math.round(old * (call.get(BY).get(axis) - 1) / step));
        });
        Cell corner = Cell.ofAxes(axis ->
                box.min().get(axis) + (axis == 1 && halved.y() == 0 ? 0 : (size.get(axis) - wanted.get(axis)) / 2));
        // A hair smaller, so that samples on the border of two voxels take the outer one on both sides, and symmetry is
        // kept.
        return new Matrix4d()
                .translate(corner.corner().plus(wanted.corner().times(0.5)).toJoml())
                .scale(Vec3.ofAxes(axis ->
                                wanted.get(axis) == size.get(axis) ? 1 : (1 - 1e-6) * wanted.get(axis) / size.get(axis))
                        .toJoml())
                .translate(box.bounds().center().toJoml().negate());
    }
}
