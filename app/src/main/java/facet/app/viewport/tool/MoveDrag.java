package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.command.scene.ArrangeCommands;
import facet.model.command.scene.NodeCommands;
import facet.model.command.scene.Placing;
import facet.model.command.voxel.SelectionCommands;
import facet.model.document.aid.Symmetry;
import facet.model.document.arrange.Pivot;
import facet.model.document.arrange.Sliding;
import facet.model.document.arrange.TransformTargets;
import facet.model.history.Invocation;
import facet.model.math.Axis;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Moves voxels by whole cells, or objects by any distance, along an axis, in a plane or across the view. */
final class MoveDrag extends GizmoDrag {
    /** In cells. Towards the horizon, a pixel can stand for any distance. */
    private static final double FARTHEST_VOXELS = 4096;

    private static final double FARTHEST_OBJECTS = 1e5;

    /** How near a neighbour must be to pull objects flush, in layout pixels. */
    private static final double REACH = 14;

    private final boolean ofVoxels;
    private final Optional<TransformTargets> targets;

    /** Whether the objects themselves are held, and no handle. */
    private final boolean slides;

    /** For moving and for copying. Each is measured when it is first needed, since most presses are clicks. */
    private final Map<Boolean, Sliding> snapping = new HashMap<>();

    /** What lands on multiples of the step: along the world's axes the leading object's position, and else the distance. */
    private final Vec3 start;

    private Vec3 moved = Vec3.ZERO;

    MoveDrag(Editor editor, Gizmo gizmo, GizmoPart part, Pointer pressedAt, ParamValues options) {
        super(editor, gizmo, part, pressedAt, options);
        this.ofVoxels = gizmo.line().id().equals(SelectionCommands.MOVE.id());
        this.targets = TransformTargets.chosenIn(editor.document()).filter(any -> !ofVoxels);
        this.slides = gizmo.parts().isEmpty();
        this.start = targets.filter(any -> !gizmo.line().arguments().containsKey(ArrangeCommands.SPACE.key()))
                .map(chosen -> chosen.pointOf(Pivot.ORIGIN))
                .orElse(Vec3.ZERO);
    }

    @Override
    Optional<Invocation> follow(Pointer pointer) {
        // Shift may be let go once the drag is under way.
        boolean copies = !ofVoxels && (pressedAt.shift() || pointer.shift());
        Optional<Sliding> sliding = targets.filter(any -> TransformOptions.goesFlush(options, pointer))
                .map(chosen -> snapping.computeIfAbsent(copies, any -> new Sliding(chosen, frame.space(), copies)));
        frame.reach(part, pointer)
                .flatMap(now -> frame.reach(part, pressedAt).map(now::minus))
                .ifPresent(shift -> {
                    Vec3 raw = shift.asDirectionIn(frame.space().invertAffine(new Matrix4d()));
                    double farthest = ofVoxels ? FARTHEST_VOXELS : FARTHEST_OBJECTS;
                    Vec3 wanted = Vec3.ofAxes(
                            axis -> part.frees(axis) ? Math.max(-farthest, Math.min(farthest, raw.get(axis))) : 0);
                    Vec3 stepped = Vec3.ofAxes(
                            axis -> part.frees(axis) ? held(wanted.get(axis), start.get(axis), pointer) : 0);
                    double reach = REACH * frame.snapshot().cellsPerPixelAt(frame.middle());
                    moved = Transform.tidyPosition(
                            sliding.map(near -> near.snapped(wanted, stepped, part::frees, reach))
                                    .orElse(stepped));
                });
        Invocation line = gizmo.line().with(ArrangeCommands.DISTANCE, moved);
        // The command finds the floor, so that it does so again when it is repeated.
        if (slides
                && !part.frees(1)
                && sliding.filter(near -> near.follower().stands()).isPresent()) {
            line = line.with(NodeCommands.FOLLOW, true);
        }
        if (copies) {
            line = new Invocation(NodeCommands.DUPLICATE.id(), line.arguments())
                    .with(NodeCommands.LINKED, options.get(TransformOptions.LINKED));
            line = Symmetry.isOn(frame.snapshot().document().aids()) ? line.with(Placing.MIRRORED, true) : line;
        }
        return Optional.of(line).filter(any -> !moved.equals(Vec3.ZERO));
    }

    @Override
    public List<Vec3> trace() {
        Vec3 end = frame.middle().plus(moved.asDirectionIn(frame.space()));
        return frame.snapshot().isInRange(end)
                ? List.of(frame.base(), frame.snapshot().onScreen(end))
                : List.of();
    }

    @Override
    public String extent() {
        return IntStream.range(0, 3)
                .filter(part::frees)
                .mapToObj(axis -> Axis.of(axis) + " " + signed(moved.get(axis)))
                .collect(Collectors.joining("   "));
    }

    private double held(double distance, double from, Pointer pointer) {
        if (ofVoxels || TransformOptions.snaps(options, pointer)) {
            return TransformOptions.stepped(from + distance, ofVoxels ? 1 : options.get(TransformOptions.CELLS)) - from;
        }
        // The power of ten that is just finer than a pixel, so that the number reads well.
        return TransformOptions.stepped(
                distance, Math.pow(10, Math.floor(Math.log10(frame.snapshot().cellsPerPixelAt(frame.middle())))));
    }
}
