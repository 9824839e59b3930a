package facet.app.feature.stamp;

import facet.app.studio.Studio;
import facet.app.viewport.ViewPane;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.Lists;
import facet.model.command.stamp.Into;
import facet.model.command.voxel.ClipboardCommands;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import java.util.List;
import java.util.stream.Stream;

/** Pastes copied voxels where the user is looking. */
public final class VoxelPasting {
    private VoxelPasting() {}

    /**
     * Rests them on the surface under the pointer, in the object that is there. While the pointer is elsewhere, as it is
     * for the menu, the middle of the picture stands in for it.
     */
    public static void paste(Studio studio, String clip) {
        ViewPane pane = studio.viewport().sides().activeProperty().get();
        ViewportSnapshot snapshot = pane.view().snapshot();
        Invocation line = ClipboardCommands.PASTE.line().with(ClipboardCommands.CLIP, clip);
        Gesture step = new Gesture();
        Stream.concat(pane.pointer().pointer().stream(), Stream.of(snapshot.fromMiddle(0, 0)))
                .flatMap(pointer -> SurfaceAim.of(snapshot, pointer, Into.ACTIVE, false).stream())
                .findFirst()
                .map(aim -> Lists.append(
                        aim.face().activation(snapshot.document()),
                        line.with(ClipboardCommands.ON, aim.at()).with(ClipboardCommands.SIDE, aim.side())))
                .orElse(List.of(line))
                .forEach(each -> studio.editor().run(each, step));
    }
}
