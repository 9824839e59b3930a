package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.document.Document;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelModel;
import facet.testing.Scripts;
import facet.testing.VoxelFiles;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointCloudTest {
    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    private Document read(String name, String text) throws IOException {
        return Formats.read(Files.writeString(folder.resolve(name), text), warnings);
    }

    private static String lines(Stream<Vec3> points) {
        return points.map(point -> point.x() + " " + point.y() + " " + point.z() + "\n")
                .collect(Collectors.joining());
    }

    private static Cell sizeOf(Document document) {
        return document.activeModel().bounds().orElseThrow().size();
    }

    /** Whether empty cells lead from the middle of a model to the outside. */
    private static boolean leaks(VoxelModel model) {
        CellBox box = model.bounds().orElseThrow();
        Deque<Cell> open = new ArrayDeque<>(List.of(Cell.containing(box.bounds().center())));
        Set<Cell> seen = new HashSet<>();
        while (!open.isEmpty()) {
            Cell cell = open.pop();
            if (!box.contains(cell)) {
                return true;
            }
            if (model.get(cell) == 0 && seen.add(cell)) {
                Side.ALL.forEach(side -> open.push(cell.plus(side.step())));
            }
        }
        return false;
    }

    @Test
    void pointsOnAWholeGridKeepTheirCellsAndColours() throws IOException {
        assertThat(Scripts.worldVoxels(read("a.ply", VoxelFiles.CLOUD_PLY)))
                .containsExactly("0,0,0 #ff0000", "0,2,-1 #0000ff", "1,0,0 #00ff00");
        assertThat(Scripts.worldVoxels(read("a.pts", VoxelFiles.PTS)))
                .containsExactly("0,0,-1 #ff0000", "0,1,-3 #0000ff", "1,0,-1 #00ff00");
        assertThat(Scripts.worldVoxels(Formats.read(folder.resolve("a.pts"), "y-up", warnings)))
                .containsExactly("0,0,0 #ff0000", "0,2,1 #0000ff", "1,0,0 #00ff00");
        assertThat(warnings.all).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 0 0 255 128 0                      | #ff8000
            0,0,0,255,128,0                      | #ff8000
            0.0, 0.0, 0.0, 1.0, 0.5, 0.0         | #ff8000
            0,0;0,0;0,0;1,0;0,5;0,0              | #ff8000
            0 0 0 65535 32896 0                  | #ff8000
            0 0 0 0.25 255 128 0                 | #ff8000
            0 0 0 255 128 0 7                    | #ff8000
            0 0 0 0 1 0 255 128 0                | #ff8000
            0 0 0 255 128 0 0 1 0                | #ff8000
            //X,Y,Z,Class,R,G,B~0,0,0,2,255,128,0 | #ff8000
            0 0 0 255 0 0~~0 0 0 0 0 255         | #800080
            0 0 0 0.6 0.8 0                      | #b4b4b4
            0 0 0 tree~nan 0 0 tree              | #b4b4b4
            """)
    void theColumnsOfATextCloudAreToldByTheirValues(String text, String color) throws IOException {
        assertThat(Scripts.worldVoxels(read("a.XYZ", text.replace("~", "\r\n"))))
                .containsExactly("0,0,-1 " + color);
    }

    @ParameterizedTest
    @CsvSource({"true, 40", "false, 16"})
    void aScannedBallHasNoHolesAndKeepsItsDetail(boolean even, int across) throws IOException {
        Random random = new Random(1);
        int count = 20_000;
        Document ball = read("a.xyz", lines(IntStream.range(0, count).mapToObj(point -> {
            double height = 2 * (even ? (point + 0.5) / count : random.nextDouble()) - 1;
            double angle = even ? point * Math.PI * (3 - Math.sqrt(5)) : random.nextDouble() * 2 * Math.PI;
            double radius = Math.sqrt(1 - height * height);
            return new Vec3(radius * Math.cos(angle), radius * Math.sin(angle), height).times(0.03);
        })));

        assertThat(leaks(ball.activeModel())).isFalse();
        assertThat(sizeOf(ball).x()).isGreaterThanOrEqualTo(across);
        assertThat(leaks(Formats.read(folder.resolve("a.xyz"), "", OptionalInt.of(128), warnings)
                        .activeModel()))
                .isTrue();
    }

    @Test
    void aSurveyKeepsItsCentimetresAndLiesLevelAtTheOrigin() throws IOException {
        String ground = lines(IntStream.range(0, 600)
                .mapToObj(point -> new Vec3(
                        512_345.67 + 0.02 * (point % 30),
                        5_412_345.01 + 0.02 * (point % 600 - point % 30) / 30,
                        310.5)));
        String header =
                "ply\nformat ascii 1.0\nelement vertex 600\nproperty double x\nproperty double y\nproperty double z\nend_header\n";

        for (Document survey : List.of(read("a.xyz", ground), read("a.ply", header + ground))) {
            assertThat(sizeOf(survey)).isEqualTo(new Cell(30, 1, 20));
            assertThat(Scripts.worldVoxels(survey)).hasSize(600).contains("0,0,0 #b4b4b4");
        }
        assertThat(warnings.all).hasSize(2).allMatch(warning -> warning.contains("30×1×20 cells, each 0.02 of"));
        assertThat(sizeOf(Formats.read(folder.resolve("a.ply"), "", OptionalInt.of(12), warnings))
                        .x())
                .isEqualTo(12);
    }

    @Test
    void aLineThatIsNoPointIsNamed() {
        assertThatThrownBy(() -> read("a.xyz", "0 0 0\n1 one 1\n")).hasMessageContainingAll("line 2", "'one'");
        assertThatThrownBy(() -> read("water.xyz", "3\nwater\nO 0 0 0\nH 1 0 0\n"))
                .hasMessageContaining("no points");
    }
}
