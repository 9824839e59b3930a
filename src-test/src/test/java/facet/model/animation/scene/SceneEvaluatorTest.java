package facet.model.animation.scene;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.look.Fog;
import facet.testing.Scripts;
import org.junit.jupiter.api.Test;

class SceneEvaluatorTest {
    private static final Document SCENE = Scripts.document("add.block", "add.primitive shape=sphere name=Ball");

    private final SceneEvaluator evaluator = new SceneEvaluator();

    @Test
    void otherEvaluatorsEvictNothingAndClosingFreesAll() {
        PosedScene first = evaluator.forExport(SCENE).objects();
        for (int x = 1; x < 10; x++) {
            new SceneEvaluator().forExport(Scripts.on(SCENE, "set nodes.Ball.position=" + x + ",0,0"));
        }
        assertThat(evaluator.forExport(SCENE).objects()).isSameAs(first);
        evaluator.close();
        assertThat(evaluator.forExport(SCENE).objects()).isNotSameAs(first).isEqualTo(first);
    }

    @Test
    void whatAnEditDidNotTouchKeepsItsPlacement() {
        PosedScene before = evaluator.forEditing(SCENE).objects();
        PosedScene after = evaluator
                .forEditing(Scripts.on(SCENE, "set nodes.Ball.position=4,0,0"))
                .objects();
        assertThat(after.placements().get(0)).isSameAs(before.placements().get(0));
        assertThat(after.meshes().get(0).world().m30()).isEqualTo(4);
    }

    @Test
    void aDocumentIsTheSameWhoeverOwnsItAndWhateverItsSectionsHaveBeen() {
        Document back = evaluator
                .own(SCENE)
                .withLook(SCENE.look().with(Fog.ENABLED, true))
                .withLook(SCENE.look());
        assertThat(back).isEqualTo(SCENE).hasSameHashCodeAs(SCENE);
    }
}
