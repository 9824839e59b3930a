package facet.model.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.FacetException;
import facet.model.base.UserFiles;
import facet.testing.LookFiles;
import facet.testing.Project;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RadianceReaderTest {
    /** One row of 8: red repeats 128, green counts up, blue is 0, and the exponent makes 128 worth 1. */
    private static final byte[] CODED =
            LookFiles.radiance("-Y 1 +X 8", 2, 2, 0, 8, 136, 128, 8, 0, 16, 32, 48, 64, 80, 96, 112, 136, 0, 136, 129);

    @Test
    void flatPixelsAreReadFromTheBottomUpInEitherOrder() {
        float[] greenUnderRed = {0, 4, 0, 1, 1, 0, 0, 1};
        assertThat(RadianceReader.read(LookFiles.radiance("-Y 2 +X 1", 128, 0, 0, 129, 0, 128, 0, 131))
                        .rgba())
                .containsExactly(greenUnderRed);
        assertThat(RadianceReader.read(LookFiles.radiance("+Y 2 +X 1", 0, 128, 0, 131, 128, 0, 0, 129))
                        .rgba())
                .containsExactly(greenUnderRed);
    }

    @Test
    void runsAndLiteralsAreDecoded() {
        float[] rgba = RadianceReader.read(CODED).rgba();
        for (int x = 0; x < 8; x++) {
            assertThat(Arrays.copyOfRange(rgba, 4 * x, 4 * x + 4)).containsExactly(1, x / 8f, 0, 1);
        }
    }

    @Test
    void theOldRunsRepeatThePixelBeforeAndCountInBase256() {
        float[] rgba = RadianceReader.read(
                        LookFiles.radiance("-Y 1 +X 260", 128, 0, 0, 129, 1, 1, 1, 2, 1, 1, 1, 1, 0, 128, 0, 129))
                .rgba();
        assertThat(Arrays.copyOfRange(rgba, 4 * 258, 4 * 260)).containsExactly(1, 0, 0, 1, 0, 1, 0, 1);
    }

    @Test
    void aHeaderWithWindowsLineEndsIsRead() {
        byte[] data = "#?RGBE\r\n# a note\r\nFORMAT=32-bit_rle_rgbe\r\n\r\n-Y 1 +X 1\r\n%c%c%c%c"
                .formatted(128, 0, 0, 129)
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThat(RadianceReader.read(data).rgba()).containsExactly(1, 0, 0, 1);
    }

    @Test
    void theBrightestPixelStillFitsAHalfFloat() {
        assertThat(RadianceReader.read(LookFiles.radiance("-Y 1 +X 1", 255, 255, 255, 255))
                        .rgba()[0])
                .isBetween(50_000f, 65_504f);
    }

    @Test
    void aRealPanoramaIsBrighterAboveAndAnEvenOneBlursToItself() {
        Panorama even = RadianceReader.read(LookFiles.radiance("-Y 1 +X 1", 128, 64, 32, 129))
                .blurred();
        IntStream.range(0, even.rgba().length / 4)
                .forEach(texel -> assertThat(even.rgba()[4 * texel + 1]).isCloseTo(0.5f, within(1e-4f)));

        Panorama venice = RadianceReader.read(UserFiles.read(Project.corpus("hdr/venice_sunset_1k.hdr")));
        assertThat(List.of(venice.width(), venice.height())).containsExactly(1024, 512);
        float[] halves = venice.resized(1, 2).rgba();
        assertThat(halves[6]).isGreaterThan(2 * halves[2]);
    }

    @Test
    void aFileCutAnywhereIsRefused() {
        for (int length = 2; length < CODED.length; length++) {
            byte[] cut = Arrays.copyOf(CODED, length);
            assertThatThrownBy(() -> RadianceReader.read(cut)).hasMessage("the file is cut off");
        }
    }

    @Property(seed = "5", tries = 500)
    void aDamagedByteGivesFiniteLightOrAPlainError(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] data = CODED.clone();
        data[random.nextInt(data.length)] = (byte) random.nextInt(256);
        try {
            float[] rgba = RadianceReader.read(data).rgba();
            assertThat(IntStream.range(0, rgba.length)).allMatch(i -> Float.isFinite(rgba[i]) && rgba[i] >= 0);
        } catch (FacetException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "#?RADIANCE | PNG | not a Radiance .hdr picture",
                "rgbe | xyze | its pixels are not RGB (FORMAT=32-bit_rle_xyze)",
                "-Y 1 +X 8 | 8 by 1 | the header does not end in a size such as '-Y 512 +X 1024'",
                "-Y 1 +X 8 | -Y 0 +X 8 | its size, 8 × 0, is not within 1 to 16,384 each way",
                "-Y 1 +X 8 | -Y 16384 +X 16384 | the file is cut off",
                "-Y 1 +X 8 | -Y 1 +X 9 | row 1 is damaged"
            })
    void aDamagedFileSaysWhatIsWrong(String good, String bad, String message) {
        byte[] data = new String(CODED, StandardCharsets.ISO_8859_1)
                .replace(good, bad)
                .getBytes(StandardCharsets.ISO_8859_1);
        assertThatThrownBy(() -> RadianceReader.read(data)).hasMessage(message);
    }
}
