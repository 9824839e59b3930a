package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Lists;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Occlusion, reflections, toon shading and glass. */
class SceneEffectsTest extends RendererTestBase {
    /** A red cube on a polished grey floor. */
    private static final Document MIRROR = Scripts.document(
            "voxel.box from=-20,0,-20 to=19,0,19 color=#808081",
            "voxel.box from=-3,1,-3 to=2,6,2 color=#ff0000",
            "set palette.81.roughness=0 view.yaw=0 view.pitch=-30 post.bloom.enabled=false post.antialias.enabled=false");

    /** A frosted pane over the middle of upright stripes, with a bar before it. */
    private static final Document PANE = Scripts.document(Stream.concat(
                    Stream.of(
                            "voxel.box from=-16,-12,-1 to=15,11,-1 color=#fffffe",
                            "voxel.box from=-8,-8,3 to=7,7,3 color=#80ff80",
                            "voxel.box from=-8,4,6 to=7,5,6 color=#ff0001",
                            "set palette.81.emission=0.5 palette.83.emission=1 palette.82.transparency=1 palette.82.ior=1 palette.82.roughness=1",
                            "set glass.blurSize=3 glass.tintStrength=0",
                            TestScenes.DARK,
                            TestScenes.FRONT),
                    IntStream.range(-8, 8)
                            .mapToObj(i -> "voxel.box from=" + 2 * i + ",-12,-1 to=" + 2 * i + ",11,-1 color=#000000"))
            .toArray(String[]::new));

    @Test
    void occlusionBrightensNothingAndLeavesNoHaloOnAFarWall() {
        assertThat(TestScenes.isNowhereDarker(
                        picture(CORNER, "set post.antialias.enabled=false"),
                        picture(CORNER, "set post.antialias.enabled=false post.ssao.enabled=false")))
                .isTrue();
        Document apart = Scripts.document(
                "voxel.box from=-20,-20,-1 to=19,19,-1",
                "voxel.box from=-3,-3,20 to=2,2,25",
                TestScenes.FRONT,
                "set ground.enabled=false");
        assertThat(TestScenes.row(picture(apart, ViewMode.OCCLUSION), 90)).allMatch(level -> level >= 250);
    }

    @Test
    void aPolishedFloorMirrorsACubeAndAMatteOneDoesNot() {
        Rgb mirrored = colorAt(MIRROR, ViewMode.FINAL, 0, -1, 3);
        assertThat(mirrored.channel(0)).isGreaterThan(mirrored.channel(1) + 50);
        for (String change : List.of("palette.81.roughness=0.7", "post.ssr.intensity=0")) {
            assertThat(Pictures.changed(
                            picture(MIRROR, "set " + change),
                            picture(MIRROR, "set post.ssr.enabled=false " + change),
                            0))
                    .isZero();
        }
        assertThat(colorAt(MIRROR, ViewMode.FINAL, 0, 7, 0))
                .isEqualTo(colorAt(Scripts.on(MIRROR, "set post.ssr.enabled=false"), ViewMode.FINAL, 0, 7, 0));
    }

    @Test
    void addNeverDarkensAndMixStaysBetweenBaseAndReflection() {
        Document plain = Scripts.on(MIRROR, "set post.tonemap.mode=none");
        Document off = Scripts.on(plain, "set post.ssr.enabled=false");
        assertThat(TestScenes.isNowhereDarker(picture(off), picture(plain, "set post.ssr.blend=add")))
                .isTrue();
        for (int channel = 0; channel < 3; channel++) {
            int base = colorAt(off, ViewMode.FINAL, 0, -2, 3).channel(channel);
            int cube = colorAt(off, ViewMode.FINAL, 0, 4, 3).channel(channel);
            assertThat(colorAt(plain, ViewMode.FINAL, 0, -2, 3).channel(channel))
                    .isStrictlyBetween(Math.min(base, cube), Math.max(base, cube));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 70})
    void aReflectionHasNoStripesOrGaps(int angle) {
        RenderRequest request = RenderRequest.of(
                Scripts.on(MIRROR, "set post.ssao.enabled=false view.viewAngle=" + angle),
                new Size(480, 360),
                ViewMode.REFLECTION);
        List<Integer> reds = IntStream.range(0, 20)
                .mapToObj(i -> colorAt(request, i % 5 - 2, -0.2 * i, 3).channel(0))
                .toList();
        assertThat(reds).allMatch(red -> red > 100);
        assertThat(TestScenes.contrast(reds)).isLessThan(8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"4 | 0.28 0.52 0.76 1", "2 | 0.28 1", "5 | 0.28 0.46 0.64 0.82 1"})
    void toonTurnsARampIntoItsLevels(int levels, String wanted) {
        Document ramp = Scripts.on(
                TestScenes.card("0.5 + vPos.x / 30.0"), "set post.toon.enabled=true post.toon.levels=" + levels);
        List<Integer> row = TestScenes.row(picture(ramp), 90);
        List<Integer> borders = borders(row);
        assertThat(borders).hasSize(levels - 1);
        double[] bands = Lists.concat(List.of(0), borders).stream()
                .mapToDouble(x -> Rgb.of(0, row.get(x), 0).linear().y())
                .toArray();
        assertThat(bands)
                .containsExactly(
                        Arrays.stream(wanted.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(0.01));
        assertThat(borders(TestScenes.row(picture(ramp, "set post.tonemap.exposure=0.5"), 90)))
                .isEqualTo(borders);
    }

    @Test
    void toonKeepsTheHue() {
        Vec3 banded = Pictures.middle(picture(TestScenes.card("0.6, 0.3, 0.15"), "set post.toon.enabled=true"))
                .linear();
        assertThat(banded.minus(new Vec3(0.76, 0.38, 0.19)).length()).isLessThan(0.015);
    }

    @Test
    void frostBlursWhatIsBehindThePaneAndNothingElse() {
        Picture frosted = picture(PANE);
        Picture clear = picture(PANE, "set palette.82.roughness=0");
        assertThat(TestScenes.contrast(TestScenes.row(frosted, 100).subList(80, 160)))
                .isLessThan(TestScenes.contrast(TestScenes.row(clear, 100).subList(80, 160)) / 2);
        for (int y : new int[] {10, 52}) {
            assertThat(TestScenes.row(frosted, y).subList(62, 178))
                    .isEqualTo(TestScenes.row(clear, y).subList(62, 178));
        }
        Rgb belowBar = Pictures.at(frosted, 120, 62);
        assertThat(belowBar.channel(0)).isCloseTo(belowBar.channel(1), within(2));
        assertThat(Pictures.changed(clear, picture(PANE, "voxel.box from=-8,-8,3 to=7,7,3 mode=erase"), 15))
                .isLessThan(0.0001);
    }

    @Test
    void glassTintsAFlatBackgroundByItsStrength() {
        Document flat = Scripts.on(PANE, "voxel.box from=-16,-12,-1 to=15,11,-1 entry=81");
        List<Integer> reds = Stream.of(0.0, 0.3, 1.0)
                .map(tint -> Pictures.middle(picture(flat, "set glass.tintStrength=" + tint))
                        .channel(0))
                .toList();
        assertThat(reds.get(0)).isCloseTo(188, within(1));
        assertThat(reds).isSortedAccordingTo(Comparator.reverseOrder()).doesNotHaveDuplicates();
    }

    private static List<Integer> borders(List<Integer> row) {
        return IntStream.range(1, row.size())
                .filter(x -> Math.abs(row.get(x) - row.get(x - 1)) > 2)
                .boxed()
                .toList();
    }
}
