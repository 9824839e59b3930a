package facet.model.plugin;

/** Something that a {@link Plugin} adds to Facet, such as a command, a format or a panel. */
public interface Extension {
    /** No two extensions of one kind have the same. */
    String id();
}
