package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Maps;
import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.Flipbook;
import facet.model.document.Keys;
import facet.model.document.SceneNode;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.ShortNames;
import facet.model.format.voxel.vox.VoxFormat;
import facet.model.look.Look;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.model.param.key.Track;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.VoxBytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.DeflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A {@code .vox} file that is opened, edited, saved as {@code .facet} and written again. */
class VoxWrittenBackTest {
    private static final Map<String, String> CLOUD = Map.of("_type", "_media", "_d", "0.04", "_g", "0.3");
    private static final Map<String, String> SUN =
            Map.of("_type", "_inf", "_i", "1.4", "_k", "255 128 0", "_angle", "20 270", "_area", "0.2", "_disk", "1");
    private static final Map<String, String> UNSET_CAMERA = Map.of("_radius", "1", "_fov", "45");
    private static final Map<String, String> CAMERA =
            Map.of("_mode", "iso", "_focus", "1 2 3", "_angle", "-30 315 0", "_radius", "80.5", "_fov", "40");

    /** Two voxels, off the middle of their canvas. */
    private static VoxBytes hat() {
        return new VoxBytes().model(16, 15, 14, 1, 9, 0, 57, 2, 9, 0, 121).chunk("MATL", 57, CLOUD);
    }

    private static Document read(byte[] file) {
        return new VoxFormat().read(file, "test", Monitor.NONE);
    }

    private static byte[] edited(byte[] file, String... lines) throws IOException {
        return written(Scripts.throughFacetFile(Scripts.on(read(file), lines)));
    }

    private static byte[] written(Document document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new VoxFormat().write(document, out, Monitor.NONE);
        return out.toByteArray();
    }

    /** The contents of the chunks with these tags, in order. */
    private static List<ByteBuffer> chunks(byte[] file, String tags) {
        BinaryInput in = new BinaryInput(ByteBuffer.wrap(file), "cut off");
        in.take(20);
        List<ByteBuffer> found = new ArrayList<>();
        while (in.hasMore()) {
            String tag = in.tag();
            ByteBuffer content = in.take(in.integer() + in.integer());
            if (tag.matches(tags)) {
                found.add(content);
            }
        }
        return found;
    }

    /** The first dictionary of each such chunk, which starts after an id unless it is {@code rOBJ}. */
    private static List<Map<String, String>> attributes(byte[] file, String tag) {
        return chunks(file, tag).stream()
                .map(content -> {
                    BinaryInput in = new BinaryInput(content, "cut off");
                    in.take(tag.equals("rOBJ") ? 0 : 4);
                    Map<String, String> pairs = new HashMap<>();
                    for (int left = in.integer(); left > 0; left--) {
                        pairs.put(ShortNames.read(in.take(in.integer())), ShortNames.read(in.take(in.integer())));
                    }
                    return pairs;
                })
                .toList();
    }

    @Test
    void aNewColourChangesNeitherTheCanvasNorTheIndicesNorTheMaterials() throws IOException {
        byte[] before = hat().chunk("NOTE", 1, "hair").chunk("WHAT", 7).file(200);
        byte[] after = edited(before, "palette.add color=#ff00fe");
        assertThat(chunks(after, "(?!RGBA).*")).isEqualTo(chunks(before, ".*"));
        assertThat(after[4]).isEqualTo(before[4]);
        Document painted = read(edited(before, "select.color entry=57", "selection.recolor color=#ff00fe"));
        assertThat(painted.entryUses()[121]).isEqualTo(1);
        assertThat(Scripts.worldVoxels(painted)).contains("-7,0,-3 #ff00fe");
    }

