package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.model.voxel.palette.PaletteEntry;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.VoxelFiles;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QubicleAndVoxEditTest {
    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    private Document read(String name, byte[] data) throws IOException {
        return Formats.read(Files.write(folder.resolve(name), data), warnings);
    }

    private Document through(Document document, String name) {
        Formats.write(document, folder.resolve(name), warnings);
        return Formats.read(folder.resolve(name), warnings);
    }

    @Test
    void aCompoundIsAGroupOfItsPartsWithTheirPivots() throws IOException {
        Document document = read("a.qbt", VoxelFiles.qbt());
        SceneNode body = document.nodes().get(0);

        assertThat(Scripts.worldVoxels(document)).containsExactly("10,0,0 #ff0000", "10,1,0 #0000ff");
        assertThat(body.subtree().map(SceneNode::name)).containsExactly("Body", "Leg", "Arm");
        assertThat(body.voxels()).isEmpty();
        assertThat(warnings.all).isEmpty();

        Document again = through(document, "b.qbt");
        assertThat(Scripts.worldVoxels(again)).isEqualTo(Scripts.worldVoxels(document));
        assertThat(again.nodes().get(1).get(SceneNode.POSITION)).isEqualTo(new Vec3(10.5, 2, 0.5));
        assertThat(warnings.all).singleElement().asString().contains("groups were left out");
    }

    @Test
    void aProjectKeepsRunsGapsAndHiddenObjects() throws IOException {
        Document document = read("a.qbcl", VoxelFiles.qbcl());

        assertThat(Scripts.worldVoxels(document))
                .containsExactly("1,2,3 #ff0000", "1,3,3 #ff0000", "1,4,3 #ff0000", "1,6,3 #00ff00");
        assertThat(document.nodes().get(0).name()).isEqualTo("Post");
        assertThat(document.nodes().get(0).get(SceneNode.VISIBLE)).isFalse();
    }

    @Test
    void anExchangeFileIsWrittenAsTheSpecificationSaysAndSaysThatItHoldsNoPosition() throws IOException {
        Document again = through(
                Scripts.document("voxel.box from=-1,0,0 to=-1,1,0 color=#ff8000", "voxel.brush at=1,0,3 color=#ff8000"),
                "a.qef");

        assertThat(Files.readAllLines(folder.resolve("a.qef")))
                .startsWith("Qubicle Exchange Format", "Version 0.2", "www.minddesk.com", "3 2 4", "1")
                .contains("1.000000 0.501961 0.000000", "0 0 0 0 118", "0 1 0 0 110", "2 0 3 0 126");
        assertThat(Scripts.worldVoxels(again)).containsExactly("0,0,0 #ff8000", "0,1,0 #ff8000", "2,0,3 #ff8000");
        assertThat(warnings.all).singleElement().asString().contains("the corner at -1,0,0 became the origin");
    }

    @Test
    void anExchangeFileMayHaveDecimalCommasAndAWrongLineIsNamed() throws IOException {
        String text =
                "\uFEFFQubicle Exchange Format\r\nVersion 0.2\r\nwww.minddesk.com\r\n2 2 2\r\n1\r\n1,0 0,5 0\r\n0 1 0 0 0\r\n\r\n";

        assertThat(Scripts.worldVoxels(read("a.qef", text.getBytes(StandardCharsets.UTF_8))))
                .containsExactly("0,1,0 #ff8000");
        assertThatThrownBy(() -> read("a.qef", (text + "0 0 0 7 1").getBytes(StandardCharsets.UTF_8)))
                .hasMessageContainingAll("line 9", "colour 7");
        assertThatThrownBy(() -> read("a.qef", (text + "0 0").getBytes(StandardCharsets.UTF_8)))
                .hasMessageContainingAll("line 9", "cut off");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13})
    void eachVersionOfVoxEditStandsOnItsPivot(int version) throws IOException {
        Document document = read("ship.vxm", VoxelFiles.vxm(version));

        assertThat(Scripts.worldVoxels(document)).containsExactly("-1,0,0 #0000ff", "0,0,-1 #ff0000");
        assertThat(document.nodes().get(0).name()).isEqualTo(version >= 12 ? "Hull" : "ship");
        assertThat(document.nodes().get(0).get(SceneNode.POSITION)).isEqualTo(Vec3.ZERO);
        assertThat(document.palette().get(2).get(PaletteEntry.EMISSION) > 0).isEqualTo(version > 3);
    }

    @ParameterizedTest
    @CsvSource({
        "more/qubicle.qbt, voxel/chr_knight.qb",
        "more/rgb_small.qbt, more/rgb_small.qb",
        "more/rgb.qbcl, voxel/rgb.qb",
        "more/rgb.qef, voxel/rgb.qb"
    })
    void aFileOfTheCorpusIsItsQbTwin(String name, String twin) {
        assertThat(Scripts.worldVoxels(Formats.read(Project.corpus(name), warnings)))
                .isEqualTo(Scripts.worldVoxels(Formats.read(Project.corpus(twin), warnings)));
    }

    @Test
    void theVoxEditModelOfTheCorpusIsItsQbTwinAboutItsMiddle() {
        Document model = Formats.read(Project.corpus("more/rgb.vxm"), warnings);

        assertThat(Scripts.worldVoxels(through(model, "a.qef")))
                .isEqualTo(Scripts.worldVoxels(Formats.read(Project.corpus("voxel/rgb.qb"), warnings)));
        assertThat(warnings.all).anyMatch(warning -> warning.contains("-16,-16,-16"));
    }
}
