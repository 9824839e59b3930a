package facet.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.camera.StandardView;
import facet.model.document.Document;
import facet.model.look.Look;
import facet.model.param.Rgb;
import facet.model.shader.Shader;
import facet.model.shader.ShaderRole;
import facet.model.shader.Shaders;
import facet.render.frame.FrameTime;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EffectTest extends RendererTestBase {
    private static final Document FRONT = from(StandardView.FRONT, Scripts.document(Scripts.BLOCK));
    private static final String FILTER = "{\"NAME\": \"inputImage\", \"TYPE\": \"image\"}";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#include <post_h>\nvoid main() { outColor = texture(uScene, vUv); }",
                "void mainImage(out vec4 c, in vec2 p) { c = vec4(texture(iChannel0, p / iResolution.xy).rgb, 0.3); }",
                "/*{\"INPUTS\": [" + FILTER
                        + "]}*/ void main() { gl_FragColor = IMG_PIXEL(inputImage, gl_FragCoord.xy); }"
            })
    void anEffectThatPassesThePictureOnChangesNothingOnEitherBackground(String source) {
        for (Document scene : List.of(CORNER, CORNER.withLook(Look.transparent(CORNER.look())))) {
            for (String stage : List.of("before", "after")) {
                assertThat(Pictures.changed(
                                picture(scene), picture(with(scene, source), "set chain.e.stage=" + stage), 3))
                        .isLessThan(0.001);
            }
        }
    }

    @Test
    void effectsRunInOrderOnTheirSideOfTheToneMap() {
        Document two = Scripts.withShader(
                with(FRONT, own("vec4(0.2158605)")), ShaderRole.EFFECT, "twice", own("texture(uScene, vUv) * 2.0"));
        assertThat(middle(two)).isEqualTo("#6e6e6e");
        assertThat(middle(two, "shader.move shader=twice by=-1")).isEqualTo("#373737");
        assertThat(Pictures.middle(picture(
                                two, "set chain.e.stage=before chain.twice.enabled=false post.tonemap.enabled=false"))
                        .channel(0))
                .isBetween(127, 129);
    }

    @Test
    void anEffectReadsTheGBufferWhichIsBuiltOnlyWhenNamed() {
        assertThat(
                        middle(
                                with(
                                        FRONT,
                                        own(
                                                "vec4(texture(uGBufferPos, vUv).z / 50.0, texture(uGBufferNormal, vUv).z, texture(uGBufferPos, vec2(0.01, 0.99)).a, 1.0)"))))
                .isEqualTo("#33ff00");
        assertThat(
                        middle(
                                with(
                                        FRONT,
                                        "#include <uni_camera>\n"
                                                + own(
                                                        "vec4(abs(sceneDistance(vUv) + (uView * texture(uGBufferPos, vUv)).z), texture(uDepth, vec2(0.01, 0.99)).r, 0.0, 1.0)"))))
                .isEqualTo("#00ff00");

        Document tuned = with(FRONT, "uniform float a;\n" + own("texture(uScene, vUv) + a"));
        assertThat(work(RenderRequest.of(tuned, SIZE, ViewMode.FINAL)).passes())
                .doesNotContainKeys("world position", "world normal");
        assertThat(work(RenderRequest.of(Scripts.on(tuned, "set shaders.e.a=0.1"), SIZE, ViewMode.FINAL))
                        .passes())
                .containsOnlyKeys("effects after");
    }

    @Test
    void whatIsNotAColourNeverReachesTheBloom() {
        Document poisoned = with(
                CORNER,
                "uniform float zero;\n" + own("gl_FragCoord.x < 2.0 ? vec4(zero / zero) : texture(uScene, vUv)"));
        assertThat(Pictures.changed(picture(CORNER), picture(poisoned, "set chain.e.stage=before"), 3))
                .isLessThan(0.02);
    }

    @Test
    void shadertoyGetsItsInputsAndItsVariablesStartAtZero() {
        Document toy = with(FRONT, """
                #extension GL_OES_standard_derivatives : enable
                precision mediump float;
                uniform float iTime;
                struct Pair { float a, b; };
                float saturate(float x) { return x; }
                void mainImage(out vec4 O, vec2 I) {
                  float a = max(0., -1.), z;
                  for (int i; i < 3; i++) z += 1.;
                  O += vec4(iTime * z / 3. + a, float(iFrame) / 60., iMouse.x / iChannelResolution[0].x, 0);
                }""");
        assertThat(middle(toy, "set time.seconds=0.2 shaders.e.iMouse=0.6,0")).isEqualTo("#333399");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/* {grey} */ void mainImage(out vec4 O, vec2 I) { float packed = .2; O += packed; }",
                "uniform highp float iTime, gain = .2;\nvoid mainImage(out vec4 O, vec2 I) { O += gain + iTime; }",
                "void mainImage(out vec4, vec2);\nvoid mainImage(\nout vec4 O, vec2 I) { O += .2; }",
                "#define Main void mainImage(out vec4 O, vec2 I)\nMain { O += .2; }",
                "#define Main(O) void mainImage(out vec4 O, vec2 I)\nMain(C) { C += .2; }",
                "float f() {\n#if 1\nif (true) {\n#else\nif (false) {\n#endif\nreturn .2; } }\nvoid mainImage(out vec4 O, vec2 I) { O += f(); }",
                "struct ink { float a; }; struct pen { ink i; };\nfloat f(ink ink) { pen p; p.i = ink; return p.i.a; }\nvoid mainImage(out vec4 O, vec2 I) { O += f(ink(.2)); }",
                "struct S { float f[2]; };\nvoid mainImage(out vec4 O, vec2 I) { S s[2]; O += s[1].f[1] + .2; }",
                "/*{\"by\": \"me\"}*/\n#include <post_h>\nvoid main() { outColor = vec4(0.2); }",
                "/*{}*/\n#if __VERSION__ < 130\nfloat round(float x) { return 0.0; }\n#endif\nvoid main() { gl_FragColor = vec4(vec3(round(0.7) / 5.0), 1.0); }",
                "/*{}*/ void filter(out vec3 c) { c = vec3(0.2); }\nvoid main() { filter(gl_FragColor.rgb); gl_FragColor.a = 1.0; }",
                "/*{}*/ vec4 texture(float x) { return vec4(x, x, x, 1.0); }\nvoid main() { gl_FragColor = texture(0.2); }",
                "/*{\"INPUTS\": [" + FILTER
                        + "]}*/\n#define texture2D texture\nvoid main() { gl_FragColor = vec4(vec3(0.2), texture2D(inputImage, vec2(0.5)).a); }",
                "/*{\"INPUTS\": [{\"NAME\": \"a\", \"TYPE\": \"float\", \"DEFAULT\": \"\", \"MIN\": 0, \"MAX\": 0.4}]}*/ void main() { gl_FragColor = vec4(a, a, a, 1.0); }"
            })
    void theHabitsOfOtherHostsRunUnchanged(String source) {
        assertThat(middle(with(FRONT, source))).isEqualTo("#333333");
    }

    @Test
    void everyIsfInputTypeIsAParameter() {
        Document all = isf(
                """
                "INPUTS": [
                  {"NAME": "level", "TYPE": "float", "MIN": 0, "MAX": "2", "DEFAULT": 0.2, "LABEL": "How much"},
                  {"NAME": "sample", "TYPE": "long", "VALUES": [10, 51], "LABELS": ["Few", "Many"], "DEFAULT": 51},
                  {"NAME": "on", "TYPE": "bool", "DEFAULT": 1},
                  {"NAME": "bang", "TYPE": "event"},
                  {"NAME": "place", "TYPE": "point2D", "DEFAULT": [0, 0.4]},
                  {"NAME": "tint", "TYPE": "color", "DEFAULT": [0, 0, 0.2, 1]},
                ]""",
                "void main() { gl_FragColor = bang || !on ? vec4(1.0) : vec4(level, float(sample) / 255.0, place.y, 0.0) + tint; }");
        assertThat(all.shaders().get("e").snapshot())
                .isEqualTo(Map.of(
                        "level",
                        "0.2",
                        "sample",
                        "Many",
                        "on",
                        "true",
                        "bang",
                        "false",
                        "place",
                        "0,0.4",
                        "tint",
                        "#000033ff"));
        assertThat(middle(all)).isEqualTo("#333399");
        assertThat(middle(all, "set shaders.e.sample=few shaders.e.tint=#100000"))
                .isEqualTo("#430a66");
        assertThat(middle(all, "set shaders.e.bang=on")).isEqualTo("#ffffff");
    }

    @Test
    void isfPassesHaveTheirOwnSizesAndPrecision() {
        Document passes = isf(
                """
                "INPUTS": [{"NAME": "parts", "TYPE": "float", "DEFAULT": 4}],
                "PASSES": [{"TARGET": "small", "FLOAT": true, "WIDTH": "floor($WIDTH / max($parts, 1.0))", "HEIGHT": 3}, {}]""",
                "void main() { gl_FragColor = PASSINDEX == 0 ? vec4(RENDERSIZE, -7.0, 1.0) : vec4(IMG_THIS_PIXEL(small).r, IMG_SIZE(small).y, -IMG_NORM_PIXEL(small, vec2(0.5)).b, 255.0) / 255.0; }");
        assertThat(middle(passes)).isEqualTo(Rgb.of(60, 3, 7).toString());
        assertThat(middle(passes, "set shaders.e.parts=8"))
                .isEqualTo(Rgb.of(30, 3, 7).toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"PASSES\": [{\"TARGET\": \"sum\", \"PERSISTENT\": true}]",
                "\"PERSISTENT_BUFFERS\": [\"sum\"], \"PASSES\": [{\"TARGET\": \"sum\"}]"
            })
    void aPersistentTargetAdvancesOnceAFrameAndAnExportReplaysIt(String header) {
        Document counting = isf(
                header,
                "void main() { gl_FragColor = vec4(IMG_THIS_PIXEL(sum).r + 1.0 / 255.0, float(FRAMEINDEX) / 255.0, 0.0, 1.0); }");
        assertThat(middle(counting, "set time.seconds=0.5"))
                .isEqualTo(Rgb.of(31, 30, 0).toString());
        assertThat(middle(counting, "set time.seconds=0.1"))
                .isEqualTo(Rgb.of(7, 6, 0).toString());

        BiFunction<Integer, Size, Integer> live = (frame, size) -> Pictures.middle(
                        picture(RenderRequest.of(counting, size, ViewMode.FINAL).at(new FrameTime(frame / 60.0, true))))
                .channel(0);
        assertThat(List.of(
                        live.apply(0, SIZE),
                        live.apply(1, SIZE),
                        live.apply(1, SIZE.scaled(0.5)),
                        live.apply(2, SIZE),
                        live.apply(0, SIZE)))
                .containsExactly(1, 2, 2, 3, 1);
    }

    @Test
    void anOldIsfFileRunsWithItsVertexShaderAndItsImportedPicture() {
        Pictures.save(new Picture(1, 2, new int[] {0xff00ff00, 0xff000000}), folder.resolve("stamp.png"));
        UserFiles.writeText(
                folder.resolve("e.VS"),
                "varying vec2 up;\nvoid main() { vv_vertShaderInit(); up = clamp(vv_FragNormCoord + vec2(0.0, 1.0), 0.0, 1.0); }");
        Document old = isf("\"IMPORTED\": [{\"NAME\": \"stamp\", \"PATH\": \"./stamp.png\"}]", """
                varying vec2 up;
                float round(float x) { return 0.2; }
                void main() {
                  vec4 texture = texture2D(stamp, up);
                  gl_FragData[0] = texture + vec4(round(1.0), 0.0, _stamp_imgRect.w / 5.0, 0.0);
                }""");
        assertThat(middle(old)).isEqualTo("#33ff66");
    }

    @Test
    void anIsfShaderThatTakesNoPictureIsLaidOverTheScene() {
        assertThat(Pictures.changed(
                        picture(FRONT),
                        picture(isf("", "void main() { gl_FragColor = vec4(1.0, 1.0, 1.0, 0.0); }")),
                        0))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "\"INPUTS\": [{\"NAME\": \"wave\", \"TYPE\": \"audio\"}]       | e.fs:2: error: in the ISF header: the input 'wave' is of type audio, which Facet does not support",
                "\"INPUTS\": [{\"NAME\": \"a b\", \"TYPE\": \"float\"}]        | 'a b' cannot be the name of a variable",
                "\"PASSES\": [{\"TARGET\": \"t\", \"WIDTH\": \"$WIDE / 2\"}]   | '$WIDE' is not a known constant",
                "\"IMPORTED\": {\"a\": {\"PATH\": \"gone.png\"}}               | cannot find the imported picture 'gone.png'",
                "\"INPUTS\": [}                                                | e.fs:2: error: in the ISF header: not valid JSON",
                "\"INPUTS\": []                                                | e.fs:4: error:"
            })
    void aBadIsfFileIsRefusedByName(String header, String message) {
        assertThatThrownBy(() -> picture(isf(header, "void main() { gl_FragColor = missing; }")))
                .hasMessageContaining(message);
    }

    private Document isf(String header, String code) {
        UserFiles.writeText(folder.resolve("e.fs"), "/*{\n" + header + "\n}*/\n" + code);
        return FRONT.withShaders(
                Shaders.NONE.plus(Shader.ofFile("e", folder.resolve("e.fs"), Optional.empty(), WARNINGS)));
    }

    private static String own(String color) {
        return "#include <post_h>\nvoid main() { outColor = " + color + "; }";
    }

    private static Document with(Document document, String source) {
        return Scripts.withShader(document, ShaderRole.EFFECT, "e", source);
    }

    private String middle(Document document, String... lines) {
        return Pictures.middle(picture(document, lines)).toString();
    }
}
