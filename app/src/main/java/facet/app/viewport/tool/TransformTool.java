package facet.app.viewport.tool;

import facet.model.base.Labels;

/** Selects objects, and shows a {@link Gizmo} on them. */
final class TransformTool extends Tool {
    TransformTool(String id, String keys, String icon, String help) {
        super(id, Labels.label(id), keys, icon, help);
    }

    @Override
    public boolean arranges() {
        return true;
    }
}
