package facet.model.command.voxel;

import facet.model.base.FacetException;
import facet.model.command.Call;
import facet.model.math.Axis;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.param.CellType;
import facet.model.param.ChoiceType;
import facet.model.param.IntType;
import facet.model.param.ListType;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.voxel.edit.Mask;
import facet.model.voxel.edit.Regions;
import facet.model.voxel.edit.RevolvedMasks;
import facet.model.voxel.edit.ScreenRegion;
import facet.model.voxel.edit.ShapeMasks;
import java.util.List;
import org.joml.Matrix4d;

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
    public static final Param<List<Cell>> EXCEPT = Param.optional("except", CELLS.type())
            .help("Leaves out what the brush reaches from these cells, so that a stroke shades no voxel twice");
    public static final Param<List<Cell>> POINTS =
            Param.required("points", CELLS.type()).help("The cells that the curve runs through, in order");
    public static final Param<Axis> AXIS = Param.choice("axis", Axis.Y).help("The axis that it is round about");
    public static final Param<Side> TOWARDS =
            Param.choice("towards", Side.POS_Y).help("The way from its foot to its top");
    public static final Param<Cell> FOOT = Param.required("at", CellType.ANY).help("The first cell on the axis");
    public static final Param<List<Integer>> RADII = Param.required("radii", new ListType<>(new IntType(0, 512), ","))
            .help("For each layer, how many cells it reaches around the axis");
    public static final Param<Integer> WALL =
            Param.integer("wall", 0, 0, 64).unit("cells").help("The thickness of a hollow vessel; 0 is solid");
    public static final Param<List<Double>> CLIP = Param.required(
                    "clip", new ListType<>(new NumberType(-1e18, 1e18, 1), ","))
            .help("A 4×4 matrix, column by column, from cells to a clip space in which the region spans -1 to 1");
    public static final Param<List<Double>> OUTLINE = Param.required(
                    "outline", new ListType<>(new NumberType(-1, 1, 0.001), ","))
            .help("The x and y of each corner, in that clip space");
    public static final Param<Boolean> SAME_COLOR =
            Param.bool("sameColor", true).label("Same colour").help("Stop where the colour changes");
    public static final Param<Integer> DEPTH = Param.integer("depth", 1, 1, 1024)
            .unit("cells")
            .help("How many layers deep, from the face outwards when adding and inwards otherwise");
    public static final Param<Side> SIDE = Param.optional("side", new ChoiceType<>(Side.ALL))
            .help(
                    "For faces: only those on this side. For adding within the selection: the way to build. A surface needs it");

    public static final VoxelShape BRUSH = new VoxelShape(
            "voxel.brush",
            "Brush",
            "Presses a brush on cells; with radius 0, on those cells alone",
            List.of(CELLS, RADIUS, TIP, EXCEPT),
            site -> stamps(site, site.cells(site.call().get(CELLS))).minus(passedOver(site), site.monitor()));
    public static final VoxelShape LINE = new VoxelShape(
            "voxel.line",
            "Line",
            "Draws a straight line with a brush",
            List.of(FROM, TO, RADIUS, TIP),
            site -> stamps(site, ShapeMasks.line(site.cell(FROM), site.cell(TO))));

    public static final VoxelShape CURVE = new VoxelShape(
            "voxel.curve",
            "Curve",
            "Draws a smooth line through some cells with a brush",
            List.of(POINTS, RADIUS, TIP),
            // The mirrors repeat the finished path, whose rounding to cells would differ on the other side.
            site -> stamps(site, site.cells(ShapeMasks.curve(some(site.call(), POINTS)))));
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

    public static final VoxelShape CONE = new VoxelShape(
            "voxel.cone",
            "Cone",
            "Works on the cone that fills a box",
            List.of(FROM, TO, TOWARDS),
            site -> RevolvedMasks.cone(box(site), site.side(TOWARDS).orElseThrow(), site.monitor()));
    public static final VoxelShape TORUS = new VoxelShape(
            "voxel.torus",
            "Torus",
            "Works on the ring that fills a box. Its tube is as thick as the box is along the axis",
            List.of(FROM, TO, AXIS),
            site -> RevolvedMasks.torus(box(site), site.call().get(AXIS).index(), site.monitor()));
    public static final VoxelShape LATHE = new VoxelShape(
            "voxel.lathe",
            "Lathe",
            "Works on what an outline sweeps as it turns about an axis",
            List.of(FOOT, RADII, TOWARDS, WALL),
            site -> RevolvedMasks.lathe(
                    site.cell(FOOT),
                    site.side(TOWARDS).orElseThrow(),
                    some(site.call(), RADII),
                    site.call().get(WALL),
                    site.monitor()));
    public static final VoxelShape LASSO = new VoxelShape(
            "voxel.lasso",
            "Lasso",
            "Works on what lies within an outline in the picture, at any depth. Adding gives it a coat",
            List.of(CLIP, OUTLINE),
            VoxelShapes::lasso);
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

    public static final List<VoxelShape> ALL =
            List.of(BRUSH, LINE, CURVE, BOX, SPHERE, CYLINDER, CONE, TORUS, LATHE, LASSO, FLOOD, SURFACE);

    private VoxelShapes() {}

    private static CellBox box(VoxelShape.Site site) {
        return CellBox.between(site.cell(FROM), site.cell(TO));
    }

    private static Mask stamps(VoxelShape.Site site, List<Cell> centers) {
        return ShapeMasks.stamps(centers, site.call().get(RADIUS), site.call().get(TIP), site.monitor());
    }

    /** In every mirror image, since a stroke may cross a mirror. */
    private static Mask passedOver(VoxelShape.Site site) {
        List<Cell> cells = site.call().find(EXCEPT).orElse(List.of());
        return stamps(
                site,
                site.images().stream()
                        .flatMap(mirror -> cells.stream().map(mirror::apply))
                        .toList());
    }

    private static <T> List<T> some(Call call, Param<List<T>> param) {
        if (call.get(param).isEmpty()) {
            throw new FacetException("'" + param.key() + "' is empty");
        }
        return call.get(param);
    }

    /** The {@link #CLIP} of a call. */
    static Matrix4d clipOf(Call call) {
        if (call.get(CLIP).size() != 16) {
            throw new FacetException("clip: expected 16 numbers");
        }
        return new Matrix4d()
                .set(call.get(CLIP).stream().mapToDouble(Double::doubleValue).toArray());
    }

    private static Mask lasso(VoxelShape.Site site) {
        List<Double> outline = site.call().get(OUTLINE);
        if (outline.size() < 6 || outline.size() % 2 != 0) {
            throw new FacetException("outline: expected two numbers for each of three or more corners");
        }
        ScreenRegion region =
                new ScreenRegion(clipOf(site.call()).mul(site.mirror().toMatrix()), outline);
        if (site.ofFaces()) {
            return region.faces(site.model(), site.monitor());
        }
        Mask voxels = region.voxels(site.model(), site.monitor());
        return site.mode() == BrushMode.ADD ? Regions.coat(site.model(), voxels, site.monitor()) : voxels;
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
