package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.camera.StandardView;
import facet.model.command.scene.NodeCommands;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.param.Rgb;
import facet.model.voxel.edit.Mask;
import facet.render.frame.EditorOverlays;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OverlayTest extends RendererTestBase {
    private static final Size LARGE = new Size(400, 400);

    /** A white 4×4 wall that faces the camera, in the albedo view. */
    private static final Document WALL =
            from(StandardView.FRONT, Scripts.document("voxel.box from=0,0,0 to=3,3,0 color=#ffffff"));

    @TempDir
    Path folder;

    private static RenderRequest request(String... lines) {
        return RenderRequest.withOverlays(Scripts.on(WALL, lines), LARGE, ViewMode.ALBEDO);
    }

    @Test
    void aSelectedFaceIs204204ZeroAtFullIntensityAndExportsLeaveItOut() {
        String[] lines = {"voxel.brush at=1,1,0 mode=select", "set overlay.selection.intensity=1"};
        assertThat(colorAt(request(lines), 1.5, 1.5, 1)).isEqualTo(Rgb.of(204, 204, 0));
        assertThat(colorAt(request(lines), 1.03, 1.5, 1)).isEqualTo(Rgb.of(255, 255, 0));
        assertThat(colorAt(Scripts.on(WALL, lines), ViewMode.ALBEDO, 1.5, 1.5, 1))
                .hasToString("#ffffff");
    }

    @Test
    void aSelectionNeverFightsWithItsSurfaceEvenWhileThePictureRefines() {
        for (int pitch : new int[] {-4, -30, -80}) {
            Document floor = Scripts.document(
                    "voxel.box from=-200,0,-200 to=200,0,200 color=#0000ff",
                    "select.all",
                    "set overlay.selection.intensity=1 overlay.grid.opacity=0 ground.enabled=false view.fit=false view.distance=90 view.pitch="
                            + pitch);
            Picture picture =
                    renderer.picture(RenderRequest.withOverlays(floor, SIZE, ViewMode.FINAL), 3, Monitor.NONE);
            assertThat(IntStream.range(SIZE.pixels() / 2, SIZE.pixels())
                            .map(i -> picture.argb(i % SIZE.width(), i / SIZE.width()) & 0xff)
                            .max()
                            .orElseThrow())
                    .isZero();
        }
    }

    @Test
    void onlyTheSelectedFaceOfAVoxelIsMarked() {
        RenderRequest request =
                request("voxel.brush at=3,3,0 mode=select faces=true side=+y", "set view.yaw=30 view.pitch=-30");
        assertThat(colorAt(request, 3.5, 4, 0.5).channel(2)).isLessThan(60);
        assertThat(colorAt(request, 3.5, 3.5, 1)).hasToString("#ffffff");
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 16})
    void theCellGridKeepsItsWidthOnScreenAndTheBoundaryInTheModel(int distance) {
        String view = "set view.fit=false view.target=2,1.5,1 view.distance=" + distance;
        double pixelsPerCell = LARGE.height() / (2 * WALL.view().halfSpan() * distance);
        assertThat(inkAcrossTheMiddleLine(request(view, "set overlay.grid.enabled=true overlay.grid.opacity=1")))
                .isCloseTo(1.5, within(0.05));
        assertThat(inkAcrossTheMiddleLine(request(view, "set overlay.boundary.enabled=true")))
                .isCloseTo(0.8 * 2 * 0.02 * pixelsPerCell, within(0.05));
    }

    @Test
    void theCellGridShowsNoDiagonalsAndFadesWhenCellsAreTiny() {
        assertThat(colorAt(request("set overlay.grid.enabled=true"), 1.5, 1.5, 1))
                .hasToString("#ffffff");
        assertThat(colorAt(request("set overlay.grid.enabled=true"), 1.5, 2.5, 1))
                .hasToString("#ffffff");
        String far = "set view.fit=false view.target=2,2,1 view.distance=400";
        assertThat(Pictures.changed(picture(request(far)), picture(request(far, "set overlay.grid.enabled=true")), 0))
                .isZero();
    }

    @Test
    void tenThousandVertexMarkersAreOneDrawCall() {
        Document floor = Scripts.document(
                "voxel.box from=0,0,0 to=98,0,98",
                "voxel.surface at=0,0,0 side=+y mode=select faces=true",
                "set overlay.markers.enabled=true");
        work(RenderRequest.withOverlays(floor, SIZE, ViewMode.ALBEDO));
        Document unmarked = Scripts.on(floor, "set overlay.markers.enabled=false");
        FrameStats without = work(RenderRequest.withOverlays(unmarked, SIZE, ViewMode.ALBEDO));
        FrameStats with = work(
                RenderRequest.withOverlays(Scripts.on(floor, "set overlay.markers.glow=1"), SIZE, ViewMode.ALBEDO));
        assertThat(with.drawCalls() - without.drawCalls()).isEqualTo(1);
        assertThat(with.triangles() - without.triangles()).isEqualTo(2 * 10_000);
    }

    @Test
    void aMarkerAddsItsGlowingColour() {
        RenderRequest request = request(
                "voxel.box from=0,0,0 to=3,3,0 color=#000000",
                "voxel.brush at=1,1,0 mode=select faces=true side=+z",
                "set overlay.markers.enabled=true");
        assertThat(Pictures.distance(
                        colorAt(request, 0.85, 0.85, 1).packed(),
                        Rgb.of(89, 173, 255).packed()))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void aReferenceIsAGreyGhostThatExportsLeaveOut() {
        Path tile = folder.resolve("tile.facet");
        Formats.write(Scripts.document("voxel.box from=0,0,0 to=3,3,3 color=#ff0000"), tile, Monitor.NONE);
        String attach =
                NodeCommands.REFERENCE.line().with(NodeCommands.FILE, tile).toString();
        Rgb ghost = colorAt(request(attach), 6, 2, 4);
        assertThat(ghost.hsv().y()).isZero();
        assertThat(ghost.channel(0)).isBetween((int) (0x88 * 0.5 * 0.75), (int) (0x88 * 0.75));
        assertThat(Pictures.changed(picture(Scripts.on(WALL, attach)), picture(WALL), 0))
                .isZero();
    }

    @Test
    void theSliceShowsTheInsideAndMovingItMeshesOnlyTheCut() {
        Document cake = from(
                StandardView.TOP,
                Scripts.document(
                        "voxel.box from=0,0,0 to=31,127,31 color=#ff0000",
                        "voxel.box from=0,0,0 to=31,75,31 color=#00ff00",
                        "set slice.enabled=true slice.layer=80"));
        assertThat(Pictures.middle(picture(RenderRequest.withOverlays(cake, SIZE, ViewMode.ALBEDO))))
                .hasToString("#ff0000");
        renderer.takeStats();
        assertThat(Pictures.middle(picture(
                        RenderRequest.withOverlays(Scripts.on(cake, "set slice.layer=70"), SIZE, ViewMode.ALBEDO))))
                .hasToString("#00ff00");
        assertThat(renderer.takeStats().chunksMeshed()).isEqualTo(1);
    }

    @Test
    void theOverlaysMatchTheirReferenceImage() {
        Document scene = Scripts.on(
                CORNER,
                "voxel.box from=6,6,9 to=9,8,9 mode=select",
                "voxel.mirror axes=x center=10,0,0",
                "set overlay.grid.enabled=true");
        RenderRequest plain = RenderRequest.withOverlays(scene, LARGE, ViewMode.MODELLING);
        EditorOverlays overlays = new EditorOverlays(
                Mask.box(CellBox.between(new Cell(14, 1, 13), new Cell(17, 3, 16))),
                new Matrix4d(),
                Optional.of(new Rgb(0xe0483e)),
                true);
        Pictures.assertMatchesReference(
                "overlays",
                picture(RenderRequest.of(plain.scene(), plain.camera(), LARGE, plain.view())
                        .with(overlays)));
    }

    /** In pixels of full black. */
    private double inkAcrossTheMiddleLine(RenderRequest request) {
        Picture picture = picture(request);
        return IntStream.range(190, 210)
                .mapToDouble(x -> 1 - Pictures.at(picture, x, 200).encoded().x())
                .sum();
    }
}
