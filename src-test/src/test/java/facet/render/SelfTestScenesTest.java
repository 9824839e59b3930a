package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.render.selftest.SceneResult;
import facet.render.selftest.SelfTestScene;
import facet.render.selftest.SelfTestScenes;
import facet.testing.Pictures;
import facet.testing.Project;
import facet.testing.Scripts;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** The pictures that the self-test ships are today's, leave no pass out, and show each effect clearly. */
class SelfTestScenesTest extends RendererTestBase {
    /** By scene, settings that each take one thing away. */
    private static final Map<String, List<String>> FAULTS = Map.ofEntries(
            Map.entry("daylight", List.of("sun.shadows=false", "post.ssao.enabled=false")),
            Map.entry("lamps", List.of("lights.glow=0", "post.bloom.enabled=false", "nodes.Lamp.light.shadows=false")),
            Map.entry(
                    "glass",
                    List.of("post.ssr.enabled=false", "nodes.Pane.visible=false", "nodes.Bubble.visible=false")),
            Map.entry("air", List.of("fog.enabled=false", "post.shafts.strength=0", "post.shafts.spots=0")),
            Map.entry(
                    "lens",
                    List.of(
                            "post.dof.enabled=false",
                            "post.motionBlur.enabled=false",
                            "post.grade.enabled=false",
                            "post.vignette.enabled=false")),
            Map.entry(
                    "samples",
                    List.of(
                            "post.toon.enabled=false",
                            "post.edge.enabled=false",
                            "post.tonemap.blackBackground=false")),
            Map.entry("meshes", List.of("nodes.Ring.pattern.kind=none", "nodes.Rig.material.skinned=false")),
            Map.entry(
                    "particles",
                    List.of("nodes.Fire.visible=false", "nodes.Sparks.visible=false", "post.bloom.enabled=false")),
            Map.entry("shaders", List.of("chain.Mist.enabled=false", "chain.Ink.enabled=false", "nodes.Model.shader=")),
            Map.entry("traced", List.of("lights.glow=0", "sun.shadows=false", "nodes.Pane.visible=false")),
            Map.entry("simulation", List.of("time.seconds=0")),
            Map.entry("compute", List.of("shaders.Levels.amount=0")),
            Map.entry(
                    "overlays",
                    List.of(
                            "overlay.boundary.enabled=false",
                            "overlay.reference.enabled=false",
                            "overlay.onion.enabled=false",
                            "overlay.markers.enabled=false")));

    @Test
    void theShippedPicturesAreTodaysAndRunEveryPass() {
        Set<String> run = new HashSet<>();
        for (SelfTestScene scene : SelfTestScenes.drawable()) {
            Pictures.assertMatches(
                    Project.ROOT.resolve("render/src/main/resources/facet/render/selftest/" + scene.name() + ".png"),
                    scene.draw(renderer, scene.document()),
                    0.002);
            run.addAll(renderer.takeStats().passes().keySet());
        }
        assertThat(run)
                .containsAll(Pipeline.passes(Monitor.NONE).stream()
                        .map(pass -> pass.declare().name())
                        .toList());
    }

    @Test
    void aPictureThatLacksOneEffectFails() {
        SoftAssertions.assertSoftly(softly -> {
            for (SelfTestScene scene : SelfTestScenes.drawable()) {
                for (String fault : FAULTS.getOrDefault(scene.name(), List.of())) {
                    Document faulty = Scripts.on(scene.document(), "set " + fault);
                    SceneResult result = SceneResult.of(scene, scene.draw(renderer, faulty));
                    softly.assertThat(result.verdict())
                            .as(fault + ": " + result)
                            .isEqualTo(SceneResult.Verdict.FAILED);
                }
            }
        });
    }
}
