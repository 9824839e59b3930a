package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.base.Labels;
import facet.model.command.voxel.VoxelShapes;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.Ray;
import facet.model.math.Side;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;

/** Draws one side of a round shape's outline, on the plane through its axis that faces the eye. */
final class LatheDrag extends PressDrag {
    private static final int WIDEST = 512;

    /** The cosine of the angle within which a face is seen straight on. */
    private static final double END_ON = 0.97;

    private final Cell foot;
    private final Side towards;
    private final Vec3 axis;

    /** Where the axis leaves the foot, in the model's cells. */
    private final Vec3 base;

    private final Vec3 gaze;
    /** For each layer, the pointer's distance from the axis when it was last there. */
    private final List<Integer> radii = new ArrayList<>(List.of(0));

    private int layer;

    LatheDrag(Editor editor, ToolPress toolPress) {
        super(editor, toolPress);
        this.foot = toolPress.cellAt(toolPress.aim());
        FaceTarget aim = toolPress.aim();
        this.gaze = aim.localRay(toolPress.snapshot(), toolPress.pressedAt())
                .direction()
                .unit();
        // An axis that points at the eye shows no outline, so on a face that is seen straight on it runs up the
        // picture.
        boolean endOn = Math.abs(gaze.get(aim.side().axis())) > END_ON;
        Matrix4d fromView = toolPress
                .snapshot()
                .camera()
                .view()
                .mul(aim.world(), new Matrix4d())
                .invertAffine();
        this.towards = endOn ? Side.nearest(new Vec3(0, 1, 0).asDirectionIn(fromView)) : toolPress.direction();
        this.axis = towards.step().corner();
        this.base = foot.center().minus(axis.times(0.5));
    }

    @Override
    public void moveTo(Pointer pointer) {
        Vec3 normal = gaze.minus(axis.times(gaze.dot(axis)));
        Ray ray = toolPress.aim().localRay(toolPress.snapshot(), pointer);

        double distance = base.minus(ray.origin()).dot(normal) / ray.direction().dot(normal);
        if (!Double.isFinite(distance) || distance <= 0) {
            return;
        }
        Vec3 offset = ray.at(distance).minus(base);
        int reached = (int) Math.max(0, Math.min(REACH, Math.floor(offset.dot(axis))));
        int radius = (int) Math.min(WIDEST, Math.round(offset.cross(axis).length()));
        int before = radii.get(layer);
        // Going back down takes the layers above away again.
        radii.subList(Math.min(layer, reached) + 1, radii.size()).clear();
        for (int next = layer + 1; next <= reached; next++) {
            radii.add(before + (int) Math.round((double) (radius - before) * (next - layer) / (reached - layer)));
        }
        radii.set(reached, radius);
        layer = reached;
    }

    @Override
    Optional<Invocation> pending() {
        return Optional.of(toolPress
                .line(VoxelShapes.LATHE, toolPress.mode())
                .with(VoxelShapes.FOOT, foot)
                .with(VoxelShapes.TOWARDS, towards)
                .with(VoxelShapes.RADII, List.copyOf(radii)));
    }

    @Override
    public String extent() {
        return (2 * radii.get(layer) + 1) + " across, " + Labels.count(radii.size(), "layer");
    }
}
