package facet.model.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.math.Vec3;
import facet.testing.LookFiles;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CubeReaderTest {
    @Test
    void redChangesFastest() {
        ColorTable table = read(LookFiles.CUBE);
        assertThat(table.size()).isEqualTo(2);
        assertThat(List.of(at(table, 1, 0, 0), at(table, 0, 1, 0), at(table, 0, 0, 1)))
                .containsExactly(new Vec3(0, 0, 1), new Vec3(0, 1, 0), new Vec3(1, 0, 0));
    }

    @Test
    void itIsReadAsPeopleAndProgramsSaveIt() {
        String cube = LookFiles.CUBE;
        assertThat(List.of(
                        ("\uFEFF" + cube.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                        cube.getBytes(StandardCharsets.UTF_16),
                        ("# Café\n" + cube.strip()).getBytes(StandardCharsets.ISO_8859_1),
                        cube.toLowerCase(Locale.ROOT)
                                .replace(" ", " \t")
                                .replace("\n", " # note\n\n")
                                .getBytes(StandardCharsets.UTF_8),
                        cube.replace("1", "1.0e+00").getBytes(StandardCharsets.UTF_8)))
                .allSatisfy(data -> assertThat(CubeReader.read(data).rgba())
                        .containsExactly(read(cube).rgba()));
    }

    @Test
    void aDomainScalesTheInput() {
        assertThat(at(read("DOMAIN_MIN 0 0 0\nDOMAIN_MAX 2 2 2\n" + LookFiles.CUBE), 1, 0, 0))
                .isEqualTo(new Vec3(0, 0, 0.5));
    }

    @Test
    void aOneDimensionalTableActsOnEachChannelAndBeforeTheOther() {
        ColorTable inverse = read("LUT_1D_SIZE 2\n1 1 1\n0 0 0\n");
        int last = inverse.size() - 1;
        assertThat(at(inverse, last, 0, 0)).isEqualTo(new Vec3(0, 1, 1));
        ColorTable both = read(LookFiles.CUBE.replace("LUT_3D_SIZE 2", "LUT_1D_SIZE 2\nLUT_3D_SIZE 2\n0 0 0\n0.5 1 1"));
        assertThat(at(both, last, 0, 0)).isEqualTo(new Vec3(0, 0, 0.5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "LUT_3D_SIZE 2 | # none | line 3: not a .cube table: LUT_3D_SIZE or LUT_1D_SIZE must come first",
                "LUT_3D_SIZE 2 | LUT_3D_SIZE 3 | it has 8 of the 27 rows that its size calls for",
                "LUT_3D_SIZE 2 | LUT_1D_SIZE 2 | line 5: there are more than the 2 rows that its size calls for",
                "LUT_3D_SIZE 2 | LUT_3D_SIZE 9999 | line 2: 9999 is outside the range 2 to 128",
                "0 1 1 | 0 1 | line 6: expected three numbers",
                "0 1 1 | 0 0,5 1 | line 6: '0,5' is not a number",
                "0 1 1 | 0 nan 1 | line 6: 'nan' is not a number",
                "TITLE | DOMAIN_MAX 1 0 1 # | its domain is empty"
            })
    void aDamagedTableNamesTheLineAndTheCause(String good, String bad, String message) {
        assertThatThrownBy(() -> read(LookFiles.CUBE.replace(good, bad))).hasMessage(message);
    }

    private static ColorTable read(String text) {
        return CubeReader.read(text.getBytes(StandardCharsets.UTF_8));
    }

    private static Vec3 at(ColorTable table, int red, int green, int blue) {
        return Vec3.ofAxes(channel -> table.rgba()[4 * (red + table.size() * (green + table.size() * blue)) + channel]);
    }
}
