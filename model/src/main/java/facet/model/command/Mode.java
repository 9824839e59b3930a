package facet.model.command;

/** What a tool does where its shape lies. */
public enum Mode {
    ADD("Add"),
    ERASE("Erase"),
    PAINT("Paint"),
    FACE("Paint faces"),
    SELECT("Select");

    private final String verb;

    Mode(String verb) {
        this.verb = verb;
    }

    public String verb() {
        return verb;
    }
}
