package facet.app.ui.action;

import facet.model.base.OperatingSystem;
import java.util.Map;
import java.util.Set;

/** The keys that macOS keeps for itself, spelled as {@link ActionControls#keysOf} does: Ctrl is Command, and Alt is Option. */
public final class SystemKeys {
    private static final Set<String> OF_MACOS =
            Set.of(("Ctrl+H,Ctrl+Alt+H,Ctrl+M,Ctrl+Alt+M,Ctrl+Q,Ctrl+Shift+Q,Ctrl+Alt+Shift+Q,Ctrl+Alt+Esc,Ctrl+Alt+D,"
                            + "Ctrl+Space,Ctrl+Alt+Space,Ctrl+Tab,Ctrl+Shift+Tab,Ctrl+Back Quote,Ctrl+Shift+Back Quote,"
                            + "Ctrl+Shift+3,Ctrl+Shift+4,Ctrl+Shift+5,Ctrl+Shift+6,Ctrl+Shift+Slash,"
                            + "Ctrl+Alt+8,Ctrl+Alt+Equals,Ctrl+Alt+Minus,Ctrl+F1,Ctrl+F3,Ctrl+F5,Ctrl+Alt+F5,F11")
                    .split(","));

    /** Command+H hides the application, and Command+F5 starts VoiceOver. Quit keeps Command+Q, which means the same. */
    private static final Map<String, String> ON_MACOS = Map.of("Ctrl+H", "Ctrl+Shift+H", "Ctrl+F5", "Ctrl+Shift+F5");

    private SystemKeys() {}

    /** @param keys such as {@code Ctrl+H} */
    public static boolean areTaken(String keys, OperatingSystem system) {
        return system == OperatingSystem.MACOS && OF_MACOS.contains(keys);
    }

    static String defaultOf(Action action, OperatingSystem system) {
        return system == OperatingSystem.MACOS
                ? ON_MACOS.getOrDefault(action.defaultKeys(), action.defaultKeys())
                : action.defaultKeys();
    }
}
