package facet.model.param;

/**
 * The name of something else in the document, or nothing. Whether it exists is checked before Play, not here.
 *
 * @param of {@link #OBJECT}, {@link #MODEL}, the field of a feature that the object must carry, or the id of a kind of item
 */
public record ReferenceType(String of) implements ParamType<String> {
    public static final String OBJECT = "nodes";

    /** An object that has voxels of its own colours. */
    public static final String MODEL = "voxels";

    @Override
    public String name() {
        return "name";
    }

    @Override
    public String parse(String text) {
        return text;
    }
}
