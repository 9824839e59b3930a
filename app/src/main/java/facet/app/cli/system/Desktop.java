package facet.app.cli.system;

import facet.model.base.OperatingSystem;
import java.util.Objects;
import java.util.Optional;

/** What the editor needs from the system, beyond what the command line does. */
public final class Desktop {
    private Desktop() {}

    /** Why a window cannot open, and what to do about it. */
    public static Optional<String> obstacle() {
        if (OperatingSystem.current() != OperatingSystem.LINUX) {
            return Optional.empty();
        }
        if (!hasLibrary("libgtk-3.so.0") || !hasLibrary("libXtst.so.6")) {
            return Optional.of(
                    "GTK 3 is missing; on Debian or Ubuntu: sudo apt install libgtk-3-0 libxtst6 libegl1 libgl1 libgl1-mesa-dri");
        }
        if (Objects.requireNonNullElse(System.getenv("DISPLAY"), "").isBlank()) {
            return Optional.of("there is no display (DISPLAY is not set); the commands in 'facet --help' need none");
        }
        return Optional.empty();
    }

    private static boolean hasLibrary(String name) {
        return org.lwjgl.system.linux.DynamicLinkLoader.dlopen(name, org.lwjgl.system.linux.DynamicLinkLoader.RTLD_LAZY)
                != 0;
    }
}
