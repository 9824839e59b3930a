package facet.app.viewport.tool;

import facet.model.camera.Viewpoint;
import facet.model.command.scene.Placing;
import facet.model.document.aid.Symmetry;
import facet.model.document.query.RayCast;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import facet.model.param.VectorType;
import java.util.Optional;

/** Says where the pointer would set a piece down. */
public final class PlacingAim {
    /** How near a neighbour must be to pull a new piece flush, in layout pixels. */
    private static final double REACH = 40;

    private PlacingAim() {}

    /** The object's surface under the pointer. References do not count. */
    public static Optional<RayCast.Hit> hit(ViewportSnapshot snapshot, Pointer pointer) {
        return RayCast.nearest(snapshot.scene().objects(), snapshot.ray(pointer));
    }

    /**
     * Values of {@link Placing#SCHEMA} for the surface or the ground there, or else for the ground that is as far away as the view's
     * target. Shift hangs the piece on a wall.
     *
     * @param options by {@link TransformOptions#SCHEMA}
     */
    public static ParamValues at(ViewportSnapshot snapshot, Pointer pointer, ParamValues options) {
        Optional<RayCast.Hit> hit = hit(snapshot, pointer);
        Vec3 point = hit.map(RayCast.Hit::point)
                .or(() -> snapshot.onGround(pointer))
                .orElseGet(
                        () -> snapshot.levelWith(snapshot.camera().viewpoint().get(Viewpoint.TARGET), pointer)
                                .with(1, snapshot.scene().groundLevel()));
        Vec3 normal = hit.map(RayCast.Hit::normal).orElse(new Vec3(0, 1, 0));
        // A slope counts as a floor until it is nearly a wall.
        Side side = normal.y() > 0.3 ? Side.POS_Y : Side.nearest(normal);
        double reach = TransformOptions.goesFlush(options, pointer) ? REACH * snapshot.cellsPerPixelAt(point) : 0;
        return Placing.SCHEMA
                .defaults()
                .with(Placing.AT, tidy(point))
                .with(Placing.SIDE, side)
                .with(Placing.SETTLE, true)
                .with(Placing.MIRRORED, Symmetry.isOn(snapshot.document().aids()))
                .with(Placing.HANG, pointer.shift())
                .with(Placing.SNAP, Math.min(1e5, Math.rint(100 * reach) / 100));
    }

    /** Within the range of a position, and short enough for a script. */
    public static Vec3 tidy(Vec3 point) {
        return Vec3.ofAxes(axis -> VectorType.POSITION.component().clamp(Math.rint(1e5 * point.get(axis)) / 1e5));
    }
}
