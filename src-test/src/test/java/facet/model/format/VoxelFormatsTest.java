package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Summary;
import facet.model.document.VoxelInstance;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Side;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.VoxelModel;
import facet.model.voxel.palette.Palette;
import facet.model.voxel.palette.PaletteEntry;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every voxel format but {@code .vox} and {@code .facet}. */
class VoxelFormatsTest {
    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    /** Scattered voxels on both sides of the origin, in a turned and moved object. */
    private static Document scatter(long seed, List<PaletteEntry> entries) {
        Random random = new Random(seed);
        VoxelBuilder model = new VoxelBuilder();
        for (int i = 0; i < 400; i++) {
            model.set(
                    random.nextInt(40) - 20,
                    random.nextInt(7) - 2,
                    random.nextInt(19) - 12,
                    1 + random.nextInt(entries.size()));
        }
        SceneNode node = SceneNode.named(1, "Scatter", VoxelInstance.of(1))
                .withTransform(Transform.of(
                        GridTransform.turning(random.nextInt(3), 1).then(GridTransform.moving(new Cell(3, -5, 7)))));
        return Document.EMPTY
                .withPalette(Palette.of(entries))
                .withModel(1, model.build())
                .withNodes(List.of(node));
    }

    private static List<PaletteEntry> trueColors(long seed) {
        return new Random(seed)
                .ints(300)
                .mapToObj(color -> PaletteEntry.of(new Rgb(color)))
                .toList();
    }

    private Document through(Document document, String name) {
        Formats.write(document, folder.resolve(name), warnings);
        return Formats.read(folder.resolve(name), warnings);
    }

