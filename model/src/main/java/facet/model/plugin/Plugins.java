package facet.model.plugin;

import facet.model.base.FacetException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The plug-ins of this process. They are loaded once, when first needed, since classes cannot be unloaded. */
public final class Plugins {
    private static PluginLoader loader = new PluginLoader();
    private static volatile @Nullable Registry registry;
    private static boolean loading;

    private Plugins() {}

    /** Adds a folder's jars to those of the class path. A program calls it before it uses anything else of Facet. */
    public static synchronized void install(Path folder) {
        if (registry != null) {
            throw new IllegalStateException("the plug-ins are loaded already");
        }
        loader = new PluginLoader(folder);
    }

    public static Registry registry() {
        Registry loaded = registry;
        return loaded != null ? loaded : load();
    }

    /** The {@link #registry}, with the plug-ins of a service that only some programs need, such as the editor's. */
    public static synchronized Registry registryWith(Class<? extends Plugin> service) {
        return loader.load(service, registry());
    }

    private static synchronized Registry load() {
        Registry loaded = registry;
        if (loaded == null) {
            if (loading) {
                throw new FacetException("it used a part of Facet that is ready only once all plug-ins are loaded");
            }
            loading = true;
            try {
                loaded = loader.load();
            } finally {
                loading = false;
            }
            registry = loaded;
        }
        return loaded;
    }
}
