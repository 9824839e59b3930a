package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;

import facet.app.session.Log;
import facet.app.session.Preferences;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.ui.action.SystemKeys;
import facet.model.base.OperatingSystem;
import facet.testing.WindowTest;
import java.util.List;
import org.junit.jupiter.api.Test;

class SystemKeysTest extends WindowTest {
    @Test
    void noShortcutTakesKeysOfMacOsAndTheOtherSystemsKeepTheirs() {
        Actions mac = actionsOn(OperatingSystem.MACOS);
        assertThat(mac.all().stream()
                        .filter(action -> !action.id().equals("file.quit"))
                        .map(mac::keysOf)
                        .filter(keys -> !keys.isEmpty()))
                .doesNotHaveDuplicates()
                .noneMatch(keys -> SystemKeys.areTaken(keys, OperatingSystem.MACOS))
                .hasSize((int) mac.all().stream()
                                .filter(action -> !action.defaultKeys().isEmpty())
                                .count()
                        - 1);
        assertThat(mac.forKeys("Ctrl+H")).isEmpty();
        assertThat(mac.forKeys("Ctrl+Shift+H").map(Action::id)).contains("node.hide");
        assertThat(actionsOn(OperatingSystem.WINDOWS).forKeys("Ctrl+H").map(Action::id))
                .contains("node.hide");
    }

    @Test
    void aUserCanGiveThoseKeysOnlyOnAnotherSystem() {
        for (OperatingSystem system : List.of(OperatingSystem.MACOS, OperatingSystem.LINUX)) {
            Actions actions = actionsOn(system);
            actions.assign(actions.get("undo"), "Ctrl+M");
            assertThat(actions.keysOf(actions.get("undo")))
                    .isEqualTo(system == OperatingSystem.MACOS ? "Ctrl+Z" : "Ctrl+M");
        }
    }

    @Test
    void hintsNameTheKeysOfTheSystem() {
        assertThat(OperatingSystem.MACOS.namingKeys("Ctrl toggles, Alt-drag Alters"))
                .isEqualTo("Cmd toggles, Option-drag Alters");
        assertThat(OperatingSystem.WINDOWS.namingKeys("Ctrl+F")).isEqualTo("Ctrl+F");
    }

    private Actions actionsOn(OperatingSystem system) {
        Actions actions = new Actions(
                new Preferences(folder.resolve(system.name()), Runnable::run, new Log(Runnable::run)), system);
        editor.window.studio().actions().all().forEach(actions::add);
        return actions;
    }
}
