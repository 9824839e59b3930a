package facet.model.voxel.sculpt;

import facet.model.base.Monitor;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.CellNoise;
import facet.model.math.Side;
import facet.model.voxel.Chunk;
import facet.model.voxel.VoxelCursor;
import facet.model.voxel.VoxelLimits;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.edit.Exposure;
import facet.model.voxel.edit.Mask;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BinaryOperator;

/**
 * A brush that moves the surface of a model.
 *
 * @param radius in cells. It also sets how far the surface moves, and how large a bump is smoothed or made
 * @param strength from 0 to 1
 * @param softness the share of the radius over which it fades
 * @param entry for what rises from the bare ground
 */
public record SculptBrush(SculptKind kind, int radius, double strength, double softness, CellNoise noise, int entry) {
    private static final double GOLDEN = 0.6180339887498949;

    /**
     * One mirror image of one press.
     *
     * @param side that a directed brush works towards
     * @param level the layer across that side which flattening brings the surface to
     */
    public record Dab(Cell cell, Side side, int level) {}

    /** The end of a column, and the brush's weight there. */
    private record Column(Cell end, Dab dab, double weight) {}

    /** Presses the brush once. Where its mirror images overlap, the strongest counts. */
    public Sculpted press(VoxelModel model, List<Dab> images, SculptScope scope, Monitor monitor) {
        // Cells are whole, so each press rounds at another threshold, and the presses of a stroke add up to a smooth
        // slope.
        double rounding = 0.5 + GOLDEN * noise.seed() - Math.floor(0.5 + GOLDEN * noise.seed());
        if (!kind.isDirected()) {
            Cell[] centres = images.stream().map(Dab::cell).toArray(Cell[]::new);
            return offset(rounding, (x, y, z) -> weightNear(centres, x, y, z))
                    .apply(
                            model,
                            images.stream()
                                    .map(dab -> CellBox.around(dab.cell(), radius))
                                    .toList(),
                            scope,
                            monitor);
        }
        VoxelModel seen = scope.seen(model, monitor);
        ColumnShift columns = new ColumnShift(
                model,
                seen,
                scope,
                images.stream().anyMatch(dab -> dab.side() != images.get(0).side()));
        Map<Side, Map<Cell, Column>> found = new EnumMap<>(Side.class);
        for (Dab dab : images) {
            int axis = dab.side().axis();
            Map<Cell, Column> ofSide = found.computeIfAbsent(dab.side(), any -> new LinkedHashMap<>());
            CellBox around = CellBox.around(dab.cell(), radius);
            checkRoom(around, dab);
            new CellBox(
                            around.min().with(axis, dab.cell().get(axis)),
                            around.max().with(axis, dab.cell().get(axis)))
                    .forEach(cell -> {
                        double weight = weight(cell.minus(dab.cell()).corner().length());
                        if (weight > 0) {
                            columns.endOf(cell, dab.side(), 2 * radius + 2)
                                    .ifPresent(end -> ofSide.merge(
                                            cell,
                                            new Column(end, dab, weight),
                                            BinaryOperator.maxBy(Comparator.comparingDouble(Column::weight))));
                        }
                    });
        }
        int under = seen.get(images.get(0).cell());
        found.forEach((side, ofSide) -> {
            List<Cell> steps = stepsAcross(side.axis(), 2);
            ofSide.forEach((cell, column) -> shift(
                    columns,
                    column,
                    kind == SculptKind.FLATTEN ? 0 : unevenness(cell, column, ofSide, steps),
                    rounding,
                    under != 0 ? under : entry));
        });
        return columns.build(monitor);
    }

    /**
     * How far a column ends short of those around it, or 0 at a cliff. Making up for it keeps the rounding of many presses from
     * adding up to bumps.
     */
    private static double unevenness(Cell cell, Column column, Map<Cell, Column> all, List<Cell> steps) {
        Side side = column.dab().side();
        int sum = 0;
        for (Cell step : steps) {
            Column next = all.get(cell.plus(step));
            if (next == null) {
                return 0;
            }
            sum += side.sign() * (next.end().get(side.axis()) - column.end().get(side.axis()));
        }
        double mean = (double) sum / steps.size();
        return Math.abs(mean) < 1.5 ? mean : 0;
    }

    /** To the columns next to one along an axis, within a distance. */
    private static List<Cell> stepsAcross(int axis, double longest) {
        List<Cell> steps = new ArrayList<>();
        CellBox.around(Cell.ORIGIN, 1).forEach(steps::add);
        steps.removeIf(step -> step.get(axis) != 0 || step.corner().length() > longest);
        return steps;
    }

    /**
     * Works on all of the model, or of the scope's selection.
     *
     * @param levels for each side that a directed brush works towards, the layer that flattening brings it to; else the mean
     */
    public Sculpted cover(VoxelModel model, Map<Side, OptionalInt> levels, SculptScope scope, Monitor monitor) {
        if (!kind.isDirected()) {
            return offset(0.5, (x, y, z) -> 1).apply(model, scope, monitor);
        }
        VoxelModel seen = scope.seen(model, monitor);
        ColumnShift columns = new ColumnShift(model, seen, scope, levels.size() > 1);
        levels.forEach((side, level) -> coverSide(columns, seen, side, level, scope, monitor));
        return columns.build(monitor);
    }

