package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.document.SceneNode;
import facet.model.format.spi.FileFormat;
import facet.model.format.voxel.grid.BinaryOutput;
import facet.model.format.voxel.picture.PictureLayout;
import facet.model.format.voxel.picture.PictureReader;
import facet.model.format.voxel.picture.PngFormat;
import facet.model.math.Cell;
import facet.model.math.GridTransform;
import facet.model.math.Transform;
import facet.model.voxel.VoxelModel;
import facet.testing.Scripts;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The other voxel formats: opened, edited, saved as {@code .facet} and written again. */
class GridsWrittenBackTest {
    private static FileFormat format(String extension) {
        return Formats.byExtension(extension).orElseThrow();
    }

    private static byte[] written(FileFormat format, Document document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(document, out, Monitor.NONE);
        return out.toByteArray();
    }

    private static byte[] edited(FileFormat format, byte[] file, String... lines) throws IOException {
        return written(format, Scripts.throughFacetFile(Scripts.on(format.read(file, "a", Monitor.NONE), lines)));
    }

    private static String text(byte[] file) {
        return new String(file, StandardCharsets.ISO_8859_1);
    }

    @Test
    void qubicleKeepsItsWayOfStoringAndItsMatrices() throws IOException {
        // BGRA, uncompressed and masked: two voxels, each hiding a side of the other, and an empty cell.
        byte[] file = new BinaryOutput()
                .integers(0x0101, 1, 0, 0, 1, 1)
                .raw((byte) 3)
                .text("Arm")
                .integers(3, 1, 1, 5, 6, 7, 0x7d112233, 0x7b445566, 0)
                .toBlob()
                .toArray();
        assertThat(edited(format("qb"), file)).isEqualTo(file);
    }

    @ParameterizedTest
    @ValueSource(strings = {"qb", "gox"})
    void instancesAreNeitherCopiedOnTheWayOutNorOnTheWayBack(String extension) throws IOException {
        Document one = Scripts.document("voxel.box from=0,0,0 to=1,0,0", "voxel.brush at=0,1,2 color=#ff0000");
        Document many = one.withNodes(IntStream.rangeClosed(1, 40)
                .mapToObj(id -> SceneNode.named(
                                id, "Copy", one.nodes().get(0).voxels().orElseThrow())
                        .withTransform(Transform.of(
                                GridTransform.turning(1, id).then(GridTransform.moving(new Cell(7 * id, id, 0))))))
                .toList());
        Document back = format(extension).read(written(format(extension), many), "a", Monitor.NONE);
        assertThat(Scripts.worldVoxels(back)).isEqualTo(Scripts.worldVoxels(many));
        Set<VoxelModel> inMemory = Collections.newSetFromMap(new IdentityHashMap<>());
        inMemory.addAll(back.models().values());
        assertThat(inMemory).hasSizeLessThanOrEqualTo(4);
    }

    @Test
    void goxelKeepsItsLightCamerasMaterialsAndLayers() throws IOException {
        byte[] plain = written(format("gox"), Scripts.document("voxel.brush at=0,0,0 color=#ff8040"));
        List<byte[]> chunks = List.of(
                goxelChunk("MATE", new BinaryOutput(), "name", "Spare"),
                goxelChunk("LAYR", new BinaryOutput().integers(0), "shape", "sphere"),
                goxelChunk("CAMR", new BinaryOutput(), "name", "Front"),
                goxelChunk("CAMR", new BinaryOutput(), "name", "Side"),
                goxelChunk("LIGH", new BinaryOutput(), "yaw", "1234"));
        BinaryOutput file = new BinaryOutput().raw(plain);
        chunks.forEach(file::raw);
        assertThat(text(edited(format("gox"), file.toBlob().toArray(), "voxel.brush at=1,0,0")))
                .contains(chunks.stream().map(GridsWrittenBackTest::text).toList());
    }

    private static byte[] goxelChunk(String tag, BinaryOutput start, String key, String value) {
        start.sized(new BinaryOutput().text(key)).sized(new BinaryOutput().text(value));
        return new BinaryOutput().text(tag).sized(start).integers(0).toBlob().toArray();
    }

