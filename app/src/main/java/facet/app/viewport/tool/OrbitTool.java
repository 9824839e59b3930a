package facet.app.viewport.tool;

/** Turns the view, and selects what is clicked. */
final class OrbitTool extends Tool {
    OrbitTool() {
        super("orbit", "Orbit", "Q", "mdi2r-rotate-orbit", "Drag to turn the view; click an object to select it");
    }

    @Override
    public boolean handlesObjects() {
        return true;
    }

    @Override
    public String hint() {
        return "Orbit: drag to turn, Shift-drag to pan, scroll to zoom. Click an object to select it";
    }
}
