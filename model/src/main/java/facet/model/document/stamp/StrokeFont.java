package facet.model.document.stamp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import facet.model.math.Cell;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * The built-in font. Its letters are strokes between the points of a small grid, which land on whole cells at any height,
 * so they are crisp and the same on every machine.
 */
public final class StrokeFont implements Typeface {
    /** The grid's top row and last column. */
    private static final int TOP = 6;

    private static final int RIGHT = 4;

    /** Where the rows from the baseline to the top lie at the heights of 5 and 6 cells, at which some must coincide. */
    private static final int[][] LOW_ROWS = {{0, 1, 1, 2, 3, 3, 4}, {0, 1, 2, 3, 4, 4, 5}};

    private static final Map<Integer, List<List<Cell>>> GLYPHS = read();

    @Override
    public Line set(String text, int height) {
        Pen pen = Pen.forHeight(height);
        List<List<Cell>> strokes = new ArrayList<>();
        int next = 0;
        for (int character :
                Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
            if (Character.isSpaceChar(character)) {
                next += pen.run() / 2 + pen.size();
            } else {
                // Five rows have no room for small letters.
                List<List<Cell>> glyph = glyph(height < TOP ? capitalOf(character) : character, pen);
                glyph.forEach(moving(strokes, new Cell(next, 0, 0)));
                next += lastColumn(glyph) + 2 * pen.size();
            }
        }
        return new Line(Math.max(0, next - pen.size()), ink -> strokes.forEach(stroke -> pen.draw(stroke, ink)));
    }

    private static int capitalOf(int character) {
        return character == 'ß' ? character : Character.toUpperCase(character);
    }

    /** Its strokes in cells, with any accents. */
    private static List<List<Cell>> glyph(int character, Pen pen) {
        int[] parts = Normalizer.normalize(Character.toString(character), Normalizer.Form.NFD)
                .codePoints()
                .toArray();
        if (!Arrays.stream(parts).allMatch(GLYPHS::containsKey)) {
            throw Typeface.noGlyph("the built-in font", character);
        }
        List<List<Cell>> strokes = new ArrayList<>(pen.fit(parts.length > 1 && parts[0] == 'i' ? 'ı' : parts[0]));
        int width = lastColumn(strokes);
        boolean tall = strokes.stream().flatMap(List::stream).anyMatch(point -> point.y() > pen.row(TOP - 2));
        for (int i = 1; i < parts.length; i++) {
            List<List<Cell>> accent = pen.fit(parts[i]);
            int lowest = accent.stream()
                    .flatMap(List::stream)
                    .mapToInt(Cell::y)
                    .min()
                    .orElseThrow();
            int lift = lowest < 0 ? 0 : pen.row(tall ? TOP : TOP - 2) + 2 * pen.size() - lowest;
            accent.forEach(moving(strokes, new Cell((width - lastColumn(accent)) / 2, lift, 0)));
        }
        int first =
                strokes.stream().flatMap(List::stream).mapToInt(Cell::x).min().orElseThrow();
        List<List<Cell>> flush = new ArrayList<>();
        strokes.forEach(moving(flush, new Cell(-first, 0, 0)));
        return flush;
    }

    private static Consumer<List<Cell>> moving(List<List<Cell>> into, Cell step) {
        return stroke -> into.add(stroke.stream().map(step::plus).toList());
    }

    private static int lastColumn(List<List<Cell>> strokes) {
        return strokes.stream().flatMap(List::stream).mapToInt(Cell::x).max().orElseThrow();
    }

    private static Map<Integer, List<List<Cell>>> read() {
        try (InputStream in = requireNonNull(StrokeFont.class.getResourceAsStream("letters.txt"))) {
            Map<Integer, List<List<Cell>>> glyphs = new HashMap<>();
            new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .dropWhile(line -> line.startsWith("#"))
                    .forEach(line -> {
                        String[] parts = line.split(" ", 2);
                        glyphs.put(
                                parts[0].startsWith("U+")
                                        ? Integer.parseInt(parts[0].substring(2), 16)
                                        : parts[0].codePointAt(0),
                                Arrays.stream(parts[1].split(" \\| ", -1))
                                        .map(stroke -> Arrays.stream(stroke.split(" ", -1))
                                                .map(point -> new Cell(
                                                        point.charAt(0) - '0',
                                                        "ba012345678".indexOf(point.charAt(1)) - 2,
                                                        0))
                                                .toList())
                                        .toList());
                    });
            return Map.copyOf(glyphs);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Fits the grid to a height.
     *
     * @param size the strokes' thickness in cells
     * @param rise how far it travels from the baseline to the top, and {@code run} from the first column to the last
     */
    private record Pen(int size, int rise, int run) {
        static Pen forHeight(int height) {
            int size = Math.max(1, (height + 3) / 7);
            int rise = height - size;
            // An even run gives letters a middle column.
            return new Pen(size, rise, Math.max(RIGHT, 2 * ((rise + 1) / 3)));
        }

        List<List<Cell>> fit(int character) {
            List<List<Cell>> strokes = requireNonNull(GLYPHS.get(character));
            int last = lastColumn(strokes);
            return strokes.stream()
                    .map(stroke -> stroke.stream()
                            .map(point -> new Cell(
                                    column(point.x(), last),
                                    stroke.size() == 1 ? dotRow(point.y()) : row(point.y()),
                                    0))
                            .toList())
                    .toList();
        }

        /** The right half of a glyph mirrors the left, and a middle column stays one, so rounding leaves it symmetric. */
        private int column(int x, int last) {
            int width = last % 2 == 0 ? 2 * ((last * run / RIGHT + 1) / 2) : last * run / RIGHT;
            return 2 * x > last ? width - column(last - x, last) : x * width / Math.max(1, last);
        }

        int row(int y) {
            if (rise >= TOP) {
                return (int) Math.round((double) y * rise / TOP);
            }
            return y < 0 ? y : LOW_ROWS[rise - 4][Math.min(y, TOP)] + Math.max(0, y - TOP);
        }

        /** The dot of an i keeps clear of its stem, even if it must rise over the capitals for that. */
        private int dotRow(int y) {
            return y == TOP ? Math.max(rise, row(TOP - 2) + size + 1) : row(y);
        }

        void draw(List<Cell> stroke, Ink ink) {
            dab(stroke.get(0), ink);
            for (int i = 1; i < stroke.size(); i++) {
                Cell from = stroke.get(i - 1);
                Cell way = stroke.get(i).minus(from);
                int steps = Math.max(Math.abs(way.x()), Math.abs(way.y()));
                for (int step = 1; step <= steps; step++) {
                    dab(from.plus(new Cell(share(way.x(), step, steps), share(way.y(), step, steps), 0)), ink);
                }
            }
        }

        /** Rounds alike in both directions, so that mirrored strokes stay so. */
        private static int share(int length, int step, int steps) {
            return Integer.signum(length) * ((2 * Math.abs(length) * step + steps - 1) / (2 * steps));
        }

        private void dab(Cell corner, Ink ink) {
            double radius = size / 2.0;
            for (int y = 0; y < size; y++) {
                for (int x = 0; x < size; x++) {
                    double across = x + 0.5 - radius;
                    double up = y + 0.5 - radius;
                    if (across * across + up * up <= radius * radius) {
                        ink.fill(corner.x() + x, corner.y() + y);
                    }
                }
            }
        }
    }
}
