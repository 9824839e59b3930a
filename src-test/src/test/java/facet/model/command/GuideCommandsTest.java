package facet.model.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.app.studio.CommandForm;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.command.voxel.PatternCommand;
import facet.model.document.Document;
import facet.model.document.GuidePicture;
import facet.model.format.Formats;
import facet.model.history.Invocation;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GuideCommandsTest {
    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;
    private static final int BLUE = 0xff0000ff;
    private static final String GREY = "#808080";

    /** Two cells each way, in a palette that has the picture's colours. */
    private static final Document CUBE = Scripts.document(
            "palette.add color=#ff0000",
            "palette.add color=#00ff00",
            "palette.add color=#0000ff",
            "voxel.box from=0,0,0 to=1,1,1 color=" + GREY);

    @TempDir
    Path folder;

    /** Red and green above, blue and clear below. */
    private String flag(String arguments) {
        return guide(new Picture(2, 2, new int[] {RED, GREEN, BLUE, 0x00ffffff}), arguments);
    }

    private String guide(Picture picture, String arguments) {
        Path file = folder.resolve("guide.png");
        Pictures.save(picture, file);
        return Invocation.of("add.guide").with("picture", file.toString()) + " " + arguments;
    }

    private static String color(Document document, int x, int y, int z) {
        return document.palette()
                .get(document.activeModel().get(new Cell(x, y, z)))
                .color()
                .toString();
    }

    private static List<String> front(Document document, int z) {
        return List.of(
                color(document, 0, 1, z), color(document, 1, 1, z), color(document, 0, 0, z), color(document, 1, 0, z));
    }

    @Test
    void thePictureLandsUprightOnWhatIsSeenAndClearPixelsPaintNothing() {
        Document painted = Scripts.on(CUBE, flag(""), "voxel.project");

        assertThat(front(painted, 1)).containsExactly("#ff0000", "#00ff00", "#0000ff", GREY);
        assertThat(front(painted, 0)).containsOnly(GREY);
        assertThat(painted.palette()).isEqualTo(CUBE.palette());
        assertThat(front(Scripts.on(CUBE, flag(""), "voxel.project through=true"), 0))
                .isEqualTo(front(painted, 1));
    }

    @Test
    void theSideIsSeenFromTheRightAndTheTopWithItsFrontAtTheBottom() {
        Document side = Scripts.on(CUBE, flag("plane=side"), "voxel.project");
        Document top = Scripts.on(CUBE, flag("plane=top"), "voxel.project");

        assertThat(List.of(color(side, 1, 1, 1), color(side, 1, 1, 0), color(side, 1, 0, 1), color(side, 0, 1, 1)))
                .containsExactly("#ff0000", "#00ff00", "#0000ff", GREY);
        assertThat(List.of(color(top, 0, 1, 0), color(top, 1, 1, 0), color(top, 0, 1, 1), color(top, 0, 0, 0)))
                .containsExactly("#ff0000", "#00ff00", "#0000ff", GREY);
    }

    @Test
    void aVoxelBehindAGapIsHiddenAndAMovedModelIsPaintedWhereItStands() {
        Document painted = Scripts.on(
                CUBE,
                flag(""),
                "node.activate node=Model",
                "voxel.box from=0,1,40 to=0,1,40",
                "node.move by=1,0,0",
                "voxel.project");

        assertThat(color(painted, 0, 1, 40)).isEqualTo("#00ff00");
        assertThat(front(painted, 1)).containsOnly(GREY);
    }

    @Test
    void facesTakeThePaintAndTheirVoxelsKeepTheirColour() {
        Document seen = Scripts.on(CUBE, flag(""), "voxel.project onto=faces");
        Document through = Scripts.on(CUBE, flag(""), "voxel.project onto=faces through=true");

        assertThat(front(seen, 1)).containsOnly(GREY);
        assertThat(seen.activeModel().paintedFaces()).isEqualTo(3);
        assertThat(Scripts.faceColor(seen, 0, 1, 1, Side.POS_Z)).isEqualTo("#ff0000");
        assertThat(through.activeModel().paintedFaces()).isEqualTo(6 * 3);
        assertThat(Scripts.faceColor(through, 1, 1, 0, Side.POS_X)).isEqualTo("#00ff00");
    }

    @Test
    void mirrorsCarryThePaintToWhereThePictureLeftNone() {
        Document painted = Scripts.on(CUBE, flag(""), "voxel.mirror axes=x,z center=1,0,1", "voxel.project");
        Document faces = Scripts.on(CUBE, flag(""), "voxel.mirror axes=z center=1,0,1", "voxel.project onto=faces");

        assertThat(front(painted, 1)).containsExactly("#ff0000", "#00ff00", "#0000ff", "#0000ff");
        assertThat(front(painted, 0)).isEqualTo(front(painted, 1));
        assertThat(painted.activeModel().count()).isEqualTo(8);
        assertThat(Scripts.faceColor(faces, 0, 1, 0, Side.NEG_Z)).isEqualTo("#ff0000");
    }

    @Test
    void theSelectionMasksIt() {
        Document painted = Scripts.on(
                CUBE,
                flag(""),
                "node.activate node=Model",
                "voxel.box from=0,0,0 to=0,1,1 mode=select",
                "voxel.project within=selection");

        assertThat(front(painted, 1)).containsExactly("#ff0000", GREY, "#0000ff", GREY);
    }

    @Test
    void coloursAreAddedOnlyWithinTheLimitAndOtherwiseTheNearestMatteOneIsTaken() {
        String guide = guide(new Picture(2, 2, new int[] {0xfffe0101, 0xff112233, 0xff112234, BLUE}), "");
        Document lamp = Scripts.on(CUBE, "palette.add color=#fe0101", "set palette.85.emission=2", guide);
        Document limited = Scripts.on(lamp, "voxel.project colors=2");

        assertThat(color(Scripts.on(lamp, "voxel.project"), 0, 1, 1)).isEqualTo("#ff0000");
        assertThat(limited.palette().size()).isEqualTo(87);
        assertThat(color(limited, 1, 1, 1)).isEqualTo(color(limited, 0, 0, 1)).startsWith("#11223");
        Document exact = Scripts.on(lamp, "voxel.project colors=200");
        assertThat(exact.palette().size()).isEqualTo(88);
        assertThat(front(exact, 1)).containsExactly("#fe0101", "#112233", "#112234", "#0000ff");
    }

    @Test
    void aFinePictureGivesEachCellTheMeanOfItsPixels() {
        int[] stripes =
                IntStream.range(0, 64).map(at -> at % 2 == 0 ? RED : BLUE).toArray();

        assertThat(front(Scripts.on(CUBE, guide(new Picture(8, 8, stripes), ""), "voxel.project colors=4"), 1))
                .containsOnly("#800080");
    }

    @Test
    void aSmallPictureStandsOnTheGroundWithACellForEachPixel() {
        Document document = Scripts.document(guide(new Picture(3, 5, new int[15]), ""));

        assertThat(GuidePicture.shownIn(document).get(0).bounds())
                .isEqualTo(new Bounds(new Vec3(-1, 0, 0), new Vec3(2, 5, 0)));
    }

    @Test
    void theDocumentKeepsThePictureAndNoExportHasIt() throws IOException {
        Document guided = Scripts.on(CUBE, flag("opacity=0.3"), "node.activate node=Model");
        Files.delete(folder.resolve("guide.png"));

        Document opened = Scripts.throughFacetFile(guided);
        assertThat(opened.nodes()).isEqualTo(guided.nodes());
        assertThat(color(Scripts.on(opened, "voxel.project"), 0, 1, 1)).isEqualTo("#ff0000");
        for (String extension : List.of("vox", "glb", "obj", "qb", "json")) {
            Path file = folder.resolve("out." + extension);
            Formats.write(CUBE, file, Monitor.NONE);
            byte[] plain = Files.readAllBytes(file);
            Formats.write(guided, file, Monitor.NONE);
            assertThat(Files.readAllBytes(file)).as(extension).isEqualTo(plain);
        }
    }

    @Test
    void badInputIsNamed() throws IOException {
        Path text = Files.writeString(folder.resolve("notes.png"), "no picture");

        assertThatThrownBy(() -> Scripts.document(Invocation.of("add.guide")
                        .with("picture", text.toString())
                        .toString()))
                .hasMessageContainingAll("notes.png", "not a PNG");
        assertThatThrownBy(() -> Scripts.on(CUBE, "voxel.project")).hasMessageContaining("there is no guide picture");
        assertThatThrownBy(() -> Scripts.on(CUBE, "voxel.project guide=Model"))
                .hasMessageContaining("'Model' is no guide");
        assertThatThrownBy(() -> Scripts.document(flag(""), "voxel.project"))
                .hasMessageContaining("no model is active");
    }

    @Test
    void aHiddenPatternIsNotTakenForTheModelAndNoGuideIsOfferedForCombining() {
        String guide = flag("");
        String pattern = PatternCommand.ADD
                .line()
                .with(PatternCommand.FILE, folder.resolve("guide.png"))
                .toString();
        Document painted = Scripts.on(CUBE, pattern, guide, "voxel.project");
        assertThat(painted.activeModel())
                .isEqualTo(Scripts.on(CUBE, guide, "voxel.project").activeModel());
        assertThat(CommandForm.mergeable(Scripts.on(painted, "add.block", "node.activate node=Model")))
                .containsExactly("Block", "guide");
    }
}
