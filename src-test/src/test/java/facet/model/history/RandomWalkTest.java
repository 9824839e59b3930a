package facet.model.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.fail;

import facet.model.animation.Animator;
import facet.model.base.FacetException;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.command.Command;
import facet.model.command.Commands;
import facet.model.command.HistoryCommands;
import facet.model.command.Script;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.SceneStatistics;
import facet.model.format.Formats;
import facet.testing.Project;
import facet.testing.RandomCommands;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Dfacet.walks=500} takes more walks. */
@Tag("slow")
class RandomWalkTest {
    private static final int WALKS = Integer.getInteger("facet.walks", 4);
    private static final int MOST_EXTRA_WALKS = 20;
    private static final int TRIES = 12;

    @TempDir
    Path folder;

    private final Set<String> neverRun =
            new TreeSet<>(Commands.all().stream().map(Command::id).toList());

    @Test
    void aWalkOverAllCommandsSurvivesSavingUndoRedoAndReplay() {
        Document sample = Formats.read(Project.resource("samples/version-4.facet"), Monitor.NONE);
        for (int seed = 0; seed < WALKS || (!neverRun.isEmpty() && seed < WALKS + MOST_EXTRA_WALKS); seed++) {
            check(seed % 4 == 3 ? Document.EMPTY : sample, seed);
        }
        assertThat(neverRun).as("commands that were always refused").isEmpty();
    }

    /** Returns where the walk ended. */
    Document check(Document start, int seed) {
        History walked = walk(start, seed);
        History history = walked.jumpTo(walked.steps().size() - 1);
        Document last = history.document();
        assertThat(SceneStatistics.inconsistency(last)).isEmpty();
        assertSame("reopening", seed, reopened(last), last);
        assertSame("replaying", seed, Scripts.on(start, Script.of(walked, "the start")), walked.document());
        while (history.canUndo()) {
            history = run(history, HistoryCommands.UNDO.line());
        }
        assertThat(history.document().sameWork(start))
                .as("undoing walk %d", seed)
                .isTrue();
        while (history.canRedo()) {
            history = run(history, HistoryCommands.REDO.line());
        }
        assertSame("redoing", seed, history.document().withAids(last.aids()), last);
        return last;
    }

    private History walk(Document start, int seed) {
        RandomCommands lines = new RandomCommands(seed, folder);
        History history = History.startingAt(start);
        List<Command> commands = new ArrayList<>(lines.shuffled());
        // A jump comes early, or it would take most of the walk back.
        commands.remove(HistoryCommands.JUMP);
        commands.add(TRIES, HistoryCommands.JUMP);
        for (Command command : commands) {
            history = attempt(history, document -> lines.line(HistoryCommands.SET, document));
            history = attempt(history, document -> lines.choosing(command, document));
            for (Command each : Lists.append(RandomCommands.leadUpTo(command), command)) {
                history = attempt(history, document -> lines.line(each, document));
            }
        }
        return history;
    }

    /** Only a {@link FacetException} is a refusal; any other failure is a fault. */
    private History attempt(History history, Function<Document, Invocation> lines) {
        for (int tried = 0; tried < TRIES; tried++) {
            Invocation line = HistoryCommands.SET.line();
            try {
                line = lines.apply(history.document());
                History next = run(history, line);
                neverRun.remove(line.id());
                assertThatCode(() ->
                                PosedScene.of(Animator.posed(next.document())).bounds())
                        .as("showing the result of %s", line)
                        .doesNotThrowAnyException();
                return next;
            } catch (FacetException refused) {
                assertThat(refused).as("%s", line).hasMessageNotContaining("Exception");
            } catch (RuntimeException fault) {
                throw new AssertionError(line.toString(), fault);
            }
        }
        return history;
    }

    private Document reopened(Document document) {
        Warnings warnings = new Warnings();
        Path file = folder.resolve("walk.facet");
        Formats.write(document, file, warnings);
        // The walk edits the copies of linked shaders, which their files would replace.
        Document read = Formats.readAsSaved(file, "", warnings);
        assertThat(warnings.all).isEmpty();
        // Reading confines links to the file's folder.
        return read.withShaders(read.shaders()
                .map(shader -> shader.withLink(shader.link()
                        .flatMap(link -> document.shaders()
                                .get(shader.name())
                                .link()
                                .filter(own -> own.folder().equals(link.folder()))))));
    }

    /** Whole documents are too long to print, so it shows where their texts part. */
    private static void assertSame(String after, int seed, Document actual, Document expected) {
        if (!actual.equals(expected)) {
            String one = actual.toString();
            String other = expected.toString();
            int at = Math.max(0, Arrays.mismatch(one.toCharArray(), other.toCharArray()) - 200);
            fail("%s walk %d gave%n%.400s%nand not%n%.400s", after, seed, one.substring(at), other.substring(at));
        }
    }

    private static History run(History history, Invocation line) {
        return Commands.run(history, line, new Gesture(), Monitor.NONE);
    }
}
