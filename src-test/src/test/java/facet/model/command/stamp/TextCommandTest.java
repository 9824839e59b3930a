package facet.model.command.stamp;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.stamp.Lettering;
import facet.model.document.stamp.StrokeFont;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.param.CellType;
import facet.model.param.ChoiceType;
import facet.model.voxel.VoxelModel;
import facet.testing.Scripts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextCommandTest {
    private static final String WALL = "voxel.box from=-20,0,-20 to=19,19,19 color=#ff0000";

    @TempDir
    Path folder;

    @Test
    void theBuiltInFontGivesTheseVeryVoxels() {
        assertThat(front(Scripts.model("voxel.text text=Rég4"))).isEqualTo("""
                ........#..............
                ####...#..........#...#
                #...#.............#...#
                #...#..###...####.#...#
                ####..#...#.#...#.#####
                #...#.#####.#...#.....#
                #...#.#.....#...#.....#
                #...#..###...####.....#
                ................#......
                .............###.......
                """);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 7, 8, 9, 14, 33})
    void capitalsHaveTheirHeightAndSymmetricOnesStaySo(int height) {
        String drawn = front(Scripts.model("voxel.text text=AHIMOTUVWXYXWVUTOMIHA height=" + height));
        assertThat(drawn.lines()).hasSize(height).allMatch(row -> row.contentEquals(new StringBuilder(row).reverse()));
    }

    @Test
    void everyPrintableAsciiCharacterHasAGlyphOfItsOwn() {
        assertThat(IntStream.rangeClosed('!', '~')
                        .mapToObj(character -> new Lettering(
                                        new StrokeFont(), Character.toString(character), 7, 1, Lettering.Align.LEFT)
                                .voxels(1, Monitor.NONE)))
                .doesNotHaveDuplicates();
    }

    @Test
    void linesLieUnderEachOtherAsTheyAreAligned() {
        List<String> rows = front(Scripts.model("voxel.text text=\"L\\nLL\" height=5 align=right"))
                .lines()
                .toList();
        assertThat(List.of(rows.get(4), rows.get(5), rows.get(11)))
                .containsExactly("......#####", "...........", "#####.#####");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"+z;0,10,20;-2,13,21", "+x;20,10,0;21,13,2", "-z;0,10,-21;2,13,-22", "+y;0,20,0;-2,21,-3"})
    void textOnASurfaceReadsFromOutsideAndIsAddedCarvedOrPainted(String side, String at, String topOfTheL) {
        String line = "voxel.text text=L depth=2 flat=true color=#00ff00 side=" + side + " at=" + at;
        long wall = Scripts.model(WALL).count();
        VoxelModel added = Scripts.model(WALL, line);
        assertThat(added.count()).isEqualTo(wall + 22);
        assertThat(added.get(CellType.ANY.parse(topOfTheL))).isPositive();
        VoxelModel carved = Scripts.model(WALL, line + " into=erase");
        assertThat(carved.count()).isEqualTo(wall - 22);
        Cell surface = CellType.ANY
                .parse(topOfTheL)
                .minus(new ChoiceType<>(Side.ALL).parse(side).step().times(2));
        assertThat(carved.get(surface)).isZero();
        VoxelModel painted = Scripts.model(WALL, line + " into=paint");
        assertThat(painted.count()).isEqualTo(wall);
        assertThat(painted.get(surface)).isEqualTo(added.get(CellType.ANY.parse(topOfTheL)));
    }

    @Test
    void aFontFileHasTheHeightAndEqualLettersAreEqual() throws IOException {
        Path file = folder.resolve("mono.ttf");
        try (InputStream font = requireNonNull(getClass()
                .getResourceAsStream("/com/formdev/flatlaf/fonts/jetbrains_mono/JetBrainsMono-Regular.ttf"))) {
            Files.copy(font, file);
        }
        String line = "voxel.text height=14 file=\"" + file + "\" text=";
        VoxelModel one = Scripts.model(line + "H");
        assertThat(one.bounds().orElseThrow().size().y()).isEqualTo(14);
        assertThat(Scripts.model(line + "HHHHH").count()).isEqualTo(5 * one.count());
        assertThatThrownBy(() -> Scripts.model(line + "H騎")).hasMessageContainingAll("mono.ttf", "'騎' (U+9A0E)");
    }

    @Test
    void whatIsMissingOrTooLargeIsNamed() {
        UserFiles.writeText(folder.resolve("bad.ttf"), "no font");
        Map.of(
                        "text=A騎",
                        "the built-in font has no glyph for '騎'",
                        "text=A font=Nonesuch",
                        "unknown font 'Nonesuch'",
                        "text=A file=gone.ttf",
                        "gone.ttf",
                        "text=A file=\"" + folder.resolve("bad.ttf") + "\"",
                        "bad.ttf: not a TrueType",
                        "text=\" \"",
                        "nothing to show",
                        "height=512 depth=256 text=" + "W".repeat(200),
                        "past the limit")
                .forEach((arguments, message) -> assertThatThrownBy(() -> Scripts.model("voxel.text " + arguments))
                        .isInstanceOf(FacetException.class)
                        .hasMessageContaining(message));
    }

    private static String front(VoxelModel model) {
        CellBox box = model.bounds().orElseThrow();
        StringBuilder rows = new StringBuilder();
        for (int y = box.max().y(); y >= box.min().y(); y--) {
            for (int x = box.min().x(); x <= box.max().x(); x++) {
                rows.append(model.get(new Cell(x, y, box.min().z())) == 0 ? '.' : '#');
            }
            rows.append('\n');
        }
        return rows.toString();
    }
}
