package facet.model.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The encodings that docs/files.md promises. Statistical detectors misread many of these texts. */
class TextsTest {
    static Stream<Named<String>> westernTexts() {
        return Stream.of(
                Named.of("nothing", ""),
                Named.of("one letter", "a"),
                Named.of("a short name", "Tür"),
                Named.of("signs that Latin-1 lacks", "Tür €"),
                Named.of("pure ASCII", "voxel.box from=0,0,0 to=3,3,3 color=#ff0000\n"),
                Named.of("a script", "add.block name=\"señal\"\n"),
                Named.of("a material", "newmtl Château\nKd 0.8 0.2 0.1\nmap_Kd Château.png\n"),
                Named.of("a palette", "GIMP Palette\nName: São João\n255 0 0 Red\n"),
                Named.of("JSON", "{\"name\":\"Größe\",\"version\":1}"),
                Named.of(
                        "a long mesh, with a letter at its end",
                        "v 0.125 1.5 -2.25\n".repeat(2000) + "usemtl fenêtre\n"),
                Named.of(
                        "a long shader, with a letter at its end",
                        "// The light is added to the colour of the sky.\n".repeat(400) + "// bœuf\n"));
    }

    @ParameterizedTest
    @MethodSource("westernTexts")
    void textReadsTheSameInEveryEncoding(String text) {
        assertReadsInUnicode(text, text);
        assertThat(Texts.decode(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void anyScriptAndLineEndIsRead(String end) {
        assertReadsInUnicode("name=騎士" + end + "next\r\nдом\rlast", "name=騎士\nnext\nдом\nlast");
    }

    private static void assertReadsInUnicode(String saved, String read) {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            for (String mark : List.of("", "\uFEFF")) {
                assertThat(Texts.decode((mark + saved).getBytes(Charset.forName(charset))))
                        .as("%s %s a mark", charset, mark.isEmpty() ? "without" : "with")
                        .isEqualTo(read);
            }
        }
    }
}
