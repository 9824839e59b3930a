package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.camera.Camera;
import facet.model.document.Document;
import facet.model.document.VisibleScene;
import facet.model.look.ToneMap;
import facet.model.param.Rgb;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The effects that work on the finished scene. */
class PostEffectsTest extends RendererTestBase {
    /** Where the cards stand, in ranges behind the focus. Each is a band of 20 rows. */
    private static final List<Integer> RANGES = List.of(0, 1, 2, 3, 5, -2);

    private static final Document SQUARE = Scripts.on(
            TestScenes.card("vec3(4.0, 2.0, 0.0) * float(max(abs(vPos.x), abs(vPos.y)) < 2.0)"),
            "set post.bloom.enabled=true");

    @TempDir
    Path folder;

    private static Document cards() {
        Document scene = Scripts.document(IntStream.range(0, RANGES.size())
                .mapToObj(i -> "voxel.box from=-16,%d,%d to=15,%d,%2$d"
                        .formatted(8 - 4 * i, -1 - 10 * RANGES.get(i), 11 - 4 * i))
                .toArray(String[]::new));
        double radius = VisibleScene.forExport(scene).stage().radius();
        return Scripts.on(
                TestScenes.glowing(scene, "step(0.5, fract(vPos.x / 1.6))"),
                TestScenes.DARK,
                TestScenes.FRONT,
                "set post.dof.enabled=true post.dof.blurSize=2 post.dof.focusRange=" + 10 / radius);
    }

    private static List<Integer> contrasts(Picture cards) {
        return IntStream.range(0, RANGES.size())
                .mapToObj(i ->
                        TestScenes.contrast(TestScenes.row(cards, 15 + 30 * i).subList(60, 180)))
                .toList();
    }

    @Test
    void blurGrowsWithTheDistanceFromTheFocusUpToThreeRanges() {
        List<Integer> contrasts = contrasts(picture(cards()));
        assertThat(contrasts.subList(0, 4))
                .startsWith(255)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates();
        assertThat(contrasts.get(4)).isCloseTo(contrasts.get(3), within(2));
        assertThat(contrasts.get(5)).isCloseTo(contrasts.get(2), within(2));
        Picture stages = picture(cards(), ViewMode.STAGES);
        assertThat(IntStream.range(0, 4).map(i -> stages.argb(120, 15 + 30 * i)))
                .doesNotHaveDuplicates();
    }

    @Test
    void theSharpCardStaysWhenTheDepthRangeChangesAndFollowsTheFocus() {
        RenderRequest usual = RenderRequest.of(cards(), SIZE, ViewMode.FINAL);
        Camera deeper = new Camera(usual.camera().viewpoint(), SIZE.aspect(), -900, 5000);
        assertThat(Pictures.changed(
                        picture(usual), picture(RenderRequest.of(usual.scene(), deeper, SIZE, ViewMode.FINAL)), 2))
                .isZero();
        assertThat(contrasts(picture(cards(), "set post.dof.focus=point post.dof.focusPoint=0,0,-30"))
                        .indexOf(255))
                .isEqualTo(3);
    }

    @Test
    void blursKeepAFlatPictureFlatUpToItsBorders() {
        Document flat = Scripts.on(
                TestScenes.card("0.25"),
                "set post.dof.enabled=true post.dof.focus=distance post.dof.focusDistance=900 post.bloom.enabled=true post.bloom.threshold=0");
        assertThat(TestScenes.contrast(picture(RenderRequest.of(flat, new Size(333, 217), ViewMode.FINAL))
                        .pixels()
                        .map(pixel -> pixel & 0xff)
                        .boxed()
                        .toList()))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void bloomIsSymmetricScalesWithItsStrengthAndSparesDimScenes() {
        Function<String, Double> halo = setting -> Pictures.at(picture(SQUARE, "set post.bloom." + setting), 145, 90)
                .linear()
                .x();
        Picture usual = picture(SQUARE);
        assertThat(Pictures.at(usual, 94, 90).channel(0))
                .isCloseTo(Pictures.at(usual, 145, 90).channel(0), within(3));
        assertThat(halo.apply("strength=0.8")).isCloseTo(2 * halo.apply("strength=0.4"), withinPercentage(3));
        assertThat(Stream.of(4, 2, 1)
                        .map(threshold -> halo.apply("threshold=" + threshold))
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Pictures.at(picture(SQUARE, "set post.bloom.spread=1"), 200, 90)
                        .channel(0))
                .isGreaterThan(Pictures.at(usual, 200, 90).channel(0));
        assertThat(Pictures.changed(
                        picture(TestScenes.card("0.35")),
                        picture(TestScenes.card("0.35"), "set post.bloom.enabled=true"),
                        0))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "mode=reinhard post.tonemap.encoding=gamma, 1, 186",
        "mode=reinhard post.tonemap.encoding=gamma, 3, 224",
        "mode=reinhard post.tonemap.encoding=gamma, 10, 244",
        "encoding=gamma, 0.18, 117",
        "encoding=gamma, 0.5, 186",
        "encoding=gamma, 2, 255",
        "mode=reinhard post.tonemap.knee=0.6, 1, 207",
        "mode=reinhard post.tonemap.exposure=2, 0.5, 188",
        "'mode=curve post.tonemap.curve=0,0;1,1', 1, 188",
        "'mode=curve post.tonemap.curve=0,1;1,0', 1, 67"
    })
    void toneMapsShowGreysAtTheirLevels(String settings, double light, int level) {
        Document grey = Scripts.on(TestScenes.card("1.0"), "set post.tonemap." + settings);
        double exposure = grey.look().get(ToneMap.EXPOSURE) * light;
        // Exposure stands in for the light, which would not fit the emission's six bits; 10 is past its range.
        Document lit = exposure > 8
                ? Scripts.on(TestScenes.card("10.0"), "set post.tonemap." + settings)
                : Scripts.on(grey, "set post.tonemap.exposure=" + exposure);
        assertThat(Pictures.middle(picture(lit)).channel(1)).isCloseTo(level, within(1));
    }

