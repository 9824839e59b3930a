package facet.app.viewport.tool;

import facet.model.command.voxel.VoxelShapes;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.List;

/** How the pointer describes where a tool works. */
public enum ToolShape {
    CELL("Single cell", "click or drag"),
    BRUSH("Brush", "click or drag; [ and ] change the size"),
    LINE("Line", "drag from end to end"),
    BOX("Box", "drag the base, then hold Shift, or press Up and Down, for depth"),
    SPHERE("Sphere", "drag from the middle"),
    CYLINDER("Cylinder", "drag from the middle, then hold Shift, or press Up and Down, for depth"),
    FLOOD("Flood", "click a voxel to reach all that is joined to it"),
    SURFACE("Surface", "click a flat face, or drag to push and pull it");

    private final String label;
    private final String usage;

    ToolShape(String label, String usage) {
        this.label = label;
        this.usage = usage;
    }

    public String label() {
        return label;
    }

    public String usage() {
        return usage;
    }

    /** Those of its command's parameters that are set beforehand rather than with the pointer. */
    ParamValues defaultOptions() {
        List<Param<?>> options = switch (this) {
            case CELL, SPHERE -> List.of();
            case BRUSH, LINE -> List.of(VoxelShapes.RADIUS, VoxelShapes.TIP);
            case BOX, CYLINDER -> List.of(VoxelShapes.DEPTH);
            case FLOOD -> List.of(VoxelShapes.SAME_COLOR);
            case SURFACE -> List.of(VoxelShapes.DEPTH, VoxelShapes.SAME_COLOR);
        };
        ParamValues defaults = new Schema("tool", label, options).defaults();
        return this == BRUSH ? defaults.with(VoxelShapes.RADIUS, 2) : defaults;
    }
}
