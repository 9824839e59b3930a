package facet.model.animation;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.command.Commands;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.Keys;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.Timeline;
import facet.model.format.Formats;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.model.look.Bloom;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import facet.render.frame.RenderRequest;
import facet.render.frame.ViewMode;
import facet.render.gl.Size;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyframesTest {
    private static final Track RISING =
            new Track(List.of(new Key(1, "0,0,0", Ease.LINEAR), new Key(3, "0,10,0", Ease.LINEAR)), false);

    @TempDir
    Path folder;

    private static Document keyed(Track position) {
        Document cube = Scripts.document("add.primitive shape=cube name=A size=2");
        return Keyframes.at(
                cube.withNode(
                        Keys.NONE.with("position", position).on(cube.nodes().get(0))),
                0);
    }

    private static double height(Document document, double seconds) {
        return Keyframes.at(document, seconds)
                .nodes()
                .get(0)
                .get(SceneNode.POSITION)
                .y();
    }

    @ParameterizedTest
    @CsvSource({"STEP,0", "LINEAR,2.5", "EASE,1.5625", "IN,0.625", "OUT,4.375"})
    void aValueRunsBetweenItsKeysAndHoldsOutsideThem(Ease ease, double afterAQuarter) {
        Document document = keyed(RISING.with(new Key(1, "0,0,0", ease)));
        assertThat(DoubleStream.of(0, 1.5, 3, 9).map(time -> height(document, time)))
                .containsExactly(0.0, afterAQuarter, 10.0, 10.0);
    }

    @Test
    void aTrackThatRepeatsGoesRound() {
        assertThat(height(keyed(new Track(RISING.keys(), true)), 6)).isEqualTo(5);
    }

    @Test
    void aScaleThatChangesSignIsNeverZero() {
        Track flip = new Track(List.of(new Key(0, "1,1,1", Ease.LINEAR), new Key(2, "-1,1,1", Ease.LINEAR)), false);
        assertThat(flip.at(SceneNode.SCALE.type(), 1).x()).isNotZero();
    }

    @Test
    void goingToATimeIsNoEditButChangingAKeyedValueSetsAKeyAndReplays() {
        Document start = keyed(RISING);
        History moved = History.startingAt(start).at(2);
        assertThat(moved.canUndo()).isFalse();
        assertThat(moved.document().sameWork(start)).isTrue();
        History edited =
                Commands.run(moved, Invocation.of("node.translate").with("by", "0,3,0"), new Gesture(), Monitor.NONE);
        assertThat(DoubleStream.of(1, 2, 2.5, 3).map(time -> height(edited.document(), time)))
                .containsExactly(0.0, 8.0, 9.0, 10.0);
        assertThat(Scripts.on(
                        start, edited.lines().stream().map(Invocation::toString).toArray(String[]::new)))
                .isEqualTo(edited.document());
        assertThat(edited.jumpTo(0).document()).isEqualTo(start);
    }

    @Test
    void keysAreSavedAndFollowRenamingAndCopying() {
        Track glow = new Track(List.of(new Key(0, "0", Ease.LINEAR), new Key(2, "1", Ease.LINEAR)), true);
        Document document = Scripts.on(
                keyed(RISING).withTimeline(Timeline.DEFAULT.withKeys(Keys.NONE.with("post.bloom.strength", glow))),
                "set time.seconds=1.5",
                "node.rename name=B",
                "node.duplicate");
        Formats.write(document, folder.resolve("a.facet"), Monitor.NONE);
        assertThat(Formats.read(folder.resolve("a.facet"), Monitor.NONE)).isEqualTo(document);
        assertThat(document.look().get(Bloom.STRENGTH)).isEqualTo(0.75);
        assertThat(Keyframes.at(document, 3).nodes())
                .extracting(node -> node.get(SceneNode.POSITION).y())
                .containsExactly(10.0, 10.0);
    }

    @Test
    void anImportedObjectMovesFromWhereItWasPlaced() {
        Formats.write(keyed(RISING), folder.resolve("a.facet"), Monitor.NONE);
        Document placed = Scripts.document(Invocation.of("import.place")
                .with("file", folder.resolve("a.facet").toString())
                .with("at", "20,0,0")
                .toString());
        assertThat(PosedScene.of(Keyframes.at(placed, 3)).bounds())
                .contains(new Bounds(new Vec3(19, 10, -1), new Vec3(21, 12, 1)));
    }

    @Test
    void theGroundAndTheFramingHoldStillWhileSomethingRises() {
        List<RenderRequest> requests = DoubleStream.of(0, 2, 3)
                .mapToObj(time -> RenderRequest.of(keyed(RISING).withTime(time), new Size(64, 64), ViewMode.FINAL))
                .toList();
        assertThat(requests)
                .extracting(request -> request.scene().stage())
                .containsOnly(new Bounds(new Vec3(-1, -1, -1), new Vec3(1, 11, 1)));
        assertThat(requests)
                .extracting(RenderRequest::camera)
                .containsOnly(requests.get(0).camera());
    }
}
