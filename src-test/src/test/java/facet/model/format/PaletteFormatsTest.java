package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.command.voxel.PaletteCommands;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.palette.PaletteFormats;
import facet.model.param.Rgb;
import facet.model.voxel.palette.Palette;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteFormatsTest {
    private static final List<Rgb> TWO = List.of(new Rgb(0xff8000), new Rgb(0x010203));

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"gpl", "HEX", "pal", "png"})
    void coloursSurviveInOrderRepeatsToo(String extension) {
        List<Rgb> colors = Lists.concat(TWO, TWO);
        Path file = folder.resolve("palette." + extension);
        PaletteFormats.write(Palette.ofColors(colors), ForeignData.NONE, file, Monitor.NONE);
        assertThat(PaletteFormats.read(file).colors()).isEqualTo(colors);
    }

    static Stream<Arguments> asOthersWriteThem() {
        return Stream.of(
                Arguments.of(
                        "a.gpl",
                        "\uFEFFGIMP Palette\r\nName: Two\r\nColumns: 2\r\n# note\r\n\r\n255 128   0\tOrange: bright\r\n  1   2   3\r\n"),
                Arguments.of("named-wrongly.pal", "GIMP Palette\nChannels: RGBA\n255 128 0 255 a\n1 2 3 255 b"),
                Arguments.of("a.hex", "#FF8000\n\n 010203 \n"),
                Arguments.of("a.pal", "JASC-PAL\r\n0100\r\n2\r\n255 128 0\r\n1 2 3\r\n"));
    }

    @ParameterizedTest
    @MethodSource("asOthersWriteThem")
    void ordinaryVariationsReadTheSame(String name, String text) throws IOException {
        assertThat(PaletteFormats.read(Files.writeString(folder.resolve(name), text))
                        .colors())
                .isEqualTo(TWO);
        assertThat(PaletteFormats.read(Files.writeString(folder.resolve(name), text, StandardCharsets.UTF_16LE))
                        .colors())
                .isEqualTo(TWO);
    }

    @Test
    void theBinaryPalFormatsAreRead() throws IOException {
        byte[] riff = HexFormat.of().parseHex("524946461c00000050414c20646174610c00000000030200ff80000001020300");
        assertThat(PaletteFormats.read(Files.write(folder.resolve("riff.pal"), riff))
                        .colors())
                .isEqualTo(TWO);
        assertThat(PaletteFormats.read(Files.write(
                                folder.resolve("bare.pal"),
                                Arrays.copyOf(HexFormat.of().parseHex("ff8000010203"), 768)))
                        .colors())
                .hasSize(256)
                .startsWith(TWO.get(0), TWO.get(1));
        assertThat(PaletteFormats.read(Files.write(
                                folder.resolve("short.pal"), HexFormat.of().parseHex("ff8000010203")))
                        .colors())
                .isEqualTo(TWO);
    }

    @Test
    void aGimpPaletteKeepsItsHeaderAndTheNamesOfItsColours() throws IOException {
        String before = "GIMP Palette\nName: Fruit\nColumns: 3\n# By Ada\n255 128 0\tRipe orange\n";
        Path file = Files.writeString(folder.resolve("a.gpl"), before);
        Document loaded = Scripts.on(
                Document.EMPTY.withPalette(Palette.ofColors(TWO)),
                PaletteCommands.LOAD.line().with(PaletteCommands.FILE, file).toString());
        PaletteFormats.write(loaded.palette(), loaded.foreignData(), file, Monitor.NONE);
        assertThat(file).hasContent(before + "1 2 3\t#010203\n");
    }

    @Test
    void anEnlargedStripGivesEachColourOnce() {
        Path file = folder.resolve("large.png");
        Pictures.save(
                new Picture(
                        4, 2, new int[] {0xffff8000, 0xffff8000, 0xff010203, 0, 0xffff8000, 0xffff8000, 0xff010203, 0}),
                file);
        assertThat(PaletteFormats.read(file).colors()).isEqualTo(TWO);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.gpl | GIMP Palette/1 2 3/1 2 300 | line 3 is not a colour",
                "a.hex | '' | holds no colours",
                "a.pal | 1 2 3/4 5 6/ | not a JASC, RIFF or bare palette",
                "a.png | text | not a PNG picture, or a damaged one",
                "a.pal | JASC-PAL/0100/3/1 2 3 | the file is cut off: it declares 3 colours and holds 1"
            })
    void aBadPaletteIsNamedWithItsCause(String name, String lines, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve(name), lines.replace('/', '\n'));
        assertThatThrownBy(() -> PaletteFormats.read(file).colors()).hasMessage(file + ": " + cause);
    }

    @ParameterizedTest
    @CsvSource({"Pico8.gpl, 16", "db32.gpl, 32", "Tango-Palette.gpl, 29", "nippon.png, 256"})
    void realPalettesAreRead(String name, int count) {
        assertThat(PaletteFormats.read(Project.corpus("palette/" + name)).colors())
                .hasSize(count);
    }
}
