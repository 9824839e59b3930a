package facet.model.look;

import facet.model.param.Param;
import facet.model.param.Rgb;
import facet.model.param.Schema;

/** The shape that voxels are drawn in, and what lies along the edges of their faces. */
public final class VoxelStyle {
    public static final Param<Boolean> SMOOTH = Param.bool("smooth", false)
            .help("Draw and export a rounded surface in place of cubes. Tools still work on cells");
    public static final Param<Double> BEVEL = Param.number("bevel", 0, 0, 0.5)
            .unit("cells")
            .help("How wide the rounded rim of each face is. It turns the light, and leaves the outline square");
    public static final Param<Double> GRID =
            Param.number("grid", 0, 0, 0.5).unit("cells").help("How wide the line between two voxels is");
    public static final Param<Rgb> GRID_COLOR = Param.color("gridColor", 0x606060)
            .label("Its tint")
            .help("Multiplies the colour of the face under the line");

    public static final Schema SCHEMA = Schema.of("voxels", "Voxel style", SMOOTH, BEVEL, GRID, GRID_COLOR)
            .using(values -> !values.get(SMOOTH), BEVEL, GRID)
            .using(values -> !values.get(SMOOTH) && values.get(GRID) > 0, GRID_COLOR);

    private VoxelStyle() {}
}
