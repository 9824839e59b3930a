package facet.model.format.voxel.binvox;

import facet.model.base.FacetException;
import facet.model.base.Labels;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.Cell;
import facet.model.param.NumberType;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The lines before {@code data}. Its {@code translate} and {@code scale} are in the units of the mesh that was voxelised. */
record BinvoxHeader(String text) {
    /** Of one cell at the origin, with cells as units. */
    static final BinvoxHeader UNIT = new BinvoxHeader("#binvox 1\ndim 1 1 1\ntranslate 0 0 0\nscale 1");

    static int longest(Cell size) {
        return Math.max(size.x(), Math.max(size.y(), size.z()));
    }

    Cell size() {
        double[] dim = numbers("dim", 3).orElseThrow(() -> new FacetException("its header has no 'dim' line"));
        return GridImport.checkedSize((int) dim[0], (int) dim[2], (int) dim[1]);
    }

    /** Of the grid's lowest cell: the file's own where its units are cells, and else such that it stands on the origin. */
    Cell position() {
        double[] place = translation();
        return unit() == 1 && Arrays.stream(place).allMatch(value -> value == Math.rint(value))
                ? Cell.ofAxes(axis -> (int) place[axis])
                : new Cell(-size().x() / 2, 0, -size().z() / 2);
    }

    /** The same for a grid that was moved or has grown, in the same units. */
    BinvoxHeader describing(Cell position, Cell size) {
        if (position.equals(position()) && size.equals(size())) {
            return this;
        }
        Cell moved = position.minus(position());
        return with("dim", DoubleStream.of(size.x(), size.z(), size.y()))
                .with(
                        "translate",
                        IntStream.range(0, 3).mapToDouble(axis -> translation()[axis] + moved.get(axis) * unit()))
                .with("scale", DoubleStream.of(longest(size) * unit()));
    }

    private double[] translation() {
        return numbers("translate", 3).orElse(new double[3]);
    }

    /** The side of a cell. */
    private double unit() {
        return numbers("scale", 1)
                .map(scale -> scale[0] / Math.max(1, longest(size())))
                .orElse(1.0);
    }

    private BinvoxHeader with(String key, DoubleStream numbers) {
        Stream<String> others =
                text.lines().filter(line -> !line.strip().split("\\s+", 2)[0].equals(key));
        String line = numbers.map(value -> Double.isFinite(value) ? value : 0)
                .mapToObj(NumberType::spell)
                .collect(Collectors.joining(" ", key + " ", ""));
        return new BinvoxHeader(Stream.concat(others, Stream.of(line)).collect(Collectors.joining("\n")));
    }

    private Optional<double[]> numbers(String key, int count) {
        return text.lines()
                .map(line -> line.strip().split("\\s+"))
                .filter(words -> words[0].equals(key))
                .findFirst()
                .map(words -> {
                    String problem = "its '" + key + "' line should hold " + Labels.count(count, "number");
                    if (words.length != count + 1) {
                        throw new FacetException(problem);
                    }
                    try {
                        return Arrays.stream(words)
                                .skip(1)
                                .mapToDouble(Double::parseDouble)
                                .toArray();
                    } catch (NumberFormatException e) {
                        throw new FacetException(problem, e);
                    }
                });
    }
}
