package facet.model.animation;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import org.joml.Matrix4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits that change what an object's values are measured in must take its keys along. */
class KeyedEditsTest {
    private static final Document MOVING = Scripts.document(
            "add.primitive name=Turned position=3,4,5 rotation=90,0,0",
            "set nodes.Turned.scale=2,2,2",
            "add.primitive name=Box position=10,6,0",
            "key.set path=nodes.Box.position time=0 value=10,6,0",
            "key.set path=nodes.Box.position time=2 value=20,8,4",
            "key.set path=nodes.Box.rotation time=0 value=0,0,0",
            "key.set path=nodes.Box.rotation time=2 value=0,360,0",
            "key.set path=nodes.Box.scale time=0 value=1,1,1",
            "key.set path=nodes.Box.scale time=2 value=1,3,1");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "node.group",
                "set time.seconds=0.5;node.group",
                "node.reparent parent=Turned",
                "node.reparent parent=Turned;node.ungroup node=Turned",
                "node.reparent parent=Turned;set time.seconds=1;node.reparent node=Box"
            })
    void anObjectWithANewParentMovesAsItDid(String lines) {
        Document after = Scripts.on(MOVING, lines.split(";"));
        for (double seconds : new double[] {0, 0.5, 1.25, 2}) {
            assertThat(boxAt(after, seconds).equals(boxAt(MOVING, seconds), 1e-4))
                    .as("at %s s", seconds)
                    .isTrue();
        }
        assertThat(Keyframes.tracks(after)).allMatch(track -> track.keys().size() == 2);
    }

    @Test
    void bakingAScaleScalesTheKeysOfThePartsAndOfTheShape() {
        Document after = Scripts.on(
                MOVING,
                "node.reparent parent=Turned",
                "key.set path=nodes.Box.shape.size time=0 value=1,1,1",
                "key.set path=nodes.Box.shape.size time=2 value=2,2,2",
                "key.set path=nodes.Turned.position time=0 value=3,4,5",
                "key.set path=nodes.Turned.position time=2 value=0,0,0",
                "mesh.bakeScale node=Turned factor=3");
        Document end = Animator.posed(after, 2);
        assertThat(Vec3.ZERO.asPointIn(boxAt(after, 2))).isEqualTo(new Vec3(51, 12, -3));
        assertThat(NodeNames.find(end, "Box")
                        .mesh()
                        .orElseThrow()
                        .geometry()
                        .bounds()
                        .size())
                .isEqualTo(new Vec3(6, 6, 6));
        assertThat(NodeNames.find(after, "Turned").get(SceneNode.POSITION)).isEqualTo(new Vec3(3, 4, 5));
    }

    private static Matrix4d boxAt(Document document, double seconds) {
        return NodeTree.of(Animator.posed(document, seconds))
                .worldOf(NodeNames.find(document, "Box").id());
    }
}
