package facet.app.viewport.tool;

import facet.app.session.Editor;
import facet.model.base.Lists;
import facet.model.command.voxel.VoxelShapes;
import facet.model.history.Invocation;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A smooth line through the few cells that matter of a path that is drawn by hand. */
final class CurveDrag extends PressDrag {
    /** A bend counts once it strays from its chord by this share of the whole path's size. */
    private static final double BEND = 0.08;

    private final List<Cell> path = new ArrayList<>();
    /** How far its middle is lifted off the face, in cells. */
    private int arch;

    CurveDrag(Editor editor, ToolPress toolPress) {
        super(editor, toolPress);
        path.add(toolPress.cellAt(toolPress.aim()));
    }

    @Override
    public void moveTo(Pointer pointer) {
        cellUnder(pointer)
                .filter(cell -> !cell.equals(path.get(path.size() - 1)))
                .ifPresent(path::add);
    }

    @Override
    public void deepen(int layers) {
        arch += layers;
    }

    @Override
    Optional<Invocation> pending() {
        double size = Bounds.enclosing(path.stream().map(Cell::center)).size().length();
        List<Cell> points = Lists.append(corners(path, Math.max(1.5, BEND * size)), path.get(path.size() - 1));
        if (points.size() == 2 && arch != 0) {
            Cell middle = Cell.containing(
                    points.get(0).center().plus(points.get(1).center()).times(0.5));
            points = List.of(points.get(0), middle, points.get(1));
        }
        List<Cell> lifted = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            int lift = (int) Math.round(arch * Math.sin(Math.PI * i / (points.size() - 1)));
            lifted.add(points.get(i).plus(toolPress.direction().step().times(lift)));
        }
        return Optional.of(toolPress.line(VoxelShapes.CURVE, toolPress.mode()).with(VoxelShapes.POINTS, lifted));
    }

    @Override
    public String extent() {
        return arch == 0 ? "" : "arch " + arch;
    }

    /** The first cell of a path, and those at which it strays furthest from a straight line. */
    private static List<Cell> corners(List<Cell> cells, double tolerance) {
        Vec3 from = cells.get(0).center();
        Vec3 chord = cells.get(cells.size() - 1).center().minus(from);
        IntToDoubleFunction stray = at -> {
            Vec3 offset = cells.get(at).center().minus(from);
            return chord.length() == 0
                    ? offset.length()
                    : offset.cross(chord.unit()).length();
        };
        return IntStream.range(0, cells.size())
                .boxed()
                .max(Comparator.comparingDouble(stray::applyAsDouble))
                .filter(at -> stray.applyAsDouble(at) > tolerance)
                .map(at -> Lists.concat(
                        corners(cells.subList(0, at + 1), tolerance),
                        corners(cells.subList(at, cells.size()), tolerance)))
                .orElse(List.of(cells.get(0)));
    }
}