    @Test
    void binvoxKeepsItsUnitsAndItsLabels() throws IOException {
        String before = "#binvox 1\n# a scan\ndim 2 2 2\ntranslate -0.5 1.25 3\nscale 0.5\ndata\n\0\1\7\2\0\3\3\1\0\1";
        byte[] file = before.getBytes(StandardCharsets.ISO_8859_1);
        assertThat(text(edited(format("binvox"), file))).isEqualTo(before);
        assertThat(text(edited(format("binvox"), file, "voxel.brush at=-1,0,0")))
                .startsWith("#binvox 1\n# a scan\ndim 3 3 3\ntranslate -0.75 1.25 3\nscale 0.75\ndata\n");
    }

    @Test
    void boxelKeepsItsOtherFields() throws IOException {
        String before = """
                {"metadata": {"gridSizeX": 16, "gridSizeY": 16, "gridSizeZ": 16, "author": null},
                 "adjacentObjects": [{"filePath": "door.glw"}],
                 "colorPalette": [{"id": "sky", "name": "Sky", "hex": "#0000FF"}],
                 "mainObject": {"title": "Hut", "voxels": [
                   {"id": "voxel_0", "tag": 5, "color": "#0000FF", "position": {"x": 1, "y": 0, "z": 0}}]}}""";
        JsonObject after = Json.parse(
                text(edited(format("glw"), before.getBytes(StandardCharsets.UTF_8), "voxel.brush at=0,0,0")));
        assertThat(List.of("metadata", "adjacentObjects", "colorPalette"))
                .allSatisfy(key ->
                        assertThat(after.get(key)).isEqualTo(Json.parse(before).get(key)));
        JsonObject main = Json.child(after, "mainObject");
        assertThat(main.get("title").getAsString()).isEqualTo("Hut");
        assertThat(Json.objects(main, "voxels"))
                .extracting(voxel -> voxel.get("id").getAsString() + " " + voxel.get("tag"))
                .containsExactly("voxel_1 null", "voxel_0 5");
    }

    @Test
    void aSpriteKeepsItsMarginsAndItsSoftPixels() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        new Picture(3, 2, new int[] {0, 0xc0ff0000, 0x20ff0000, 0, 0, 0}).writePng(file);
        Picture after = Picture.decode(edited(format("png"), file.toByteArray(), "voxel.brush at=1,0,0 color=#0000ff"));
        assertThat(after.width()).isEqualTo(3);
        assertThat(after.pixels()).containsExactly(0, 0xc0ff0000, 0x20ff0000, 0, 0xff0000ff, 0);
    }

    @Test
    void aHeightMapHasSixteenBitsBothWays() throws IOException {
        FileFormat heights = new PngFormat(Optional.of(PictureLayout.HEIGHTMAP));
        BufferedImage ramp = new BufferedImage(3, 1, BufferedImage.TYPE_USHORT_GRAY);
        int[] greys = {64, 128, 200};
        ramp.getRaster().setPixels(0, 0, 3, 1, greys);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ImageIO.write(ramp, "png", file);
        Document tall = PictureReader.read(
                file.toByteArray(), "a", new PictureReader.Options(PictureLayout.HEIGHTMAP, 1024, 0, 0), Monitor.NONE);
        assertThat(tall.activeModel().count()).isEqualTo(1 + 2 + 3);
        assertThat(ImageIO.read(new ByteArrayInputStream(edited(heights, file.toByteArray())))
                        .getRaster()
                        .getPixels(0, 0, 3, 1, new int[3]))
                .isEqualTo(greys);
        Document towers = Scripts.document("voxel.box from=0,0,0 to=0,700,0", "voxel.box from=2,0,0 to=2,701,0");
        assertThat(Scripts.cells(heights.read(written(heights, towers), "a", Monitor.NONE)
                        .activeModel()))
                .isEqualTo(Scripts.cells(towers.activeModel()));
    }

    @Test
    void extrasThatWereDamagedInTheDocumentAreNamed() {
        Document damaged = Document.EMPTY.withForeignData(new ForeignData(Map.of("gox", "{\"chunks\": [{}]}")));
        assertThatThrownBy(() -> written(format("gox"), damaged)).hasMessage("the document's extras 'gox' are damaged");
    }
}
