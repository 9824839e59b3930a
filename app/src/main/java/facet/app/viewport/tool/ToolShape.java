package facet.app.viewport.tool;

import facet.model.command.voxel.VoxelShapes;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.List;
import java.util.Locale;

/** How the pointer describes where a tool works. */
public enum ToolShape {
    CELL("Single cell", "V", "mdi2s-square-medium", "click or drag"),
    BRUSH("Brush", "U", "mdi2b-blur", "click or drag; [ and ] change the size"),
    LINE("Line", "L", "mdi2v-vector-line", "drag from end to end"),
    CURVE("Curve", "Shift+U", "mdi2v-vector-curve", "draw it roughly; Up and Down arch it"),
    BOX("Box", "B", "mdi2c-cube-outline", "drag the base, then hold Shift, or press Up and Down, for depth"),
    SPHERE("Sphere", "O", "mdi2s-sphere", "drag from the middle"),
    CYLINDER(
            "Cylinder",
            "C",
            "mdi2c-cylinder",
            "drag from the middle, then hold Shift, or press Up and Down, for depth"),
    CONE("Cone", "Shift+C", "mdi2c-cone", "drag from the middle, then hold Shift, or press Up and Down, for height"),
    TORUS(
            "Torus",
            "Shift+O",
            "mdi2c-circle-double",
            "drag from the middle, then hold Shift, or press Up and Down, for thickness"),
    LATHE("Lathe", "", "mdi2g-glass-wine", "press at the foot, then draw one side of the outline"),
    FLOOD("Flood", "D", "mdi2f-format-color-fill", "click a voxel to reach all that is joined to it"),
    SURFACE("Surface", "E", "mdi2a-arrow-expand-up", "click a flat face, or drag to push and pull it"),
    LASSO("Lasso", "Alt+L", "mdi2l-lasso", "draw around voxels, at any depth");

    private final String label;
    private final String keys;
    private final String icon;
    private final String usage;

    ToolShape(String label, String keys, String icon, String usage) {
        this.label = label;
        this.keys = keys;
        this.icon = icon;
        this.usage = usage;
    }

    /** That of the action which takes it up. */
    public String actionId() {
        return "shape." + name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public String keys() {
        return keys;
    }

    public String icon() {
        return icon;
    }

    public String usage() {
        return usage;
    }

    /** Those of its command's parameters that are set beforehand rather than with the pointer. */
    ParamValues defaultOptions() {
        List<Param<?>> options = switch (this) {
            case CELL, SPHERE, LASSO -> List.of();
            case BRUSH, LINE, CURVE -> List.of(VoxelShapes.RADIUS, VoxelShapes.TIP);
            case BOX, CYLINDER, CONE, TORUS -> List.of(VoxelShapes.DEPTH);
            case LATHE -> List.of(VoxelShapes.WALL);
            case FLOOD -> List.of(VoxelShapes.SAME_COLOR);
            case SURFACE -> List.of(VoxelShapes.DEPTH, VoxelShapes.SAME_COLOR);
        };
        ParamValues defaults = new Schema("tool", label, options).defaults();
        return switch (this) {
            case BRUSH -> defaults.with(VoxelShapes.RADIUS, 2);
            case CONE -> defaults.with(VoxelShapes.DEPTH, 12);
            case TORUS -> defaults.with(VoxelShapes.DEPTH, 4);
            default -> defaults;
        };
    }
}
