package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.base.Labels;
import facet.model.command.voxel.VoxelShapes;
import facet.model.history.Invocation;
import facet.model.math.Cell;
import facet.model.math.Ray;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Draws one side of a round shape's outline, on the plane through its axis that faces the eye. */
final class LatheDrag extends PressDrag {
    private static final int WIDEST = 512;

    private final Cell foot;
    private final Vec3 axis;
    /** For each layer, the pointer's distance from the axis when it was last there. */
    private final List<Integer> radii = new ArrayList<>(List.of(0));

    private int layer;

    LatheDrag(Editor editor, ToolPress toolPress) {
        super(editor, toolPress);
        this.foot = toolPress.cellAt(toolPress.aim());
        this.axis = toolPress.direction().step().corner();
    }

    @Override
    public void moveTo(Pointer pointer) {
        Vec3 gaze = toolPress
                .aim()
                .localRay(toolPress.snapshot(), toolPress.pressedAt())
                .direction();
        Vec3 normal = gaze.minus(axis.times(gaze.dot(axis)));
        Ray ray = toolPress.aim().localRay(toolPress.snapshot(), pointer);
        Vec3 base = toolPress.aim().middle();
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
                .with(VoxelShapes.TOWARDS, toolPress.direction())
                .with(VoxelShapes.RADII, List.copyOf(radii)));
    }

    @Override
    public String extent() {
        return (2 * radii.get(layer) + 1) + " across, " + Labels.count(radii.size(), "layer");
    }
}
