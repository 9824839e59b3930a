package facet.model.play.hud;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts the text of a block on its grid. A cell holds one code point. */
public final class HudLayout {
    /** A cell at scale 1, in pixels. */
    public static final double CELL_WIDTH = 9;

    public static final double CELL_HEIGHT = 20;

    /** Between the picture's edges and the grid, in pixels. */
    private static final double MARGIN = 14;

    private static final int COLUMN_GAP = 2;

    /** In pixels from the top left of the picture. */
    public record Box(double x, double y, double width, double height) {}

    private HudLayout() {}

    /** Its lines, with the placeholders filled in, and none wider than the block. */
    public static List<String> lines(HudBlock block, Function<String, Optional<String>> values) {
        int width = block.get(HudBlock.WIDTH);
        return Stream.concat(
                        Placeholders.filled(block.get(HudBlock.TEXT), values).lines(), table(block, values))
                .map(line -> line.replace("\t", "    "))
                .flatMap(line -> width == 0
                        ? Stream.of(line)
                        : block.get(HudBlock.WRAP) ? rowsOf(line, width).stream() : Stream.of(cut(line, width)))
                .toList();
    }

    /** Where those lines lie in a picture of this size. */
    public static Box box(HudBlock block, List<String> lines, double pictureWidth, double pictureHeight) {
        double width = columns(block, lines) * CELL_WIDTH * block.get(HudBlock.SCALE);
        double height = lines.size() * CELL_HEIGHT * block.get(HudBlock.SCALE);
        Anchor anchor = block.get(HudBlock.ANCHOR);
        return new Box(
                MARGIN + anchor.left(width, pictureWidth - 2 * MARGIN, block.get(HudBlock.X) * CELL_WIDTH),
                MARGIN + anchor.top(height, pictureHeight - 2 * MARGIN, block.get(HudBlock.Y) * CELL_HEIGHT),
                width,
                height);
    }

    public static int columns(HudBlock block, List<String> lines) {
        return Math.max(
                block.get(HudBlock.WIDTH),
                lines.stream().mapToInt(HudLayout::cells).max().orElse(0));
    }

    /** The cells before a line, which keeps to the same side as its block. */
    public static int indent(HudBlock block, String line, int columns) {
        return (int) block.get(HudBlock.ANCHOR).left(cells(line), columns, 0);
    }

    /** A text with its lines broken to a width in cells. */
    public static String wrapped(String text, int width) {
        return text.lines().flatMap(line -> rowsOf(line, width).stream()).collect(Collectors.joining("\n"));
    }

    /** Labels at the left and values at the right. */
    private static Stream<String> table(HudBlock block, Function<String, Optional<String>> values) {
        List<List<String>> rows = block.get(HudBlock.ROWS)
                .lines()
                .map(line -> Stream.of(line.split("=", 2))
                        .map(part -> Placeholders.filled(part.strip(), values).replace('\n', ' '))
                        .toList())
                .toList();
        ToIntFunction<List<String>> used =
                row -> row.stream().mapToInt(HudLayout::cells).sum();
        int widest = rows.stream()
                .mapToInt(row -> used.applyAsInt(row) + COLUMN_GAP * (row.size() - 1))
                .max()
                .orElse(0);
        int width = block.get(HudBlock.WIDTH) > 0 ? block.get(HudBlock.WIDTH) : widest;
        return rows.stream()
                .map(row -> row.get(0)
                        + " ".repeat(Math.max(row.size() - 1, width - used.applyAsInt(row)))
                        + (row.size() > 1 ? row.get(1) : ""));
    }

    /** Breaks at a space where there is one. */
    private static List<String> rowsOf(String line, int width) {
        List<String> rows = new ArrayList<>();
        String rest = line.stripTrailing();
        while (cells(rest) > width) {
            int limit = rest.offsetByCodePoints(0, width);
            int space = rest.lastIndexOf(' ', limit);
            int end = space > 0 && !rest.substring(0, space).isBlank() ? space : limit;
            rows.add(rest.substring(0, end).stripTrailing());
            rest = rest.substring(end).stripLeading();
        }
        rows.add(rest);
        return rows;
    }

    private static String cut(String line, int width) {
        return cells(line) > width ? line.substring(0, line.offsetByCodePoints(0, width)) : line;
    }

    private static int cells(String text) {
        return text.codePointCount(0, text.length());
    }
}