    @Test
    void saturationZeroIsGreyAndABlackBackgroundSparesSurfaces() {
        assertThat(picture(Scripts.document(Scripts.BLOCK), "set post.tonemap.saturation=0")
                        .pixels())
                .allMatch(pixel -> (pixel & 0xff) == (pixel >> 16 & 0xff));
        Document alone = Scripts.document(Scripts.BLOCK, "set ground.enabled=false");
        Picture black = picture(alone, "set post.tonemap.blackBackground=true");
        assertThat(Pictures.at(black, 0, 0)).hasToString("#000000");
        assertThat(Pictures.middle(black)).isEqualTo(Pictures.middle(picture(alone)));
    }

    @Test
    void gradingAppliesATableAndWarmsWhite() throws IOException {
        Path swap = Files.writeString(
                folder.resolve("swap.cube"),
                IntStream.range(0, 8)
                        .mapToObj(i -> (i >> 2) + " " + (i & 1) + " " + (i >> 1 & 1) + "\n")
                        .collect(Collectors.joining("", "LUT_3D_SIZE 2\n", "")));
        Document card = Scripts.on(
                TestScenes.card("0.5, 0.25, 0.125"),
                "set post.grade.enabled=true post.grade.contrast=1 post.grade.saturation=1");
        Rgb plain = Pictures.middle(picture(card));
        assertThat(Pictures.distance(
                        Pictures.middle(picture(card, "set post.grade.table=\"" + swap + "\""))
                                .packed(),
                        Rgb.of(plain.channel(2), plain.channel(0), plain.channel(1))
                                .packed()))
                .isLessThanOrEqualTo(1);
        Rgb warm = Pictures.middle(picture(card, "set post.grade.temperature=0.5"));
        assertThat(warm.channel(0)).isGreaterThan(plain.channel(0));
        assertThat(warm.channel(2)).isLessThan(plain.channel(2));
    }

    @Test
    void colourEdgesMarkABorderOfTonesAndShapeEdgesOnlyTheOutline() {
        Document card = TestScenes.glowing(
                Scripts.document("voxel.box from=-8,-8,-1 to=7,7,-1", TestScenes.DARK, TestScenes.FRONT),
                "vPos.x < 0.0 ? 0.1 : 0.9");
        List<Integer> shapes = TestScenes.row(picture(card, ViewMode.EDGES), 90);
        assertThat(IntStream.range(0, 240).filter(x -> shapes.get(x) > 0)).containsExactly(60, 179);
        assertThat(TestScenes.row(
                                picture(
                                        Scripts.on(card, "set post.edge.colorEdges=true post.edge.geometryEdges=false"),
                                        ViewMode.EDGES),
                                90)
                        .get(120))
                .isGreaterThan(200);
        assertThat(TestScenes.row(picture(Scripts.on(card, "set post.edge.thickness=4"), ViewMode.EDGES), 90))
                .filteredOn(level -> level > 0)
                .hasSize(8);
    }

