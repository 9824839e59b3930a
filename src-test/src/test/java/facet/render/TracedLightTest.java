package facet.render;

import static facet.render.TracedScenes.FLOOR;
import static facet.render.TracedScenes.SMALL;
import static facet.render.TracedScenes.looking;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.shader.Shader;
import facet.model.shader.ShaderCode;
import facet.model.shader.ShaderRole;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.testing.LookFiles;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Traced light against the answers that physics gives. */
class TracedLightTest extends RendererTestBase {
    private static final String ROOM = "voxel.box from=-11,-11,-11 to=10,10,10 entry=1\nvoxel.hollow";
    private static final String NOON = "set sun.enabled=true sun.elevation=90 sun.softness=0";
    private static final String DOWN = looking("0,0,0", 4, 0, -89);

    @TempDir
    Path folder;

    private Picture traced(int samples, String... lines) {
        return traced(samples, TracedScenes.of(lines));
    }

    private Picture traced(int samples, Document document) {
        return renderer.picture(RenderRequest.of(document, SMALL, ViewMode.FINAL), samples, Monitor.NONE);
    }

    private Vec3 light(String... lines) {
        return TracedScenes.middle(traced(64, lines), 4);
    }

    /** The line that lights a scene with a panorama of 16×8 pixels, each of which is black or has one brightness. */
    private String panorama(IntPredicate lit, int exponent) throws IOException {
        int[] bytes = IntStream.range(0, 4 * 128)
                .map(at -> !lit.test(at / 4) ? 0 : at % 4 < 3 ? 128 : exponent)
                .toArray();
        Path file = Files.write(folder.resolve("sky.hdr"), LookFiles.radiance("-Y 8 +X 16", bytes));
        return "set sky.intensity=1 sky.background=sky sky.file=\""
                + file.toString().replace('\\', '/') + '"';
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "palette.1.ior=1.5",
                "palette.1.ior=2 palette.1.roughness=0.3",
                "palette.1.metallic=1",
                "palette.1.metallic=1 palette.1.roughness=0.4",
                "palette.1.transparency=1 palette.1.ior=1.5 palette.1.roughness=0",
                "palette.1.transparency=0.5 palette.1.ior=1.5 palette.1.roughness=0.3",
                "palette.1.transparency=1 palette.1.medium=cloud palette.1.phase=0.5"
            })
    void aWhiteThingVanishesUnderAnEvenSky(String finish) throws IOException {
        Picture pit = traced(
                64,
                panorama(any -> true, 128),
                "set render.bounces=32 " + finish,
                "voxel.box from=-6,-6,-6 to=5,5,5 entry=1",
                "voxel.box from=-4,-4,-2 to=3,3,5 mode=erase",
                looking("0,0,0", 40, 10, -10));

        assertThat(TracedScenes.middle(pit, 6).y())
                .isCloseTo(Pictures.at(pit, 0, 0).linear().y(), withinPercentage(5));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 16})
    void aGlowingRoomSumsItsBounces(int bounces) {
        double grey = Rgb.parse("#bcbcbc").linear().x();

        Vec3 wall = light(
                ROOM,
                "set palette.1.color=#bcbcbc palette.1.emission=0.25 render.bounces=" + bounces,
                looking("0,0,0", 4, 0, 0));

        assertThat(wall.y())
                .isCloseTo(0.25 * grey * (1 - Math.pow(grey, bounces + 2)) / (1 - grey), withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0,0,0", "900000.3,0,-500000"})
    void noLightEntersAClosedRoom(String place) {
        Picture corner = traced(
                16,
                ROOM,
                "set sun.enabled=true sun.intensity=8 sky.intensity=4 nodes.Model.position=" + place,
                looking(place, 4, 45, -35));

        assertThat(Pictures.count(corner, 0)).isEqualTo(SMALL.pixels());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "voxel.box from=-20,0,-1 to=19,19,-1 color=#ff0000",
                "voxel.box from=-20,0,-1 to=19,19,-1 entry=1\nvoxel.box from=-20,0,-1 to=19,19,-1 mode=face side=+z color=#ff0000",
                "add.primitive shape=cube name=A position=0,10,-0.5 size=40,20,1 color=#ff0000\nset nodes.A.material.ior=1"
            })
    void aRedWallTintsTheFloor(String wall) {
        Vec3 floor =
                light(FLOOR, wall, "set sun.enabled=true sun.azimuth=0 sun.elevation=15", looking("0,0,4", 12, 0, -80));

        assertThat(floor.z()).isCloseTo(Math.sin(Math.toRadians(15)), withinPercentage(10));
        assertThat(floor.x()).isGreaterThan(2 * floor.z());
    }

    @Test
    void aMirrorShowsWhatIsBehindTheCameraAtItsOwnBrightness() {
        Vec3 seen = light(
                "set palette.1.metallic=1 palette.1.roughness=0 palette.2.color=#00ff00 palette.2.emission=0.5 render.bounces=1 lights.glow=4",
                "voxel.box from=-8,-8,-1 to=7,7,-1 entry=1",
                "voxel.box from=-8,-8,30 to=7,7,30 entry=2",
                looking("0,0,0", 20, 0, 0));

        assertThat(seen.y()).isCloseTo(0.5, withinPercentage(3));
        assertThat(seen.x()).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12})
    void eachPaneOfGlassTintsTheShadowAndTheView(int panes) {
        String glass =
                "set glass.tintStrength=1 render.bounces=0 palette.2.color=#f0f0ff palette.2.transparency=1 palette.2.roughness=0\n"
                        + IntStream.range(0, panes)
                                .mapToObj(
                                        at -> "voxel.box from=-9,Y,-9 to=8,Y,8 entry=2".replace("Y", "" + (6 + 2 * at)))
                                .collect(Collectors.joining("\n"));
        double tint = Math.pow(Rgb.parse("#f0f0ff").linear().x(), panes);

        Vec3 shadow = light(FLOOR, glass, NOON, DOWN);
        Vec3 through = light(FLOOR, glass, NOON, looking("0,0,0", 40, 0, -89));

        assertThat(shadow.x()).isCloseTo(tint, withinPercentage(3));
        assertThat(through.x()).isCloseTo(tint * tint, withinPercentage(5));
        assertThat(through.z()).isCloseTo(1, withinPercentage(3));
    }

    @Test
    void aSlabShiftsWhatIsSeenThroughItBySnellsLaw() {
        // The stripe lies where a ray at 45° lands after 10 cells of glass: 5.35 cells on, where air would take it 10.
        Document scene = TracedScenes.of(
                FLOOR,
                "voxel.box from=-20,0,-20 to=19,9,19 entry=2",
                "voxel.box from=-20,-1,-6 to=19,-1,-6 entry=3",
                "set palette.2.transparency=1 palette.2.roughness=0 palette.2.ior=1.5 palette.3.emission=1 render.bounces=0 view.orthographic=true view.viewAngle=5",
                looking("0,10,0", 30, 0, -45));

        assertThat(TracedScenes.middle(traced(16, scene), 1).y()).isGreaterThan(0.85);
        assertThat(TracedScenes.middle(traced(16, Scripts.on(scene, "set palette.2.ior=1.1")), 1)
                        .y())
                .isLessThan(0.2);
    }

    @ParameterizedTest
    @CsvSource({"absorb,0.1,#bcbcbc,0.5", "cloud,0.1,#000000,0.368"})
    void aMediumDimsLightWithDepth(String medium, double density, String color, double share) {
        Vec3 floor = light(
                FLOOR,
                "voxel.box from=-9,6,-9 to=8,15,8 entry=2",
                NOON,
                DOWN,
                "set glass.tintStrength=0 render.bounces=0 palette.2.transparency=1 palette.2.medium=" + medium
                        + " palette.2.density=" + density + " palette.2.color=" + color);

        assertThat(floor.y()).isCloseTo(share, withinPercentage(4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "voxel.box from=-1,10,-1 to=0,10,0 entry=2",
                "add.primitive shape=cube name=A position=0,10.5,0 size=2,1,2\nset nodes.A.material.glow=#ffffff nodes.A.material.glowStrength=32"
            })
    void aSmallEmitterLightsByItsAreaOverItsSquaredDistance(String emitter) {
        Picture floor = traced(8, FLOOR, emitter, "set palette.2.emission=32 render.bounces=0", DOWN);

        assertThat(TracedScenes.middle(floor, 4).y()).isCloseTo(32 * 4 / (Math.PI * 100), withinPercentage(5));
    }

    @Test
    void anEyeUnderWaterSeesWhatGlowsThereDimmedByTheWayToIt() {
        Vec3 bed = light(
                "voxel.box from=-20,0,-20 to=19,19,19 entry=2",
                FLOOR,
                looking("0,0,0", 10, 0, -89),
                "set palette.1.emission=1 render.bounces=0 palette.2.color=#bcbcbc palette.2.transparency=1 palette.2.medium=absorb palette.2.density=0.1");

        assertThat(bed.y()).isCloseTo(0.5, withinPercentage(5));
    }

    @Test
    void eachOfHundredsOfEmittersLightsItsOwnCell() {
        String cells = IntStream.range(0, 300)
                .mapToObj(at -> "voxel.brush at=%d,4,%d entry=2".formatted(at % 20 * 40 - 400, at / 20 * 40 - 280))
                .collect(Collectors.joining("\n"));
        String floor = "voxel.box from=-420,-1,-300 to=420,-1,300 entry=1";

        for (String under : List.of("0.5,0,0.5", "-399.5,0,280.5")) {
            Picture lit =
                    traced(16, floor, cells, "set palette.2.emission=16 render.bounces=0", looking(under, 2, 0, -89));
            assertThat(TracedScenes.middle(lit, 4).y()).isCloseTo(16 / (Math.PI * 16), withinPercentage(6));
        }
    }

    @Test
    void aLampFallsOffAsInTheRasterEngineAndCastsAShadowIfAsked() {
        String lamp = "add.light kind=point name=L position=0,10,0 color=#ffffff intensity=2 radius=20 shadows=false";
        String lid = "voxel.box from=-4,6,-4 to=3,6,3 color=#000000";

        assertThat(light(FLOOR, lid, lamp, DOWN).y()).isCloseTo(0.5, withinPercentage(4));
        assertThat(light(FLOOR, lid, lamp, "set nodes.L.light.shadows=true render.bounces=0", DOWN)
                        .y())
                .isZero();
    }

    @Test
    void aPanoramaCastsAShadowAwayFromItsBrightSpot() throws IOException {
        // One pixel, 34° up and just right of −Z.
        String[] scene = {
            FLOOR,
            "voxel.box from=-6,0,-1 to=5,9,-1 entry=1",
            panorama(at -> at == 2 * 16 + 8, 133),
            "set render.bounces=0",
            ""
        };
        scene[4] = looking("0,0,4", 4, 0, -89);
        double behind = TracedScenes.middle(traced(4, scene), 4).y();
        scene[4] = looking("0,0,-8", 4, 0, -89);
        double before = TracedScenes.middle(traced(4, scene), 4).y();

        double solidAngle = (Math.cos(Math.PI / 4) - Math.cos(3 * Math.PI / 8)) * Math.PI / 8;
        assertThat(before).isCloseTo(16 * solidAngle * 0.545 / Math.PI, withinPercentage(10));
        assertThat(behind).isZero();
    }

    @Test
    void aUsersMaterialColoursTheLightThatItBouncesAndGivesOff() {
        Document plain = TracedScenes.of(
                FLOOR,
                "add.model name=Wall",
                "voxel.box from=-20,0,-1 to=19,19,-1 color=#ff0000",
                "set sun.enabled=true sun.azimuth=0 sun.elevation=15",
                looking("0,0,4", 12, 0, -80));
        Vec3 green = TracedScenes.middle(traced(32, shaded(plain, "Wall", "outColor.rgb = vec3(0, 1, 0);")), 4);
        Vec3 blue = TracedScenes.middle(
                traced(32, shaded(plain, "Wall", "outColor.rgb = vec3(0); outEmission = vec3(0, 0, 1);")), 4);

        assertThat(green.y()).isGreaterThan(2 * green.x());
        assertThat(blue.z()).isGreaterThan(2 * blue.x());
    }

    @Test
    void aMaterialThatCutsItsShapeCastsThatShapesShadow() {
        Document lid = shaded(
                TracedScenes.of(
                        FLOOR, "add.model name=Lid", "voxel.box from=-10,8,-10 to=9,9,9", NOON, "set render.bounces=0"),
                "Lid",
                "if (vLocal.x > 0.0) discard;");

        assertThat(TracedScenes.middle(traced(4, Scripts.on(lid, looking("-5,0,0", 4, 0, -89))), 4)
                        .y())
                .isZero();
        assertThat(TracedScenes.middle(traced(4, Scripts.on(lid, looking("5,0,0", 4, 0, -89))), 4)
                        .y())
                .isGreaterThan(0.98);
    }

    @Test
    void aUsersPatternShowsThroughGlass() {
        Document striped = shaded(
                TracedScenes.of(FLOOR, NOON, looking("0,0,0", 12, 0, -89)),
                "Model",
                "outColor.rgb = vec3(0.5 + 0.5 * sin(3.0 * vLocal.x));");
        Document glazed = Scripts.on(
                striped,
                "add.model name=Pane",
                "voxel.box from=-20,5,-20 to=19,5,19 entry=2",
                "set palette.2.transparency=1 palette.2.roughness=0");

        assertThat(TracedScenes.error(traced(8, glazed), traced(8, striped))).isLessThan(5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fog.enabled=true fog.height=4", "post.shafts.enabled=true post.shafts.strength=2"})
    void airIsLitOnlyWhereTheSunReachesIt(String air) {
        Document open = TracedScenes.of(
                FLOOR,
                "voxel.box from=-20,0,-20 to=19,10,-20 entry=1",
                NOON,
                "set palette.1.color=#000000 ground.color=#000000 " + air,
                looking("0,5,0", 15, 0, 0));

        assertThat(TracedScenes.middle(traced(16, open), 4).y()).isGreaterThan(0.05);
        assertThat(TracedScenes.middle(traced(16, Scripts.on(open, "voxel.box from=-20,10,-20 to=19,10,19 entry=1")), 4)
                        .y())
                .isLessThan(0.005);
    }

    @Test
    void theLensKeepsThePlaneOfFocusSharpAndBlursTheRest() {
        Document edge = TracedScenes.of(
                "voxel.box from=-20,-20,-1 to=-1,19,-1 entry=1",
                "set palette.1.emission=1 sky.background=color sky.backgroundColor=#000000"
                        + " post.dof.enabled=true post.dof.blurSize=3 post.dof.focusRange=0.1 post.dof.focus=distance",
                looking("0,0,0", 30, 0, 0));
        ToLongFunction<Integer> greys = focus ->
                TestScenes.row(traced(32, Scripts.on(edge, "set post.dof.focusDistance=" + focus)), 24).stream()
                        .filter(level -> level > 10 && level < 245)
                        .count();

        assertThat(greys.applyAsLong(30)).isLessThan(2);
        assertThat(greys.applyAsLong(20)).isGreaterThan(3);
    }

    @Test
    void aShadowCatcherIsClearButForTheShadow() {
        Document scene = TracedScenes.of(
                "voxel.box from=-4,0,-4 to=3,15,3 entry=1",
                "set sun.enabled=true sun.azimuth=90 sun.elevation=45 render.denoise=true"
                        + " ground.enabled=true ground.color=#000000 ground.shadowOnly=true sky.background=transparent");

        assertThat(traced(8, Scripts.on(scene, looking("-8,0,0", 4, 0, -89))).argb(24, 24) >>> 24)
                .isGreaterThan(240);
        assertThat(traced(8, Scripts.on(scene, looking("8,0,0", 4, 0, -89))).argb(24, 24))
                .isZero();
    }

    private static Document shaded(Document document, String node, String body) {
        Document added = document.withShaders(document.shaders()
                .plus(Shader.of("m", ShaderCode.of(ShaderRole.MATERIAL, "m.frag", Scripts.material("", body)))));
        return Scripts.on(added, "shader.assign shader=m node=" + node);
    }
}
