package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Layer;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.document.VoxelPlacement;
import facet.model.format.voxel.vox.VoxFormat;
import facet.model.math.Cell;
import facet.model.param.Rgb;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.VoxBytes;
import facet.testing.Warnings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class VoxFormatTest {
    private final Warnings warnings = new Warnings();

    @ParameterizedTest
    @ValueSource(ints = {150, 200})
    void zUpBecomesYUpWithoutMirroring(int version) {
        byte[] file = new VoxBytes()
                .chunk("WHAT", 1, 2)
                .model(2, 2, 2, 0, 0, 0, 1, 1, 0, 0, 2, 0, 0, 1, 3, 0, 1, 0, 4)
                .colors(0xff0000, 0x00ff00, 0x0000ff, 0xffffff)
                .file(version);
        assertThat(Scripts.worldVoxels(read(file)))
                .containsExactlyInAnyOrder("-1,0,0 #ff0000", "0,0,0 #00ff00", "-1,1,0 #0000ff", "-1,0,-1 #ffffff");
    }

    @Test
    void aModelTooLargeForTheFileIsRefusedBeforeAnyOfItIsBuilt(@TempDir Path empty) {
        Document cube = Scripts.document("voxel.box from=0,0,0 to=1023,1023,1023");
        assertThatThrownBy(() -> Formats.write(cube, empty.resolve("cube.vox"), Monitor.NONE))
                .hasMessageEndingWith("larger than the limit of 2 GB");
        assertThat(empty).isEmptyDirectory();
    }

    @Test
    void aFileWithoutColoursUsesTheDefaultPalette() {
        Palette palette = read(new VoxBytes().model(1, 1, 1, 0, 0, 0, 1)).palette();
        assertThat(IntStream.of(1, 2, 7, 37, 215, 216, 226, 236, 246, 255)
                        .mapToObj(number -> palette.get(number).color().toString()))
                .containsExactly(
                        "#ffffff", "#ffffcc", "#ffccff", "#ccffff", "#000033", "#ee0000", "#00ee00", "#0000ee",
                        "#eeeeee", "#111111");
    }

    @Test
    void allFortyEightTurnsAndMirrorsPlaceVoxelsAsTheFormatSaysAndAreWrittenBack() {
        int[] fromPivot = {0 - 1, 3 - 2, 4 - 2};
        int[] step = {10, -20, 30};
        List<Integer> codes = IntStream.range(0, 128)
                .filter(code -> (code & 3) != 3 && (code >> 2 & 3) != 3 && (code & 3) != (code >> 2 & 3))
                .boxed()
                .toList();
        assertThat(codes).hasSize(48);
        for (int code : codes) {
            int[] columns = {code & 3, code >> 2 & 3, 3 - (code & 3) - (code >> 2 & 3)};
            Cell theirs = Cell.ofAxes(row -> (int) Math.floor(
                    ((code >> (4 + row) & 1) == 0 ? 1 : -1) * (fromPivot[columns[row]] + 0.5) + step[row]));
            Document document = read(new VoxBytes()
                    .model(3, 4, 5, 0, 3, 4, 1)
                    .root(2)
                    .transform(2, Map.of(), 3, 0, Map.of("_r", "" + code, "_t", "10 -20 30"))
                    .shape(3, 0));
            assertThat(Scripts.worldVoxels(document))
                    .containsExactly(new Cell(theirs.x(), theirs.z(), -theirs.y() - 1) + " #ffffff");
            assertThat(Scripts.worldVoxels(roundTrip(document))).isEqualTo(Scripts.worldVoxels(document));
        }
    }

    @Test
    void namesGroupsInstancesLayersAndHiddenNodesAreKeptBothWays() {
        Document first = read(new VoxBytes()
                .model(1, 1, 1, 0, 0, 0, 1)
                .root(2, 6)
                .transform(2, Map.of("_name", "Crew"), 3, 0, Map.of("_t", "5 0 0"))
                .group(3, 4, 7)
                .transform(4, Map.of("_name", "騎士"), 5, 0, Map.of("_t", "1 0 0"))
                .shape(5, 0)
                .transform(7, Map.of("_hidden", "1"), 5, 0, Map.of())
                .transform(6, Map.of("_name", "Prop"), 5, 1, Map.of())
                .chunk("LAYR", 0, Map.of("_name", "Main"), -1)
                .chunk("LAYR", 1, Map.of("_name", "Spare", "_hidden", "1"), -1));
        for (Document document : List.of(first, roundTrip(first))) {
            assertThat(document.allNodes().map(SceneNode::name)).containsExactly("Crew", "騎士", "Model 1", "Prop");
            assertThat(document.models()).hasSize(1);
            assertThat(document.layers()).extracting(Layer::name).containsExactly("Main", "Spare");
            assertThat(PosedScene.of(document).placements())
                    .extracting(VoxelPlacement::visible)
                    .containsExactly(true, false, false);
            assertThat(Scripts.worldVoxels(document))
                    .containsExactly("0,0,-1 #ffffff", "5,0,-1 #ffffff", "6,0,-1 #ffffff");
        }
    }

    @Test
    void aNewObjectStaysVisibleWhenTheFirstLayerIsHidden() {
        Document opened = read(new VoxBytes().model(1, 1, 1).chunk("LAYR", 0, Map.of("_hidden", "1"), -1));
        assertThat(PosedScene.of(roundTrip(Scripts.on(opened, "add.block"))).placements())
                .allMatch(VoxelPlacement::visible);
    }

    @Test
    void whatCouldNotBeReadBackIsNotWritten() {
        assertThatThrownBy(() -> roundTrip(Scripts.document(Scripts.BLOCK, "set nodes.Model.position=2000000,0,0")))
                .hasMessageContaining("1,000,000 cells");
    }

    @Test
    void materialsAreReadInTheirNewAndOldSpellings() {
        Palette palette = read(new VoxBytes()
                        .model(1, 1, 1)
                        .chunk("MATL", 1, Map.of("_type", "_metal", "_metal", "0.7", "_rough", "0.2", "_emit", "1"))
                        .chunk("MATL", 2, Map.of("_type", "_glass", "_weight", "0.8", "_ior", "0.5"))
                        .chunk("MATL", 3, Map.of("_type", "_emit", "_emit", "0.5", "_flux", "2"))
                        .chunk("MATL", 4, Map.of("_rough", "0.1", "_metal", "1"))
                        .chunk("MATT", 5, 1, 0.5f, 2, 0.25f))
                .palette();
        assertThat(IntStream.rangeClosed(1, 5)
                        .mapToObj(palette::get)
                        .map(entry -> Stream.of(
                                        PaletteEntry.ROUGHNESS,
                                        PaletteEntry.METALLIC,
                                        PaletteEntry.EMISSION,
                                        PaletteEntry.TRANSPARENCY,
                                        PaletteEntry.IOR)
                                .map(entry::get)
                                .toList()))
                .containsExactly(
                        List.of(0.2, 0.7, 0.0, 0.0, 1.3),
                        List.of(0.1, 0.0, 0.0, 0.8, 1.5),
                        List.of(0.8, 0.0, 4.0, 0.0, 1.3),
                        List.of(0.8, 0.0, 0.0, 0.0, 1.3),
                        List.of(0.25, 0.5, 0.0, 0.0, 1.3));
    }

    @Test
    void materialsAndTheOrderOfSwatchesSurviveWriting() {
        Document document = Scripts.document(
                Scripts.BLOCK,
                "palette.sort by=lightness",
                "set palette.1.roughness=0.3 palette.2.metallic=1 palette.3.emission=13 palette.4.transparency=0.4 palette.4.ior=1.7 palette.5.emission=1 palette.5.metallic=0.5 palette.5.transparency=0.1");
        Palette written = roundTrip(document).palette();
        assertThat(written.entries().subList(0, 81))
                .isEqualTo(document.palette().entries());
        assertThat(written.order().subList(0, 81)).isEqualTo(document.palette().order());
    }

    @Test
    void furtherModelsWithoutAGraphAreFramesAndAreKept() {
        Document document =
                roundTrip(read(new VoxBytes().model(1, 1, 1, 0, 0, 0, 1).model(3, 3, 3, 0, 0, 0, 1, 2, 2, 2, 1)));
        assertThat(Summary.of(document).voxels()).isEqualTo(1);
        assertThat(document.nodes().get(0).voxels().orElseThrow().frames())
                .extracting(frame -> document.model(frame.model()).count())
                .containsExactly(1L, 2L);
    }

    @Test
    void aModelOver256CellsIsSplit() {
        Document wide =
                Scripts.document("voxel.line from=-300,0,-5 to=400,270,9 radius=1", "set nodes.Model.rotation=90,0,0");
        Document written = roundTrip(wide);
        assertThat(written.models().size()).isGreaterThan(2);
        assertThat(Scripts.worldVoxels(written)).isEqualTo(Scripts.worldVoxels(wide));
    }

    @Test
    void whatTheFormatCannotHoldIsReportedOnce() {
        Stream<String> rainbow = IntStream.range(0, 300)
                .mapToObj(i ->
                        "voxel.brush at=" + i % 20 + ",0," + i / 20 + " color=" + Rgb.of(i % 20 * 13, i / 20 * 17, 7));
        Document document = Scripts.on(
                Scripts.document(rainbow.toArray(String[]::new)),
                "voxel.box from=0,0,0 to=2,0,0 mode=face side=+y entry=1",
                "set nodes.Model.rotation=10,0,0");
        assertThat(Summary.of(roundTrip(document)))
                .extracting(Summary::voxels, Summary::colors)
                .containsExactly(300L, 255);
        assertThat(warnings.all)
                .containsExactly(
                        "the format holds 255 colours, so the 300 in use were reduced to similar ones",
                        "the format has no face paint, so 3 faces took the colour of the voxel",
                        "'Model' was put on whole cells and quarter turns, at its original size");
    }

    static Stream<Arguments> damaged() {
        return Stream.of(
                Arguments.of(
                        new VoxBytes().chunk("SIZE", 1, 1, 1).chunk("XYZI", Integer.MAX_VALUE, 0),
                        "its XYZI chunk declares more than it holds"),
                Arguments.of(new VoxBytes().chunk("XYZI", 0), "come before its size"),
                Arguments.of(new VoxBytes().root(0), "contains itself"),
                Arguments.of(new VoxBytes().root(9), "missing node 9"),
                Arguments.of(new VoxBytes().root(2).shape(2, 4), "a model that the file lacks"),
                Arguments.of(new VoxBytes().transform(0, Map.of(), 1, 0, Map.of("_r", "0")), "impossible rotation"));
    }

    @ParameterizedTest
    @MethodSource("damaged")
    void aDamagedFileIsRefusedWithItsCause(VoxBytes file, String cause) {
        assertThatThrownBy(() -> read(file)).isInstanceOf(FacetException.class).hasMessageContaining(cause);
    }

    @Property(seed = "11", tries = 600)
    void changedBytesGiveADocumentThatSavesOrAClearError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] file = new VoxBytes()
                .model(2, 2, 2, 1, 1, 1, 1)
                .root(2)
                .transform(2, Map.of("_name", "A"), 3, 0, Map.of("_r", "17", "_t", "1 2 3"))
                .shape(3, 0)
                .chunk("LAYR", 0, Map.of("_color", "1 2 3"), -1)
                .chunk("MATL", 1, Map.of("_type", "_emit", "_emit", "0.5", "_flux", "2"))
                .file(150);
        file[random.nextInt(file.length)] = (byte) random.nextInt(256);
        Document document;
        try {
            document = read(file);
        } catch (FacetException refused) {
            return;
        }
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        Formats.NATIVE.write(document, saved, Monitor.NONE);
        assertThat(Formats.NATIVE.read(saved.toByteArray(), "test", Monitor.NONE))
                .isEqualTo(document);
    }

    @Test
    void everyRealFileHasItsKnownContentAndSurvivesWriting() throws IOException {
        List<String> rows = Files.readAllLines(Project.corpus("expected.tsv"));
        assertThat(rows).hasSizeGreaterThan(1);
        for (String row : rows.subList(1, rows.size())) {
            String[] fields = row.split("\t");
            Document document = Formats.read(Project.corpus("vox/" + fields[0]), Monitor.NONE);
            Summary summary = Summary.of(document);
            Cell size = Cell.containing(summary.size());
            assertThat(List.of(
                            summary.objects() + "",
                            summary.voxels() + "",
                            size.x() + "x" + size.z() + "x" + size.y(),
                            summary.colors() + ""))
                    .as(fields[0])
                    .isEqualTo(List.of(fields).subList(2, 6));
            Document written = roundTrip(document);
            assertThat(Scripts.worldVoxels(written).equals(Scripts.worldVoxels(document)))
                    .as(fields[0])
                    .isTrue();
            assertThat(written.palette()).as(fields[0]).isEqualTo(document.palette());
        }
    }

    private Document read(VoxBytes file) {
        return read(file.file(150));
    }

    private Document read(byte[] file) {
        return new VoxFormat().read(file, "test", Monitor.NONE);
    }

    private Document roundTrip(Document document) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new VoxFormat().write(document, out, warnings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return read(out.toByteArray());
    }
}
