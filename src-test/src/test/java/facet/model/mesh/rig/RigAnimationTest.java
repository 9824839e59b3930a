package facet.model.mesh.rig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.animation.Animator;
import facet.model.animation.playback.RigAnimation;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.Selection;
import facet.model.format.Formats;
import facet.testing.Project;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RigAnimationTest {
    private static Document slider(String... lines) {
        return Scripts.on(Document.EMPTY.withNodes(List.of(sliding(1, 0, 2))).withSelection(Selection.on(1)), lines);
    }

    /** Goes from x = 0 to 10. */
    private static SceneNode sliding(int id, double from, double to) {
        return SceneNode.named(
                id,
                "S",
                new Rig(
                        Skeleton.NONE,
                        List.of(new Clip(
                                "Slide",
                                List.of(new Channel(
                                        "",
                                        Channel.Part.TRANSLATION,
                                        Channel.Blend.LINEAR,
                                        new double[] {from, (from + to) / 2, to},
                                        new double[] {0, 0, 0, 5, 0, 0, 10, 0, 0}))))));
    }

    @Test
    void aMachineThatRanForLongHasTheSamePosesOnTheWayBack() {
        Document document = slider(
                "state.set id=a clip=Slide",
                "state.set id=b clip=Slide",
                "rig.play plays=machine",
                "set nodes.S.machine.cycle=1.75");
        double onTheWay = xAt(document, 1, 301.5);
        assertThat(xAt(document, 1, 1400.25)).isEqualTo(1.25);
        assertThat(xAt(document, 1, 301.5)).isEqualTo(onTheWay).isEqualTo(2.5);
    }

    private static double xAt(Document document, int node, double seconds) {
        return Math.rint(1e4
                        * Animator.posed(document, seconds)
                                .node(node)
                                .orElseThrow()
                                .get(SceneNode.POSITION)
                                .x())
                / 1e4;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#|2.5",
                "set nodes.S.playback.loop=false|10",
                "set nodes.S.playback.speed=0.5 nodes.S.playback.offset=0.25|7.5",
                "rig.reset|0",
                "rig.showKey key=1|5",
                "rig.play plays=clip:Slide fromKey=1 toKey=2|7.5",
                "pattern.set id=p fromKey=1 toKey=2 entryDurationMs=5000;rig.play plays=pattern:p|2.5",
                "state.set id=a clip=Slide;state.set id=b clip=Slide;rig.play plays=machine;set time.seconds=1.5;machine.choose|5",
                "state.set id=a clip=Slide;state.set id=b clip=Slide;rig.play plays=machine;set nodes.S.machine.cycle=1|2.5",
                "state.set id=a clip=Slide;state.set id=b clip=Slide;transition.set from=a to=b condition=go>=1;rig.play plays=machine;key.set path=nodes.S.variables.go;set time.seconds=1;set nodes.S.variables.go=1|7.5"
            })
    void whatPlaysIsSavedAndDependsOnTheTimeAlone(String lines, double x, @TempDir Path folder) {
        Document document = slider(lines.split(";"));
        assertThat(xAt(document, 1, 2.5)).isEqualTo(x);
        xAt(document, 1, 7);
        Formats.write(document, folder.resolve("a.facet"), Monitor.NONE);
        Document reopened = Formats.read(folder.resolve("a.facet"), Monitor.NONE);
        assertThat(reopened).isEqualTo(document);
        assertThat(xAt(reopened, 1, 2.5)).isEqualTo(x);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pattern.set id=p fromKey=1 toKey=1|toKey:",
                "pattern.set id=p fromKey=1 toKey=3|toKey: 3",
                "state.set id=a|action:",
                "action.set id=a patterns=x|patterns: unknown",
                "rig.play plays=clip:Run|the clips are 'Slide'",
                "transition.set from=a to=a condition=a>|condition:"
            })
    void badInputNamesTheField(String line, String message) {
        assertThatThrownBy(() -> slider(line)).hasMessageContaining(message);
    }

    @Test
    void thePartsOfAModelKeepOneTimeAndModelsKeepTheirOwn() {
        SceneNode group = SceneNode.named(3, "Group");
        Document one =
                Document.EMPTY.withNodes(List.of(group.withChildren(List.of(sliding(1, 1, 2), sliding(2, 2, 4)))));
        assertThat(List.of(xAt(one, 1, 2), xAt(one, 2, 2), xAt(one, 1, 3.5))).containsExactly(10.0, 5.0, 5.0);
        Document two = Document.EMPTY.withNodes(
                List.of(group.withChildren(List.of(RigAnimation.asModel(sliding(1, 1, 2)), sliding(2, 2, 4)))));
        assertThat(List.of(xAt(two, 1, 1.5), xAt(two, 2, 1.5))).containsExactly(5.0, 7.5);
    }

    @Test
    void theHandHoldsEachOfItsPatterns() {
        Document hand = Formats.read(Project.corpus("webg/gltf_loader/hand.glb"), Monitor.NONE);
        Set<SkeletonPose> held = new HashSet<>();
        for (int from = 2; from <= 12; from += 2) {
            Document playing = Scripts.on(
                    hand,
                    "pattern.set id=p entryDurationMs=250 fromKey=" + from + " toKey=" + (from + 1),
                    "rig.play plays=pattern:p");
            held.add(PosedScene.of(Animator.posed(playing, 9))
                    .meshes()
                    .get(0)
                    .skinned()
                    .pose());
        }
        assertThat(held).hasSize(6);
        assertThatThrownBy(() -> Scripts.on(hand, "pattern.set id=p fromKey=12 toKey=14"))
                .hasMessageContaining("0 to 13");
    }

    @Test
    void theQuickBoundsOfAWalkAreWithinAHundredthOfTheTrueOnes() {
        Document man = Formats.read(Project.corpus("mesh/CesiumMan.glb"), Monitor.NONE);
        for (int frame = 0; frame < 8; frame++) {
            SkinnedGeometry skinned = PosedScene.of(Animator.posed(man, frame / 4.0))
                    .meshes()
                    .get(0)
                    .skinned();
            assertThat(skinned.geometry()
                            .bounds()
                            .size()
                            .minus(skinned.bounds().size())
                            .length())
                    .isLessThan(0.01 * skinned.bounds().size().length());
        }
    }
}