    private Document through(Document document, String name, String variant) {
        Path file = folder.resolve(name);
        Formats.write(
                document,
                file,
                variant.isEmpty()
                        ? Formats.forWriting(file)
                        : Objects.requireNonNull(
                                Formats.forWriting(file).variants().get(variant)),
                warnings);
        return Formats.read(file, warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.qb", "a.qbt", "a.GOX", "a.Glw", "a.png"})
    void cellsAndTrueColoursComeBack(String name) {
        for (long seed = 0; seed < 2; seed++) {
            Document document = scatter(seed, trueColors(seed));
            assertThat(Scripts.worldVoxels(through(document, name))).isEqualTo(Scripts.worldVoxels(document));
        }
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void binvoxKeepsCellsAndSaysThatColoursAreLost() {
        Document document = scatter(5, List.of(GridImport.PLAIN));
        assertThat(Scripts.worldVoxels(through(document, "a.binvox"))).isEqualTo(Scripts.worldVoxels(document));
        assertThat(warnings.all).isEmpty();
        Document rod = Scripts.document("voxel.box from=0,0,0 to=1,2,1100 color=#ff0000");
        assertThat(Scripts.cells(through(rod, "a.binvox").activeModel())).isEqualTo(Scripts.cells(rod.activeModel()));
        assertThat(warnings.all).singleElement().asString().contains("no colours");
    }

    @ParameterizedTest
    @CsvSource({"schem, v2", "schem, v3", "litematic, ''", "nbt, ''"})
    void coloursBecomeNearBlocksWhichThenComeBackExactly(String extension, String version) {
        Document document = scatter(6, trueColors(6));
        Document blocks = through(document, "a." + extension, version);
        assertThat(Scripts.worldVoxels(blocks).stream().map(voxel -> voxel.replaceFirst(" .*", "")))
                .isEqualTo(Scripts.worldVoxels(document).stream()
                        .map(voxel -> voxel.replaceFirst(" .*", ""))
                        .toList());
        assertThat(Scripts.worldVoxels(through(blocks, "b." + extension, version)))
                .isEqualTo(Scripts.worldVoxels(blocks));
        assertThat(warnings.all).singleElement().asString().contains("a." + extension + ": the format holds blocks");
        Document red =
                through(Scripts.document("voxel.box from=0,0,0 to=0,0,0 color=#a02020"), "c." + extension, version);
        assertThat(Scripts.worldVoxels(red)).containsExactly("0,0,0 #a12723");
    }

    @ParameterizedTest
    @ValueSource(strings = {"qb", "qbt", "qef", "gox", "binvox", "schem", "litematic", "nbt", "glw", "png"})
    void theContentWinsAndAnEmptyDocumentStaysEmpty(String extension) throws IOException {
        assertThat(Summary.of(through(Document.EMPTY, "empty." + extension)).voxels())
                .isZero();
        Formats.write(
                Scripts.document("voxel.box from=0,0,0 to=3,1,2 color=#ff0000"),
                folder.resolve("a." + extension),
                warnings);
        Path misnamed = Files.copy(folder.resolve("a." + extension), folder.resolve("b.vox"));
        assertThat(Summary.of(Formats.read(misnamed, warnings)).voxels()).isEqualTo(24);
    }

    @ParameterizedTest
    @ValueSource(strings = {"qb", "qbt", "gox", "binvox", "schem", "litematic", "nbt", "glw", "png"})
    void aCutFileIsNamedAndADamagedOneNeverCrashes(String extension) throws IOException {
        Path file = folder.resolve("a." + extension);
        Formats.write(Scripts.document("voxel.box from=0,0,0 to=3,1,2 color=#ff0000"), file, warnings);
        byte[] whole = Files.readAllBytes(file);
        for (int length : new int[] {3, 20, whole.length / 2}) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> Formats.read(file, warnings))
                    .isInstanceOf(FacetException.class)
                    .hasMessageStartingWith(file + ": ");
        }
        Random random = new Random(7);
        for (int i = 0; i < 60; i++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(Math.min(600, damaged.length))] = (byte) random.nextInt();
            Throwable failure = org.assertj.core.api.Assertions.catchThrowable(
                    () -> Formats.forWriting(file).read(damaged, "a", Monitor.NONE));
            assertThat(Optional.ofNullable(failure).filter(thrown -> !(thrown instanceof FacetException)))
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.qb", "a.qbt", "a.gox"})
    void oddNamesSurviveAndOverlongOnesAreCutBetweenLetters(String file) {
        Document block = Scripts.document(Scripts.BLOCK);
        SceneNode node = block.nodes().get(0);
        String odd = "騎士 \"x\"\r\n#2";
        assertThat(through(block.withNode(node.with(SceneNode.NAME, odd)), file)
                        .nodes()
                        .get(0)
                        .name())
                .isEqualTo(odd);
        assertThat(warnings.all).isEmpty();
        assertThat(through(block.withNode(node.with(SceneNode.NAME, "é".repeat(200))), file)
                        .nodes()
                        .get(0)
                        .name())
                .isEqualTo("é".repeat(127));
        assertThat(warnings.all).singleElement().asString().contains("a name that the format cannot hold");
    }

    @Test
    void whatIsLeftOutIsListed() {
        Document document =
                Scripts.document(Scripts.BLOCK, "node.duplicate", "node.duplicate", "set nodes.Model.visible=false");
        int red = document.activeModel().get(Cell.ORIGIN);
        through(Scripts.on(document, "set palette." + red + ".metallic=1"), "a.png");
        assertThat(String.join("\n", warnings.all))
                .contains("1 hidden object", "1 material", "2 objects were merged, which covered 1,000 voxels");
    }

    @Test
    void goxelKeepsMaterialsHiddenObjectsAndTheCamera() {
        List<PaletteEntry> entries = List.of(
                PaletteEntry.of(new Rgb(0xff8000)).with(PaletteEntry.EMISSION, 3.5),
                PaletteEntry.of(new Rgb(0x0080ff)).with(PaletteEntry.TRANSPARENCY, 0.6),
                PaletteEntry.of(new Rgb(0x808080))
                        .with(PaletteEntry.METALLIC, 1.0)
                        .with(PaletteEntry.ROUGHNESS, 0.3));
        Document document = Scripts.on(
                scatter(8, entries), "set nodes.Scatter.visible=false view.fit=false view.yaw=-120 view.target=1,2,3");
        Document read = through(document, "a.gox");
        assertThat(Scripts.worldVoxels(read)).isEqualTo(Scripts.worldVoxels(document));
        assertThat(read.palette().entries()).containsExactlyInAnyOrderElementsOf(entries);
        assertThat(read.nodes()).hasSize(3).noneMatch(node -> node.get(SceneNode.VISIBLE));
        assertThat(read.view().get(Viewpoint.YAW)).isCloseTo(-120, within(0.01));
        assertThat(read.view().get(Viewpoint.PITCH)).isCloseTo(-26, within(0.01));
        assertThat(read.view().get(Viewpoint.TARGET).minus(new Vec3(1, 2, 3)).length())
                .isLessThan(0.01);
        assertThat(warnings.all).singleElement().asString().contains("'Scatter' became 3 layers");
    }

    @Test
    void boxelKeepsFacePaint() {
        VoxelBuilder model = new VoxelBuilder();
        model.set(Cell.ORIGIN, 1);
        Side.ALL.subList(0, 5).forEach(side -> model.setFace(Cell.ORIGIN, side, 2 + side.index() / 4));
        Document document = Scripts.document("add.model")
                .withPalette(Palette.of(trueColors(9)))
                .withModel(1, model.build());
        Document read = through(document, "a.glw");
        assertThat(read.activeModel()).isEqualTo(document.activeModel());
        assertThat(read.palette()).isEqualTo(document.palette());
    }

    @Test
    void aHeightMapKeepsColumnsAndAFlatPictureTheFront() {
        Document steps = Scripts.document(
                "voxel.box from=0,0,0 to=2,0,1 color=#ff0000", "voxel.box from=2,0,2 to=2,76,2 color=#0000ff");
        assertThat(Scripts.cells(through(steps, "a.png", "heightmap").activeModel()))
                .isEqualTo(Scripts.cells(steps.activeModel()));
        assertThat(Scripts.worldVoxels(through(steps, "b.png", "flat")))
                .hasSize(79)
                .contains("0,0,0 #ff0000", "2,0,0 #0000ff", "2,76,0 #0000ff");
        assertThat(String.join("\n", warnings.all)).contains("has no colours", "has no depth");
    }

    @Test
    void theCorpusOpens() {
        Document knight = Formats.read(Project.corpus("voxel/chr_knight.qb"), warnings);
        assertThat(Summary.of(knight).describe()).isEqualTo("2,721 voxels, 39 × 43 × 13, 17 colours, 17 objects");
        Map.of(
                        "chr_knight.gox",
                        2721L,
                        "qubicle.qb",
                        771L,
                        "robo.qb",
                        1291L,
                        "rgb.qb",
                        99L,
                        "test.gox",
                        98L,
                        "test.binvox",
                        78_075L)
                .forEach((name, voxels) -> assertThat(
                                Summary.of(Formats.read(Project.corpus("voxel/" + name), warnings))
                                        .voxels())
                        .as(name)
                        .isEqualTo(voxels));
    }

    @ParameterizedTest
    @CsvSource({"rgb.vox, rgb.gox", "rgb.vox, rgb.qb", "robo.vox, robo.qb"})
    void aFileIsItsMagicaVoxelTwinTurnedAndNotMirrored(String vox, String twin) {
        List<List<String>> shapes = new ArrayList<>();
        for (String name : List.of("vox/" + vox, "voxel/" + twin)) {
            Document document = Formats.read(Project.corpus(name), warnings);
            VoxelModel model = PosedScene.of(document)
                    .flatten(GridTransform.turning(1, 2 * shapes.size()).toMatrix(), warnings);
            Cell min = model.bounds().orElseThrow().min();
            List<String> voxels = new ArrayList<>();
            model.forEach((x, y, z, entry) -> voxels.add(new Cell(x, y, z).minus(min) + " "
                    + document.palette().get(entry).color()));
            shapes.add(voxels);
        }
        assertThat(shapes.get(1)).containsExactlyInAnyOrderElementsOf(shapes.get(0));
    }
}
