package facet.app.viewport.tool;

import facet.model.command.animation.PoseCommands;
import facet.model.command.scene.NodeCommands;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.PivotPoint;
import facet.model.document.SceneNode;
import facet.model.document.arrange.Extents;
import facet.model.document.query.RayCast;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Optional;

/** Pulls a part of a character across the view. Its limb bends to follow, and gets keys. */
final class PoseTool extends Tool {
    PoseTool() {
        super(
                "pose",
                "Pose",
                "Alt+P",
                "mdi2r-run",
                "Pulls a hand, a foot or any part with a pivot into place, and keys it");
    }

    @Override
    public boolean showsPivots() {
        return true;
    }

    @Override
    public String hint() {
        return "Pose: drag a part that has a pivot. Its limb follows, and gets keys. Ctrl turns that part alone. Right-drag orbits";
    }

    @Override
    public Optional<Drag> press(Context context, Pointer at) {
        Document document = context.snapshot().document();
        return context.snapshot()
                .hit(at)
                .filter(hit -> !document.isLocked(hit.object().node())
                        && document.node(hit.object().node())
                                .flatMap(node -> node.component(PivotPoint.class))
                                .isPresent())
                .map(hit -> new PoseDrag(context, hit, at, new Gesture()));
    }

    @Override
    public void click(Context context, Pointer at) {
        context.editor().run(new ObjectPicker(context.snapshot(), List.of(), List.of(), List.of(), false).click(at));
    }

    private record PoseDrag(Context context, RayCast.Hit held, Pointer pressedAt, Gesture gesture) implements Drag {
        @Override
        public void moveTo(Pointer pointer) {
            if (pointer.distanceTo(pressedAt) == 0) {
                cancel();
                return;
            }
            ViewportSnapshot snapshot = context.snapshot();
            SceneNode part = snapshot.document().node(held.object().node()).orElseThrow();
            // Held by its surface, a limb would twist. So it is held on its own axis, level with the press.
            Vec3 pivot = Extents.originOf(snapshot.document(), part);
            Vec3 axis = Extents.ownOrTight(snapshot.document(), part).center().minus(pivot);
            double share = held.point().minus(pivot).dot(axis) / axis.dot(axis);
            Vec3 grip = share > 0.2 ? pivot.plus(axis.times(share)) : held.point();
            Vec3 shift = snapshot.levelWith(grip, pointer).minus(snapshot.levelWith(grip, pressedAt));
            Invocation line = PoseCommands.REACH
                    .line()
                    .with(NodeCommands.NODE, NodeNames.nameOf(snapshot.document(), part.id()))
                    .with(PoseCommands.HELD, ViewportSnapshot.rounded(grip))
                    .with(PoseCommands.TO, ViewportSnapshot.rounded(grip.plus(shift)));
            context.editor().rerun(pointer.control() ? line.with(PoseCommands.ALONE, true) : line, gesture);
        }

        @Override
        public void cancel() {
            context.editor().abandon(gesture);
        }
    }
}
