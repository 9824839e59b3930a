package facet.model.plugin;

/**
 * Adds features to Facet. A jar names its plug-ins in {@code META-INF/services/facet.model.plugin.Plugin}, and Facet's
 * own features are found in the same way.
 */
public interface Plugin {
    /** What messages and saved documents call it. */
    default String name() {
        return getClass().getSimpleName();
    }

    /** Called once, on any thread. It only adds: documents and files cannot be used until all plug-ins are loaded. */
    void register(Registrar facet);
}
