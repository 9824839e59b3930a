package facet.model.command;

import facet.model.base.FacetException;
import facet.model.edit.Mask;
import facet.model.edit.Regions;
import facet.model.edit.Solids;
import facet.model.geometry.Axis;
import facet.model.geometry.Cell;
import facet.model.geometry.CellBox;
import facet.model.geometry.Side;
import facet.model.param.CellType;
import facet.model.param.ChoiceType;
import facet.model.param.ListType;
import facet.model.param.Param;
import java.util.List;

/** The list of shapes. */
public final class Shapes {
    public static final Param<Cell> FROM = Param.required("from", CellType.ANY).help("One corner or end, inclusive");
    public static final Param<Cell> TO = Param.required("to", CellType.ANY).help("The other corner or end, inclusive");
    public static final Param<Cell> AT = Param.required("at", CellType.ANY).help("A voxel");
    public static final Param<List<Cell>> CELLS =
            Param.required("at", new ListType<>(CellType.ANY, ";")).help("The cells that the brush is pressed on");
    public static final Param<Integer> RADIUS =
            Param.integer("radius", 0, 0, 64).unit("cells").help("How far the brush reaches around each cell");
    public static final Param<Solids.Tip> TIP =
            Param.choice("tip", Solids.Tip.BALL).help("The shape of the brush");
    public static final Param<Axis> AXIS = Param.choice("axis", Axis.Y).help("The axis of the cylinder");
    public static final Param<Boolean> SAME_COLOR =
            Param.bool("sameColor", true).label("Same colour").help("Stop where the colour changes");
    public static final Param<Integer> DEPTH = Param.integer("depth", 1, 1, 1024)
            .unit("cells")
            .help("How many layers deep, from the face outwards when adding and inwards otherwise");
    public static final Param<Side> SIDE = Param.optional("side", new ChoiceType<>(Side.ALL))
            .help("For faces: only those on this side, not all exposed ones. A surface needs it");

    public static final Shape BRUSH = new Shape(
            "voxel.brush",
            "Brush",
            "Presses a brush on cells; with radius 0, on those cells alone",
            List.of(CELLS, RADIUS, TIP),
            site -> stamps(
                    site,
                    site.call().get(CELLS).stream().map(site.mirror()::apply).toList()));

    public static final Shape LINE = new Shape(
            "voxel.line",
            "Line",
            "Draws a straight line with a brush",
            List.of(FROM, TO, RADIUS, TIP),
            site -> stamps(site, Solids.line(site.cell(FROM), site.cell(TO))));

    public static final Shape BOX =
            new Shape("voxel.box", "Box", "Works on a box of cells", List.of(FROM, TO), site -> Mask.box(box(site)));

    public static final Shape SPHERE = new Shape(
            "voxel.sphere",
            "Sphere",
            "Works on the sphere or ellipsoid that fills a box",
            List.of(FROM, TO),
            site -> Solids.sphere(box(site), site.monitor()));

    public static final Shape CYLINDER = new Shape(
            "voxel.cylinder",
            "Cylinder",
            "Works on the cylinder that fills a box",
            List.of(FROM, TO, AXIS),
            site -> Solids.cylinder(box(site), site.call().get(AXIS).index(), site.monitor()));

    public static final Shape FLOOD = new Shape(
            "voxel.flood",
            "Flood",
            "Works on the voxels connected to one. Adding gives them a coat",
            List.of(AT, SAME_COLOR),
            Shapes::flood);

    public static final Shape SURFACE = new Shape(
            "voxel.surface",
            "Surface",
            "Works on connected faces in one plane. Adding pulls them out, erasing pushes them in",
            List.of(AT, SAME_COLOR, DEPTH),
            Shapes::surface);

    public static final List<Shape> ALL = List.of(BRUSH, LINE, BOX, SPHERE, CYLINDER, FLOOD, SURFACE);

    private Shapes() {}

    private static CellBox box(Shape.Site site) {
        return CellBox.between(site.cell(FROM), site.cell(TO));
    }

    private static Mask stamps(Shape.Site site, List<Cell> centers) {
        return Solids.stamps(centers, site.call().get(RADIUS), site.call().get(TIP), site.monitor());
    }

    private static Mask flood(Shape.Site site) {
        Mask region = Regions.connected(site.model(), site.cell(AT), site.call().get(SAME_COLOR), site.monitor());
        return site.mode() == Mode.ADD ? Regions.coat(site.model(), region, site.monitor()) : region;
    }

    private static Mask surface(Shape.Site site) {
        Side side = site.side(SIDE).orElseThrow(() -> new FacetException("'side' is missing"));
        Mask faces =
                Regions.surface(site.model(), site.cell(AT), side, site.call().get(SAME_COLOR), site.monitor());
        int depth = site.call().get(DEPTH);
        return site.mode() == Mode.ADD
                ? Regions.extruded(faces, side, 1, depth, site.monitor())
                : Regions.extruded(faces, side.opposite(), 0, depth - 1, site.monitor());
    }
}
