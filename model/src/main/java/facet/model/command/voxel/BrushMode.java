package facet.model.command.voxel;

/** What a tool does where its shape lies. */
public enum BrushMode {
    ADD("Add"),
    ERASE("Erase"),
    PAINT("Paint"),
    FACE("Paint faces"),
    SHADE("Shade"),
    SELECT("Select");

    private final String verb;

    BrushMode(String verb) {
        this.verb = verb;
    }

    public String verb() {
        return verb;
    }
}
