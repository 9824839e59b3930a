package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.document.Document;
import facet.model.document.ParamPaths;
import facet.model.document.ParamScope;
import facet.model.look.Engine;
import facet.model.look.EngineParams;
import facet.model.param.NumberType;
import facet.model.param.Param;
import facet.model.param.Schema;
import facet.model.shader.ShaderRole;
import facet.model.voxel.palette.PaletteEntry;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.LookFiles;
import facet.testing.Pictures;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds for every parameter of a look and of a light. */
class LookParametersTest extends RendererTestBase {
    private static final Size SMALL = new Size(120, 90);

    /** Has something for each effect to work on. */
    private static final Document SCENE = Scripts.on(
            CORNER,
            "voxel.box from=2,1,14 to=4,3,16 color=#ffd080",
            "voxel.box from=14,1,12 to=17,5,13 color=#80d0ff",
            OtherValue.WITH_MATERIAL,
            "set palette.81.roughness=0.3 palette.82.emission=1.5 palette.83.transparency=0.6",
            "add.light name=Lamp kind=spot position=16,12,20 target=10,1,8 intensity=1");

    /** What must be set for a parameter to matter, beside its own group's switch. */
    private static final Map<String, String> NEEDS = Map.ofEntries(
            Map.entry("voxels.gridColor", "voxels.grid=0.3"),
            Map.entry("palette.83.density", "palette.83.medium=absorb"),
            Map.entry("palette.83.phase", "palette.83.medium=cloud"),
            Map.entry("sky.backgroundColor", "sky.background=color"),
            Map.entry("sky.stars", "sky.background=sky view.pitch=20 view.viewAngle=10 ground.enabled=false"),
            Map.entry("sky.rotation", "sky.file=" + quoted(LookFiles.sample("hdr"))),
            Map.entry("sky.blur", "sky.background=sky sky.file=" + quoted(LookFiles.sample("hdr"))),
            Map.entry("shadows.cascades", "view.fit=false view.target=6,1,8 view.distance=8 shadows.mapSize=256"),
            Map.entry("post.dof.stages", "post.dof.blurSize=3"),
            Map.entry("post.dof.focusPoint", "post.dof.focus=point"),
            Map.entry("post.dof.focusDistance", "post.dof.focus=distance"),
            Map.entry("post.tonemap.knee", "post.tonemap.mode=reinhard"),
            Map.entry("post.tonemap.curve", "post.tonemap.mode=curve"),
            Map.entry("post.tonemap.gamma", "post.tonemap.encoding=gamma"),
            Map.entry("post.tonemap.blackBackground", "ground.enabled=false"),
            Map.entry("post.grade.tableStrength", "post.grade.table=" + quoted(LookFiles.sample("cube"))));

    /** Shows what is not a number as white and all else as black, before the tone map would hide it. */
    private static final String PROBE = """
            #include <post_h>
            void main() {
              vec4 light = texture(uScene, vUv);
              outColor = vec4(vec3(any(isnan(light)) || any(isinf(light)) ? 9000.0 : 0.0), 1.0);
            }
            """;

    static Stream<String> groups() {
        return Stream.concat(
                ParamPaths.look(SCENE).stream().map(ParamScope::path), Stream.of("palette.83", "nodes.Lamp.light"));
    }

    private static String quoted(Path file) {
        return '"' + file.toString().replace('\\', '/') + '"';
    }

    private static ParamScope scope(Document document, String group) {
        return ParamPaths.scopes(document)
                .filter(each -> each.path().equals(group))
                .findFirst()
                .orElseThrow();
    }

    private static Document ready(String group, Param<?> param) {
        boolean switched = scope(SCENE, group).values().schema().params().stream()
                .anyMatch(each -> each.key().equals(Schema.ENABLED));
        Document on = switched ? ParamPaths.set(SCENE, group + ".enabled", "true") : SCENE;
        on = group.equals("lights") ? Scripts.on(on, "set lights.maxLights=1", "add.light position=3,4,3") : on;
        boolean traced = group.equals("render") || PaletteEntry.TRACED_ONLY.contains(param);
        on = traced ? Scripts.on(on, "set render.engine=traced") : on;
        String needed = NEEDS.get(group + "." + param.key());
        return needed == null ? on : Scripts.on(on, "set " + needed);
    }

