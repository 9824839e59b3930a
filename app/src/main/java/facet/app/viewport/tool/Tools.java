package facet.app.viewport.tool;

import facet.model.command.voxel.BrushMode;
import java.util.List;

/** Facet's own tools. */
public final class Tools {
    public static final Tool ORBIT = new OrbitTool();
    public static final Tool ADD = new VoxelTool(
            BrushMode.ADD, "Add", "T", "mdi2p-plus-box-outline", "Adds voxels to the object under the pointer");
    public static final Tool ERASE = new VoxelTool(BrushMode.ERASE, "Erase", "R", "mdi2e-eraser", "Removes voxels");
    public static final Tool PAINT =
            new VoxelTool(BrushMode.PAINT, "Paint voxels", "G", "mdi2b-brush-variant", "Recolours whole voxels");
    public static final Tool FACE = new VoxelTool(
            BrushMode.FACE, "Paint faces", "H", "mdi2f-format-paint", "Gives single faces a colour of their own");
    public static final Tool SHADE = new VoxelTool(
            BrushMode.SHADE,
            "Shade",
            "Shift+H",
            "mdi2b-brightness-6",
            "Darkens voxels along their palette ramp, or with Ctrl lightens them");
    public static final Tool SCULPT = new SculptTool();
    public static final Tool PICK = new PickTool();
    public static final Tool SELECT = new SelectTool();
    public static final Tool MOVE = new TransformTool(
            "move", "M", "mdi2a-axis-arrow", "Selects and moves objects, or moves the selected voxels");
    public static final Tool TURN = new TransformTool(
            "turn", "Shift+R", "mdi2r-rotate-3d-variant", "Selects and turns objects, or turns the selected voxels");
    public static final Tool SCALE = new TransformTool(
            "scale", "Shift+S", "mdi2r-resize", "Selects and resizes objects, or resizes the selected voxels");
    public static final Tool PIVOT = new PivotTool();
    public static final Tool POSE = new PoseTool();
    public static final Tool FOCUS = new FocusTool();

    /** In the order of their buttons. */
    public static final List<Tool> ALL =
            List.of(ORBIT, ADD, ERASE, SCULPT, PAINT, FACE, SHADE, PICK, SELECT, MOVE, TURN, SCALE, FOCUS, PIVOT, POSE);

    private Tools() {}
}
