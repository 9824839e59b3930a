package facet.model.command.voxel;

import facet.model.base.FacetException;
import facet.model.math.Axis;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.param.CellType;
import facet.model.param.ChoiceType;
import facet.model.param.ListType;
import facet.model.param.Param;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.Regions;
import facet.model.voxel.edit.ShapeMasks;
import java.util.List;

/** The list of shapes. */
public final class VoxelShapes {
    public static final Param<Cell> FROM = Param.required("from", CellType.ANY).help("One corner or end, inclusive");
    public static final Param<Cell> TO = Param.required("to", CellType.ANY).help("The other corner or end, inclusive");
    public static final Param<Cell> AT = Param.required("at", CellType.ANY).help("A voxel");
    public static final Param<List<Cell>> CELLS =
            Param.required("at", new ListType<>(CellType.ANY, ";")).help("The cells that the brush is pressed on");
    public static final Param<Integer> RADIUS =
            Param.integer("radius", 0, 0, 64).unit("cells").help("How far the brush reaches around each cell");
    public static final Param<ShapeMasks.Tip> TIP =
            Param.choice("tip", ShapeMasks.Tip.BALL).help("The shape of the brush");
    public static final Param<Axis> AXIS = Param.choice("axis", Axis.Y).help("The axis of the cylinder");
    public static final Param<Boolean> SAME_COLOR =
            Param.bool("sameColor", true).label("Same colour").help("Stop where the colour changes");
    public static final Param<Integer> DEPTH = Param.integer("depth", 1, 1, 1024)
            .unit("cells")
            .help("How many layers deep, from the face outwards when adding and inwards otherwise");
    public static final Param<Side> SIDE = Param.optional("side", new ChoiceType<>(Side.ALL))
            .help("For faces: only those on this side, not all exposed ones. A surface needs it");

    public static final VoxelShape BRUSH = new VoxelShape(
            "voxel.brush",
            "Brush",
            "Presses a brush on cells; with radius 0, on those cells alone",
            List.of(CELLS, RADIUS, TIP),
            site -> stamps(
                    site,
                    site.call().get(CELLS).stream().map(site.mirror()::apply).toList()));

    public static final VoxelShape LINE = new VoxelShape(
            "voxel.line",
            "Line",
            "Draws a straight line with a brush",
            List.of(FROM, TO, RADIUS, TIP),
            site -> stamps(site, ShapeMasks.line(site.cell(FROM), site.cell(TO))));

    public static final VoxelShape BOX = new VoxelShape(
            "voxel.box", "Box", "Works on a box of cells", List.of(FROM, TO), site -> Mask.box(box(site)));

    public static final VoxelShape SPHERE = new VoxelShape(
            "voxel.sphere",
            "Sphere",
            "Works on the sphere or ellipsoid that fills a box",
            List.of(FROM, TO),
            site -> ShapeMasks.sphere(box(site), site.monitor()));

    public static final VoxelShape CYLINDER = new VoxelShape(
            "voxel.cylinder",
            "Cylinder",
            "Works on the cylinder that fills a box",
            List.of(FROM, TO, AXIS),
            site -> ShapeMasks.cylinder(box(site), site.call().get(AXIS).index(), site.monitor()));

    public static final VoxelShape FLOOD = new VoxelShape(
            "voxel.flood",
            "Flood",
            "Works on the voxels connected to one. Adding gives them a coat",
            List.of(AT, SAME_COLOR),
            VoxelShapes::flood);

    public static final VoxelShape SURFACE = new VoxelShape(
            "voxel.surface",
            "Surface",
            "Works on connected faces in one plane. Adding pulls them out, erasing pushes them in",
            List.of(AT, SAME_COLOR, DEPTH),
            VoxelShapes::surface);

    public static final List<VoxelShape> ALL = List.of(BRUSH, LINE, BOX, SPHERE, CYLINDER, FLOOD, SURFACE);

    private VoxelShapes() {}

    private static CellBox box(VoxelShape.Site site) {
        return CellBox.between(site.cell(FROM), site.cell(TO));
    }

    private static Mask stamps(VoxelShape.Site site, List<Cell> centers) {
        return ShapeMasks.stamps(centers, site.call().get(RADIUS), site.call().get(TIP), site.monitor());
    }

    private static Mask flood(VoxelShape.Site site) {
        Mask region = Regions.connected(site.model(), site.cell(AT), site.call().get(SAME_COLOR), site.monitor());
        return site.mode() == BrushMode.ADD ? Regions.coat(site.model(), region, site.monitor()) : region;
    }

    private static Mask surface(VoxelShape.Site site) {
        Side side = site.side(SIDE).orElseThrow(() -> new FacetException("'side' is missing"));
        Mask faces =
                Regions.surface(site.model(), site.cell(AT), side, site.call().get(SAME_COLOR), site.monitor());
        int depth = site.call().get(DEPTH);
        return site.mode() == BrushMode.ADD
                ? Regions.extruded(faces, side, 1, depth, site.monitor())
                : Regions.extruded(faces, side.opposite(), 0, depth - 1, site.monitor());
    }
}