    /** In motion, so that motion blur shows. */
    private Picture draw(Document document, int samples) {
        RenderRequest before =
                RenderRequest.of(document.withView(document.view().orbited(8, 0)), SMALL, ViewMode.FINAL);
        return renderer.picture(
                RenderRequest.of(document, SMALL, ViewMode.FINAL).after(before), samples, Monitor.NONE);
    }

    @ParameterizedTest
    @MethodSource("groups")
    void eachChangesThePictureAndChangingItBackRestoresIt(String group) {
        for (Param<?> param : scope(SCENE, group).values().schema().params()) {
            if (param.equals(Engine.VIEWPORT_SAMPLES)) {
                // It is no part of an export. RenderLoopTest has it.
                continue;
            }
            Document usual = ready(group, param);
            ParamScope scope = scope(usual, group);
            int samples = param.key().equals("softness") ? 3 : 1;
            Picture before = draw(usual, samples);
            Picture changed =
                    draw(ParamPaths.set(usual, scope.pathOf(param), OtherValue.of(scope.values(), param)), samples);
            assertThat(Pictures.changed(before, changed, 1))
                    .as(scope.pathOf(param))
                    .isPositive();
            assertThat(Pictures.changed(before, draw(usual, samples), 0))
                    .as(scope.pathOf(param))
                    .isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("groups")
    void neitherEndOfARangeGivesNaNOrABlackFrame(String group) {
        for (Param<?> param : scope(SCENE, group).values().schema().params()) {
            assertBothEndsDraw(ready(group, param), group, param);
        }
    }

    /** With all that the tracer knows of in one scene, so that few variants are compiled. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sun",
                "sky",
                "ground",
                "fog",
                "lights",
                "glass",
                "post.shafts",
                "post.dof",
                "palette.83",
                "nodes.Lamp.light"
            })
    void norDoesItWithTracedLight(String group) {
        Document scene = Scripts.on(
                SCENE,
                "set render.engine=traced fog.enabled=true post.shafts.enabled=true post.dof.enabled=true palette.83.medium=scatter");
        for (Param<?> param : EngineParams.usedBy(
                Engine.Kind.TRACED, scope(scene, group).values().schema())) {
            assertBothEndsDraw(scene, group, param);
        }
    }

    /** It passes over a parameter that has no range. */
    private void assertBothEndsDraw(Document scene, String group, Param<?> param) {
        if (scope(scene, group).values().get(param) instanceof Number
                && param.type().range().isPresent()) {
            NumberType range = param.type().range().orElseThrow();
            for (double end : new double[] {range.min(), range.max()}) {
                String setting = group + "." + param.key() + "=" + NumberType.spell(end);
                Document extreme = Scripts.on(scene, "set " + setting);
                assertThat(Pictures.brightness(draw(extreme, 1)) > 0.03)
                        .as(setting)
                        .isEqualTo(!setting.equals("post.tonemap.exposure=0"));
                Document probed = Scripts.on(
                        Scripts.withShader(extreme, ShaderRole.EFFECT, "probe", PROBE), "set chain.probe.stage=before");
                assertThat(draw(probed, 1)
                                .pixels()
                                .map(pixel -> pixel & 0xff)
                                .max()
                                .orElseThrow())
                        .as(setting)
                        .isLessThan(200);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "post.ssao.strength=0", "post.ssr.intensity=0", "post.toon.strength=0", "post.dof.maxBlurMix=0",
                        "post.dof.blurSize=0",
                "post.motionBlur.shutter=0", "post.bloom.strength=0", "post.edge.strength=0",
                        "post.vignette.strength=0", "fog.density=0",
                "post.shafts.strength=0 post.shafts.spots=0", "post.grade.contrast=1 post.grade.saturation=1"
            })
    void anEffectAtZeroStrengthEqualsThatEffectOff(String zero) {
        String enabled = zero.substring(0, zero.lastIndexOf('.', zero.indexOf('='))) + ".enabled=";
        Document plain = Scripts.on(SCENE, "set post.antialias.enabled=false");
        assertThat(Pictures.changed(
                        draw(Scripts.on(plain, "set " + enabled + "true " + zero), 1),
                        draw(Scripts.on(plain, "set " + enabled + false), 1),
                        1))
                .isZero();
    }
}
