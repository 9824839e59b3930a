package facet.model.format.spi;

/** A base for a {@link Format} whose extension and description are fixed. */
public abstract class NamedFormat implements Format {
    private final String extension;
    private final String description;

    protected NamedFormat(String extension, String description) {
        this.extension = extension;
        this.description = description;
    }

    @Override
    public final String extension() {
        return extension;
    }

    @Override
    public final String description() {
        return description;
    }
}
