package facet.model.play.rule.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.app.feature.play.game.ProgressFiles;
import facet.model.animation.billboard.Billboards;
import facet.model.animation.playback.RigAnimation;
import facet.model.document.Document;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.model.play.hud.Overlay;
import facet.testing.Heroes;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepsTest {
    private static final String FLOATING = "set nodes.Ball.body.gravityScale=0 nodes.Ball.body.mass=2";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "variable=n value=\"(2 + 3) * max(1, 4)\"|n|20",
                "what=add variable=n value=-1.5|n|-1.5",
                "what=tween variable=n value=8 seconds=2 ease=linear|n|4",
                "what=tween variable=n value=8 seconds=2 ease=in|n|2",
                "variable=n value=1 delay=1.5|n|0",
                "variable=n value=time delay=0.5|n|0.5",
                "what=add variable=who value=\" has {n}\"|who|Ann has 0",
                "path=post.bloom.strength value=0.25|post.bloom.strength|0.25",
                "what=tween object=Floor path=position.x value=6|nodes.Floor.position|6,-20,0",
                "object=Floor path=scale value=0.5|nodes.Floor.scale|0.5,0.5,0.5",
                "what=tween object=Ball path=material.color value=#f00|nodes.Ball.material.color|#ff0000",
                "what=impulse object=Ball vector=4,0,0|nodes.Ball.velocity|2,0,0",
                "what=force object=Ball vector=0,0,8 seconds=0.5|nodes.Ball.velocity|0,0,2",
                "what=velocity object=Ball vector=0,1,0 times=n+3|nodes.Ball.velocity|0,3,0",
                "what=teleport object=Ball at=Floor offset=1,30,0|nodes.Ball.position|1,10,0",
                "what=teleport object=Floor offset=0,-50,0|nodes.Floor.position|0,-50,0",
                "what=phase phase=title|phase|title"
            })
    void aStepChangesTheScene(String step, String name, String afterASecond) {
        try (Played played = new Played(
                Played.PEN, FLOATING, "add.variable name=who type=text text=Ann", "add.rule", "rule.do " + step)) {
            assertThat(played.after(1).text(name)).isEqualTo(afterASecond);
            assertThat(played.diagnostics.report().warnings()).isEmpty();
        }
    }

    @Test
    void copiesOfAHiddenTemplateShowFlyCountAsItAndExpire() {
        try (Played played = new Played(
                Played.PEN,
                "set nodes.Ball.visible=false",
                "add.rule",
                "rule.do what=spawn object=Ball count=3 spread=8,0,8 vector=0,-5,0 life=1",
                "add.rule when=contact object=Ball other=Floor",
                "rule.do what=add variable=n")) {
            assertThat(played.after(0.5).shown("Ball copy"))
                    .hasSize(3)
                    .allMatch(copy -> copy.get(SceneNode.VISIBLE)
                            && copy.get(SceneNode.POSITION).y() < 0.7)
                    .extracting(copy -> copy.get(SceneNode.POSITION).x())
                    .doesNotHaveDuplicates();
            assertThat(played.after(0.6).number("n")).isEqualTo(3);
            assertThat(played.shown("Ball copy")).isEmpty();
        }
    }

    @Test
    void spawningStopsAtALimit() {
        try (Played played = new Played(
                "add.model name=Dot",
                "set play.visit=orbit",
                "add.rule name=Flood when=timer seconds=0.01 repeats=true",
                "rule.do what=spawn object=Dot count=1000")) {
            assertThat(played.after(0.08).shown("Dot copy")).hasSize(PlayedScene.MOST_COPIES);
            assertThat(played.diagnostics.report().warnings())
                    .singleElement()
                    .asString()
                    .startsWith("rule 'Flood': no more than 5,000 objects");
        }
    }

    @Test
    void anEmitterWaitsForItsRuleAndBurstsAtTheContact() {
        try (Played played = new Played(
                Played.PEN,
                "add.emitter name=Sparks position=50,0,0 count=10",
                "add.rule when=contact",
                "rule.do what=burst object=Sparks at=point")) {
            Supplier<List<Billboards.Cloud>> clouds =
                    () -> Billboards.of(played.simulation.shown(), played.simulation.seconds()).clouds().stream()
                            .filter(cloud -> !cloud.billboards().isEmpty())
                            .toList();
            played.after(0.1);
            assertThat(clouds.get()).isEmpty();
            played.after(0.8);
            assertThat(clouds.get())
                    .singleElement()
                    .matches(cloud ->
                            cloud.billboards().size() == 10 && cloud.center().length() < 0.3);
            assertThat(played.after(2).shown("Sparks")).hasSize(1);
        }
    }

    @Test
    void stepsReachTheSpeakerTheOverlayAndTheDiagnostics() {
        try (Played played = new Played(Played.PEN, """
                add.panel name=Help text=Hello
                add.rule name=All when=action action=use
                rule.do what=sound sound=pickup times=0.5
                rule.do what=silence sound=alarm
                rule.do what=music tune=theme
                rule.do what=music
                rule.do what=hide panel=Help
                rule.do what=toast text="n is {n}"
                rule.do what=flash text=Go
                rule.do what=note text=noted
                rule.do what=warn text=careful
                rule.do what=restart""")) {
            Overlay overlay = played.simulation.services().overlay();
            assertThat(overlay.isShown("Help")).isTrue();
            played.tap("f");
            assertThat(played.heard).containsExactly("pickup 0.5", "stop alarm", "tune theme", "no tune");
            assertThat(overlay.isShown("Help")).isFalse();
            assertThat(overlay.notices())
                    .extracting(notice -> notice.text() + " " + notice.flash())
                    .containsExactlyInAnyOrder("n is 0 false", "Go true");
            assertThat(played.diagnostics.report().details()).contains("rule 'All': noted");
            assertThat(played.diagnostics.report().warnings()).containsExactly("rule 'All': careful");
            assertThat(played.simulation.wish()).isEqualTo(RuleEngine.Request.RESTART);
        }
    }

    @Test
    void theCameraShakesAndIsSwitched() {
        try (Played played = new Played(
                Played.PEN,
                "add.camera name=Far",
                "set nodes.Far.position=0,5,90",
                "add.rule when=timer",
                "rule.do what=camera camera=Far",
                "add.rule",
                "rule.do what=shake strength=2")) {
            Supplier<Vec3> eye =
                    () -> played.simulation.services().playCamera().viewpoint().eye();
            Vec3 shaken = eye.get();
            played.after(0.9);
            assertThat(eye.get().minus(shaken).length()).isGreaterThan(0.1);
            played.after(0.2);
            assertThat(eye.get().minus(new Vec3(0, 5, 90)).length()).isLessThan(1e-6);
        }
    }

    @Test
    void aPulseIsHeardOnce() {
        try (Played played = new Played(
                Played.PEN,
                "add.rule when=timer seconds=0.1",
                "rule.do what=pulse action=use",
                "add.rule when=action action=use",
                "rule.do what=add variable=n")) {
            assertThat(played.after(0.5).number("n")).isEqualTo(1);
            played.tap("f");
            assertThat(played.number("n")).isEqualTo(2);
        }
    }

    @Test
    void aModelChangesItsStateAndItsClipAtTheTimeOfTheRule() {
        Document document = Scripts.on(
                Played.SLIDER,
                "state.set id=a clip=Slide",
                "state.set id=b clip=Slide",
                "rig.reset",
                "set play.visit=orbit",
                "add.rule when=timer",
                "rule.do what=state object=Arm state=b",
                "add.rule when=timer seconds=2",
                "rule.do what=clip object=Arm clip=Slide");
        try (Played played = new Played(SavedProgress.inMemory(), document)) {
            DoubleSupplier x =
                    () -> played.shown("Arm").get(0).get(SceneNode.POSITION).x();
            played.after(0.9);
            assertThat(x.getAsDouble()).isZero();
            assertThat(RigAnimation.instances(played.after(0.6).simulation.shown())
                            .get(0)
                            .machineAt(1.5)
                            .state())
                    .isEqualTo("b");
            assertThat(x.getAsDouble()).isCloseTo(2.5, within(0.1));
            played.after(1.5);
            assertThat(x.getAsDouble()).isCloseTo(5, within(0.1));
        }
    }

    @Test
    void aRulePlaysOneOfTheDocumentsOwnClipsEvenAfterARename() {
        Document document = Scripts.on(
                Heroes.walking(),
                "set play.visit=orbit",
                "add.rule when=timer",
                "rule.do what=clip object=Body clip=Walk",
                "clip.rename name=Stride",
                "clip.choose name=Idle");
        try (Played played = new Played(SavedProgress.inMemory(), document)) {
            DoubleSupplier pitch =
                    () -> played.shown("LeftLeg").get(0).get(SceneNode.ROTATION).y();
            played.after(0.9);
            assertThat(pitch.getAsDouble()).isZero();
            played.after(0.6);
            assertThat(pitch.getAsDouble()).isCloseTo(-30, within(3.0));
        }
    }

    @Test
    void progressIsKeptForEachDocumentUntilItIsCleared(@TempDir Path folder) throws IOException {
        List<String> warnings = new ArrayList<>();
        String script =
                "set variables.n.saved=true\nadd.rule\nrule.do what=add variable=n\nrule.do what=save\nadd.rule when=action action=use\nrule.do what=forget";
        BiFunction<String, String, Double> play = (file, key) -> {
            try (Played played = new Played(
                    new ProgressFiles(folder, Runnable::run, warnings::add).of(folder.resolve(file)),
                    Played.PEN,
                    script)) {
                played.tap(key);
                return played.number("n");
            }
        };
        assertThat(List.of(
                        play.apply("a.facet", "x"),
                        play.apply("a.facet", "x"),
                        play.apply("b.facet", "f"),
                        play.apply("b.facet", "f")))
                .containsExactly(1.0, 2.0, 1.0, 1.0);
        assertThat(warnings).isEmpty();

        try (Stream<Path> files = Files.list(folder.resolve("progress"))) {
            Files.writeString(files.findFirst().orElseThrow(), "{\"version\": 1, \"val");
        }
        assertThat(play.apply("a.facet", "x")).isEqualTo(1);
        assertThat(warnings).singleElement().asString().contains(".json cannot be read");
    }
}
