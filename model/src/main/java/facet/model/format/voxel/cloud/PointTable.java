package facet.model.format.voxel.cloud;

import facet.model.base.FacetException;
import facet.model.base.Limits;
import facet.model.base.Monitor;
import facet.model.format.spi.WordReader;
import facet.model.param.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The columns of a text cloud. The first three are a position. No standard says what the rest are, so their values tell. */
final class PointTable {
    /** Later columns are passed over. */
    private static final int MAX_COLUMNS = 16;

    /** Commas that separate numbers, and are no decimal marks: there is a decimal point, or nothing else to separate them. */
    private static final Pattern COMMA_SEPARATED = Pattern.compile("\\.|,\\s|^[^\\s;]*$");

    private static final Pattern NUMERIC = Pattern.compile("(?i)[-+.\\d]|(nan|inf)\\b");

    private final List<double[]> columns;
    private final int rows;
    private List<String> headings = List.of();
    private boolean commas;

    PointTable(String text, Monitor monitor) {
        List<DoubleStream.Builder> read = new ArrayList<>();
        WordReader lines = new WordReader(text);
        int count = 0;
        try {
            while (lines.hasNext()) {
                String line = lines.restOfLine();
                boolean numeric = NUMERIC.matcher(line).lookingAt();
                if (count == 0) {
                    commas = !numeric || COMMA_SEPARATED.matcher(line).find();
                }
                if (!numeric && count == 0) {
                    headings = wordsOf(line.toLowerCase(Locale.ROOT).replaceAll("[/#\"]", ""));
                }
                if (line.startsWith("#") || line.startsWith("//") || (!numeric && count == 0)) {
                    continue;
                }
                List<String> words = wordsOf(line);
                // In a .pts file, each scan starts with its count of points.
                if (words.size() == 1 && words.get(0).matches("\\d+")) {
                    continue;
                }
                if (count % (1 << 14) == 0) {
                    monitor.progress(lines.share());
                    Limits.check(count, PointCloud.MAX_POINTS, "point");
                    Limits.checkMemory(text.length() + count * (PointCloud.POINT_BYTES + 8L * read.size()));
                }
                addRow(words, read);
                count++;
            }
        } catch (FacetException e) {
            throw e.at("line " + lines.line());
        }
        rows = count;
        columns = new ArrayList<>();
        while (!read.isEmpty()) {
            columns.add(read.remove(0).build().toArray());
        }
    }

    private List<String> wordsOf(String line) {
        return WordReader.split(line.replace(';', ' ').replace(',', commas ? ' ' : ','));
    }

    /** The first row sets the number of columns. What a later one lacks is NaN. */
    private static void addRow(List<String> words, List<DoubleStream.Builder> read) {
        if (words.size() < 3) {
            throw new FacetException("a point needs three coordinates");
        }
        if (read.isEmpty()) {
            words.stream()
                    .limit(MAX_COLUMNS)
                    .takeWhile(word -> read.size() < 3 || NUMERIC.matcher(word).lookingAt())
                    .forEach(word -> read.add(DoubleStream.builder()));
        }
        for (int column = 0; column < read.size(); column++) {
            read.get(column).add(column < words.size() ? WordReader.number(words.get(column)) : Double.NaN);
        }
    }

    /** Three numbers for each point. */
    double[] positions() {
        double[] positions = new double[3 * rows];
        Arrays.setAll(positions, at -> columns.get(at % 3)[at / 3]);
        return positions;
    }

    /**
     * 0xRRGGBB for each point: its colour, or else a grey for its intensity. Empty if it has neither.
     *
     * @param intensityFirst whether an intensity is expected before the colour, as in a .pts file
     */
    int[] colors(boolean intensityFirst) {
        // Without a column of single values, the rest come in threes.
        List<Integer> places =
                columns.size() % 3 == 0 ? List.of(3, 6) : intensityFirst ? List.of(4, 3, 7, 6) : List.of(3, 4, 6, 7);
        List<Integer> triples =
                places.stream().filter(start -> start + 3 <= columns.size()).toList();
        List<Integer> normals = triples.stream().filter(this::areNormals).toList();
        List<Integer> starts = triples.stream()
                .filter(start ->
                        couldBeColors(start) && normals.stream().allMatch(normal -> Math.abs(normal - start) >= 3))
                .toList();
        int named = IntStream.range(3, Math.min(headings.size(), columns.size() - 2))
                .filter(column -> headings.get(column).matches("rf?|red"))
                .findFirst()
                .orElse(-1);
        Optional<Integer> first = Optional.of(named)
                .filter(column -> column >= 0)
                .or(() -> starts.stream()
                        .filter(start -> values(start).allMatch(value -> value % 1 == 0 && value < 256))
                        .findFirst())
                .or(() -> starts.stream().findFirst());
        if (first.isEmpty()) {
            return columns.size() == 4 || normals.equals(List.of(4)) ? greys(columns.get(3)) : new int[0];
        }
        double most = values(first.get()).max().orElse(0);
        double range = most >= 256 ? 65_535 : most >= 2 ? 255 : 1;
        List<double[]> channels = columns.subList(first.get(), first.get() + 3);
        return IntStream.range(0, rows)
                .map(row -> Rgb.of(
                                Rgb.level(channels.get(0)[row] / range),
                                Rgb.level(channels.get(1)[row] / range),
                                Rgb.level(channels.get(2)[row] / range))
                        .packed())
                .toArray();
    }

    /** Whole numbers to 65,535, or shares to 1. */
    private boolean couldBeColors(int start) {
        return values(start).allMatch(value -> value >= 0 && value < 65_536 && value % 1 == 0)
                || values(start).allMatch(value -> value >= 0 && value <= 1);
    }

    private boolean areNormals(int start) {
        return IntStream.range(0, rows).allMatch(row -> {
            double x = columns.get(start)[row];
            double y = columns.get(start + 1)[row];
            double z = columns.get(start + 2)[row];
            return Math.abs(x * x + y * y + z * z - 1) < 0.02;
        });
    }

    private DoubleStream values(int start) {
        return columns.subList(start, start + 3).stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite);
    }

    /** Scanners count in scales of their own, so the weakest return is dark and the strongest white. */
    private static int[] greys(double[] intensities) {
        DoubleSummaryStatistics all =
                Arrays.stream(intensities).filter(Double::isFinite).summaryStatistics();
        double range = all.getMax() - all.getMin();
        return range > 0
                ? Arrays.stream(intensities)
                        .mapToInt(value -> 0x010101 * Rgb.level(0.2 + 0.8 * (value - all.getMin()) / range))
                        .toArray()
                : new int[0];
    }
}
