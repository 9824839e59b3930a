package facet.render;

import static facet.render.TracedScenes.looking;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.query.RayCast;
import facet.model.look.Sun;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Ray;
import facet.model.math.Side;
import facet.model.math.Vec3;
import facet.model.voxel.VoxelBuilder;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the path tracer promises beside physics: exact geometry, repeatable pictures, a denoiser, and limits. */
class PathTracerTest extends RendererTestBase {
    private static final Size SMALL = new Size(96, 72);

    private static final Document YARD = Scripts.on(
            CORNER,
            "set render.engine=traced palette.2.emission=2 palette.3.transparency=0.8",
            "voxel.box from=2,1,14 to=4,3,16 entry=2",
            "voxel.box from=14,1,12 to=17,5,13 entry=3",
            "voxel.face at=9,4,9 side=+z color=#ff0000");

    @TempDir
    Path folder;

    /** Its chunks each have voxels in two opposite corners, so rays need all of each, and together they pass the limit. */
    static Document tooLarge() {
        VoxelBuilder far = new VoxelBuilder();
        CellBox.between(Cell.ORIGIN, new Cell(16, 15, 15)).forEach(chunk -> {
            far.set(chunk.times(32), 1);
            far.set(chunk.times(32).plus(new Cell(31, 31, 31)), 1);
        });
        Document one = Scripts.on(Document.EMPTY, "voxel.brush at=0,0,0");
        return one.withModel(one.models().keySet().iterator().next(), far.build());
    }

