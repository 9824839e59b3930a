package facet.model.document.aid;

import facet.model.base.Lists;
import facet.model.math.Cell;
import facet.model.math.Folding;
import facet.model.math.GridTransform;
import facet.model.math.Vec3;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.ParamGroups;
import facet.model.param.Schema;
import facet.model.param.VectorType;
import java.util.List;
import java.util.stream.IntStream;

/** Mirrors that repeat what a tool does, in the active model's cells. */
public final class Symmetry {
    public static final Param<Boolean> X =
            Param.bool("x", false).label("Mirror X").help("Repeat edits left and right");
    public static final Param<Boolean> Y =
            Param.bool("y", false).label("Mirror Y").help("Repeat edits above and below");
    public static final Param<Boolean> Z =
            Param.bool("z", false).label("Mirror Z").help("Repeat edits in front and behind");
    public static final Param<Vec3> CENTER = Param.of(
                    "center",
                    new VectorType(new NumberType(-Cell.LIMIT, Cell.LIMIT, 0.5), VectorType.XYZ, true),
                    Vec3.ZERO)
            .label("Centre")
            .help("Where the mirror planes meet, to half a cell: 0 lies between cells, 0.5 runs through them");

    public static final List<Param<Boolean>> AXES = List.of(X, Y, Z);
    public static final Schema SCHEMA = Schema.of("symmetry", "Symmetry", X, Y, Z, CENTER);

    private Symmetry() {}

    /** Where the plane across an axis lies, in half cells. */
    public static int twicePlane(ParamGroups aids, int axis) {
        return (int) Math.round(2 * aids.get(CENTER).get(axis));
    }

    public static boolean isOn(ParamGroups aids) {
        return AXES.stream().anyMatch(aids::get);
    }

    public static Folding folding(ParamGroups aids) {
        return new Folding(
                IntStream.range(0, 3)
                        .map(axis -> aids.get(AXES.get(axis)) ? 1 << axis : 0)
                        .sum(),
                Cell.ofAxes(axis -> twicePlane(aids, axis)));
    }

    /** Every image of an edit, the edit itself first: one, two, four or eight. */
    public static List<GridTransform> images(ParamGroups aids) {
        List<GridTransform> images = List.of(GridTransform.IDENTITY);
        for (int axis = 0; axis < 3; axis++) {
            if (aids.get(AXES.get(axis))) {
                GridTransform mirror = GridTransform.mirroring(axis, twicePlane(aids, axis));
                images = Lists.concat(
                        images, images.stream().map(image -> image.then(mirror)).toList());
            }
        }
        return images;
    }
}
