package facet.app.studio;

import facet.model.plugin.Plugin;

/**
 * A plug-in that adds {@link Feature}s and tools. A jar names it in {@code META-INF/services/facet.app.studio.EditorPlugin},
 * so that the command line and the library, which have no JavaFX, never load it.
 */
public interface EditorPlugin extends Plugin {}
