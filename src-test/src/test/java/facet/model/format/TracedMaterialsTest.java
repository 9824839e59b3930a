package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.param.ParamValues;
import facet.model.voxel.palette.PaletteEntry;
import facet.testing.Archives;
import facet.testing.Scripts;
import facet.testing.VoxBytes;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The specular share and the medium of palette entries, in files. */
class TracedMaterialsTest {
    private static final Document BLOCK = Scripts.document("voxel.box from=0,0,0 to=3,3,3 entry=1");

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @ParameterizedTest
    @CsvSource({
        "_type _metal _sp 1.25 _spec 0.5, specular=0.25",
        "_type _metal _spec 0.5 _d 0.05, specular=0.5",
        "_type _diffuse _spec 0.5 _d 0.05 _g 0.4 _media 1, specular=0",
        "_type _glass _trans 0.5 _sp 2 _g 0.4, medium=none",
        "_type _glass _trans 0.5 _d 0.03 _g 0.4, medium=absorb density=0.03",
        "_type _glass _trans 0.5 _d 0.03 _g 0.4 _media 3, medium=scatter density=0.03 phase=0.4",
        "_type _blend _trans 0.5 _d 0.1 _sp 2 _media_type _emit, medium=glow density=0.1 specular=1",
        "_type _media _d 0.093 _g -1 _media 1, medium=cloud density=0.093 phase=-0.9",
        "_type _media _media 2, medium=glow density=0.05"
    })
    void aVoxMaterialGivesThoseThatItsTypeUses(String fields, String wanted) throws IOException {
        String[] words = fields.split(" ");
        Map<String, String> material = IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(at -> words[2 * at], at -> words[2 * at + 1]));
        Path file = Files.write(
                folder.resolve("a.vox"),
                new VoxBytes().model(1, 1, 1).chunk("MATL", 1, material).file(150));
        ParamValues read = Formats.read(file, warnings).palette().get(1).values();
        ParamValues expected = PaletteEntry.SCHEMA.defaults().withTexts(wanted);

        assertThat(PaletteEntry.TRACED_ONLY)
                .allSatisfy(param -> assertThat(read.text(param)).isEqualTo(expected.text(param)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "specular=0.3",
                "transparency=0.5",
                "transparency=0.5 specular=0.3 medium=absorb density=2",
                "transparency=0.5 medium=scatter phase=-0.3",
                "transparency=1 medium=cloud density=0.1 phase=0.6",
                "transparency=0.5 medium=glow",
                "transparency=0.5 medium=glow emission=3"
            })
    void voxAndFacetFilesKeepThem(String values) throws IOException {
        Document document = with(values);

        assertThat(through("vox", document).palette().get(1))
                .isEqualTo(document.palette().get(1));
        assertThat(Scripts.throughFacetFile(document)).isEqualTo(document);
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void aCloudThatVoxCannotHoldIsReported() {
        Document back = through("vox", with("transparency=0.5 medium=cloud emission=2"));

        assertThat(back.palette().get(1))
                .isEqualTo(with("transparency=0.5 medium=scatter emission=2")
                        .palette()
                        .get(1));
        assertThat(warnings.all).singleElement().asString().endsWith("written as milky glass");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gox", "glb", "obj", "json"})
    void otherFormatsSayWhenTheyLoseOneThatShows(String extension) {
        through(extension, Scripts.on(with("medium=cloud"), "set palette.2.specular=1"));
        assertThat(warnings.all).noneMatch(warning -> warning.contains("specular"));

        through(extension, with("transparency=0.5 medium=cloud"));
        assertThat(warnings.all)
                .anyMatch(warning -> warning.endsWith("the specular values and media of materials were left out"));
    }

    @Test
    void aFacetFileHoldsOnlyThoseThatAreSet() throws IOException {
        through("facet", with("specular=0.3"));

        assertThat(Json.objects(Archives.scene(folder.resolve("a.facet")), "palette")
                        .get(0)
                        .keySet())
                .contains("specular", "roughness")
                .doesNotContain("medium", "density", "phase");
    }

    private static Document with(String values) {
        return Scripts.on(BLOCK, "set palette.1." + values.replace(" ", " palette.1."));
    }

    private Document through(String extension, Document document) {
        Path file = folder.resolve("a." + extension);
        Formats.write(document, file, warnings);
        return Formats.read(file, Monitor.NONE);
    }
}
