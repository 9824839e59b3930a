package facet.model.base;

/** The systems that Facet tells apart. Any other counts as Linux. */
public enum OperatingSystem {
    LINUX,
    MACOS,
    WINDOWS;

    public static OperatingSystem current() {
        String name = System.getProperty("os.name", "");
        return name.startsWith("Mac") ? MACOS : name.startsWith("Windows") ? WINDOWS : LINUX;
    }

    /** Words for the user, with the modifier keys as this system's keyboards label them. */
    public String namingKeys(String words) {
        return this == MACOS ? words.replaceAll("\\bCtrl\\b", "Cmd").replaceAll("\\bAlt\\b", "Option") : words;
    }
}
