package facet.app.viewport.tool;

import java.util.HashMap;
import java.util.Map;
import facet.model.command.scene.NodeCommands;
import facet.model.document.arrange.Sliding;

import facet.app.session.Editor;
import facet.model.command.scene.ArrangeCommands;
import facet.model.command.voxel.SelectionCommands;
import facet.model.document.arrange.Pivot;
import facet.model.document.arrange.TransformTargets;
import facet.model.history.Invocation;
import facet.model.math.Axis;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.ParamValues;
import java.util.List;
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
        frame.reach(part, pointer)
                .flatMap(now -> frame.reach(part, pressedAt).map(now::minus))
                .ifPresent(shift -> {
                    Vec3 wanted = shift.asDirectionIn(frame.space().invertAffine(new Matrix4d()));
                    Vec3 stepped = Vec3.ofAxes(axis -> part.frees(axis) ? held(wanted.get(axis), start.get(axis), pointer) : 0);
                    moved = Transform.tidyPosition(flush(stepped, pointer));
                });
        Invocation line = gizmo.line().with(ArrangeCommands.DISTANCE, moved);
        return Optional.of(copies(pointer)
                        ? new Invocation(NodeCommands.DUPLICATE.id(), line.arguments()).with(NodeCommands.LINKED, options.get(TransformOptions.LINKED))
                        : line)
                .filter(any -> !moved.equals(Vec3.ZERO));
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
                .filter(axis -> part.frees(axis) || moved.get(axis) != 0)
                .mapToObj(axis -> Axis.of(axis) + " " + signed(moved.get(axis)))
                .collect(Collectors.joining("   "));
    }


    /** Shift may be let go once the drag is under way. */
    private boolean copies(Pointer pointer) {
        return !ofVoxels && (pressedAt.shift() || pointer.shift());
    }

    private Vec3 flush(Vec3 wanted, Pointer pointer) {
        if (targets.isEmpty() || !TransformOptions.goesFlush(options, pointer)) {
            return wanted;
        }
        return snapping.computeIfAbsent(copies(pointer), copies -> new Sliding(targets.get(), frame.space(), copies))
                .snapped(wanted, part::frees, slides, REACH * frame.snapshot().cellsPerPixelAt(frame.middle()));
    }

    private double held(double wanted, double from, Pointer pointer) {
        double farthest = ofVoxels ? FARTHEST_VOXELS : FARTHEST_OBJECTS;
        double distance = Math.max(-farthest, Math.min(farthest, wanted));
        if (ofVoxels || TransformOptions.snaps(options, pointer)) {
            return TransformOptions.stepped(from + distance, ofVoxels ? 1 : options.get(TransformOptions.CELLS)) - from;
        }
        // The power of ten that is just finer than a pixel, so that the number reads well.
        return TransformOptions.stepped(
                distance, Math.pow(10, Math.floor(Math.log10(frame.snapshot().cellsPerPixelAt(frame.middle())))));
    }
}
