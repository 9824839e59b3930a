package facet.model.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.format.Formats;
import facet.model.look.Sun;
import facet.model.math.Vec3;
import facet.testing.Cli;
import facet.testing.Playing;
import facet.testing.Project;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final Document GARDEN = Formats.read(Project.ROOT.resolve("examples/garden.facet"), Monitor.NONE);

    @Test
    void aWholeGameEndsTheSameAtAnyFrameRate() {
        assertThat(afterAWalk(1 / 144.0)).isEqualTo(afterAWalk(1 / 30.0));
    }

    @Test
    void anEditShowsAtOnceAndLeavesWhatTheRulesDid() {
        try (Simulation playing = Playing.start(GARDEN, Monitor.NONE)) {
            hold(playing, "w", 1, 0.02);
            playing.carry(
                    GARDEN,
                    Scripts.on(GARDEN, "set sun.intensity=3 nodes.Tree.visible=false nodes.Player.walk.speed=2"));
            hold(playing, "s", 1, 0.02);

            assertThat(playing.shown().look().get(Sun.INTENSITY)).isEqualTo(3);
            assertThat(NodeNames.find(playing.shown(), "Tree").get(SceneNode.VISIBLE))
                    .isFalse();
            assertThat(playing.services().playCamera().viewpoint().eye().z()).isCloseTo(8, within(0.2));
            assertThat(NodeNames.of(playing.shown())).doesNotContainKey("Gem").containsKey("Gem 2");
            assertThat(playing.rules().variables()).containsEntry("score", "1");
        }
    }

    @Test
    void keysGoRoundWhileTheTimeGoesOn() {
        try (Simulation playing = Playing.start(GARDEN, Monitor.NONE)) {
            playing.runFor(5, Simulation.LONGEST_FRAME);
            assertThat(playing.shown().time()).isCloseTo(5, within(1e-6));
            assertThat(NodeNames.find(playing.shown(), "Gem 5")
                            .get(SceneNode.ROTATION)
                            .x())
                    .isCloseTo(90, within(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"showcase", "house", "walker", "campfire", "arena"})
    void aSceneWithNoSetUpCanBeStoodIn(String example) {
        List<String> warnings = new ArrayList<>();
        try (Simulation playing = Playing.start(
                Formats.read(Project.ROOT.resolve("examples/" + example + ".facet"), Monitor.NONE), warnings::add)) {
            Vec3 start = playing.services().playCamera().viewpoint().eye();
            playing.runFor(0.5, Simulation.LONGEST_FRAME);
            assertThat(playing.services()
                            .playCamera()
                            .viewpoint()
                            .eye()
                            .minus(start)
                            .length())
                    .isLessThan(1.2);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void theCommandLinePlaysWithKeysAndKeepsThePose(@TempDir Path folder) {

        Object[] arguments = {
            "simulate",
            Project.ROOT.resolve("examples/garden.facet").toString(),
            "--seconds",
            "2",
            "--press",
            "W@0-1",
            "--set",
            "nodes.Crate.position=0,9,0",
            "--set",
            "nodes.Crate.body.startSleeping=false",
            "--json",
            "-o",
            folder.resolve("kept.facet").toString()
        };

        JsonObject result = Json.parse(Cli.succeeding(arguments));
        assertThat(result.getAsJsonObject("variables").get("score").getAsString())
                .isEqualTo("1");
        assertThat(result.getAsJsonObject("nodes")
                        .getAsJsonObject("Player")
                        .getAsJsonArray("position")
                        .get(2)
                        .getAsDouble())
                .isCloseTo(6, within(0.2));
        Document kept = Formats.read(folder.resolve("kept.facet"), Monitor.NONE);
        assertThat(NodeNames.find(kept, "Crate").get(SceneNode.POSITION).y()).isCloseTo(0, within(0.05));
        assertThat(NodeNames.find(kept, "Player")).isEqualTo(NodeNames.find(GARDEN, "Player"));
    }

    private static Document afterAWalk(double frame) {
        try (Simulation playing = Playing.start(GARDEN, Monitor.NONE)) {
            hold(playing, "w", 2.2, frame);
            hold(playing, "d", 1.5, frame);
            assertThat(playing.rules().variables()).containsEntry("score", "2");
            return playing.shown();
        }
    }

    private static void hold(Simulation playing, String key, double seconds, double frame) {
        playing.services().input().key(key, true);
        playing.runFor(seconds, frame);
        playing.services().input().key(key, false);
    }
}
