package facet.model.document.arrange;

import facet.model.base.FacetException;
import facet.model.math.Axis;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/**
 * Where the copies of an array go. Each place is a change in world space, and that of the originals is left out.
 *
 * @param space whose axes the array follows
 */
public record ArrayLayout(TransformTargets sources, TransformSpace space) {
    /**
     * @param counts along each axis, with the originals; a negative one goes the other way
     * @param gaps the room between neighbours
     */
    public List<Matrix4d> grid(Cell counts, Vec3 gaps) {
        Cell many = Cell.ofAxes(axis -> Math.abs(counts.get(axis)));
        long total = (long) many.x() * many.y() * many.z();
        if (total == 0) {
            throw new FacetException("count: each number includes the original, so none can be 0");
        }
        Copies.checkRoom(sources, total - 1);
        Matrix4d axes = sources.axesOf(space);
        Vec3 pitch = boxAlong(axes).size().plus(gaps);
        for (int axis = 0; axis < 3; axis++) {
            if (many.get(axis) > 1 && Math.abs(pitch.get(axis)) < Floors.SLACK) {
                throw new FacetException(
                        "the copies along " + Axis.of(axis) + " would all lie in one place; give them a gap");
            }
        }
        return IntStream.range(1, (int) total)
                .mapToObj(at -> new Cell(at % many.x(), at / many.x() / many.z(), at / many.x() % many.z()))
                .map(place -> Vec3.ofAxes(axis -> Integer.signum(counts.get(axis)) * place.get(axis) * pitch.get(axis)))
                .map(shift ->
                        new Matrix4d().translation(shift.asDirectionIn(axes).toJoml()))
                .toList();
    }

    /**
     * The originals stay, at the front of a level ring and at the top of an upright one.
     *
     * @param count with the originals
     * @param radius from their middle to the ring's; with 0, the copies touch
     * @param arc in degrees. A part of a circle has a copy at each end
     * @param turned whether each copy turns with the ring
     */
    public List<Matrix4d> ring(int count, Axis about, double radius, double arc, boolean turned) {
        Copies.checkRoom(sources, count - 1L);
        if (arc == 0) {
            throw new FacetException("arc: with 0, the copies would all lie in one place");
        }
        Matrix4d axes = sources.axesOf(space);
        Bounds box = boxAlong(axes);
        double step = arc / (Math.abs(arc) == 360 ? count : Math.max(1, count - 1));
        int outwards = about == Axis.Y ? 2 : 1;
        double depth = box.size().get(outwards);
        double width = box.size().get(3 - outwards - about.index());
        double half = Math.toRadians(Math.min(180, Math.abs(step)) / 2);
        double touching =
                turned ? depth / 2 + width / 2 / Math.tan(half) : Math.hypot(width, depth) / 2 / Math.sin(half);
        if (radius == 0 && touching < Floors.SLACK) {
            throw new FacetException("the copies would all lie in one place; give the ring a radius");
        }
        Vec3 middle = box.center().asPointIn(axes);
        Vec3 centre = middle.minus(
                Vec3.ZERO.with(outwards, radius == 0 ? touching : radius).asDirectionIn(axes));
        boolean onGrid = sources.isOnGrid();
        return IntStream.range(1, count)
                .mapToObj(at -> {
                    Matrix4d turn = axes.mul(Transform.turning(about, at * step).toMatrix(), new Matrix4d())
                            .mul(axes.transpose(new Matrix4d()));
                    Matrix4d change = turned ? turn : new Matrix4d();
                    Vec3 shift = centre.plus(middle.minus(centre).asDirectionIn(turn))
                            .minus(middle.asDirectionIn(change));
                    boolean whole = onGrid && Extents.isUpright(change);
                    return change.setTranslation(
                            Vec3.ofAxes(axis -> whole ? Math.rint(shift.get(axis)) : shift.get(axis))
                                    .toJoml());
                })
                .toList();
    }

    private Bounds boxAlong(Matrix4d axes) {
        return sources.boundsAlong(axes.invertAffine(new Matrix4d()));
    }
}
