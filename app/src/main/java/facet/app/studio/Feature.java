package facet.app.studio;

import facet.model.plugin.Extension;

/** A part of the editor: any number of actions, panels and overlays that belong together. */
public interface Feature extends Extension {
    @Override
    default String id() {
        return getClass().getName();
    }

    /** Called once for each window, on the JavaFX thread, before that shows. */
    void install(Studio studio);
}