    @Test
    void coloursPastTheLastFreeIndexBecomeTheNearestAndMoveNone() throws IOException {
        int[] voxels = IntStream.range(0, 254)
                .flatMap(i -> IntStream.of(i, 0, 0, i + 1))
                .toArray();
        byte[] before = new VoxBytes().model(256, 1, 1, voxels).file(150);
        Document after =
                read(edited(before, "voxel.brush at=126,0,-1 color=#fefefe", "voxel.brush at=127,0,-1 color=#800001"));
        assertThat(after.palette().entries().subList(0, 254))
                .isEqualTo(read(before).palette().entries().subList(0, 254));
        assertThat(IntStream.range(0, 254)).allMatch(i -> after.activeModel().get(new Cell(i - 128, 0, -1)) == i + 1);
        assertThat(after.palette()
                        .get(after.activeModel().get(new Cell(126, 0, -1)))
                        .color()
                        .luminance())
                .isGreaterThan(0.98);
    }

    @Test
    void aCanvasGrowsAboutItsPivot() throws IOException {
        byte[] before = hat().root(2)
                .transform(2, Map.of(), 3, 0, Map.of("_t", "4 5 6"))
                .shape(3, 0)
                .file(150);
        byte[] after = written(read(before).withModel(1, Scripts.model("voxel.brush at=9,0,0")));
        assertThat(chunks(after, "SIZE"))
                .isEqualTo(chunks(new VoxBytes().model(20, 15, 14).file(150), "SIZE"));
        assertThat(read(after).nodes().get(0).transform())
                .isEqualTo(read(before).nodes().get(0).transform());
    }

    @Test
    void anEditedCloudStaysACloudAndFollowsItsEntry() throws IOException {
        assertThat(attributes(edited(hat().file(150), "set palette.57.transparency=0.25"), "MATL"))
                .singleElement()
                .satisfies(material ->
                        assertThat(material).containsAllEntriesOf(CLOUD).containsEntry("_trans", "0.25"));
        byte[] cleaned = edited(hat().file(150), "palette.clean");
        assertThat(attributes(cleaned, "MATL").get(0)).isEqualTo(CLOUD);
        assertThat(chunks(cleaned, "MATL").get(0).getInt()).isEqualTo(1);
    }

    @Test
    void theOrderOfModelsTheirAttributesAndLayersAreKept() throws IOException {
        byte[] before = hat().model(3, 3, 3)
                .model(2, 2, 2, 0, 0, 0, 1)
                .root(2, 4)
                .chunk(
                        "nTRN",
                        2,
                        Map.of("_loop", "1", "tag", "x"),
                        3,
                        -1,
                        0,
                        2,
                        Map.of("_f", "0"),
                        Map.of("_f", "24", "_t", "8 0 0"))
                .chunk("nSHP", 3, Map.of("_loop", "0"), 2, 2, Map.of("_f", "0"), 0, Map.of("_f", "3"))
                .transform(4, Map.of("_name", "Hat"), 5, -1, Map.of("note", "y"))
                .chunk("nSHP", 5, Map.of(), 1, 0, Map.of("_f", "30"))
                .chunk("LAYR", 0, Map.of("lock", "1"), -1)
                .file(150);
        byte[] after = edited(before);
        assertThat(chunks(after, "SIZE|XYZI|nSHP|LAYR")).isEqualTo(chunks(before, "SIZE|XYZI|nSHP|LAYR"));
        assertThat(attributes(after, "nTRN")).isEqualTo(attributes(before, "nTRN"));
        assertThat(chunks(after, "nTRN").get(2))
                .isEqualTo(chunks(before, "nTRN").get(2));
        SceneNode moving = read(after).nodes().get(0);
        assertThat(Keys.of(moving).tracks().values()).singleElement().matches(Track::repeats);
        assertThat(Flipbook.of(moving).values().get(Flipbook.END)).isEqualTo(Flipbook.End.HOLD);
    }

