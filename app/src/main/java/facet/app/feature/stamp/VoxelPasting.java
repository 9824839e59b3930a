package facet.app.feature.stamp;

import facet.app.session.Editor;
import facet.app.studio.Studio;
import facet.app.ui.action.SystemClipboard;
import facet.app.viewport.tool.Tools;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.Lists;
import facet.model.command.stamp.Into;
import facet.model.command.voxel.ClipboardCommands;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import java.util.List;
import java.util.Optional;

/** Pastes copied voxels where the user is looking. */
public final class VoxelPasting {
    private VoxelPasting() {}

    /**
     * Rests them on the surface under the pointer, in the object that is there, and takes up Move. While the pointer is
     * elsewhere, as it is for the menu, the middle of the picture stands in for it.
     */
    public static void paste(Studio studio) {
        studio.editor().afterEdits(() -> {
            ViewportSnapshot snapshot = studio.view().snapshot();
            Optional<SurfaceAim> aim = studio.viewport()
                    .pointer()
                    .pointer()
                    .flatMap(pointer -> SurfaceAim.of(snapshot, pointer, Into.ACTIVE, false))
                    .or(() -> SurfaceAim.of(snapshot, snapshot.fromMiddle(0, 0), Into.ACTIVE, false));
            run(
                    studio,
                    aim.map(at -> Lists.append(
                                    at.face().activation(snapshot.document()),
                                    line().with(ClipboardCommands.ON, at.at()).with(ClipboardCommands.SIDE, at.side())))
                            .orElseGet(() -> List.of(line())));
        });
    }

    /** Into the active model, in the cells that they were copied from. */
    static void pasteInPlace(Studio studio) {
        run(studio, List.of(line()));
    }

    /** Another editor's copy comes through the system; other text there leaves this editor's last copy usable. */
    private static Invocation line() {
        String text = SystemClipboard.get();
        Invocation line = ClipboardCommands.PASTE.line();
        return text.startsWith(ClipboardCommands.MARK) ? line.with(ClipboardCommands.CLIP, text) : line;
    }

    private static void run(Studio studio, List<Invocation> lines) {
        Editor editor = studio.editor();
        Gesture step = new Gesture();
        lines.forEach(line -> editor.run(line, step));
        editor.afterEdits(() -> {
            if (!editor.document().selection().cells().isEmpty()) {
                studio.tools().toolProperty().set(Tools.MOVE);
            }
        });
    }
}
