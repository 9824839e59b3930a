package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import facet.model.animation.Animator;
import facet.model.animation.playback.RigAnimation;
import facet.model.base.FacetException;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.Texts;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.MeshInstance;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.document.Summary;
import facet.model.math.Vec3;
import facet.model.mesh.Geometry;
import facet.model.mesh.material.Material;
import facet.model.param.Rgb;
import facet.testing.MeshFiles;
import facet.testing.Poses;
import facet.testing.Project;
import facet.testing.Warnings;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockbenchTest {
    private static final Path ROBOT = Project.resource("meshes/robot.bbmodel");

    private final Warnings warnings = new Warnings();

    @TempDir
    Path folder;

    @Test
    void groupsStandOnTheirOriginsAndHoldTheirCubes() {
        Document robot = Formats.read(ROBOT, warnings);
        assertBox(robot, "chest", -2, 0, -1, 2, 6, 1);
        assertBox(robot, "hand", 2.5, 4, -1, 6.5, 6, 1);
        assertBox(robot, "flag", 0, 8, -3, 0, 10, 0);
        assertThat(NodeNames.find(robot, "arm").transform().position()).isEqualTo(new Vec3(2, 5, 0));
        assertThat(NodeNames.find(robot, "arm").children())
                .extracting(SceneNode::name)
                .containsExactly("hand", "grip");
        assertThat(Summary.of(robot).triangles())
                .as("the chest has no underside")
                .isEqualTo(10 + 12 + 2);
    }

    /** The picture is red and green above blue and yellow. */
    @Test
    void picturesLieUprightOnTheFacesWithSharpPixels() {
        MeshInstance chest =
                NodeNames.find(Formats.read(ROBOT, warnings), "chest").mesh().orElseThrow();
        assertThat(chest.material().get(Material.SMOOTH)).isFalse();
        assertThat(colorAt(chest, new Vec3(2, 6, -1), new Vec3(0, 0, -1)))
                .as("north, top left")
                .isEqualTo("#ff0000");
        assertThat(colorAt(chest, new Vec3(2, 0, -1), new Vec3(0, 0, -1)))
                .as("north, bottom left")
                .isEqualTo("#0000ff");
        assertThat(colorAt(chest, new Vec3(2, 6, -1), new Vec3(0, 1, 0)))
                .as("top, north-east")
                .isEqualTo("#00ff00");
        assertThat(colorAt(chest, new Vec3(2, 6, 1), new Vec3(0, 0, 1)))
                .as("south, turned clockwise")
                .isEqualTo("#ff0000");
    }

    @Test
    void animationsBecomeClipsOfTheirLengthWithEveryKindOfKey() {
        Document robot = Formats.read(ROBOT, warnings);
        assertThat(Summary.clipsOf(robot)).containsExactlyInAnyOrder("swing", "hop", "breathe");
        assertThat(Animator.length(RigAnimation.withClip(robot, "swing"))).isEqualTo(2);
        assertBox(Poses.in(robot, "swing", 0.25), "hand", 1, 4, 0.5, 3, 6, 4.5);
        assertBox(Poses.in(robot, "hop", 0.49), "chest", -2, 0, -1, 2, 6, 1);
        assertBox(Poses.in(robot, "hop", 0.5), "chest", -5, 0, -1, -1, 6, 1);
        assertThat(Poses.boxes(Poses.in(robot, "hop", 0.75)).get("chest")[1])
                .as("smooth")
                .isCloseTo(4.5, within(0.02));
        assertThat(Poses.boxes(Poses.in(robot, "hop", 1.5)).get("chest")[1])
                .as("Bézier")
                .isCloseTo(5.5, within(0.02));
        assertBox(Poses.in(robot, "breathe", 1), "chest", -2, 0, -1, 2, 9, 1);
        assertThat(warnings.all).singleElement().asString().contains("formulas that need more");
    }

    @Test
    void versionFiveListsItsGroupsApartAndMirrorsNoKeys() {
        JsonObject project = Json.parse(Texts.decode(UserFiles.read(ROBOT)));
        Json.child(project, "meta").addProperty("format_version", "5.0");
        JsonObject tree = Json.parse("{groups:[{name:body,uuid:g1,origin:[0,0,0]},{name:arm,uuid:g2,origin:[2,5,0]}],"
                + "outliner:[{uuid:g1,children:[e1,{uuid:g2,children:[e2,e4]}]},e3]}");
        tree.asMap().forEach(project::add);
        Document robot = read(project.toString());
        assertBox(Poses.in(robot, "swing", 0.25), "hand", 1, 4, -4.5, 3, 6, -0.5);
        assertBox(Poses.in(robot, "hop", 0.5), "chest", 1, 0, -1, 5, 6, 1);
    }

    @Test
    void theShapesOfARealProjectFaceOutwards() {
        Document shapes = Formats.read(Project.corpus("more/blockbench_meshtypes.bbmodel"), warnings);
        assertThat(shapes.nodes()).hasSize(10);
        for (String name :
                List.of("cuboid", "beveled_cuboid", "pyramid", "cylinder", "tube", "cone", "sphere", "torus")) {
            Formats.write(
                    shapes.withSelection(Selection.NONE).withNodes(List.of(NodeNames.find(shapes, name))),
                    folder.resolve("a.stl"),
                    Monitor.NONE);
            List<MeshFiles.Triangle> triangles = MeshFiles.read(folder.resolve("a.stl"));
            assertThat(MeshFiles.volume(triangles)).as(name).isPositive();
            assertThat(triangles.stream()
                            .map(MeshFiles.Triangle::across)
                            .reduce(Vec3.ZERO, Vec3::plus)
                            .length())
                    .as(name + " is closed")
                    .isLessThan(0.01);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "from": [-2, 0, -1]    | "from": [-2, 0]        | elements[0].from must hold 3 numbers
            "vertices": ["a",      | "vertices": ["z",      | elements[2].vertices.z is required
            "breathe", "length": 2 | "breathe", "length": 1e9 | more than the limit of 2,000,000 keys
            "meta"                 | "other"                | not a Blockbench project
            """)
    void aFaultIsNamed(String sound, String faulty, String cause) {
        assertThatThrownBy(() -> read(Texts.decode(UserFiles.read(ROBOT)).replace(sound, faulty)))
                .isInstanceOf(FacetException.class)
                .hasMessageContaining(cause);
    }

    private Document read(String text) {
        UserFiles.writeText(folder.resolve("a.bbmodel"), text);
        return Formats.read(folder.resolve("a.bbmodel"), warnings);
    }

    private static void assertBox(Document posed, String name, double... box) {
        assertThat(Poses.boxes(posed).get(name)).as(name).containsExactly(box, within(1e-3));
    }

    private static String colorAt(MeshInstance mesh, Vec3 corner, Vec3 normal) {
        Geometry geometry = mesh.geometry();
        int vertex = IntStream.range(0, geometry.vertexCount())
                .filter(each -> geometry.position(each).equals(corner)
                        && geometry.normal(each).equals(normal))
                .findFirst()
                .orElseThrow();
        Picture picture = mesh.material().source(Material.TEXTURE).orElseThrow().picture();
        return new Rgb(picture.argb(
                        (int) geometry.uvs().get(2 * vertex),
                        1 - (int) geometry.uvs().get(2 * vertex + 1)))
                .toString();
    }
}
