package facet.model.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Monitor;
import facet.model.command.Commands;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.aid.Overlays;
import facet.testing.RandomEdits;
import facet.testing.Scripts;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryTest {
    @Property(seed = "6")
    void anyEditsUndoneGiveTheFirstDocumentAndRedoneTheLast(@ForAll long seed) {
        History walked = new RandomEdits(seed).walk(40);
        History history = walked.jumpTo(walked.steps().size() - 1);
        Document last = history.document();
        while (history.canUndo()) {
            history = run(history, "undo", new Gesture());
        }
        assertThat(history.document().sameWork(Document.EMPTY)).isTrue();
        while (history.canRedo()) {
            history = run(history, "redo", new Gesture());
        }
        assertThat(history.document().withAids(last.aids())).isEqualTo(last);
    }

    @Property(seed = "7")
    void theSavedScriptReplaysToTheSameDocumentFromAnyStep(@ForAll long seed, @ForAll boolean halfway) {
        History whole = new RandomEdits(seed).walk(40);
        History history = halfway ? whole.jumpTo(whole.position() / 2) : whole;
        assertThat(Scripts.on(Document.EMPTY, Script.of(history, "nothing"))).isEqualTo(history.document());
    }

    @Test
    void aSliderDragIsOneStepAndOneLine() {
        Gesture drag = new Gesture();
        History history = run(
                run(History.startingAt(Document.EMPTY), "set post.bloom.strength=2", drag),
                "set post.bloom.strength=3",
                drag);
        assertThat(history.position()).isEqualTo(1);
        assertThat(history.lines()).extracting(Invocation::toString).containsExactly("set post.bloom.strength=3");
    }

    @Test
    void aCommandThatChangesNothingIsNoStep() {
        assertThat(Scripts.history(
                                Document.EMPTY,
                                Scripts.BLOCK,
                                Scripts.BLOCK,
                                "voxel.box from=50,0,0 to=60,1,1 mode=erase")
                        .position())
                .isEqualTo(1);
    }

    @Test
    void choosingAnObjectIsNoStepAndKeepsRedo() {
        History history = Scripts.history(
                Document.EMPTY, Scripts.BLOCK, "add.block", "voxel.hollow", "undo", "node.activate node=Model");
        assertThat(history.position()).isEqualTo(2);
        assertThat(history.canRedo()).isTrue();
        assertThat(history.document().activeNode().orElseThrow().name()).isEqualTo("Model");
    }

    @Test
    void lookingAroundAfterAnUndoKeepsRedoAndStillReplays() {
        History history = Scripts.history(
                Document.EMPTY,
                Scripts.BLOCK,
                "voxel.hollow",
                "undo",
                "set overlay.grid.enabled=true",
                "voxel.mirror axes=x",
                "redo",
                "voxel.brush at=20,0,0");
        assertThat(history.document().activeModel().count()).isEqualTo(490);
        assertThat(history.document().aids().get(Overlays.GRID_ENABLED)).isTrue();
        assertThat(Scripts.on(Document.EMPTY, Script.of(history, "nothing"))).isEqualTo(history.document());
    }

    @Test
    void anAidIsUndoneLikeAnyOtherSetting() {
        assertThat(Scripts.document("set overlay.grid.width=3", "undo")).isEqualTo(Scripts.EMPTY);
    }

    @Test
    void undoStaysWithTheObjectThatWasEdited() {
        assertThat(Scripts.document(Scripts.BLOCK, "add.block", "node.activate node=Model", "voxel.hollow", "undo")
                        .activeNode()
                        .orElseThrow()
                        .name())
                .isEqualTo("Model");
    }

    @Test
    void stepsAreNamedInWords() {
        assertThat(Scripts.history(
                                Document.EMPTY,
                                Scripts.BLOCK,
                                "set post.bloom.softKnee=1",
                                "set palette.3.color=#000000")
                        .steps())
                .extracting(History.Step::label)
                .containsExactly("Start", "Add: box", "Bloom soft knee: 1", "Entry 3 colour: #000000");
    }

    @Test
    void twoThousandStepsCanBeUndoneAndOlderOnesStillReplay() {
        History history = Scripts.history(
                Document.EMPTY,
                IntStream.range(0, 2050)
                        .mapToObj(i -> "voxel.brush at=" + i % 30 + "," + i / 900 + "," + i / 30 % 30)
                        .toArray(String[]::new));
        assertThat(history.jumpTo(0).document().activeModel().count()).isEqualTo(50);
        assertThat(history.lines()).hasSize(2050);
    }

    @Property(seed = "8", tries = 300)
    void anyTextSurvivesAScriptLine(@ForAll String key, @ForAll("awkward") String value) {
        Invocation line = Invocation.of("set").with("nodes." + key, value);
        assertThat(line.toString().lines()).hasSize(1);
        assertThat(Invocation.parse(line.toString())).contains(line);
    }

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.strings().withChars("ab \t\"\\=#\n\rn騎").ofMaxLength(8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "voxel.bax | unknown command 'voxel.bax'; did you mean 'voxel.box'?",
                "voxel.box from=0,0,0 | voxel.box: 'to' is missing",
                "voxel.box form=0,0,0 | voxel.box: unknown parameter 'form'; did you mean 'from'?",
                "voxel.box from=0.5,0,0 to=1,1,1 | voxel.box: from: '0.5,0,0' is not three whole numbers",
                "voxel.box from=0,0,0 to=1,1,1 entry=900 | voxel.box: the palette has no entry 900; its entries are 1 to 80",
                "add.model name=\"Open | a double quote is not closed",
                "selection.delete | selection.delete: nothing is selected"
            })
    void aFailingLineIsNamedByNumberWithItsCause(String line, String cause) {
        assertThatThrownBy(() -> Scripts.document("# a comment", "", line)).hasMessage("test, line 3: " + cause);
    }

    private static History run(History history, String line, Gesture gesture) {
        return Commands.run(history, Invocation.parse(line).orElseThrow(), gesture, Monitor.NONE);
    }
}
