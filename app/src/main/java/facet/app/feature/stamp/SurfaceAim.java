package facet.app.feature.stamp;

import facet.app.viewport.tool.FaceTarget;
import facet.app.viewport.tool.Pointer;
import facet.app.viewport.tool.ToolMarks;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.Lists;
import facet.model.camera.Camera;
import facet.model.command.stamp.Into;
import facet.model.command.stamp.Stamping;
import facet.model.command.voxel.BrushMode;
import facet.model.command.voxel.ClipboardCommands;
import facet.model.command.voxel.EditScope;
import facet.model.document.Document;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Mask;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;

/**
 * The place under the pointer where something would be set down.
 *
 * @param face names the model whose cells these are; without one they are the world's
 * @param at the empty cell before the surface
 * @param side the way that the surface faces
 */
record SurfaceAim(FaceTarget face, Cell at, Side side) {
    /** An upright face that is no higher than this, in cells, is a step of a slope and not a wall. */
    private static final int HIGHEST_STEP = 3;

    /** @param masked whether a selection keeps it to the active model. It does not for a copy, which is still selected */
    static Optional<SurfaceAim> of(ViewportSnapshot snapshot, Pointer pointer, Into into, boolean masked) {
        ViewportSnapshot seen = masked && into != Into.NEW ? snapshot : unmasked(snapshot);
        return FaceTarget.of(seen, pointer, into == Into.ACTIVE ? BrushMode.ADD : BrushMode.PAINT)
                .map(face -> {
                    SurfaceAim aim = new SurfaceAim(face, face.cell(BrushMode.ADD), face.side());
                    if (!face.onVoxel()) {
                        return into == Into.NEW ? aim.inWorld() : aim;
                    }
                    return face.side().axis() == 1 ? aim : aim.offStep();
                });
    }

    /** The selection masks a line for its own model, unless that sets down a copy. */
    static Invocation masking(Document document, int node, Invocation line) {
        return node == document.selection().node() && !line.arguments().containsKey(ClipboardCommands.CLIP.key())
                ? EditScope.masking(document, line)
                : line;
    }

    /** The lines that run a line of {@link Stamping} here. */
    List<Invocation> lines(Document document, Invocation line, Into into) {
        Invocation placed = line.with(Stamping.AT, at).with(Stamping.SIDE, side);
        if (into == Into.NEW) {
            return face.target().isEmpty()
                    ? List.of(placed.with(Stamping.IN_WORLD, true))
                    : Lists.append(face.activation(document), placed);
        }
        return Lists.append(
                face.activation(document),
                face.target()
                        .map(model -> masking(document, model.node(), placed))
                        .orElse(placed));
    }

    /** Names the object that would change. */
    ToolMarks marks(Into into) {
        return into == Into.NEW ? ToolMarks.NONE : new ToolMarks(Optional.of(face), Optional.empty(), List.of());
    }

    /** A direction of the world, in its cells. */
    Vec3 inCells(Vec3 direction) {
        return direction.asDirectionIn(face.world().invertAffine(new Matrix4d()));
    }

    /** The quarter turns that make what reads from +Z face a camera. */
    int turnsToFace(Camera camera) {
        Vec3 back = inCells(camera.forward().times(-1));
        return (int) Math.round(Math.atan2(back.x(), back.z()) / (Math.PI / 2));
    }

    private static ViewportSnapshot unmasked(ViewportSnapshot snapshot) {
        Document document = snapshot.document();
        return document.selection().cells().isEmpty()
                ? snapshot
                : new ViewportSnapshot(
                        document.withSelection(document.selection().selecting(Mask.EMPTY)),
                        snapshot.scene(),
                        snapshot.camera(),
                        snapshot.width(),
                        snapshot.height());
    }

    /** A new object that stands on no model owes nothing to the active one's turn or scale. */
    private SurfaceAim inWorld() {
        Side facing = Side.nearest(side.step().corner().asDirectionIn(face.world()));
        Vec3 surface = at.center().minus(side.step().corner().times(0.5)).asPointIn(face.world());
        Cell cell = Cell.containing(surface.plus(facing.step().corner().times(0.5)));
        return new SurfaceAim(new FaceTarget(Optional.empty(), cell.minus(facing.step()), facing, false), cell, facing);
    }

    /** The ground at the foot of a low step, or else this aim. A ledge with air beneath is a wall. */
    private SurfaceAim offStep() {
        VoxelModel model = face.target().orElseThrow().model();
        Cell up = Side.POS_Y.step();
        Cell foot = at;
        for (int i = 0; i < HIGHEST_STEP && model.get(foot.minus(up)) == 0; i++) {
            foot = foot.minus(up);
        }
        boolean low = model.get(foot.minus(side.step()).plus(up.times(HIGHEST_STEP))) == 0;
        return low && model.get(foot.minus(up)) != 0 ? new SurfaceAim(face, foot, Side.POS_Y) : this;
    }
}
