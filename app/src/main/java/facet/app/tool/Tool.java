package facet.app.tool;

import facet.model.command.Mode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the left button does in the viewport. */
public enum Tool {
    ORBIT("Orbit", null),
    ADD("Add", Mode.ADD),
    ERASE("Erase", Mode.ERASE),
    PAINT("Paint voxels", Mode.PAINT),
    FACE("Paint faces", Mode.FACE),
    PICK("Take a colour", null),
    SELECT("Select", Mode.SELECT),
    MOVE("Move", null),
    FOCUS("Focus", null),
    TURN("Turn", null),
    SCALE("Scale", null);

    private final String label;
    private final @Nullable Mode mode;

    Tool(String label, @Nullable Mode mode) {
        this.label = label;
        this.mode = mode;
    }

    public String label() {
        return label;
    }

    /** Present for the tools that work through a shape. */
    public Optional<Mode> mode() {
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
