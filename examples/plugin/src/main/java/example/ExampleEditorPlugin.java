package example;

import facet.app.studio.EditorPlugin;
import facet.app.studio.Feature;
import facet.app.viewport.tool.Tool;
import facet.model.plugin.Registrar;

/** What needs the window. */
public final class ExampleEditorPlugin implements EditorPlugin {
    @Override
    public String name() {
        return "Example";
    }

    @Override
    public void register(Registrar facet) {
        facet.add(Tool.class, new PillarTool());
        facet.add(Feature.class, new SpawnPanel());
    }
}
