package facet.model.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.command.Commands;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.history.Gesture;
import facet.model.history.History;
import facet.model.history.Invocation;
import facet.testing.Heroes;
import facet.testing.Scripts;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The session works with no JavaFX. Its background jobs wait here until the test runs them. */
class EditSessionTest implements EditSession.Host {
    private final Deque<Runnable> jobs = new ArrayDeque<>();
    private final List<String> said = new ArrayList<>();
    private final EditSession session = new EditSession(this);

    @Override
    public <T> void inBackground(String label, Function<Monitor, T> work, Consumer<Optional<T>> done) {
        jobs.add(() -> done.accept(Optional.of(work.apply(Monitor.NONE))));
    }

    @Override
    public void warn(String message) {
        said.add(message);
    }

    @Override
    public void error(String message) {
        said.add(message);
    }

    private void open(String... lines) {
        session.open("Opening", monitor -> Scripts.document(lines), opened -> {});
        jobs.remove().run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pose.key", "pose.reach to=5,5,5", "pose.copy from=0 clip=Walk"})
    void theFirstPoseOfAClipIsKeyedAtTheTimeThatShows(String line) {
        session.open(
                "Opening",
                monitor -> Scripts.on(Heroes.walking(), "clip.add name=Jump", "node.select nodes=LeftLeg"),
                opened -> {});
        jobs.remove().run();
        session.setTime(0.5);
        session.run(Invocation.parse(line).orElseThrow());
        while (!jobs.isEmpty()) {
            jobs.remove().run();
        }
        assertThat(TrackPlace.all(session.document()).values()).isNotEmpty().allMatch(track -> track.end() == 0.5);
    }

    @Test
    void aSetThatBuildsALargeShapeGoesToTheBackgroundAndLaterEditsWait() {
        open("add.primitive shape=terrain name=Land");
        int before = triangles();
        session.run(Invocation.parse("set nodes.Land.shape.columns=512 nodes.Land.shape.rows=512")
                .orElseThrow());
        session.run(Invocation.parse("node.rename node=Land name=Isle").orElseThrow());
        assertThat(triangles()).isEqualTo(before);
        while (!jobs.isEmpty()) {
            jobs.remove().run();
        }
        assertThat(triangles()).isEqualTo(2 * 512 * 512);
        assertThat(session.document().nodes()).extracting(SceneNode::name).containsExactly("Isle");
        assertThat(said).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set nodes.Ball.shape.latitude=250 nodes.Ball.shape.longitude=251",
                "add.primitive shape=plane cells=255"
            })
    void buildingALargeShapeCanBeCancelled(String line) {
        History start = History.startingAt(Scripts.document("add.primitive shape=sphere name=Ball"));
        Monitor cancelled = Monitor.NONE.within(share -> {
            throw new CancellationException();
        });
        assertThatThrownBy(() -> Commands.run(start, Invocation.parse(line).orElseThrow(), new Gesture(), cancelled))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void aListenerSeesTheDocumentTheViewAndTheTimeChangeTogether() {
        List<EditSession.State> states = new ArrayList<>();
        session.onChange(() -> states.add(session.state()));
        open(
                "add.block",
                "key.set path=nodes.Block.position time=0",
                "key.set path=nodes.Block.position time=2 value=8,0,0",
                "set view.yaw=12 time.seconds=2");
        session.setTime(0);
        assertThat(states)
                .extracting(
                        EditSession.State::time,
                        state -> state.view().get(Viewpoint.YAW),
                        state -> state.history()
                                .document()
                                .nodes()
                                .get(0)
                                .get(SceneNode.POSITION)
                                .x())
                .containsExactly(tuple(2.0, 12.0, 8.0), tuple(0.0, 12.0, 0.0));
        assertThat(session.history().canUndo()).isFalse();
    }

    private int triangles() {
        return session.document().nodes().get(0).mesh().orElseThrow().geometry().triangleCount();
    }
}
