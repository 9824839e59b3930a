package facet.app.viewport.tool;

import facet.model.base.OperatingSystem;

/** Takes the palette entry under the pointer. */
final class PickTool extends Tool {
    PickTool() {
        super(
                "pick",
                "Take a colour",
                "P",
                "mdi2e-eyedropper-variant",
                OperatingSystem.current()
                        .namingKeys(
                                "Takes the entry of a voxel or face, then returns to the last tool. Alt-click does the same"));
    }

    @Override
    public void click(Context context, Pointer at) {
        context.snapshot().pick(at).ifPresent(pick -> {
            context.tools().takeEntry(pick);
            context.tools().returnToPreviousTool();
        });
    }

    @Override
    public String hint() {
        return "Click to take the colour under the pointer, or drag to orbit";
    }
}
