package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.command.scene.ArrangeCommands;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.ParamValues;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Stretches objects or voxels along one axis or two, or from the centre along all three. */
final class ScaleDrag extends GizmoDrag {
    private static final double FINEST = 0.01;
    private static final double LARGEST = 100;

    private double factor = 1;

    ScaleDrag(Editor editor, Gizmo gizmo, GizmoPart part, Pointer pressedAt, ParamValues options) {
        super(editor, gizmo, part, pressedAt, options);
    }

    @Override
    Optional<Invocation> follow(Pointer pointer) {
        double wanted = factor;
        if (part.kind() == GizmoPart.Kind.CENTRE) {
            wanted = Math.pow(2, (pointer.x() - pressedAt.x() + pressedAt.y() - pointer.y()) / GizmoFrame.SIZE);
        } else {
            Optional<Double> ratio = frame.reach(part, pressedAt)
                    .flatMap(then -> frame.reach(part, pointer).map(now -> now.dot(then) / then.dot(then)));
            wanted = ratio.filter(Double::isFinite).orElse(wanted);
        }
        double step = TransformOptions.snaps(options, pointer) ? options.get(TransformOptions.FACTOR) : FINEST;
        factor = Math.min(
                LARGEST,
                Math.max(
                        Math.min(1, step),
                        TransformOptions.stepped(1 + TransformOptions.stepped(wanted - 1, step), 0.001)));
        return Optional.of(
                        gizmo.line().with(ArrangeCommands.FACTORS, Vec3.ofAxes(axis -> part.frees(axis) ? factor : 1)))
                .filter(line -> factor != 1);
    }

    /** The blocks go along with the size. */
    @Override
    public List<GizmoPart> shown(List<GizmoPart> present) {
        return super.shown(gizmo.parts()).stream()
                .map(each -> {
                    if (each.kind() != GizmoPart.Kind.AXIS) {
                        return each;
                    }
                    Vec3 shift = frame.at(frame.step(each.axis()).unit())
                            .minus(frame.base())
                            .times(Math.max(0.4, factor) - 1);
                    return new GizmoPart(
                            each.kind(),
                            each.axis(),
                            List.of(each.line().get(0), each.line().get(1).plus(shift)),
                            each.face().stream().map(shift::plus).toList());
                })
                .toList();
    }

    @Override
    public List<Vec3> trace() {
        return List.of();
    }

    @Override
    public String extent() {
        return (part.kind() == GizmoPart.Kind.CENTRE ? "" : part.name().toUpperCase(Locale.ROOT) + " ") + "× "
                + NumberType.spell(factor);
    }
}
