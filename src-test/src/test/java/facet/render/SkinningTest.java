package facet.render;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.animation.Animator;
import facet.model.animation.scene.RenderScene;
import facet.model.base.Picture;
import facet.model.camera.StandardView;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.PosedScene;
import facet.model.document.VisibleScene;
import facet.model.math.Vec3;
import facet.model.mesh.rig.SkeletonPose;
import facet.model.mesh.rig.SkinnedGeometry;
import facet.model.mesh.rig.VertexProbe;
import facet.model.voxel.edit.Mask;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.testing.Scripts;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SkinningTest extends RendererTestBase {
    private static final Document STRAIGHT = Scripts.document("add.testRig name=R");
    private static final Document BENT = Scripts.on(STRAIGHT, "set nodes.R.bones.child.rotation=0,0,90");

    private static MeshPlacement meshOf(Document document) {
        return PosedScene.of(Animator.posed(document)).meshes().get(0);
    }

    @Test
    void theProbeGivesEachBoneAloneAndTheBlend() {
        VertexProbe probe = VertexProbe.of(meshOf(BENT).skinned(), 7 * 24);
        assertThat(probe.blend().minus(new Vec3(0.225, 4.225, 0)).length()).isLessThan(1e-6);
        assertThat(probe.pulls().get(1).alone().minus(new Vec3(0, 4.45, 0)).length())
                .isLessThan(1e-6);
        assertThat(meshOf(Scripts.on(BENT, "set nodes.R.material.skinned=false"))
                        .geometry())
                .isEqualTo(meshOf(STRAIGHT).skinned().bound());
        assertThat(Scripts.on(BENT, "rig.reset").nodes()).isEqualTo(STRAIGHT.nodes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"#", "set nodes.R.material.wireframe=true", "set nodes.R.material.alpha=blend"})
    void theGpuDrawsWhatTheProcessorBendsShadowIncluded(String line) {
        Document document = Scripts.on(BENT, line);
        RenderRequest skinned = RenderRequest.of(document, SIZE, ViewMode.FINAL);
        MeshPlacement mesh = meshOf(document);
        VisibleScene baked = new VisibleScene(
                new PosedScene(
                        List.of(),
                        List.of(new MeshPlacement(
                                mesh.node(),
                                new SkinnedGeometry(mesh.geometry(), SkeletonPose.NONE),
                                mesh.surface(),
                                mesh.world(),
                                true,
                                false,
                                ""))),
                skinned.scene().visible().references(),
                skinned.scene().stage(),
                Optional.empty(),
                Mask.EMPTY,
                List.of(),
                false);
        Picture drawn = picture(skinned);
        Picture expected = picture(
                RenderRequest.of(new RenderScene(skinned.document(), baked), skinned.camera(), SIZE, ViewMode.FINAL));
        assertThat(IntStream.range(0, SIZE.pixels())
                        .filter(at -> Math.abs((drawn.argb(at % SIZE.width(), at / SIZE.width()) & 255)
                                        - (expected.argb(at % SIZE.width(), at / SIZE.width()) & 255))
                                > 8)
                        .count())
                .isLessThan(20);
    }

    @Test
    void weightsRunFromRedToGreenAndOnlyWhatBendsHasMotion() {
        Document front = from(StandardView.FRONT, BENT);
        RenderRequest weights =
                RenderRequest.of(Scripts.on(front, "set nodes.R.material.showWeights=true"), SIZE, ViewMode.FINAL);
        assertThat(colorAt(weights, 0, 0.3, 0.45).channel(0))
                .isGreaterThan(colorAt(weights, 0, 0.3, 0.45).channel(1) + 60);
        assertThat(colorAt(weights, -3.6, 4.1, 0.45).channel(1))
                .isGreaterThan(colorAt(weights, -3.6, 4.1, 0.45).channel(0) + 60);
        RenderRequest still = RenderRequest.of(front, SIZE, ViewMode.VELOCITY);
        RenderRequest before =
                RenderRequest.of(Scripts.on(front, "set nodes.R.bones.child.rotation=0,0,70"), SIZE, ViewMode.VELOCITY);
        RenderRequest moving = still.after(RenderRequest.of(before.scene(), still.camera(), SIZE, ViewMode.VELOCITY));
        assertThat(colorAt(moving, -3.6, 4.1, 0.45)).isNotEqualTo(colorAt(still, -3.6, 4.1, 0.45));
        assertThat(colorAt(moving, -3, 1, 0)).isEqualTo(colorAt(still, -3, 1, 0));
    }
}
