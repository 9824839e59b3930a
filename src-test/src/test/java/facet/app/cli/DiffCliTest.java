package facet.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.testing.Cli;
import facet.testing.Pictures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffCliTest {
    @TempDir
    Path folder;

    private Path expected;
    private Path tested;

    /** Of a hundred pixels, one is off by 3 levels and one by 40. A third hides another colour. */
    @BeforeEach
    void writePictures() {
        int[] pixels = new int[100];
        Arrays.fill(pixels, 1, 100, 0xff808080);
        expected = save("expected.png", new Picture(10, 10, pixels.clone()));
        pixels[0] = 0x00ff0000;
        pixels[11] = 0xff808380;
        pixels[22] = 0xffa88080;
        tested = save("tested.PNG", new Picture(10, 10, pixels));
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 2, 1", "2, 0, 2, 1", "3, 0, 1, 1", "40, 0, 0, 0", "3, 1, 1, 0", "0, 1.9, 2, 1"})
    void theToleranceAndTheAllowedShareDecide(int tolerance, double allowed, int pixels, int status) {
        Cli.Result result = Cli.facet("diff", expected, tested, "--tolerance", tolerance, "--allow", allowed, "--json");
        assertThat(result.status()).isEqualTo(status);
        assertThat(result.out().strip())
                .isEqualTo("{\"match\":%s,\"pixels\":%d,\"percent\":%d.0,\"largest\":40}", status == 0, pixels, pixels);
    }

    @Test
    void theDifferenceImageMarksWhatCounts() {
        Path marks = folder.resolve("marks.png");
        assertThat(Cli.facet("diff", expected, tested, "--tolerance", 5, "-o", marks)
                        .out())
                .contains("differ: 1 pixel (1.000%)");
        Picture picture = Picture.decode(UserFiles.read(marks));
        assertThat(Pictures.count(picture, 0xff00ff)).isEqualTo(1);
        assertThat(Pictures.at(picture, 2, 2)).hasToString("#ff00ff");
    }

    @Test
    void anotherSizeOrADamagedFileIsNamed() throws IOException {
        Path small = save("small.png", new Picture(1, 1, new int[1]));
        assertThat(Cli.facet("diff", expected, small))
                .isEqualTo(new Cli.Result(
                        1, "", "facet: " + expected + " and " + small + ": the sizes differ: 10x10 and 1x1\n"));
        Files.writeString(small, "words");
        assertThat(Cli.facet("diff", expected, small).err()).startsWith("facet: " + small + ": not a PNG");
        assertThat(Cli.facet("diff", expected, tested, "-o", expected).err()).contains("is an input of this job");
    }

    private Path save(String name, Picture picture) {
        Pictures.save(picture, folder.resolve(name));
        return folder.resolve(name);
    }
}