    private void coverSide(
            ColumnShift columns, VoxelModel seen, Side side, OptionalInt level, SculptScope scope, Monitor monitor) {
        VoxelModel chosen = scope.selection().map(Mask::cells).orElse(seen);
        VoxelCursor selected = new VoxelCursor(chosen);
        int axis = side.axis();
        Map<Cell, Cell> ends = new LinkedHashMap<>();
        Exposure.forEachExposed(seen, side, monitor, (x, y, z, any) -> {
            if (selected.get(x, y, z) != 0) {
                Cell cell = new Cell(x, y, z);
                ends.merge(
                        cell.with(axis, 0),
                        cell,
                        BinaryOperator.maxBy(Comparator.comparingInt(end -> side.sign() * end.get(axis))));
            }
        });
        double mean = ends.values().stream()
                .mapToInt(end -> side.sign() * end.get(axis))
                .average()
                .orElse(0);
        Dab dab = new Dab(Cell.ORIGIN, side, level.orElse(side.sign() * (int) Math.round(mean)));
        chosen.bounds().ifPresent(box -> checkRoom(box, dab));
        int fade = scope.selection().isPresent() ? (int) Math.round(softness * radius) : 0;
        Map<Cell, Integer> rims = rims(ends.keySet(), axis, fade, monitor);
        int done = 0;
        for (Map.Entry<Cell, Cell> end : ends.entrySet()) {
            if (done++ % Chunk.ROWS == 0) {
                monitor.progress((double) done / ends.size());
            }
            double weight = eased((rims.getOrDefault(end.getKey(), fade) + 1.0) / (fade + 1));
            shift(columns, new Column(end.getValue(), dab, weight), 0, 0.5, entry);
        }
    }

    /** Refuses to flatten the columns of a box up to a level that is too far beyond it. */
    private void checkRoom(CellBox box, Dab dab) {
        int axis = dab.side().axis();
        int last = (dab.side().sign() > 0 ? box.max() : box.min()).get(axis);
        if (kind == SculptKind.FLATTEN && dab.side().sign() * (dab.level() - last) > 0) {
            VoxelLimits.check(
                    CellBox.between(box.min().with(axis, last), box.max().with(axis, dab.level())));
        }
    }

    /** For the columns within some cells of the outline of them all, how many columns lie further out. */
    private static Map<Cell, Integer> rims(Set<Cell> columns, int axis, int cells, Monitor monitor) {
        Map<Cell, Integer> rims = new HashMap<>();
        Collection<Cell> candidates = columns;
        for (int rim = 0; rim < cells; rim++) {
            monitor.progress((double) rim / cells);
            // By sides and by corners in turn, which comes near to a circle.
            List<Cell> steps = stepsAcross(axis, rim % 2 == 0 ? 1 : 2);
            List<Cell> outermost = candidates.stream()
                    .filter(cell -> steps.stream()
                            .map(cell::plus)
                            .anyMatch(next -> !columns.contains(next) || rims.containsKey(next)))
                    .toList();
            for (Cell cell : outermost) {
                rims.put(cell, rim);
            }
            candidates =
                    candidates.stream().filter(cell -> !rims.containsKey(cell)).toList();
        }
        return rims;
    }

    private void shift(ColumnShift columns, Column column, double evening, double rounding, int groundEntry) {
        Side side = column.dab().side();
        double whole = switch (kind) {
            case RAISE -> strength * Math.max(2, radius / 2.0);
            case LOWER -> -strength * Math.max(2, radius / 2.0);
            default ->
                strength * side.sign() * (column.dab().level() - column.end().get(side.axis()));
        };
        double wanted = whole * column.weight() + evening;
        int cells = wanted * whole > 0 ? rounded(wanted, rounding) : 0;
        if (cells != 0) {
            columns.shift(column.end(), side, cells, groundEntry);
        }
    }

    private interface Weights {
        double at(int x, int y, int z);
    }

    private SurfaceOffset offset(double rounding, Weights weights) {
        if (kind == SculptKind.SMOOTH) {
            int reach = (int) Math.max(1, Math.min(5, Math.round(strength * (1 + radius / 4.0))));
            int layers = Math.min(reach, 3);
            return new SurfaceOffset(layers, layer -> false, true, reach, (before, x, y, z) -> {
                // A cell goes the way of most of those around it. Where the brush is faint, that takes a larger
                // majority.
                double weight = Math.min(1, 4 * strength) * weights.at(x, y, z);
                double lead = weight == 0 ? 0 : before.density(x, y, z, reach) - 0.5;
                return Math.abs(lead) > 0.2 * (1 - weight) ? (int) Math.signum(lead) * layers : 0;
            });
        }
        double deepest = Math.min(SurfaceOffset.MOST_LAYERS, strength * Math.max(2, radius / 4.0));
        int grain = Math.max(2, radius / 3);
        return new SurfaceOffset((int) Math.ceil(deepest), layer -> layer % 3 == 1, true, 0, (before, x, y, z) -> {
            double cells = deepest * weights.at(x, y, z);
            return switch (kind) {
                case GROW -> rounded(cells, rounding);
                case SHRINK -> rounded(-cells, rounding);
                default -> cells == 0 ? 0 : rounded(1.5 * cells * noise.smooth(x, y, z, grain), 0.5);
            };
        });
    }

    private double weightNear(Cell[] centres, int x, int y, int z) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Cell centre : centres) {
            double dx = (double) x - centre.x();
            double dy = (double) y - centre.y();
            double dz = (double) z - centre.z();
            nearest = Math.min(nearest, dx * dx + dy * dy + dz * dz);
        }
        return weight(Math.sqrt(nearest));
    }

    /** From 1 in the middle to 0 at the rim. */
    private double weight(double distance) {
        double inside = 1 - distance / (radius + 0.5);
        return inside <= 0 ? 0 : inside >= softness ? 1 : eased(inside / softness);
    }

    private static double eased(double share) {
        return share * share * (3 - 2 * share);
    }

    private static int rounded(double cells, double rounding) {
        return (int) (cells + Math.copySign(rounding, cells));
    }
}
