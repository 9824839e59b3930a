package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.command.scene.ImportCommands;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.format.voxel.grid.BinaryOutput;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.kyori.adventure.nbt.BinaryTagIO;
import net.kyori.adventure.nbt.CompoundBinaryTag;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files made here byte by byte from each format's description, in forms that Facet does not write. */
class ForeignVoxelFilesTest {
    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    private Document read(String name, UserFiles.Content content) {
        UserFiles.write(folder.resolve(name), content);
        return Formats.read(folder.resolve(name), warnings);
    }

    private Document read(String name, BinaryOutput bytes) {
        return read(name, bytes::writeTo);
    }

    private static BinaryOutput text(String text) {
        return new BinaryOutput().text(text);
    }

    private static BinaryOutput qubicle(int bgra, int rightHanded, int compressed, int masked) {
        return new BinaryOutput()
                .integers(0x0101, bgra, rightHanded, compressed, masked, 1)
                .raw((byte) 3)
                .text("Arm");
    }

    @Test
    void qubicleInEitherHandednessAndColourOrder() {
        Document plain = read("a.qb", qubicle(0, 0, 0, 0).integers(1, 1, 2, 5, 6, 7, 0xff0000ff, 0xff00ff00));
        assertThat(Scripts.worldVoxels(plain)).containsExactly("5,6,7 #ff0000", "5,6,8 #00ff00");
        Document right = read("b.qb", qubicle(1, 1, 1, 1).integers(2, 2, 1, 5, 6, 7, 0, 2, 2, 0x010000ff, 0, 6));
        assertThat(Scripts.worldVoxels(right)).containsExactly("5,7,-8 #0000ff", "6,6,-8 #0000ff");
        Document ofFacet = read("c.qb", qubicle(0, 1, 1, 0).integers(1, 1, 1, 5, 6, 7, 0xff0000ff, 6));
        assertThat(Scripts.worldVoxels(ofFacet)).containsExactly("5,6,7 #ff0000");
        assertThat(right.nodes().get(0).name()).isEqualTo("Arm");
        assertThat(warnings.all).isEmpty();
    }

    @Test
    void hugeClaimsAreRefusedBeforeAnythingIsBuilt() {
        assertThatThrownBy(() -> read("a.qb", qubicle(0, 0, 0, 0).integers(900_000, 900_000, 900_000, 0, 0, 0, -1)))
                .hasMessageEndingWith("a.qb: the file is cut off");
        assertThatThrownBy(() ->
                        read("a.qb", qubicle(0, 0, 1, 0).integers(60_000, 60_000, 1, 0, 0, 0, 2, 2_000_000_000, -1, 6)))
                .hasMessageContaining("more than the limit");
        assertThatThrownBy(() -> read("a.qb", qubicle(0, 0, 1, 0).integers(1, 1, 1, 0, 0, 0, 2, 9, -1, 6)))
                .hasMessageContaining("'Arm' holds more cells");
        assertThatThrownBy(() -> read("a.binvox", text("#binvox 1\ndim 99999 99999 99999\ndata\n\1\1")))
                .hasMessageContaining("cut off");
        assertThatThrownBy(() ->
                        read("a.gox", text("GOX ").integers(2).text("LAYR").integers(4, Integer.MAX_VALUE, 0)))
                .hasMessageContaining("declares more than it holds");
        assertThatThrownBy(() -> read("a.schem", text("\n\0\0\7\0\1a\177\177\177\177")))
                .hasMessageContaining("damaged");
        assertThatThrownBy(() -> readSchematic(schematic(2)
                        .putShort("Width", (short) -1)
                        .putByteArray("BlockData", new byte[4])
                        .build()))
                .hasMessageContaining("fewer blocks");
    }

    @Test
    void binvoxRunsAlongYThenZThenX() {
        Document read = read("a.binvox", text("#binvox 1\r\n# by hand\r\ndim 2 2 2\r\ndata\r\n\0\1\1\2\0\3\1\1\0\1"));
        assertThat(Scripts.cells(read.activeModel()))
                .containsExactlyInAnyOrder(new Cell(0, 1, 0), new Cell(0, 0, 1), new Cell(1, 0, 1));
    }

    @Test
    void aGoxelCloneIsALinkedObject() throws IOException {
        Formats.write(
                Scripts.document("voxel.box from=0,0,0 to=0,0,0 color=#ff0000"), folder.resolve("base.gox"), warnings);
        BinaryOutput clone = new BinaryOutput()
                .integers(0)
                .sized(text("base_id"))
                .integers(4, 1)
                .sized(text("mat"))
                .integers(64)
                .reals(new Matrix4d().translation(1, 2, 3).scale(-1, 1, 1).get(new double[16]));
        Document read = read(
                "a.gox",
                new BinaryOutput()
                        .raw(Files.readAllBytes(folder.resolve("base.gox")))
                        .text("LAYR")
                        .sized(clone)
                        .integers(0));
        assertThat(Scripts.worldVoxels(read)).containsExactly("0,0,0 #ff0000", "1,3,-2 #ff0000");
        assertThat(read.models()).hasSize(1);
    }

    private static CompoundBinaryTag.Builder schematic(int version) {
        return CompoundBinaryTag.builder()
                .putInt("Version", version)
                .putShort("Width", (short) 2)
                .putShort("Height", (short) 2)
                .putShort("Length", (short) 1);
    }

