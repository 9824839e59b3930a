package facet.app.feature.stamp;

import facet.model.command.voxel.ClipboardCommands;

import facet.model.command.voxel.BrushMode;
import facet.model.camera.Camera;
import facet.model.math.Cell;
import facet.model.document.Document;
import facet.model.command.voxel.EditScope;
import facet.app.viewport.tool.FaceTarget;
import facet.model.command.stamp.Into;
import facet.model.history.Invocation;
import java.util.List;
import facet.model.base.Lists;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import facet.model.command.scene.NodeCommands;
import java.util.Optional;
import facet.app.viewport.tool.Pointer;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.math.Side;
import facet.model.command.stamp.Stamping;
import facet.model.math.Vec3;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.voxel.VoxelModel;
import facet.model.document.VoxelPlacement;

/**
 * The place under the pointer where something would be set down.
 *
 * @param target the model whose cells these are; empty for the world's
 * @param at the empty cell before the surface
 * @param side the way that the surface faces
 */
record SurfaceAim(Optional<VoxelPlacement> target, Cell at, Side side) {
    /** An upright face that is no higher than this, in cells, is a step of a slope and not a wall. */
    private static final int HIGHEST_STEP = 3;

    static Optional<SurfaceAim> of(ViewportSnapshot snapshot, Pointer pointer) {
        return FaceTarget.of(snapshot, pointer, BrushMode.PAINT).map(face -> {
            SurfaceAim aim = new SurfaceAim(face.target(), face.cell(BrushMode.ADD), face.side());
            return face.onVoxel() && face.side().axis() != 1 ? aim.offStep() : aim;
        });
    }

    /** The lines that make its model the active one. If the active model is hidden or locked, they add another. */
    List<Invocation> activating(Document document) {
        return target.map(model -> List.of(Invocation.activate(document, model.node())))
                .orElseGet(() -> document.activeNode().flatMap(SceneNode::voxels).isPresent()
                        ? List.of(NodeCommands.ADD.line())
                        : List.of());
    }

    /** The lines that run a line of {@link Stamping} here. */
    List<Invocation> lines(Document document, Invocation line, Into into) {
        int active = document.selection().node();
        if (into == Into.NEW && target.isEmpty()) {
            // Cells are those of the active model, even one that is hidden or locked.
            Cell cell = PosedScene.of(document)
                    .placementOf(active)
                    .map(model -> Cell.containing(at.center().asPointIn(model.toLocal())))
                    .orElse(at);
            return List.of(line.with(Stamping.AT, cell).with(Stamping.SIDE, side));
        }
        Invocation placed = line.with(Stamping.AT, at).with(Stamping.SIDE, side);
        return Lists.append(
                activating(document),
                target.filter(any -> into != Into.NEW).map(model -> masking(document, model.node(), placed)).orElse(placed));
    }


    /** The selection masks a line for its own model, unless that sets down a copy: what was copied is still selected. */
    static Invocation masking(Document document, int node, Invocation line) {
        return node == document.selection().node() && !line.arguments().containsKey(ClipboardCommands.CLIP.key())
                ? EditScope.masking(document, line)
                : line;
    }

    Matrix4dc world() {
        return target.map(VoxelPlacement::world).orElseGet(Matrix4d::new);
    }

    /** The quarter turns that make what reads from +Z face a camera. */
    int turnsToFace(Camera camera) {
        Vec3 back = camera.forward().times(-1).asDirectionIn(world().invertAffine(new Matrix4d()));
        return (int) Math.round(Math.atan2(back.x(), back.z()) / (Math.PI / 2));
    }



    /** The ground at the foot of a low step, or else this aim. A ledge with air beneath is a wall. */
    private SurfaceAim offStep() {
        VoxelModel model = target.orElseThrow().model();
        Cell up = Side.POS_Y.step();
        Cell foot = at;
        for (int i = 0; i < HIGHEST_STEP && model.get(foot.minus(up)) == 0; i++) {
            foot = foot.minus(up);
        }
        boolean low = model.get(foot.minus(side.step()).plus(up.times(HIGHEST_STEP))) == 0;
        return low && model.get(foot.minus(up)) != 0 ? new SurfaceAim(target, foot, Side.POS_Y) : this;
    }
}
