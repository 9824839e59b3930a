package facet.model.animation;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.camera.Camera;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.VisibleScene;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import org.junit.jupiter.api.Test;

class AnimatedBoundsTest {
    private static final Document MOVING = Scripts.document(
            Scripts.BLOCK,
            "node.rename name=Block",
            "key.set path=nodes.Block.position time=0 value=0,0,0",
            "key.set path=nodes.Block.position time=1 value=20,0,0");

    @Test
    void onlyAnEditThatChangesAModelsBoxSweepsTheAnimationAgain() {
        Bounds stage = stageOf(MOVING);
        assertThat(stageOf(Scripts.on(MOVING, "voxel.brush at=0,14,0")).size()).isEqualTo(new Vec3(30, 15, 10));
        assertThat(stageOf(Scripts.on(MOVING, "voxel.brush at=5,9,5 mode=erase")))
                .isSameAs(stage);
    }

    @Test
    void aViewThatFitsItselfDoesNotDependOnWhatWasFittedBefore() {
        Document steps = Scripts.document("voxel.brush at=0,0,0;90,90,90");
        VisibleScene loose = VisibleScene.forExport(steps);
        Camera tight = loose.camera(steps.view(), 1);
        assertThat(loose.withAnimatedBounds(loose.stage())
                        .camera(steps.view(), 1)
                        .viewpoint()
                        .get(Viewpoint.DISTANCE))
                .isGreaterThan(tight.viewpoint().get(Viewpoint.DISTANCE));
    }

    private static Bounds stageOf(Document document) {
        return AnimatedBounds.of(VisibleScene.forExport(Animator.posed(document)), document)
                .stage();
    }
}
