package facet.model.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Monitor;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.Looks;
import facet.model.document.ParamPaths;
import facet.model.format.Formats;
import facet.model.history.History;
import facet.model.math.Vec3;
import facet.model.param.ParamGroups;
import facet.model.shader.ShaderRole;
import facet.testing.LookFiles;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedLookTest {
    private static final Document WITH_FILES = ParamPaths.set(
            ParamPaths.set(
                    Scripts.document(Scripts.BLOCK),
                    "sky.file",
                    LookFiles.sample("hdr").toString()),
            "post.grade.table",
            LookFiles.sample("cube").toString());

    @TempDir
    Path folder;

    /** The sample is a released file: it is never rewritten. */
    @Test
    void theSampleOfVersion1OpensWhole() {
        Warnings warnings = new Warnings();
        SavedLook sample = SavedLook.read(Project.resource("samples/look-1.json"), warnings);
        assertThat(warnings.all).isEmpty();
        assertThat(sample.assets()).isEqualTo(WITH_FILES.assets());
        ParamGroups look = sample.values();
        assertThat(List.of(look.get(Sky.ROTATION), look.get(Bloom.STRENGTH))).containsExactly(40.0, 1.25);
        assertThat(look.get(ToneMap.SCHEMA).text(ToneMap.CURVE)).isEqualTo("0,0;0.4,0.6;1,1");
        assertThat(look.get(DepthOfField.POINT)).isEqualTo(new Vec3(1, 2.5, -3));
    }

    @Test
    void theStockLooksDifferAndAreKnownByNameUntilChanged() {
        for (String name : SavedLook.STOCK) {
            Document document = Scripts.document("look.use name=" + name);
            assertThat(Looks.stockName(document)).contains(name);
            assertThat(Looks.stockName(Scripts.on(document, "set sun.azimuth=111")))
                    .isEmpty();
        }
    }

    @Test
    void aDocumentAndASavedLookKeepTheirFilesAfterTheOriginalsAreGone() throws IOException {
        Path original = Files.copy(LookFiles.sample("hdr"), folder.resolve("Ciel d'été.HDR"));
        Document document = ParamPaths.set(WITH_FILES, "sky.file", original.toString());
        Files.delete(original);
        assertThat(document.assets()).containsOnlyKeys("Ciel d'été.HDR", "swap.cube");

        Formats.write(document, folder.resolve("scene.facet"), Monitor.NONE);
        assertThat(Formats.read(folder.resolve("scene.facet"), Monitor.NONE)).isEqualTo(document);
        Looks.of(document, Monitor.NONE).write(folder.resolve("mine.json"));
        assertThat(run(Scripts.document(Scripts.BLOCK), "look.load file=mine.json"))
                .isEqualTo(document);
    }

    @Test
    void aCopyGoesWhenNothingNamesItAndComesBackWithUndo() {
        assertThat(Scripts.on(WITH_FILES, "set sky.file=\"\"").assets()).containsOnlyKeys("swap.cube");
        assertThat(Scripts.on(WITH_FILES, "look.use name=night").assets()).isEmpty();
        assertThat(Scripts.on(WITH_FILES, "look.use name=night", "undo")).isEqualTo(WITH_FILES);
    }

    @Test
    void aScriptAndAWrittenLookFindFilesBesideThem() throws IOException {
        Files.copy(
                LookFiles.sample("hdr"),
                Files.createDirectory(folder.resolve("maps")).resolve("green.hdr"));
        assertThat(run(Document.EMPTY, "set sky.file=maps/green.hdr").assets()).containsOnlyKeys("green.hdr");
        SavedLook written =
                SavedLook.read(look("{'version': 1, 'look': {'sky': {'file': 'maps/green.hdr'}}}"), Monitor.NONE);
        assertThat(written.assets().values())
                .containsExactly(WITH_FILES.assets().get("green.hdr"));
        assertThat(written.values().get(Sun.SCHEMA)).isEqualTo(Sun.SCHEMA.defaults());
    }

    @Test
    void aLookReadsNothingOutsideItsFolder() throws IOException {
        Path outside = Files.copy(LookFiles.sample("hdr"), folder.resolve("outside.hdr"));
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("link.hdr"), outside);
        for (String name : List.of("../outside.hdr", outside.toString(), "link.hdr")) {
            Path file = Files.move(
                    look("{'version': 1, 'look': {'sky': {'file': '" + name + "'}}}"),
                    inner.resolve("look.json"),
                    StandardCopyOption.REPLACE_EXISTING);
            assertThatThrownBy(() -> SavedLook.read(file, Monitor.NONE))
                    .hasMessage(file + ": it names " + name + ", which lies outside its folder");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'version': 1, 'look': { | not valid JSON at line 1",
                "{'name': 'a package'} | not a look: it has no field 'look'",
                "{'version': 2, 'look': {}} | saved by a newer Facet",
                "{'version': 1, 'look': {'sun': {'intensity': -1}}} | sun.intensity: -1 is outside the range",
                "{'version': 1, 'look': {'sun': 3}} | 'sun' must hold a JSON object",
                "{'version': 1, 'look': {'sky': {'file': 'a.hdr'}}} | a.hdr: no such file or folder",
                "{'version': 1, 'look': {'sky': {'file': 'a.hdr'}}, 'files': {'a.hdr': '!'}} | its copy of a.hdr is damaged",
                "{'version': 1, 'look': {'sky': {'file': 'a.hdr'}}, 'files': {'a.hdr': 'Iz8='}} | a.hdr: the file is cut off"
            })
    void aDamagedLookIsNamedWithItsCause(String json, String cause) throws IOException {
        Path file = look(json);
        assertThatThrownBy(() -> SavedLook.read(file, Monitor.NONE)).hasMessageStartingWith(file + ": " + cause);
    }

    @Test
    void whatIsLeftOutIsReported() throws IOException {
        Warnings warnings = new Warnings();
        Path file = look("{'version': 1, 'look': {'rain': {}, 'sun': {'spots': 1}}}");
        SavedLook.read(file, warnings);
        Looks.of(Scripts.withShader(WITH_FILES, ShaderRole.EFFECT, "Mine", "void main() {}"), warnings);
        assertThat(warnings.all)
                .containsExactly(
                        file + ": the unknown group 'rain' has no effect",
                        file + ": the unknown field 'sun.spots' has no effect",
                        "a look holds the stock effects only, so the document's effect shaders were left out");
    }

    private Document run(Document start, String script) {
        return Script.run(History.startingAt(start), script, "test", folder, Monitor.NONE)
                .document();
    }

    private Path look(String json) throws IOException {
        return Files.writeString(folder.resolve("look.json"), json.replace('\'', '"'));
    }
}
