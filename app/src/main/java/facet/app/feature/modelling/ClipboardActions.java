package facet.app.feature.modelling;

import facet.app.feature.stamp.VoxelPasting;
import facet.app.session.Editor;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.ui.action.SystemClipboard;
import facet.app.viewport.tool.Tools;
import facet.model.command.Command;
import facet.model.command.scene.ObjectClipboard;
import facet.model.command.scene.Placing;
import facet.model.command.voxel.ClipboardCommands;
import facet.model.document.Document;
import facet.model.history.History;
import facet.model.history.Invocation;

/** Cut, copy and paste, of the selected objects or else of the selected voxels. Clips go through the system, and so between editors. */
final class ClipboardActions {
    private final Studio studio;
    private final Editor editor;

    private ClipboardActions(Studio studio) {
        this.studio = studio;
        this.editor = studio.editor();
    }

    static void addTo(Studio studio) {
        ClipboardActions all = new ClipboardActions(studio);
        Actions actions = studio.actions();
        actions.add(all.copying(ClipboardCommands.CUT, ObjectClipboard.CUT)
                .icon("mdi2c-content-cut")
                .keys("Ctrl+X")
                .menu("Edit", 200));
        actions.add(all.copying(ClipboardCommands.COPY, ObjectClipboard.COPY)
                .icon("mdi2c-content-copy")
                .keys("Ctrl+C")
                .menu("Edit", 200));
        Command paste = ClipboardCommands.PASTE;
        actions.add(Action.of(
                        paste.id(),
                        paste.label(),
                        "Adds the copied voxels or objects under the pointer",
                        () -> all.paste(false))
                .icon("mdi2c-content-paste")
                .keys("Ctrl+V")
                .menu("Edit", 220));
        actions.add(Action.of(
                        "selection.pasteInPlace",
                        "Paste in place",
                        "Adds the copied voxels or objects where they were copied from",
                        () -> all.paste(true))
                .keys("Ctrl+Shift+V")
                .menu("Edit", 225));
    }

    private Action copying(Command ofVoxels, Command ofObjects) {
        return Action.of(
                        ofVoxels.id(), ofVoxels.label(), ofVoxels.help() + ". It works on selected objects too", () -> {
                            History before = editor.history();
                            editor.run(
                                    (editor.document().selection().objects().isEmpty() ? ofVoxels : ofObjects).line());
                            editor.afterEdits(() -> {
                                if (editor.history() != before) {
                                    SystemClipboard.set(editor.history().clipboard());
                                }
                            });
                        })
                .when(editor.observe(ClipboardActions::hasSelection));
    }

    private void paste(boolean inPlace) {
        // After a copy that a worker is still making.
        editor.afterEdits(() -> {
            // Other text on the system's clipboard leaves this editor's last copy usable.
            String text = SystemClipboard.get();
            boolean isClip = text.startsWith(ClipboardCommands.MARK) || text.startsWith(ObjectClipboard.MARK);
            String clip = isClip ? text : editor.history().clipboard();
            if (clip.isEmpty()) {
                studio.session().log().warn("Nothing has been copied");
                return;
            }
            if (clip.startsWith(ObjectClipboard.MARK)) {
                pasteObjects(clip, inPlace);
            } else if (inPlace) {
                editor.run(ClipboardCommands.PASTE.line().with(ClipboardCommands.CLIP, clip));
            } else {
                VoxelPasting.paste(studio, clip);
            }
            editor.afterEdits(() -> {
                if (hasSelection(editor.document())) {
                    studio.tools().toolProperty().set(Tools.MOVE);
                }
            });
        });
    }

    private void pasteObjects(String clip, boolean inPlace) {
        Invocation line = ObjectClipboard.PASTE.line().with(ObjectClipboard.CLIP, clip);
        editor.run(studio.placingAim()
                .filter(any -> !inPlace)
                .map(aim -> Placing.addTo(line, aim))
                .orElse(line));
    }

    private static boolean hasSelection(Document document) {
        return !document.selection().cells().isEmpty()
                || !document.selection().objects().isEmpty();
    }
}
