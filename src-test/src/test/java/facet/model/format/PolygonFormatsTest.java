package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.UserFiles;
import facet.model.command.scene.ImportCommands;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.PosedScene;
import facet.model.document.Summary;
import facet.model.math.Vec3;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import facet.testing.Scripts;
import facet.testing.TestMeshes;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** OBJ, PLY and STL as exporters and people spell them. Nearly every file is one triangle of 1 × 1 × 0.5. */
class PolygonFormatsTest {
    private static final String V = "v 0 0 0\nv 1 0 0\nv 1 1 0.5\n";
    private static final String F = "f 1 2 3\n";
    private static final String PLY = """
            ply
            format ascii 1.0
            element vertex 3
            property float x
            property float y
            property float z
            element face 1
            property list uchar int vertex_indices
            end_header
            0 0 0
            1 0 0
            1 1 0.5
            3 0 1 2
            """;
    private static final String STL =
            "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 1 0.5 1\nendloop\nendfacet\nendsolid a\n";
    private static final int BROWN = 0xc86432;

    private final Warnings warnings = new Warnings();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"obj", "ply", "stl"})
    void whiteSpaceAndNumbersMayBeSpelledInAnyWay(String format) {
        String plain = format.equals("obj") ? V + F : format.equals("ply") ? PLY : STL;
        for (String text : List.of(
                plain.replace("0.5", ".5"),
                plain.replace("0.5", "+5.0E-001"),
                plain.replace("0.5", "0,5"),
                plain.replace(" ", " \t "),
                plain.replace("\n", " \r\n\r\n  "),
                plain.replace('\n', '\r'),
                "\uFEFF" + plain,
                plain.strip(),
                plain + "\0\0")) {
            assertTriangle(read(format, text), text);
        }
        assertThat(warnings.all).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "v 0 0 0\nv 1 0 0\nv 1 1 .5\nv 9 9 9\n" + F,
                "v 0 0 0 1\nv 1 0 0 # a 1 2\nv 1 1 \\\n0.5\nf 1 2 \\ \n 3 # face",
                "# C:\\models\\\n" + V + "f -3 -2 -1",
                V + "vn -1.#IND00 nan -nan(ind)\nf 1//1 2//1 3//1",
                V + "vt 0.5\nf 1/1/ 2/1/ 3/7/",
                F + V
            })
    void objStatements(String text) {
        assertTriangle(read("obj", text), text);
    }

    @Test
    void plyAndStlLayouts() throws IOException {
        for (String text : List.of(
                PLY.replace("1 1 0.5", "1 1\n0.5"),
                PLY.replace("1 0 0\n", "1 0 0 77\n"),
                PLY.replace("element vertex", "element camera 1\nproperty float a\nelement vertex")
                        .replace("header\n", "header\n7\n"),
                PLY.replace("face", "tristrips").replace("uchar int vertex_indices", "int32 int32 vertex_index"))) {
            assertTriangle(read("ply", text), text);
        }
        for (String text : List.of(
                STL.toUpperCase(Locale.ROOT),
                STL.replace('\n', ' '),
                STL.replace("endsolid a", ""),
                STL.replace("normal 0", "normal -1.#IND00"))) {
            assertTriangle(read("stl", text), text);
        }
        byte[] header = PLY.substring(0, PLY.indexOf("0 0 0"))
                .replace("ascii", "binary_big_endian")
                .getBytes(StandardCharsets.UTF_8);
        ByteBuffer big = ByteBuffer.allocate(header.length + 49).put(header);
        DoubleStream.of(0, 0, 0, 1, 0, 0, 1, 1, 0.5).forEach(number -> big.putFloat((float) number));
        assertTriangle(
                read(Files.write(
                        folder.resolve("a.ply"),
                        big.put((byte) 3).putInt(0).putInt(1).putInt(2).array())),
                "big-endian");
        assertTriangle(read(binaryStl("solid, though binary", 0, 0)), "no count");
    }

    @ParameterizedTest
    @CsvSource({
        "uchar, '', 200 100 50",
        "float, '', .7843 .3922 .196",
        "float, diffuse_, 200 100 50",
        "int, '', 200 100 50",
        "ushort, '', 51400 25700 12850"
    })
    void coloursHaveAnyRangeOnVerticesAndOnFaces(String type, String prefix, String color) {
        String properties = Stream.of("red", "green", "blue")
                .map(name -> "property " + type + " " + prefix + name + "\n")
                .collect(Collectors.joining());
        assertThat(colorOf(read(
                        "ply",
                        PLY.replace("end_header", properties + "end_header").replace("3 0 1 2", "3 0 1 2 " + color))))
                .isEqualTo(0xff000000 | BROWN);
        assertThat(colorOf(read(
                        "ply",
                        PLY.replace("element face", properties + "element face")
                                .replaceAll("(?m)^([01] .*)$", "$1 " + color))))
                .isEqualTo(0xff000000 | BROWN);
        assertThat(colorOf(read("obj", V.replace("\n", " " + color + "\n") + F)))
                .isEqualTo(0xff000000 | BROWN);
        UserFiles.writeText(
                folder.resolve("a.mtl"), "newmtl Material #25 \n\tKa spectral a.rfl\n\tkd " + color + " # brown");
        assertThat(mesh(read("obj", "mtllib a.mtl\nusemtl Material #25\n" + V + F))
                        .surface()
                        .get(Material.COLOR))
                .isEqualTo(new Rgb(BROWN));
    }

    @Test
    void alphaBlendsUnlessItWasNeverSet() {
        Document half = read("obj", V.replace("\n", " 200 100 50 0.5\n") + F);
        assertThat(colorOf(half)).isEqualTo(0x80000000 | BROWN);
        assertThat(mesh(half).surface().get(Material.ALPHA)).isEqualTo(Material.Alpha.BLEND);
        assertThat(colorOf(read("obj", V.replace("\n", " 200 100 50 0\n") + F))).isEqualTo(0xff000000 | BROWN);
        assertThat(colorOf(read("obj", V + "#MRGB " + "00c86432".repeat(3) + "\n" + F)))
                .isEqualTo(0xff000000 | BROWN);
    }

    @ParameterizedTest
    @CsvSource({"VisCAM, 64512", "COLOR=abcd, 31"})
    void anStlsColoursAndHeaderAreReadAndWrittenBack(String header, int red) throws IOException {
        Path file = binaryStl(header, 1, red);
        byte[] before = UserFiles.read(file);
        assertThat(colorOf(read(file))).isEqualTo(0xffff0000);
        Formats.write(read(file), file, warnings);
        assertThat(UserFiles.read(file))
                .startsWith(Arrays.copyOf(before, 84))
                .endsWith(Arrays.copyOfRange(before, 96, 134));
    }

    @Test
    void aSmoothingGroupSharesNormals() {
        String roof = "v 0 0 0\nv 0 0 1\nv 1 -1 0\nv -1 -1 0\nf 1 2 3\nf 2 1 4\n";
        assertThat(mesh(read("obj", roof)).surface().get(Material.FLAT)).isTrue();
        MeshPlacement smooth = mesh(read("obj", "s 1\n" + roof));
        assertThat(smooth.surface().get(Material.FLAT)).isFalse();
        assertThat(smooth.geometry().normal(0)).isEqualTo(new Vec3(0, 1, 0));
    }

    @Test
    void texturesLeadFromTheirLibraryAndFromFacesOfAPly() throws IOException {
        Files.write(Files.createDirectories(folder.resolve("lib/oak")).resolve("2 wood.tga"), TestMeshes.TGA.toArray());
        UserFiles.writeText(folder.resolve("lib/a.mtl"), "newmtl m\nmap_Kd -s 2 3 1 -clamp on oak/2 wood.tga -bm 1");
        Material material =
                mesh(read("obj", "mtllib \"lib/a.mtl\"\nusemtl m\n" + V + F)).surface();
        assertThat(material.pictures()).containsOnlyKeys("2 wood.tga");
        assertThat(material.get(Material.TILING)).containsExactly(2.0, 3.0);
        MeshPlacement wedged = mesh(read(
                "ply",
                PLY.replace(
                                "end_header",
                                "property list uchar float texcoord\ncomment TextureFile lib/oak/2 wood.tga\nend_header")
                        .replace("3 0 1 2", "3 2 0 1 6 1 1 0 0 .5 0")));
        assertThat(wedged.geometry().uvs()).isEqualTo(FloatBuffer.wrap(new float[] {0, 0, 0.5f, 0, 1, 1}));
        assertThat(wedged.surface().pictures()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "ply", "stl"})
    void surveyCoordinatesKeepTheirDigitsAndComeBack(String format) {
        Document survey =
                read("obj", "v 500000.125 54000000.1 7\nv 500001.125 54000000.1 7\nv 500001.125 54000001.1 7.5\n" + F);
        assertTriangle(survey, "as read");
        Path file = folder.resolve("b." + format);
        Formats.write(survey, file, warnings);
        assertTriangle(read(file), "as written");
        Formats.write(read(file), folder.resolve("c.obj"), warnings);
        assertThat(UserFiles.readText(folder.resolve("c.obj"))).contains("v 500001.125 54000001.1 7.5");

        read("obj", "v 500010.125 54000000.1 7\nv 500011.125 54000000.1 7\nv 500011.125 54000001.1 7.5\n" + F);
        Document both = Scripts.on(
                survey,
                ImportCommands.MODEL.line().with(ImportCommands.FILE, folder.resolve("a.obj")) + " origin=file");
        assertThat(Summary.of(both).size().x()).isEqualTo(11);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "obj | v 0 0 0;v 1 x 0 | line 2: 'x' is not a number",
                "obj | v 0 0 | line 1: it needs 3 numbers",
                "obj | v 0 0 0;f 1 2 3 | a face names a vertex that the file lacks",
                "ply | ply;element vertex 999999999;property float x;end_header;1 | the file is cut off",
                "stl | solid a;facet normal 0 0 0;outer loop;vertex 0 0 0 | the file is cut off"
            })
    void aFaultIsNamed(String format, String lines, String cause) {
        assertThatThrownBy(() -> read(format, lines.replace(';', '\n')))
                .hasMessageStartingWith(folder.resolve("a." + format) + ": ")
                .hasMessageEndingWith(cause);
    }

    private Path binaryStl(String header, int count, int color) throws IOException {
        ByteBuffer bytes =
                ByteBuffer.allocate(134).order(ByteOrder.LITTLE_ENDIAN).put(header.getBytes(StandardCharsets.UTF_8));
        bytes.position(80).putInt(count).position(96);
        DoubleStream.of(0, 0, 0, 1, 0, 0, 1, 0.5, 1).forEach(number -> bytes.putFloat((float) number));
        return Files.write(
                folder.resolve("a.stl"), bytes.putShort((short) color).array());
    }

    private static void assertTriangle(Document document, String what) {
        assertThat(Summary.of(document).triangles()).as(what).isEqualTo(1);
        assertThat(Summary.of(document).size().minus(new Vec3(1, 1, 0.5)).length())
                .as(what)
                .isLessThan(1e-6);
    }

    private static int colorOf(Document document) {
        return mesh(document).geometry().colors().get(2);
    }

    private static MeshPlacement mesh(Document document) {
        return PosedScene.of(document).meshes().get(0);
    }

    private Document read(String format, String text) {
        UserFiles.writeText(folder.resolve("a." + format), text);
        return read(folder.resolve("a." + format));
    }

    private Document read(Path file) {
        return Formats.read(file, warnings);
    }
}
