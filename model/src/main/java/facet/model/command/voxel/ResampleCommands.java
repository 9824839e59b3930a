package facet.model.command.voxel;

import facet.model.base.Monitor;
import facet.model.command.Call;
import facet.model.command.Command;
import facet.model.document.Document;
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

    private ResampleCommands() {}

    /** @param joint the other voxels that touch these */
    private record Piece(VoxelModel voxels, VoxelModel joint) {
        CellBox box() {
            return SelectionCommands.boundsOf(voxels);
        }

        Piece map(UnaryOperator<VoxelModel> change) {
            return new Piece(change.apply(voxels), change.apply(joint));
        }
    }

    private static Document resample(
            Document document, boolean jointed, Function<Piece, Matrix4dc> transformOf, Monitor monitor) {
        VoxelModel part = SelectionCommands.part(document, monitor);
        SelectionCommands.boundsOf(part);
        boolean selected = !document.selection().cells().isEmpty();
        VoxelModel joint = jointed && selected
                ? VoxelEdits.intersect(
                        ActiveModel.underSelection(document, monitor),
                        SurfaceOffset.evenly(part, 1, false, SculptScope.ALL, monitor),
                        monitor)
                : VoxelModel.EMPTY;
        VoxelModel result = inMirrors(
                new Piece(part, joint),
                selected ? Symmetry.folding(document.aids()) : Folding.NONE,
                0,
                piece -> Resampler.apply(piece.voxels(), transformOf.apply(piece), monitor),
                monitor);
        return SelectionCommands.replacePart(
                document, result, selected ? Mask.filledIn(result, monitor) : Mask.EMPTY, false, monitor);
    }

    /** Parts on both sides of a mirror, such as two arms, each change as the other's image. One that touches it stays whole. */
    private static VoxelModel inMirrors(
            Piece part, Folding mirrors, int axis, Function<Piece, VoxelModel> change, Monitor monitor) {
        if (axis == 3) {
            return change.apply(part);
        }
        int twicePlane = mirrors.twicePlanes().get(axis);
        CellBox all = CellBox.EVERYWHERE;
        CellBox clear = new CellBox(all.min().with(axis, (twicePlane >> 1) + 1), all.max());
        GridTransform mirror = GridTransform.mirroring(axis, twicePlane);
        Piece upper =
                part.map(each -> mirrors.mirrors(axis) ? VoxelEdits.crop(each, clear, monitor) : VoxelModel.EMPTY);
        Piece lower = upper.voxels().isEmpty()
                ? upper
                : part.map(each -> VoxelEdits.crop(each, mirror.apply(clear), monitor));
        if (lower.voxels().isEmpty()
                || upper.voxels().count() + lower.voxels().count()
                        < part.voxels().count()) {
            return inMirrors(part, mirrors, axis + 1, change, monitor);
        }
        UnaryOperator<VoxelModel> reflect = each -> VoxelTransforms.apply(each, mirror, monitor);
        return VoxelEdits.overlay(
                reflect.apply(inMirrors(lower.map(reflect), mirrors, axis + 1, change, monitor)),
                inMirrors(upper, mirrors, axis + 1, change, monitor),
                monitor);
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
