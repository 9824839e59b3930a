package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.math.Vec3;
import facet.model.shader.ShaderRole;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LightsTest extends RendererTestBase {
    private static final String POINT = "add.light kind=point color=#ffffff radius=12 ";
    private static final String CUBE = "voxel.box from=-2,1,-2 to=1,4,1 color=#ffffff";

    private Vec3 light(Document document, double x, double y, double z) {
        return colorAt(document, ViewMode.FINAL, x, y, z).linear();
    }

    private double onFloor(Document document, double x, double z) {
        return light(document, x, 1, z).y();
    }

    @Test
    void aPointLightFadesByItsFormulaAndEndsAtItsReach() {
        Document lit = Scripts.on(TestScenes.FLOOR, POINT + "position=0,5,0 intensity=2");
        for (int x : new int[] {0, 3, 6, 9}) {
            double distance = Math.hypot(x, 4);
            assertThat(onFloor(lit, x, 0))
                    .isCloseTo(2 * 0.97 * Math.pow(1 - distance / 12, 2) * 4 / distance, within(0.025));
        }
        assertThat(onFloor(lit, 12, 0)).isZero();
    }

    @Test
    void lightsAddUpAndScaleWithTheirIntensity() {
        String red = "add.light kind=point color=#ff8000 radius=15 position=-3,5,0 intensity=";
        String green = "add.light kind=point color=#00ff00 radius=15 position=3,5,0 intensity=0.7";
        Vec3 one = light(Scripts.on(TestScenes.FLOOR, red + 0.7), 0, 1, 0);
        Vec3 sum = one.plus(light(Scripts.on(TestScenes.FLOOR, green), 0, 1, 0));
        assertThat(one.x()).isGreaterThan(0.1);
        assertThat(light(Scripts.on(TestScenes.FLOOR, red + 0.7, green), 0, 1, 0)
                        .minus(sum)
                        .length())
                .isLessThan(0.01);
        assertThat(light(Scripts.on(TestScenes.FLOOR, red + 1.4), 0, 1, 0)
                        .minus(one.times(2))
                        .length())
                .isLessThan(0.012);
    }

    @Test
    void eachOf128LightsLightsItsPatchWithoutDrawingGeometryAndOneMoreIsReported() {
        List<Vec3> places = IntStream.range(0, 129)
                .mapToObj(i -> new Vec3(i % 12 * 3 - 17, 1, i / 12 * 3 - 17))
                .toList();
        Document many = Scripts.on(
                TestScenes.FLOOR,
                places.stream()
                        .map(place ->
                                "add.light kind=point color=#ffffff radius=2 position=" + place.x() + ",2," + place.z())
                        .toArray(String[]::new));
        RenderRequest request = RenderRequest.of(many, SIZE, ViewMode.FINAL);
        work(RenderRequest.of(TestScenes.FLOOR, SIZE, ViewMode.FINAL));
        assertThat(work(request).passes().keySet()).containsExactly("lamps", "tonemap");
        assertThat(places.subList(0, 128))
                .allMatch(place -> colorAt(request, place.x(), 1, place.z()).channel(1) > 150);
        assertThat(onFloor(many, places.get(128).x(), places.get(128).z())).isZero();
        assertThat(WARNINGS.all).containsExactly("1 of 129 lights are left out; raise lights.maxLights to draw them");
    }

    @Test
    void aSpotIsFullInItsCoreAndFadesToItsCone() {
        String lamp =
                "add.light color=#ffffff radius=200 intensity=1 position=0,21,0 target=0,0,0 innerAngle=15 outerAngle=35 kind=";
        Document spot = Scripts.on(TestScenes.FLOOR, lamp + "spot");
        Document point = Scripts.on(TestScenes.FLOOR, lamp + "point");
        List<Double> shares = Stream.of(0, 5, 8, 10, 12, 15)
                .map(x -> onFloor(spot, x, 0) / onFloor(point, x, 0))
                .toList();
        assertThat(shares.subList(0, 2)).allMatch(share -> Math.abs(share - 1) < 0.02);
        assertThat(shares.subList(1, 6))
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates()
                .endsWith(0.0);
    }

    @ParameterizedTest
    @CsvSource({
        "point, -9, 0",
        "point, 9, 0",
        "point, 0, 9",
        "point, 0, -9",
        "point, 6, 6",
        "spot, -9, 0",
        "spot, 6, 6",
        "directional, -9, 0"
    })
    void everyKindCastsAShadowThatTouchesTheCubeAndLeavesNoStripes(String kind, double x, double z) {
        String lamp = "add.light color=#ffffff radius=60 intensity=1 target=0,1,0 outerAngle=70 kind=" + kind
                + " position=" + x + ",9," + z + " shadows=";
        Document scene = Scripts.on(TestScenes.FLOOR, CUBE, "set view.pitch=-90 view.orthographic=true");
        Document shadowed = Scripts.on(scene, lamp + true);
        double scale = -2.5 / Math.max(Math.abs(x), Math.abs(z));
        assertThat(onFloor(shadowed, x * scale, z * scale)).isZero();
        assertThat(onFloor(Scripts.on(scene, lamp + false), x * scale, z * scale))
                .isGreaterThan(0.15);
        assertThat(Pictures.changed(picture(TestScenes.FLOOR, lamp + true), picture(TestScenes.FLOOR, lamp + false), 1))
                .isLessThan(0.0002);
    }

    @ParameterizedTest
    @ValueSource(strings = {"point", "spot", "directional"})
    void shadowsSoftenAsThePictureRefines(String kind) {
        Function<Integer, Picture> refined = softness -> renderer.picture(
                RenderRequest.of(
                        Scripts.on(
                                TestScenes.FLOOR,
                                CUBE,
                                "add.light radius=60 position=-12,9,0 target=0,1,0 shadows=true softness=" + softness
                                        + " kind=" + kind),
                        SIZE,
                        ViewMode.FINAL),
                8,
                Monitor.NONE);
        assertThat(Pictures.count(refined.apply(3), 0)).isLessThan(Pictures.count(refined.apply(0), 0) - 30);
    }

    @Test
    void theSunsShadowHoldsOnlySkylight() {
        Document scene = Scripts.on(
                TestScenes.FLOOR, CUBE, "set sky.intensity=0.2 ground.color=#000000 sun.azimuth=-90 sun.elevation=40");
        Document sunny = Scripts.on(scene, "set sun.enabled=true sun.intensity=0.4");
        assertThat(onFloor(sunny, 4, 0)).isCloseTo(onFloor(scene, 4, 0), within(0.004));
        assertThat(onFloor(sunny, -8, 0))
                .isGreaterThan(2 * onFloor(scene, -8, 0))
                .isEqualTo(onFloor(Scripts.on(sunny, "set sun.shadows=false"), -8, 0));
    }

    @Test
    void theFilterWidensAShadowsEdgeFromNothing() {
        List<Long> between = Stream.of(0, 1, 3)
                .map(radius -> picture(
                        Scripts.on(CORNER, "set shadows.mapSize=256 shadows.pcfRadius=" + radius), ViewMode.SHADOW))
                .map(mask -> SIZE.pixels() - Pictures.count(mask, 0) - Pictures.count(mask, 0xffffff))
                .toList();
        assertThat(between).startsWith(0L).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void cascadesSharpenACloseViewAndOrbitingRedrawsNoMap() {
        Document close = Scripts.on(
                TestScenes.FLOOR,
                CUBE,
                "voxel.brush at=-500,0,-500;500,0,500",
                "set sun.enabled=true sun.azimuth=-60 view.fit=false view.target=0,1,0 view.distance=30",
                "add.light kind=spot position=8,12,8 target=0,1,0",
                "add.light kind=point position=-8,6,8 shadows=true");
        Function<Integer, Long> blurred = cascades -> {
            Picture mask = picture(Scripts.on(close, "set shadows.cascades=" + cascades), ViewMode.SHADOW);
            return SIZE.pixels() - Pictures.count(mask, 0) - Pictures.count(mask, 0xffffff);
        };
        assertThat(blurred.apply(3)).isLessThan(blurred.apply(1) / 5);
        work(RenderRequest.of(close, SIZE, ViewMode.FINAL));
        renderer.refine(RenderRequest.of(close, SIZE, ViewMode.FINAL));
        assertThat(work(RenderRequest.of(Scripts.on(close, "set view.yaw=100"), SIZE, ViewMode.FINAL))
                        .passes())
                .containsKey("lamps")
                .doesNotContainKeys("shadow", "lamp shadows");
    }

    @Test
    void anEditRedrawsOnlyTheMapsThatSeeIt() {
        Document scene = Scripts.on(
                TestScenes.FLOOR,
                CUBE,
                "voxel.brush at=100,0,0",
                POINT + "position=-6,6,0 shadows=true",
                "node.activate node=Model");
        Function<String, Long> calls = cell -> {
            work(RenderRequest.of(scene, SIZE, ViewMode.FINAL));
            return work(RenderRequest.of(Scripts.on(scene, "voxel.brush at=" + cell), SIZE, ViewMode.FINAL))
                    .drawCalls();
        };
        assertThat(calls.apply("100,1,0")).isLessThan(calls.apply("-3,1,0") - 5);
    }

    @Test
    void anEmissivePanelLightsTheFloorAsInNatureAndNotThroughAWall() {
        Document lit = Scripts.on(
                TestScenes.FLOOR,
                "voxel.box from=-1,7,-1 to=0,7,0 color=#fffffe",
                "voxel.box from=5,1,-20 to=5,10,19 color=#ffffff",
                "set palette.81.emission=10 lights.glow=1 view.yaw=0 view.pitch=-50 view.orthographic=true");
        // A face of area A and radiance L, at a distance d straight above, gives L × A / (π d²).
        assertThat(onFloor(lit, 0, 0)).isCloseTo(10 * 4 / (Math.PI * 36), withinPercentage(25));
        assertThat(onFloor(lit, 8, 0)).isZero();
        assertThat(onFloor(Scripts.on(lit, "set lights.glowShadows=false"), 8, 0))
                .isGreaterThan(0.03);
    }

    @Test
    void lampsLightGlassAndTransparentMaterials() {
        Document glass = Scripts.on(TestScenes.FLOOR, "set palette.1.transparency=0.5");
        Document forward = Scripts.withShader(
                TestScenes.FLOOR,
                ShaderRole.MATERIAL,
                "veil",
                Scripts.material("#pragma transparent", "outColor.a = 0.5;"));
        String lamp = POINT + "position=0,5,0 intensity=2 shadows=true";
        double solid = onFloor(Scripts.on(TestScenes.FLOOR, lamp), 3, 0);
        assertThat(onFloor(Scripts.on(glass, lamp), 3, 0)).isCloseTo(solid / 2, within(0.02));
        assertThat(onFloor(Scripts.on(forward, lamp), 3, 0)).isCloseTo(solid / 2, within(0.02));
    }
}
