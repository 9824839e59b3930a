/** The registry of extensions, and the loading of the plug-ins that fill it. It knows no kind of extension itself. */
package facet.model.plugin;
