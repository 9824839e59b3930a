package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.base.Lists;
import facet.model.command.scene.ArrangeCommands;
import facet.model.command.voxel.ResampleCommands;
import facet.model.command.voxel.SelectionCommands;
import facet.model.history.Invocation;
import facet.model.math.Axis;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import java.util.List;
import java.util.Optional;

/** Turns objects or voxels about the axis of a ring, as many times round as the pointer goes. */
final class TurnDrag extends GizmoDrag {
    private final Vec3 axis;

    /** A ring that is seen nearly edge-on is pushed along, since there is no going round it. */
    private final boolean edgeOn;

    /** In radians around the ring. */
    private final double grabbedAt;

    private double swept;
    private double degrees;

    TurnDrag(Editor editor, Gizmo gizmo, GizmoPart part, Pointer pressedAt, ParamValues options) {
        super(editor, gizmo, part, pressedAt, options);
        this.axis = frame.step(part.axis()).unit();
        this.edgeOn = Math.abs(axis.dot(frame.gaze())) < 0.2;
        this.grabbedAt = angleOf(frame.reach(part, pressedAt)
                .filter(any -> !edgeOn)
                .orElse(frame.gaze().times(-1)));
    }

    @Override
    Optional<Invocation> follow(Pointer pointer) {
        if (edgeOn) {
            Vec3 along = frame.at(frame.gaze().cross(axis).unit())
                    .minus(frame.base())
                    .with(2, 0)
                    .unit();
            swept = new Vec3(pointer.x() - pressedAt.x(), pointer.y() - pressedAt.y(), 0).dot(along) / GizmoFrame.SIZE;
        } else {
            frame.reach(part, pointer)
                    .ifPresent(reach -> swept += Math.IEEEremainder(angleOf(reach) - grabbedAt - swept, 2 * Math.PI));
        }
        degrees = ArrangeCommands.ANGLE
                .type()
                .range()
                .orElseThrow()
                .clamp(TransformOptions.stepped(
                        Math.toDegrees(swept),
                        TransformOptions.snaps(options, pointer) ? options.get(TransformOptions.DEGREES) : 0.1));
        return Optional.of(gizmo.line()
                        .with(SelectionCommands.AXIS, Axis.of(part.axis()))
                        .with(
                                gizmo.line().id().equals(ResampleCommands.ROTATE.id())
                                        ? ResampleCommands.DEGREES
                                        : ArrangeCommands.ANGLE,
                                degrees))
                .filter(line -> degrees != 0);
    }

    @Override
    public List<GizmoPart> shown(List<GizmoPart> present) {
        return List.of(new GizmoPart(part.kind(), part.axis(), frame.arc(part.axis(), 0, 2 * Math.PI), List.of()));
    }

    @Override
    public List<Vec3> trace() {
        return Lists.append(frame.arc(part.axis(), grabbedAt, Math.toRadians(degrees % 360)), frame.base());
    }

    @Override
    public String extent() {
        return Axis.of(part.axis()) + " " + signed(degrees) + "°";
    }

    private double angleOf(Vec3 direction) {
        return Math.atan2(
                direction.dot(frame.step((part.axis() + 2) % 3)), direction.dot(frame.step((part.axis() + 1) % 3)));
    }
}
