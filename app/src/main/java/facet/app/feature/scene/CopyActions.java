package facet.app.feature.scene;

import facet.app.session.Editor;
import facet.app.studio.CommandForm;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.model.command.scene.CopyCommands;
import facet.model.command.scene.Placing;
import facet.model.command.scene.RepeatCommand;
import facet.model.history.Invocation;
import javafx.beans.value.ObservableValue;

/** Arrays, making copies unique, and repeating the last action. */
final class CopyActions {
    private CopyActions() {}

    static void addTo(Studio studio) {
        Editor editor = studio.editor();
        Actions actions = studio.actions();
        ObservableValue<Boolean> any =
                editor.observe(document -> !document.selection().chosen().isEmpty());
        actions.add(new CommandForm(studio.session(), studio.tools())
                .action(CopyCommands.ARRAY)
                .when(any)
                .keys("Alt+A")
                .menu("Object", 102));
        actions.add(Action.of(CopyCommands.UNIQUE, () -> editor.run(CopyCommands.UNIQUE.line()))
                .when(any)
                .icon("mdi2l-link-variant-off")
                .menu("Object", 106));
        actions.add(Action.of(RepeatCommand.REPEAT, () -> editor.run(repeating(studio)))
                .when(editor.historyProperty()
                        .map(history -> RepeatCommand.lastAction(history).isPresent()))
                .icon("mdi2r-repeat")
                .keys("Ctrl+R")
                .menu("Edit", 120));
    }

    /** A piece that is set down again goes under the pointer. */
    private static Invocation repeating(Studio studio) {
        Invocation line = RepeatCommand.REPEAT.line();
        return studio.placingAim()
                .map(aim -> line.with(RepeatCommand.AT, aim.get(Placing.AT)).with(Placing.SIDE, aim.get(Placing.SIDE)))
                .orElse(line);
    }
}
