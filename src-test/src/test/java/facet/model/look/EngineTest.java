package facet.model.look;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.Looks;
import facet.model.format.Formats;
import facet.model.history.History;
import facet.testing.Cli;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine is the document's: files keep it, and looks leave it alone. */
class EngineTest {
    private static final Document TRACED = Scripts.on(Document.EMPTY, Scripts.BLOCK);
    private static final Document RASTER = Scripts.on(TRACED, "set render.engine=raster render.bounces=9");

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @ParameterizedTest
    @ValueSource(strings = {"version-1", "version-2", "version-3", "version-4", "frames-4"})
    void aDocumentThatNamesNoEngineIsRasterAndSavesThat(String sample) throws IOException {
        Document old = Formats.read(Project.resource("samples/" + sample + ".facet"), warnings);
        Document saved = Scripts.throughFacetFile(old);

        assertThat(warnings.all).noneMatch(warning -> warning.contains("render"));
        assertThat(List.of(old, saved)).allMatch(each -> each.look().get(Engine.KIND) == Engine.Kind.RASTER);
        assertThat(Look.predatesTracing(old.look())).isTrue();
        assertThat(Look.predatesTracing(saved.look())).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"vox", "gox", "qb", "glb", "obj", "json"})
    void anotherFormatOpensTracedAndDoesNotMissTheEngine(String extension) {
        Path file = folder.resolve("a." + extension);
        Warnings ofTraced = new Warnings();
        Formats.write(TRACED, file, ofTraced);
        Formats.write(RASTER, file, warnings);

        assertThat(warnings.all).isEqualTo(ofTraced.all);
        assertThat(Formats.read(file, Monitor.NONE).look().get(Engine.KIND)).isEqualTo(Engine.Kind.TRACED);
    }

    @Test
    void anImportDoesNotMissTheEngine() {
        Formats.write(RASTER, folder.resolve("a.facet"), warnings);

        assertThat(run(TRACED, "import.model file=a.facet").look()).isEqualTo(TRACED.look());
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void aStockLookKeepsTheEngineAndTheVoxelStyleAndShowsAsChosen() {
        Document night = run(RASTER, "set voxels.bevel=0.2\nlook.use name=night");

        assertThat(night.look().get(Engine.SCHEMA)).isEqualTo(RASTER.look().get(Engine.SCHEMA));
        assertThat(night.look().get(VoxelStyle.BEVEL)).isEqualTo(0.2);
        assertThat(Looks.stockName(night)).contains("night");
    }

    @Test
    void aLookFileHoldsTheVoxelStyleAndNoEngine() throws IOException {
        Looks.of(run(TRACED, "set voxels.bevel=0.2"), warnings).write(folder.resolve("a.json"));

        assertThat(run(RASTER, "look.load file=a.json").look())
                .isEqualTo(RASTER.look().with(VoxelStyle.BEVEL, 0.2));
        assertThat(warnings.all).isEmpty();

        Files.writeString(
                folder.resolve("b.json"), "{\"version\": 1, \"look\": {\"render\": {\"engine\": \"raster\"}}}");
        assertThat(run(TRACED, "look.load file=b.json").look()).isEqualTo(TRACED.look());
        assertThat(warnings.all).singleElement().asString().endsWith("has no effect in a look");
    }

    @Test
    void theOptionChoosesTheEngineUnderAnyLook() {
        Path block = Cli.blockIn(folder);

        assertThat(Cli.succeeding("params", block)).containsPattern("render.engine\\W+traced");
        assertThat(Cli.succeeding("params", block, "--engine", "raster", "--look", "night"))
                .containsPattern("render.engine\\W+raster");
        assertThat(Cli.facet("params", block, "--engine", "cycles").status()).isEqualTo(2);
    }

    private Document run(Document start, String script) {
        return Script.run(History.startingAt(start), script, "test", folder, warnings)
                .document();
    }
}
