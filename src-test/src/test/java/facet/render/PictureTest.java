package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.camera.StandardView;
import facet.model.document.Document;
import facet.model.look.Look;
import facet.model.param.Rgb;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest extends RendererTestBase {
    private static final Document BLOCK = Scripts.document(Scripts.BLOCK);

    @Test
    void theAlbedoViewShowsEveryLevelExactly() {
        Document ramp = Scripts.document(IntStream.range(0, 256)
                .mapToObj(i -> "voxel.brush at=" + i % 16 + "," + i / 16 + ",0 color=" + Rgb.of(i, 255 - i, 7))
                .toArray(String[]::new));
        Picture picture =
                picture(from(StandardView.FRONT, ramp.withLook(Look.transparent(ramp.look()))), ViewMode.ALBEDO);
        assertThat(picture.pixels().filter(pixel -> pixel != 0).distinct().sorted())
                .containsExactlyElementsOf(IntStream.range(0, 256)
                        .mapToObj(i -> 0xff000000 | Rgb.of(i, 255 - i, 7).packed())
                        .toList());
    }

    @Test
    void paintingOneFaceChangesOnlyThatFacesPixels() {
        Document painted = Scripts.on(BLOCK, "voxel.face at=9,9,9 side=+y color=#00ff00");
        Picture before = picture(BLOCK, ViewMode.ALBEDO);
        Picture after = picture(painted, ViewMode.ALBEDO);
        assertThat(Pictures.changed(before, after, 0) * SIZE.pixels())
                .isCloseTo(Pictures.count(after, 0x00ff00), within(0.5));
        assertThat(colorAt(painted, ViewMode.ALBEDO, 9.5, 10, 9.5)).hasToString("#00ff00");
        assertThat(colorAt(painted, ViewMode.ALBEDO, 9.5, 9.5, 10)).hasToString("#ff0000");
    }

    @ParameterizedTest
    @EnumSource(value = StandardView.class, names = "ISO", mode = EnumSource.Mode.EXCLUDE)
    void aFaceTurnedToTheCameraHasTheSameNormalFromEverySideEvenMirrored(StandardView view) {
        assertThat(Pictures.middle(picture(from(view, BLOCK), ViewMode.NORMAL))).hasToString("#8080ff");
        assertThat(Pictures.middle(
                        picture(from(view, Scripts.on(BLOCK, "set nodes.Model.scale=-1,1,1")), ViewMode.NORMAL)))
                .hasToString("#8080ff");
    }

    @Test
    void mergedQuadsLeaveNoPinholes() {
        Document speckled = Scripts.document(
                "voxel.box from=-40,0,-40 to=40,0,40 color=#ffffff",
                "voxel.line from=-30,0,-37 to=25,0,38 color=#fffffe",
                "voxel.sphere from=-9,0,-20 to=30,0,9 color=#fffeff",
                "set ground.enabled=false");
        for (int yaw = 1; yaw < 90; yaw += 7) {
            Document view = Scripts.on(speckled, "set view.fit=false view.distance=40 view.pitch=-70 view.yaw=" + yaw);
            assertThat(Pictures.count(picture(RenderRequest.of(view, new Size(800, 600), ViewMode.ALBEDO)), 0))
                    .isZero();
        }
    }

    @Test
    void theShadowLiesAwayFromTheSunAndTouchesTheWall() {
        Document lit = Scripts.on(CORNER, "set sun.azimuth=180 sun.elevation=45");
        assertThat(colorAt(lit, ViewMode.SHADOW, 10, 1, 10.4)).hasToString("#000000");
        assertThat(colorAt(lit, ViewMode.SHADOW, 10, 1, 17)).hasToString("#000000");
        assertThat(colorAt(lit, ViewMode.SHADOW, 10, 1, 19)).hasToString("#ffffff");
        assertThat(colorAt(lit, ViewMode.FINAL, 10, 1, 15).luminance())
                .isLessThan(0.6 * colorAt(lit, ViewMode.FINAL, 2, 1, 15).luminance());
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 20, 60, 90})
    void aBareFloorHasNeitherAcneNorOcclusion(int elevation) {
        Document floor = Scripts.document(
                "voxel.box from=0,0,0 to=99,0,99",
                "set view.fit=false view.target=50,1,50 view.distance=30 view.pitch=-50 sun.elevation=" + elevation);
        assertThat(Pictures.count(picture(floor, ViewMode.SHADOW), 0xffffff)).isEqualTo(SIZE.pixels());
        assertThat(Pictures.brightness(picture(floor, ViewMode.OCCLUSION))).isGreaterThan(0.99);
    }

    @Test
    void aCreaseDarkensAsOcclusionGetsStronger() {
        List<Double> shades = Stream.of(0, 1, 3)
                .map(strength -> colorAt(
                                Scripts.on(CORNER, "set sky.cornerShade=0 post.ssao.strength=" + strength),
                                ViewMode.OCCLUSION,
                                10,
                                1,
                                10.5)
                        .luminance())
                .toList();
        assertThat(shades.get(0)).isEqualTo(1, within(1e-6));
        assertThat(shades.get(1)).isBetween(shades.get(2) + 0.05, 0.8);
    }

    @Test
    void aGlowSpreadsInItsOwnHueAndNeverDarkens() {
        Document lamp = from(
                StandardView.FRONT,
                Scripts.document(
                        "voxel.brush at=-9,0,0;9,0,0 color=#000000",
                        "voxel.brush at=0,0,0 color=#00ff00",
                        "set palette.82.emission=8 sun.enabled=false sky.intensity=0"));
        assertThat(colorAt(Scripts.on(lamp, "set post.bloom.enabled=false"), ViewMode.FINAL, 1.6, 0.5, 1))
                .hasToString("#000000");
        Rgb halo = colorAt(lamp, ViewMode.FINAL, 1.6, 0.5, 1);
        assertThat(halo.channel(1))
                .isGreaterThan(40)
                .isGreaterThan(colorAt(lamp, ViewMode.FINAL, 3, 0.5, 1).channel(1));
        assertThat(halo.channel(0)).isZero();
        assertThat(Pictures.brightness(picture(lamp, "set post.bloom.strength=2")))
                .isGreaterThan(Pictures.brightness(picture(lamp)));
    }

    /** Emission is stored in six bits, which these inputs fit. */
    @ParameterizedTest
    @CsvSource({
        "aces, 0.18, 141",
        "aces, 1, 232",
        "reinhard, 1, 188",
        "reinhard, 3, 225",
        "none, 0.5, 188",
        "neutral, 0.5, 181",
        "uncharted2, 1, 186"
    })
    void toneMapsGiveTheirPublishedValues(String mode, double light, int level) {
        Document card = Scripts.document(
                "voxel.box from=0,0,0 to=9,9,0 color=#ffffff",
                "set palette.1.emission=1 sun.enabled=false sky.intensity=0 post.bloom.enabled=false post.tonemap.mode="
                        + mode + " post.tonemap.exposure=" + light);
        assertThat(Pictures.middle(picture(from(StandardView.FRONT, card))).channel(1))
                .isCloseTo(level, within(1));
    }

    @Test
    void glassShowsWhatIsBehindIt() {
        Document pane = from(StandardView.FRONT, Scripts.on(BLOCK, "voxel.box from=0,0,10 to=9,9,10 color=#ffffff"));
        assertThat(Pictures.middle(picture(pane)).hsv().y()).isLessThan(0.2);
        Rgb seenThrough = Pictures.middle(picture(pane, "set palette.1.transparency=0.95"));
        assertThat(seenThrough.channel(0)).isGreaterThan(2 * seenThrough.channel(1));
    }

    @Test
    void aTransparentPictureHasSoftEdgesInTheModelsOwnColour() {
        Picture picture = renderer.picture(
                RenderRequest.of(BLOCK.withLook(Look.transparent(BLOCK.look())), SIZE, ViewMode.FINAL),
                8,
                Monitor.NONE);
        assertThat(picture.argb(0, 0)).isZero();
        assertThat(picture.pixels()
                        .filter(pixel -> pixel >>> 24 > 60 && pixel >>> 24 < 200)
                        .mapToObj(Rgb::new))
                .hasSizeGreaterThan(50)
                .allMatch(edge -> edge.channel(0) > 120 && edge.channel(2) < 90);
    }

    @Test
    void modellingShadingFollowsItsFormula() {
        Document grey = from(StandardView.FRONT, Scripts.document("voxel.box from=-5,-5,-1 to=4,4,-1 color=#646464"));
        Picture picture = picture(grey, ViewMode.MODELLING);
        double cosine = 1 / Math.sqrt(3);
        assertThat((double) Pictures.middle(picture).channel(0))
                .isCloseTo(100 * (0.5 + cosine) + 255 * 0.3 * Math.pow(cosine, 16), within(1.0));
        assertThat(Pictures.at(picture, 0, 0)).hasToString("#333333");
    }

    @Test
    void everyViewDiffersFromEveryOther() {
        Document scene = Scripts.on(
                CORNER,
                "voxel.box from=2,1,14 to=6,5,18 color=#ffd080",
                "voxel.box from=12,1,12 to=18,7,13 color=#80d0ff",
                "set palette.82.emission=3 palette.81.metallic=0.5 palette.81.roughness=0.3 palette.83.transparency=0.7 post.dof.blurSize=2");
        List<Picture> views = Arrays.stream(ViewMode.values())
                .map(view -> picture(scene, view))
                .toList();
        for (int i = 0; i < views.size(); i++) {
            for (int k = 0; k < i; k++) {
                assertThat(Pictures.changed(views.get(i), views.get(k), 2))
                        .as("%s and %s", ViewMode.values()[i], ViewMode.values()[k])
                        .isGreaterThan(0.01);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"showcase, FINAL, 1", "showcase, FINAL, 12", "showcase, MODELLING, 1", "house, FINAL, 12"})
    void theExamplesMatchTheirReferenceImages(String example, ViewMode view, int samples) {
        Document document = Scripts.example(example);
        Pictures.assertMatchesReference(
                example + "-" + view.name().toLowerCase(Locale.ROOT) + "-" + samples,
                renderer.picture(RenderRequest.of(document, new Size(400, 360), view), samples, Monitor.NONE));
    }
}
