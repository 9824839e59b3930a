package facet.model.base;

import java.nio.file.Path;
import java.util.Optional;

/** Where the user's own settings are kept. */
public final class Settings {
    /** The file in that folder that the editor writes. */
    public static final String FILE = "settings.json";

    private Settings() {}

    /** {@code FACET_CONFIG_DIR}, or else the system's usual place. */
    public static Path folder() {
        Path home = Path.of(System.getProperty("user.home"));
        Path usual = OperatingSystem.current() == OperatingSystem.MACOS
                ? home.resolve("Library/Application Support")
                : home.resolve(".config");
        return variable("FACET_CONFIG_DIR")
                .orElseGet(() -> variable("XDG_CONFIG_HOME")
                        .or(() -> variable("APPDATA"))
                        .orElse(usual)
                        .resolve("facet"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
