package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.command.voxel.BrushMode;
import facet.model.param.Schema;
import facet.model.plugin.Extension;
import java.util.Optional;

/** What the left button does in the viewport. Each tool that is registered gets a button, a menu item and its keys. */
public abstract class Tool implements Extension {
    private final String id;
    private final String label;
    private final String keys;
    private final String icon;
    private final String help;

    /**
     * What a tool works with during one press.
     *
     * @param snapshot what the viewport showed when the button went down
     */
    public record Context(Editor editor, ToolBox tools, ViewportSnapshot snapshot) {}

    /**
     * @param id its action is {@code tool.ID}
     * @param keys such as {@code Shift+T}; may be empty
     * @param icon an Ikonli code
     */
    protected Tool(String id, String label, String keys, String icon, String help) {
        this.id = id;
        this.label = label;
        this.keys = keys;
        this.icon = icon;
        this.help = help;
    }

    @Override
    public final String id() {
        return id;
    }

    public final String label() {
        return label;
    }

    public final String keys() {
        return keys;
    }

    public final String icon() {
        return icon;
    }

    public final String help() {
        return help;
    }

    /** What a press begins. With none, a drag orbits. */
    public Optional<Drag> press(Context context, Pointer at) {
        return Optional.empty();
    }

    /** A drag that is never moved or released. The viewport shows its result and its marks, as what a click here would do. */
    public Optional<Drag> hover(Context context, Pointer at) {
        return Optional.empty();
    }

    /** Called when the button is let go where it went down. */
    public void click(Context context, Pointer at) {}

    /** For the status bar. */
    public String hint() {
        return label + ": " + help;
    }

    /** The fields above the viewport, whose values are {@link ToolBox#optionsProperty}. The same object each time. */
    public Optional<Schema> options() {
        return Optional.empty();
    }

    /** Present for the tools that work through a shape. */
    public Optional<BrushMode> mode() {
        return Optional.empty();
    }

    /** Whether it works on whole objects, so that lights can be taken hold of. */
    public boolean handlesObjects() {
        return arranges();
    }

    /** Whether the pivots of all objects show while it is in hand. */
    public boolean showsPivots() {
        return false;
    }

    /** Whether it selects objects and shows a gizmo on them. */
    public boolean arranges() {
        return false;
    }

    @Override
    public String toString() {
        return id;
    }
}
