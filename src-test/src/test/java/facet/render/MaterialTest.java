package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.animation.scene.RenderScene;
import facet.model.base.Picture;
import facet.model.camera.StandardView;
import facet.model.document.Document;
import facet.model.document.VisibleScene;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.shader.ShaderRole;
import facet.render.frame.FrameTime;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MaterialTest extends RendererTestBase {
    private static final Document FRONT =
            from(StandardView.FRONT, Scripts.document("voxel.box from=0,0,0 to=9,9,9 color=#808080"));

    /** A plate 6 above the floor, under a sun that stands straight overhead. */
    private static final Document ROOF = Scripts.document(
            "voxel.box from=-20,-1,-20 to=19,-1,19 color=#b0b0b0",
            "add.model name=Roof",
            "voxel.box from=-4,6,-4 to=3,6,3 color=#ff0000",
            "set sun.elevation=90 view.pitch=-25 view.yaw=0");

    private static final String RED = "outColor = vec4(1.0, 0.0, 0.0, 1.0);";

    @Test
    void redIsRedInTheAlbedoView() {
        assertThat(Pictures.middle(picture(with(FRONT, "", RED), ViewMode.ALBEDO)))
                .isEqualTo(Rgb.of(255, 0, 0));
    }

    @Test
    void theStockMaterialsCopyChangesNothing() {
        assertThat(Pictures.changed(
                        picture(CORNER),
                        picture(CORNER, "shader.new template=stock name=S", "shader.assign shader=S"),
                        0))
                .isZero();
    }

    @Test
    void everyKindOfValueReachesTheShader(@TempDir Path folder) {
        Pictures.save(new Picture(1, 2, new int[] {0xff336699, 0xff000000}), folder.resolve("map.png"));
        Document document = with(
                FRONT,
                """
                uniform int source; // @enum(Colour, Vector, Picture)
                uniform vec4 tint; // @color
                uniform vec2 pair;
                uniform bool on;
                uniform float uDepth;
                uniform sampler2D map; // @color""",
                "outColor.rgb = source == 0 ? tint.rgb * tint.a : source == 1 ? vec3(pair * uDepth, on) : textureLod(map, vec2(0.5, 0.75), 0.0).rgb;");
        Function<String, String> shown = values -> Pictures.middle(
                        picture(Scripts.on(document, "set " + values.replace("$", "shaders.m.")), ViewMode.ALBEDO))
                .toString();
        assertThat(shown.apply("$tint=#4080c0")).isEqualTo("#4080c0");
        assertThat(shown.apply("$source=vector $pair=0.5,0 $on=true $uDepth=2")).isEqualTo("#ff00ff");
        assertThat(shown.apply("$source=picture")).isEqualTo("#ffffff");
        assertThat(shown.apply("$source=picture $map=" + folder.resolve("map.png")))
                .isEqualTo("#336699");
    }

    @Test
    void anEntrysShaderTakesItsFacesAloneAndWinsOverTheObjects() {
        Document striped = Scripts.on(
                with(FRONT, "", RED),
                "shader.unassign shader=m",
                "voxel.box from=0,0,0 to=2,9,9 entry=5",
                "voxel.face at=8,8,9 side=+z entry=5",
                "shader.assign shader=m entry=5");
        Function<Document, List<String>> colors =
                document -> Stream.of(new Vec3(1, 5, 10), new Vec3(8.5, 8.5, 10), new Vec3(6, 5, 10))
                        .map(at -> colorAt(document, ViewMode.ALBEDO, at.x(), at.y(), at.z())
                                .toString())
                        .toList();
        assertThat(colors.apply(striped)).containsExactly("#ff0000", "#ff0000", "#808080");
        assertThat(colors.apply(Scripts.withShader(
                        striped, ShaderRole.MATERIAL, "blue", Scripts.material("", "outColor.rgb = vec3(0, 0, 1);"))))
                .containsExactly("#ff0000", "#ff0000", "#0000ff");
    }

    @Test
    void whatAnEntryDiscardsShowsTheFacesBehindIt() {
        Document opened = Scripts.on(
                with(FRONT, "", "discard;"),
                "shader.unassign shader=m",
                "voxel.box from=0,0,9 to=9,9,9 entry=5",
                "shader.assign shader=m entry=5");
        assertThat(Pictures.middle(picture(opened, ViewMode.ALBEDO))).hasToString("#808080");
    }

    @Test
    void discardShowsInTheShadowAndOnBackFaces() {
        Document cut = onRoof(Scripts.material("", "if (outPos.x > 0.0) discard;"));
        assertThat(List.of(isLit(ROOF, 2), isLit(cut, 2), isLit(cut, -2))).containsExactly(false, true, false);
        Document opened = with(FRONT, "", "if (outPos.z > 5.0) discard;");
        assertThat(Pictures.middle(picture(opened, ViewMode.NORMAL))).isEqualTo(Rgb.of(128, 128, 255));
    }

    @Test
    void displacementMovesEveryCornerAndTheShadow() {
        Document bent = Scripts.on(
                onRoof(Scripts.material("", "")),
                Scripts.source(
                        "m",
                        "m.vert",
                        "#include <vert_h>\nvoid main() {\n#include <vert_in>\noutPos.x += abs(outPos.z) < 3.5 ? 8.0 : 0.0;\n#include <vert_out>\n}"));
        assertThat(List.of(isLit(ROOF, 8), isLit(bent, 8), isLit(bent, 0))).containsExactly(true, false, true);
        assertThat(colorAt(bent, ViewMode.ALBEDO, 8, 7, 0)).isEqualTo(Rgb.of(255, 0, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "world"})
    void aRayMarchedSphereAndAMeshedOneAgreeInDepthAndShadow(String space) {
        String[] stage = {
            "voxel.box from=-2,-2,-2 to=1,-2,1 color=#b0b0b0",
            "add.model name=Ball",
            "set nodes.Ball.scale=0.015625,0.015625,0.015625 nodes.Ball.position=0,0.5,0"
        };
        Document meshed = Scripts.on(Scripts.document(stage), "voxel.sphere from=-64,-64,-64 to=63,63,63");
        String distance = space.equals("obj") ? "sdSphere(p, 64.0)" : "sdSphere(p - vec3(0.0, 0.5, 0.0), 1.0)";
        Document marched = Scripts.on(
                Scripts.withShader(
                        Scripts.on(Scripts.document(stage), "voxel.box from=-64,-64,-64 to=63,63,63"),
                        ShaderRole.MATERIAL,
                        "m",
                        Scripts.material(
                                "#include <rm_h>\nSDFResult D(vec3 p) { return SDFResult(" + distance
                                        + ", p, 0.0, vec4(0.0)); }",
                                "#include <rm_ray_" + space
                                        + ">\nSDFResult hit;\nif (!march(rayPos, rayDir, hit)) discard;\n#include <rm_out_"
                                        + space + ">")),
                "set nodes.Model.shader=\"\"");
        RenderRequest request = RenderRequest.of(meshed, SIZE, ViewMode.DEPTH);
        Function<ViewMode, List<Picture>> both = view -> Stream.of(meshed, marched)
                .map(document -> picture(RenderRequest.of(
                        new RenderScene(document, VisibleScene.forExport(document)), request.camera(), SIZE, view)))
                .toList();

        List<Picture> depths = both.apply(ViewMode.DEPTH);
        assertThat(Pictures.changed(depths.get(0), depths.get(1), 3)).isLessThan(0.005);
        // The steps of the voxels shade one another, so only the floor is compared.
        List<Picture> shadows = both.apply(ViewMode.SHADOW);
        Picture albedo = both.apply(ViewMode.ALBEDO).get(0);
        Map<Boolean, Long> agrees = IntStream.range(0, SIZE.pixels())
                .filter(i -> albedo.argb(i % SIZE.width(), i / SIZE.width()) == 0xffb0b0b0
                        && Pictures.at(shadows.get(0), i % SIZE.width(), i / SIZE.width())
                                        .channel(0)
                                < 128)
                .boxed()
                .collect(Collectors.partitioningBy(
                        i -> Pictures.at(shadows.get(1), i % SIZE.width(), i / SIZE.width())
                                        .channel(0)
                                < 128,
                        Collectors.counting()));
        assertThat(agrees.get(true)).isGreaterThan(300).isGreaterThan(30 * agrees.get(false));
        assertThat(Pictures.brightness(shadows.get(1))).isCloseTo(Pictures.brightness(shadows.get(0)), within(0.03));
    }

    @Test
    void aTransparentMaterialBlendsOnceAndTakesTheSameLightAsASolidOne() {
        String dim = "outColor = vec4(0.4, 0.1, 0.0, 1.0);";
        Document bare =
                Scripts.on(FRONT, "set post.ssao.enabled=false post.bloom.enabled=false post.tonemap.enabled=false");
        Function<String, Vec3> light = body -> Pictures.middle(picture(with(bare, "#pragma transparent", dim + body)))
                .linear();
        Vec3 solid = light.apply("");
        assertThat(solid.minus(Pictures.middle(picture(with(bare, "", dim))).linear())
                        .length())
                .isLessThan(0.02);
        assertThat(light.apply("outColor.a = 0.5;")
                        .minus(solid.plus(light.apply("outColor.a = 0.0;")).times(0.5))
                        .length())
                .isLessThan(0.02);
        assertThat(Pictures.middle(picture(
                        with(bare, "", RED + "\n#include <lighting_forwardIn>\n#include <lighting_light>"),
                        ViewMode.ALBEDO)))
                .isEqualTo(Rgb.of(255, 0, 0));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "outRoughness = 0.2;                 | ROUGHNESS | #333333",
                "outMetalic = 0.4;                   | METALLIC  | #666666",
                "outMetallic = 7.0;                  | METALLIC  | #ffffff",
                "outEmission = vec3(0, 9, 0);        | EMISSION  | #00ff00",
                "outNormal = vec3(3, 0, 0);          | NORMAL    | #ff8080",
                "outNormal.x = 5.; outSSN = 1.0;     | NORMAL    | #8080ff"
            })
    void anOutputShowsInItsView(String body, ViewMode view, String color) {
        assertThat(Pictures.middle(picture(with(FRONT, "", body), view))).hasToString(color);
    }

    @Test
    void environmentStrengthScalesTheSkylightAndTheGradientShiftsTheHue() {
        Document shade = Scripts.on(FRONT, "set sun.enabled=false post.tonemap.enabled=false post.bloom.enabled=false");
        Function<String, Rgb> shown = body -> Pictures.middle(picture(with(shade, "", body)));
        assertThat(shown.apply("outEnv = 0.0;").luminance()).isLessThan(0.001);
        assertThat(shown.apply("outEnv = 2.0;").luminance())
                .isCloseTo(2 * shown.apply("").luminance(), within(0.01));
        double shift = shown.apply("outColor.rgb = vec3(0, 1, 0); outGradient = 1.0;")
                        .hsv()
                        .x()
                - shown.apply("outColor.rgb = vec3(0, 1, 0);").hsv().x();
        assertThat(shift).isBetween(0.005, 0.17);
    }

    @Test
    void lightCountsFollowTheScene() {
        Document counting = with(FRONT, "", "outColor.rgb = vec3(NUM_LIGHT_DIR, NUM_SHADOWMAP_DIR, NUM_LIGHT_POINT);");
        assertThat(Stream.of("sun.shadows=true", "sun.shadows=false", "sun.enabled=false")
                        .map(setting -> Pictures.middle(
                                        picture(Scripts.on(counting, "set " + setting), ViewMode.ALBEDO))
                                .toString()))
                .containsExactly("#ffff00", "#ff0000", "#000000");
    }

    @Test
    void aShaderThatFailsKeepsItsLastGoodPictureAndOneThatNeverCompiledIsMagenta() {
        renewRenderer();
        Function<Document, String> live = document -> Pictures.middle(picture(
                        RenderRequest.of(document, SIZE, ViewMode.ALBEDO).at(new FrameTime(0, true))))
                .toString();
        String declared = "uniform float blue;";
        Document broken = with(FRONT, declared, "outColor = missing;");
        assertThat(live.apply(broken)).isEqualTo("#ff00ff");
        assertThat(live.apply(with(FRONT, declared, "outColor.rgb = vec3(0, 1, blue);")))
                .isEqualTo("#00ff00");
        assertThat(live.apply(Scripts.on(broken, "set shaders.m.blue=1"))).isEqualTo("#00ffff");
        assertThatThrownBy(() -> picture(broken)).hasMessageStartingWith("m.frag:5: error: ");
    }

    @Test
    void aMistakeNextToALibraryPartIsReportedAtTheUsersLine() {
        assertThatThrownBy(() -> picture(with(FRONT, "", "outRoughness = 0.5\n// a comment")))
                .hasMessage("m.frag:5: error: syntax error; a ';' or a ')' may be missing at the end of the line");
        assertThatThrownBy(() -> picture(with(FRONT, "", "  float a = 0.5\n    outRoughness = a;")))
                .hasMessageStartingWith("m.frag:5: error: syntax error; a ';'");
        assertThatThrownBy(() -> picture(with(FRONT, "", "  float a = 0.5\n    + 1.0 a;")))
                .hasMessageStartingWith("m.frag:6: error: ");
        assertThatThrownBy(() -> picture(Scripts.withShader(
                        FRONT, ShaderRole.MATERIAL, "m", "#include <frag_h>\nvoid main() {\n#include <frag_out>\n}")))
                .hasMessageMatching("m.frag:3: error: .*outColor.* \\(in <frag_out>\\)");
    }

    @Test
    void aSliderCompilesNothingAndRedrawsNoShadowUnlessItCanChangeTheShape() {
        Document plain = with(CORNER, "uniform float a;", "outRoughness = a;");
        work(RenderRequest.of(plain, SIZE, ViewMode.FINAL));
        int programs = renderer.gpu().programCount();
        FrameStats moved = work(RenderRequest.of(Scripts.on(plain, "set shaders.m.a=0.5"), SIZE, ViewMode.FINAL));
        assertThat(renderer.gpu().programCount()).isEqualTo(programs);
        assertThat(moved.passes()).containsKey("gbuffer").doesNotContainKey("shadow");
        assertThat(moved.chunksMeshed()).isZero();
        assertThat(work(RenderRequest.of(Scripts.on(plain, "set shaders.m.a=0.5 time.seconds=3"), SIZE, ViewMode.FINAL))
                        .passes())
                .isEmpty();

        Document cutting = with(CORNER, "uniform float a;", "if (outPos.y < a) discard;");
        work(RenderRequest.of(cutting, SIZE, ViewMode.FINAL));
        assertThat(work(RenderRequest.of(Scripts.on(cutting, "set shaders.m.a=3"), SIZE, ViewMode.FINAL))
                        .passes())
                .containsKey("shadow");
    }

    @Test
    void theSplitViewShowsOnePresetOnEachSide() {
        Document compared = Scripts.on(
                with(FRONT, "uniform vec3 c; // @color", "outColor.rgb = c;"),
                "set shaders.m.c=#ff0000",
                "preset.save shader=m preset=Red",
                "set shaders.m.c=#0000ff",
                "preset.compare shader=m left=Red");
        Picture split = picture(RenderRequest.withOverlays(compared, SIZE, ViewMode.ALBEDO));
        assertThat(List.of(Pictures.at(split, 119, 93), Pictures.at(split, 120, 93)))
                .containsExactly(Rgb.of(255, 0, 0), Rgb.of(0, 0, 255));
        assertThat(Pictures.count(picture(compared, ViewMode.ALBEDO), 0xff0000)).isZero();
    }

    private static Document with(Document document, String declarations, String body) {
        return Scripts.withShader(document, ShaderRole.MATERIAL, "m", Scripts.material(declarations, body));
    }

    private static Document onRoof(String source) {
        return Scripts.on(Scripts.withShader(ROOF, ShaderRole.MATERIAL, "m", source), "set nodes.Model.shader=\"\"");
    }

    private boolean isLit(Document document, double x) {
        return colorAt(document, ViewMode.SHADOW, x, 0, 0).channel(0) > 128;
    }
}