    @Test
    void onlyShapeEdgesFindAnUnlitCubeAndATiltedFloorHasNone() {
        Document unlit = Scripts.document(Scripts.BLOCK, TestScenes.DARK);
        assertThat(Pictures.count(picture(unlit, ViewMode.EDGES), 0xffffff)).isGreaterThan(200);
        assertThat(Pictures.brightness(picture(
                        Scripts.on(unlit, "set post.edge.colorEdges=true post.edge.geometryEdges=false"),
                        ViewMode.EDGES)))
                .isZero();
        assertThat(Pictures.brightness(picture(
                        Scripts.on(
                                TestScenes.FLOOR,
                                "set view.fit=false view.distance=5 view.target=0,1,0 view.pitch=-25"),
                        ViewMode.EDGES)))
                .isZero();
    }

    @Test
    void edgeBlendsGoFromDarkestToLightest() {
        List<Picture> pictures = Stream.of("blend=subtract", "blend=multiply", "enabled=false", "blend=add")
                .map(setting -> picture(
                        CORNER, "set post.antialias.enabled=false post.edge.enabled=true", "set post.edge." + setting))
                .toList();
        for (int i = 1; i < pictures.size(); i++) {
            assertThat(TestScenes.isNowhereDarker(pictures.get(i - 1), pictures.get(i)))
                    .isTrue();
            assertThat(TestScenes.isNowhereDarker(pictures.get(i), pictures.get(i - 1)))
                    .isFalse();
        }
    }

    @Test
    void theVignetteFollowsItsFormulaCentreAndTint() {
        Document white = Scripts.on(
                TestScenes.card("1.0"),
                "set post.vignette.enabled=true post.vignette.radius=0.74 post.vignette.softness=0.42 post.vignette.strength=0.92");
        Picture wide = picture(RenderRequest.of(white, new Size(320, 180), ViewMode.FINAL));
        assertThat(Pictures.middle(wide)).hasToString("#ffffff");
        assertThat(List.of(wide.argb(0, 0), wide.argb(319, 0), wide.argb(0, 179), wide.argb(319, 179)))
                .allMatch(pixel -> Math.abs((pixel & 0xff) - 20) <= 1);
        List<Integer> row = TestScenes.row(wide, 90);
        assertThat(IntStream.range(161, 320)).allMatch(x -> row.get(x) <= row.get(x - 1) + 1);
        Picture moved = picture(white, "set post.vignette.center=0.1,0.1 post.vignette.tint=#ff0000");
        assertThat(Pictures.at(moved, 20, 20)).hasToString("#ffffff");
        assertThat(Pictures.at(moved, 20, 170).channel(1)).isLessThan(30);
        assertThat(moved.pixels()).allMatch(pixel -> (pixel >> 16 & 0xff) == 255);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fxaa", "smaa"})
    void aFilterBringsEdgesNearerToTheRefinedPicture(String mode) {
        Document slanted = Scripts.on(
                TestScenes.glowing(Scripts.document(Scripts.BLOCK, TestScenes.DARK), "0.1"),
                "set sky.background=color sky.backgroundColor=#a0a0a0 view.yaw=17 nodes.Model.rotation=0,0,9");
        Document smooth = Scripts.on(slanted, "set post.antialias.enabled=true post.antialias.mode=" + mode);
        Picture truth = renderer.picture(RenderRequest.of(smooth, SIZE, ViewMode.FINAL), 32, Monitor.NONE);
        assertThat(Pictures.changed(picture(smooth), truth, 16))
                .isLessThan(Pictures.changed(picture(slanted), truth, 16) / 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"view.target=2,0,0", "nodes.Model.position=-2,0,0"})
    void motionBlursAlongItsWayWhetherTheCameraOrTheObjectMoved(String earlier) {
        Document stripes = Scripts.on(
                TestScenes.card("step(0.5, fract(vLocal.x / 2.0))"),
                "set post.motionBlur.enabled=true post.motionBlur.shutter=1");
        RenderRequest now = RenderRequest.of(stripes, SIZE, ViewMode.FINAL);
        RenderRequest before = RenderRequest.of(Scripts.on(stripes, "set " + earlier), SIZE, ViewMode.FINAL);
        assertThat(TestScenes.contrast(
                        TestScenes.row(picture(now.after(before)), 90).subList(20, 220)))
                .isLessThan(30);
        RenderRequest lower =
                RenderRequest.of(Scripts.on(stripes, "set nodes.Model.position=0,-2,0"), SIZE, ViewMode.FINAL);
        assertThat(Pictures.changed(picture(now.after(lower)), picture(now), 8)).isZero();
        assertThat(Pictures.middle(picture(RenderRequest.of(stripes, SIZE, ViewMode.VELOCITY)
                                .after(before)))
                        .channel(0))
                .isCloseTo(255, within(2));
    }
}
