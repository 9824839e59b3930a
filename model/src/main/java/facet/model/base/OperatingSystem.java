package facet.model.base;

/** The systems that Facet tells apart. Any other counts as Linux. */
public enum OperatingSystem {
    LINUX,
    MACOS,
    WINDOWS;

    public static OperatingSystem current() {
        return named(System.getProperty("os.name", ""));
    }

    /** @param name as the property {@code os.name} gives it */
    public static OperatingSystem named(String name) {
        return name.startsWith("Mac") ? MACOS : name.startsWith("Windows") ? WINDOWS : LINUX;
    }

    /** Words for the user, with the modifier keys as this system's keyboards label them. */
    public String namingKeys(String words) {
        return this == MACOS ? words.replaceAll("\\bCtrl\\b", "Cmd").replaceAll("\\bAlt\\b", "Option") : words;
    }
}
