package facet.app.viewport.tool;

import facet.model.command.voxel.BrushMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the left button does in the viewport. */
public enum Tool {
    ORBIT("Orbit", null),
    ADD("Add", BrushMode.ADD),
    ERASE("Erase", BrushMode.ERASE),
    PAINT("Paint voxels", BrushMode.PAINT),
    FACE("Paint faces", BrushMode.FACE),
    PICK("Take a colour", null),
    SELECT("Select", BrushMode.SELECT),
    MOVE("Move", null),
    FOCUS("Focus", null),
    TURN("Turn", null),
    SCALE("Scale", null);

    private final String label;
    private final @Nullable BrushMode mode;

    Tool(String label, @Nullable BrushMode mode) {
        this.label = label;
        this.mode = mode;
    }

    public String label() {
        return label;
    }

    /** Present for the tools that work through a shape. */
    public Optional<BrushMode> mode() {
        return Optional.ofNullable(mode);
    }

    /** Whether it works on whole objects, so that lights can be taken hold of. */
    public boolean handlesObjects() {
        return this == ORBIT || arranges();
    }

    /** Whether it selects objects and shows a gizmo on them. */
    public boolean arranges() {
        return this == MOVE || this == TURN || this == SCALE;
    }
}