    private Document readSchematic(CompoundBinaryTag root) {
        return read("a.schem", out -> BinaryTagIO.writer().write(root, out, BinaryTagIO.Compression.GZIP));
    }

    @Test
    void bothSpongeVersionsNameUnknownBlocks() {
        CompoundBinaryTag palette = CompoundBinaryTag.builder()
                .putInt("minecraft:cave_air", 0)
                .putInt("minecraft:oak_stairs[facing=east]", 1)
                .putInt("factory:boiler", 2)
                .putInt("red_wool", 130)
                .build();
        byte[] data = {1, 0, (byte) 0x82, 1, 2};
        CompoundBinaryTag blocks = CompoundBinaryTag.builder()
                .put("Palette", palette)
                .putByteArray("Data", data)
                .build();
        for (CompoundBinaryTag root : List.of(
                schematic(2)
                        .put("Palette", palette)
                        .putByteArray("BlockData", data)
                        .build(),
                CompoundBinaryTag.builder()
                        .put("Schematic", schematic(3).put("Blocks", blocks).build())
                        .build())) {
            warnings.all.clear();
            assertThat(Scripts.worldVoxels(readSchematic(root)))
                    .containsExactly("0,0,0 #a3834f", "0,1,0 #a12723", "1,1,0 #808080");
            assertThat(String.join("\n", warnings.all))
                    .contains("unknown blocks are grey: factory:boiler", "whole voxels");
        }
    }

    @Test
    void boxelIsReadLeniently() {
        String json = """
                {"undoRedoHistory": [[{}]], "adjacentObjects": [{"filePath": "door.glw"}],
                 "mainObject": {"colors": {"voxel_a_3_face_2": "#00F"}, "voxels": [
                   {"id": "voxel_a_3", "position": {"x": 1, "y": "2", "z": -3.0},
                    "faces": [{"id": "face_5", "normal": "X+", "color": "#FF0000"}, {"id": "face_0", "color": null}]}]}}""";
        Document read =
                read("a.glw", out -> out.write(json.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16)));
        assertThat(Stream.of(Side.POS_X, Side.NEG_Z, Side.POS_Y).map(side -> Scripts.faceColor(read, 1, 2, -3, side)))
                .containsExactly("#ff0000", "#0000ff", "#b4b4b4");
        assertThat(warnings.all).singleElement().asString().contains("door.glw");
        assertThatThrownBy(() -> read("a.glw", text(json.replace("\"2\"", "\"two\""))))
                .hasMessageEndingWith("voxels[0]: 'position.y' must be a number");
    }

    private Document importPicture(Picture picture, String options) {
        Path file = folder.resolve("map.png");
        UserFiles.write(file, picture::writePng);
        return Scripts.document(ImportCommands.FROM_PICTURE.line().with(ImportCommands.PICTURE, file) + " " + options);
    }

    @Test
    void aPictureImportsInThreeWays() {
        Picture picture = new Picture(2, 2, new int[] {0xffffffff, 0, 0, 0xff000000});
        assertThat(Scripts.worldVoxels(importPicture(picture, "as=flat")))
                .containsExactly("-1,1,0 #ffffff", "0,0,0 #000000");
        assertThat(Scripts.worldVoxels(importPicture(picture, "as=heightmap height=2")))
                .containsExactly("-1,0,-1 #ffffff", "-1,1,-1 #ffffff", "0,0,0 #000000");
        assertThat(Scripts.worldVoxels(importPicture(picture, "as=slices rows=2")))
                .containsExactly("-1,0,0 #ffffff", "0,1,0 #000000");
        assertThatThrownBy(() -> importPicture(picture, "as=slices columns=3"))
                .hasMessageContaining("map.png: 2×2 pixels do not divide into 3 columns");
    }

    @Test
    void moreColoursThanAPaletteHoldsAreRounded() {
        Picture picture = new Picture(
                257, 256, IntStream.range(0, 257 * 256).map(i -> 0xff000000 | i).toArray());
        assertThat(read("a.png", picture::writePng).activeModel().count()).isEqualTo(257 * 256);
        assertThat(warnings.all).singleElement().asString().contains("rounded to 64 levels");
    }

    @Test
    void anImportKeepsBothSetsOfColoursAndIsOneStep() {
        Document prop = Scripts.document(
                "voxel.box from=20,0,0 to=20,0,0 color=#123456", "node.duplicate", "node.move by=0,1,0");
        Formats.write(prop, folder.resolve("prop.qb"), warnings);
        String line = ImportCommands.MODEL
                .line()
                .with(ImportCommands.FILE, folder.resolve("prop.qb"))
                .toString();
        Document both = Scripts.document(Scripts.BLOCK, line);
        assertThat(Scripts.worldVoxels(both))
                .hasSize(1002)
                .contains("0,0,0 #ff0000", "20,0,0 #123456", "20,1,0 #123456");
        assertThat(both.nodes()).extracting(SceneNode::name).containsExactly("Model", "prop");
        assertThat(Scripts.document(Scripts.BLOCK, line, "undo")).isEqualTo(Scripts.document(Scripts.BLOCK));
        Formats.write(both, folder.resolve("both.facet"), warnings);
        assertThat(Formats.read(folder.resolve("both.facet"), warnings)).isEqualTo(both);
    }
}