    @Test
    void theCameraAndTheSunOpenAndChangeOnlyWhereTheyWereEdited() throws IOException {
        byte[] before = hat().chunk("rOBJ", SUN)
                .chunk("rCAM", 0, UNSET_CAMERA)
                .chunk("rCAM", 1, CAMERA)
                .file(150);
        Document opened = read(before);
        assertThat(opened.view().angles()).isEqualTo(new Vec3(-45, -30, 0));
        assertThat(opened.view().get(Viewpoint.TARGET)).isEqualTo(new Vec3(1, 3, -2));
        assertThat(opened.view().get(Viewpoint.DISTANCE)).isEqualTo(80.5);
        assertThat(opened.look().differencesFrom(Look.defaults()))
                .isEqualTo(Map.of(
                        "sun.azimuth",
                        "-90",
                        "sun.elevation",
                        "20",
                        "sun.color",
                        "#ff8000",
                        "sun.intensity",
                        "2.2",
                        "sun.softness",
                        "4.35"));
        assertThat(chunks(edited(before), "r...")).isEqualTo(chunks(before, "r..."));
        byte[] after = edited(before, "set sun.elevation=60 view.distance=50");
        assertThat(attributes(after, "rOBJ")).containsExactly(Maps.with(SUN, "_angle", "60 270"));
        assertThat(attributes(after, "rCAM")).containsExactly(UNSET_CAMERA, Maps.with(CAMERA, "_radius", "50"));
        assertThat(read(hat().chunk("rCAM", 0, UNSET_CAMERA).file(150)).view()).isEqualTo(Viewpoint.DEFAULT);
    }

    @Test
    void aGroupOfTheFileUngroupsWithoutARemainder() {
        byte[] file = hat().root(2)
                .transform(2, Map.of("_name", "Crew"), 3, 0, Map.of())
                .group(3, 4)
                .shape(4, 0)
                .file(150);
        assertThat(Scripts.on(read(file), "node.ungroup node=Crew").allNodes())
                .extracting(SceneNode::name)
                .containsExactly("Model 1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 300})
    void theDeepestTreeComesBackEvenIfItsModelIsSplit(int width) throws IOException {
        Document line = Scripts.document("voxel.box from=0,0,0 to=" + width + ",0,0", "node.move by=1,2,3");
        SceneNode top = line.nodes().get(0);
        for (int depth = 1; depth < SceneNode.MAX_DEPTH; depth++) {
            top = SceneNode.named(depth + 1, "Group").withChildren(List.of(top));
        }
        Document back = Scripts.throughFacetFile(read(written(line.withNodes(List.of(top)))));
        assertThat(Scripts.worldVoxels(back)).isEqualTo(Scripts.worldVoxels(line));
    }

    @Test
    void aKeyThatWouldBeReadAtAnotherTimeIsRefused() {
        Document late = Scripts.document(Scripts.BLOCK, "key.set path=nodes.Model.position time=30000 value=1,0,0");
        assertThatThrownBy(() -> written(late)).hasMessageContaining("600,000 frames");
    }

    @Test
    void teardownsPackedModelsOpen() throws IOException {
        byte[] cells =
                new DeflaterInputStream(new ByteArrayInputStream(new byte[] {0, 1, 0, 0, 0, 0, 2, 0})).readAllBytes();
        Document packed = read(new VoxBytes()
                .chunk("SIZE", 2, 2, 2)
                .chunk("TDCZ", 2, 2, 2, cells)
                .chunk("RGBA", (Object) new byte[1020])
                .file(150));
        assertThat(packed.activeModel())
                .isEqualTo(read(new VoxBytes()
                                .model(2, 2, 2, 1, 0, 0, 1, 0, 1, 1, 2)
                                .file(150))
                        .activeModel());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "vox/animation.0.99.7.1",
                "vox/deer",
                "vox/metal-material",
                "vox/robo",
                "vox/test_multiple_model_scene",
                "more/teardown"
            })
    void aRealFileKeepsAllItsChunks(String name) throws IOException {
        byte[] before = Files.readAllBytes(Project.corpus(name + ".vox"));
        byte[] after = written(read(before));
        assertThat(chunks(after, "SIZE")).isEqualTo(chunks(before, "SIZE"));
        String others = "PACK|MAT.|IMAP|NOTE|POST|r...";
        assertThat(chunks(after, others)).containsExactlyInAnyOrderElementsOf(chunks(before, others));
        assertThat(attributes(after, "LAYR")).isEqualTo(attributes(before, "LAYR"));
        assertThat(read(after).models()).isEqualTo(read(before).models());
        assertThat(read(after).palette()).isEqualTo(read(before).palette());
    }
}