    private Picture traced(Document document, int samples) {
        return renderer.picture(RenderRequest.of(document, SMALL, ViewMode.FINAL), samples, Monitor.NONE);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void shadowsFallWhereRaysOnTheProcessorSayTheyDo(int seed) {
        Random random = new Random(seed);
        List<String> lines =
                new ArrayList<>(List.of("voxel.box from=-150,-1,-150 to=150,-1,150 entry=1", "add.model name=Things"));
        for (int box = 0; box < 60; box++) {
            Cell corner = Cell.ofAxes(axis -> random.nextInt(90) - 45);
            Cell other = corner.plus(Cell.ofAxes(axis -> random.nextInt(box(random))));
            lines.add("voxel.box from=" + corner + " to=" + other + " entry=1");
        }
        lines.addAll(List.of(
                "voxel.box from=32,0,0 to=63,31,31 entry=1",
                "voxel.brush at=2500,0,0",
                "set nodes.Things.position=0,120,0",
                "node.duplicate linked=true",
                "node.rename name=Twin",
                "set nodes.Twin.rotation=30,20,10 nodes.Twin.scale=-0.5,0.7,0.4",
                "add.primitive shape=donut name=Ring position=20,40,10 size=50 rotation=10,30,0",
                "set nodes.Ring.material.flatShading=true",
                "set sun.enabled=true sun.softness=0 render.bounces=0 post.antialias.enabled=false view.viewAngle=120 sun.elevation=75 sun.azimuth="
                        + (seed * 90 - 220),
                looking("0,0,0", 20, 0, -89)));
        RenderRequest request = RenderRequest.of(TracedScenes.of(lines.toArray(String[]::new)), SMALL, ViewMode.FINAL);
        Picture picture = picture(request);

        int[] counts = new int[3];
        for (int at = 0; at < SMALL.pixels(); at++) {
            int x = at % SMALL.width();
            int y = at / SMALL.width();
            Ray sight = request.camera().ray((x + 0.5) / SMALL.width(), (y + 0.5) / SMALL.height());
            Vec3 floor = sight.origin()
                    .plus(sight.direction()
                            .times((0.01 - sight.origin().y())
                                    / sight.direction().y()));
            // The sun is never quite a point, so a pixel in a penumbra may go either way.
            long hidden = Stream.of(Side.POS_X, Side.NEG_X, Side.POS_Z, Side.NEG_Z)
                    .map(side -> Sun.direction(request.scene().look())
                            .plus(side.step().corner().times(0.002)))
                    .filter(toSun -> RayCast.nearest(request.scene().objects(), new Ray(floor, toSun))
                            .isPresent())
                    .count();
            boolean dark = Pictures.at(picture, x, y).channel(1) < 128;
            counts[hidden == (dark ? 0 : 4) ? 2 : dark ? 1 : 0]++;
        }

        assertThat(Math.min(counts[0], counts[1])).isGreaterThan(SMALL.pixels() / 10);
        assertThat(counts[2]).as("pixels that differ").isLessThan(4);
    }

    private static int box(Random random) {
        return random.nextBoolean() ? 3 : 16;
    }

    @Test
    void aPosedMeshCastsItsPosesShadow() {
        Document rig = Scripts.on(
                TracedScenes.of(TracedScenes.FLOOR),
                "add.testRig name=R position=0,0,0",
                "set sun.enabled=true render.bounces=0 view.fit=true");
        Document bent = Scripts.on(rig, "set nodes.R.bones.child.rotation=0,0,80");

        Picture raster = traced(Scripts.on(bent, "set render.engine=raster post.ssao.enabled=false"), 8);

        assertThat(TracedScenes.error(traced(bent, 8), raster))
                .isLessThan(0.6 * TracedScenes.error(traced(rig, 8), raster));
    }

    @Test
    void aPictureDependsOnNothingThatWasTracedBeforeIt() {
        Document edited =
                Scripts.on(YARD, "voxel.box from=30,0,0 to=40,4,4 entry=2", "voxel.box from=6,1,8 to=8,8,9 mode=erase");
        Picture first = traced(YARD, 6);
        Picture afterAnEdit = traced(edited, 6);

        assertThat(Pictures.changed(first, traced(YARD, 6), 0)).isZero();
        renewRenderer();
        assertThat(Pictures.changed(afterAnEdit, traced(edited, 6), 0)).isZero();
    }

    @Test
    void tilesHaveNoSeams() {
        RenderRequest request =
                RenderRequest.of(Scripts.on(YARD, "set post.bloom.enabled=false"), new Size(150, 100), ViewMode.FINAL);
        Picture whole = renderer.picture(request, 12, Monitor.NONE);

        Picture tiled = TilesTest.inTiles(request, new Size(78, 54), 12, folder);

        // At the picture's own border, a tile's filter sees beyond it.
        assertThat(TracedScenes.error(whole, tiled)).isLessThan(1);
    }

    @Test
    void theDenoiserTakesNoiseAwayKeepsFacePaintAndFades() {
        Document noisy =
                Scripts.on(YARD, "set render.denoise=false post.antialias.enabled=false post.bloom.enabled=false");
        Document clean = Scripts.on(noisy, "set render.denoise=true");
        Picture truth = traced(noisy, 256);
        Picture few = traced(clean, 4);
        Vec3 painted = RenderRequest.of(YARD, SMALL, ViewMode.FINAL).camera().project(new Vec3(9.5, 4.5, 10));

        assertThat(TracedScenes.error(few, truth)).isLessThan(0.6 * TracedScenes.error(traced(noisy, 4), truth));
        assertThat(Pictures.at(few, (int) (painted.x() * SMALL.width()), (int) (painted.y() * SMALL.height()))
                        .channel(1))
                .isLessThan(70);
        assertThat(TracedScenes.error(traced(clean, 256), truth)).isLessThan(0.4 * TracedScenes.error(few, truth));
    }

    @Test
    void voxelStylesShowInBothEnginesAndInMirrors() {
        Document mirrored = TracedScenes.of(
                "set palette.2.emission=0.5 render.bounces=0",
                "add.primitive shape=cube name=M position=0,0,-1 size=30,30,1 color=#ffffff",
                "set nodes.M.material.metallic=1 nodes.M.material.roughness=0",
                "add.model name=Wall",
                "voxel.box from=-20,-20,8 to=19,19,8 entry=2",
                looking("0,0,0", 4, 0, 0));

        int even = TestScenes.contrast(TestScenes.row(traced(mirrored, 16), 30));
        assertThat(TestScenes.contrast(TestScenes.row(traced(Scripts.on(mirrored, "set voxels.grid=0.3"), 16), 30)))
                .isGreaterThan(even + 60);
        for (Document plain : List.of(YARD, Scripts.raster(YARD))) {
            assertThat(Pictures.changed(traced(plain, 2), traced(Scripts.on(plain, "set voxels.bevel=0.4"), 2), 6))
                    .isGreaterThan(0.015);
        }
    }

    @Test
    void aSceneThatIsTooLargeIsRefusedAndTheNextIsTraced() {
        Picture before = traced(YARD, 2);

        assertThatThrownBy(() -> traced(tooLarge(), 1))
                .isInstanceOf(FacetException.class)
                .hasMessageContaining("too large to trace")
                .hasMessageContaining("raster");
        assertThat(Pictures.changed(before, traced(YARD, 2), 0)).isZero();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node.delete node=Model",
                "set nodes.Model.scale=0.001,0.001,0.001",
                "set view.orthographic=true view.pitch=0",
                "set view.pitch=40 fog.enabled=true"
            })
    void anOddSceneIsNotBlack(String line) {
        assertThat(Pictures.brightness(traced(Scripts.on(YARD, line), 2))).isGreaterThan(0.1);
    }
}
