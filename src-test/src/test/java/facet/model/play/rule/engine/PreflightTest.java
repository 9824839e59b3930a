package facet.model.play.rule.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.ParamPaths;
import facet.model.format.Formats;
import facet.model.param.AssetType;
import facet.model.play.Simulation;
import facet.model.play.camera.CameraRig;
import facet.model.play.game.Game;
import facet.model.play.hud.HudBlock;
import facet.model.play.section.Games;
import facet.testing.Playing;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreflightTest {
    private static final String SCENE = Played.PEN + """
            add.panel name=Help text=Hello closable=true
            add.light name=Lamp
            key.set path=nodes.Lamp.position time=0 value=0,9,0
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "when=contact object=Bal||unknown object 'Bal'; did you mean 'Ball'?",
                "when=action action=jmp||unknown action 'jmp'; did you mean 'jump'?",
                "when=variable||no variable is chosen",
                "when=choice panel=Help answer=clos||unknown answer 'clos'; did you mean 'close'?",
                "when=phase phase=gamplay||did you mean 'gameplay'?",
                "when=trigger object=Ball other=Floor||neither object has a body that is a trigger",
                "|do what=sound sound=pikup|step 1: unknown sound 'pikup'; did you mean 'pickup'?",
                "|do what=music tune=them|did you mean 'theme'?",
                "|do variable=m|unknown variable 'm'; did you mean 'n'?",
                "|do variable=n value=m+1|unknown variable 'm'",
                "|do what=toast text={m}|unknown variable 'm'",
                "|do variable=n value=1+|'1+' cannot be worked out as a number",
                "|do variable=time|'time' can only be read",
                "|do what=show panel=Ball|unknown panel 'Ball'",
                "|do what=remove object=this|this event has no object that 'this' could mean",
                "|do what=remove|no object is chosen",
                "|do|no variable or parameter is chosen",
                "|do object=Ball path=visibel|did you mean 'visible'?",
                "|do path=post.bloom.strenght|did you mean 'post.bloom.strength'?",
                "|do path=nodes.Bal.visible|did you mean 'Ball'?",
                "|do path=post.bloom.strength value=-4|-4 is outside the range 0 to",
                "|do object=Ball path=visible value=perhaps|neither true nor false",
                "|do what=tween object=Ball path=visible value=false|cannot glide",
                "|do object=Ball path=position.y|physics moves this object",
                "when=contact object=Ball|do object=this path=rotation|physics moves this object",
                "|do object=Lamp path=position.x|'position' has keys",
                "|do what=impulse object=Floor|only a dynamic body",
                "|do what=burst object=Ball|has no emitter",
                "|do what=state object=Arm state=run|unknown state 'run'",
                "|do what=clip object=Ball clip=Slide|the object has no clips",
                "|do what=clip object=Arm clip=zzz|unknown clip 'zzz'",
                "|do what=camera camera=Playr|did you mean 'Player'?",
                "|do what=save|nothing would be saved",
                "|do object=Ball path=material.texture value={n}|which names a file",
                "|do object=Ball path=name value=X|which names the object",
                "|do path=rules.R.enabled value=false|unknown parameter",
                "|if variable=phase is=above value=gameplay|condition 1: only a single number"
            })
    void aFaultIsNamedBeforePlay(@Nullable String event, @Nullable String row, String problem) {
        Document document = Scripts.on(
                Played.SLIDER,
                SCENE,
                "add.rule name=R " + Objects.toString(event, ""),
                row == null ? "" : "rule." + row);
        assertThat(Simulation.problems(document))
                .singleElement()
                .asString()
                .startsWith("rule 'R': ")
                .contains(problem);
        assertThatThrownBy(() -> Playing.start(document, Monitor.NONE)).hasMessageContaining(problem);
        assertThat(Simulation.problems(Scripts.on(document, "set rules.R.enabled=false")))
                .isEmpty();
    }

    @Test
    void noPathThatNamesAFileIsOpenToRules() {
        Document document = Scripts.document(SCENE, "add.emitter", "add.sprite", "add.sound name=Own");
        List<String> paths = ParamPaths.scopes(document)
                .flatMap(scope -> scope.values().schema().params().stream()
                        .filter(param -> param.type() instanceof AssetType
                                || ParamPaths.namesFile(document, scope.pathOf(param)))
                        .map(scope::pathOf))
                .toList();
        assertThat(paths)
                .hasSizeGreaterThan(4)
                .allSatisfy(path -> assertThat(Simulation.problems(
                                Scripts.on(document, "add.rule", "rule.do value={n} path=\"" + path + "\"")))
                        .singleElement()
                        .asString()
                        .contains("names a file"));
    }

    @Test
    void rulesThatFireEachOtherAreStoppedAndNamedWhileTheRestGoOn() {
        try (Played played = new Played(Played.PEN, """
                add.variable name=m
                add.variable name=seen
                add.rule name=Ping when=variable variable=n
                rule.do what=add variable=m
                add.rule name=Pong when=variable variable=m
                rule.do what=add variable=n
                add.rule name=Watcher when=variable variable=n
                rule.do variable=seen value=n
                add.rule name=Echo when=action action=use
                rule.do what=pulse action=use
                add.rule name=Again
                rule.do what=restart
                add.rule when=timer repeats=true
                rule.do variable=n value=-time""")) {
            played.tap("f");
            assertThat(played.after(2).number("seen")).isEqualTo(-2);
            assertThat(played.diagnostics.report().errors())
                    .containsExactly(
                            "rule 'Again' fires without end, and was stopped",
                            "rule 'Echo' fires without end, and was stopped",
                            "rules 'Ping', 'Pong' fire each other without end, and were stopped");
        }
    }

    @Test
    void aLoopThatEndsIsLeftAloneAndWhatGoesWrongDuringPlayIsSaidOnce() {
        try (Played played = new Played(Played.PEN, """
                add.rule when=variable variable=n
                rule.if variable=n is=below value=100
                rule.do what=add variable=n
                add.rule name=R when=timer seconds=0.1 repeats=true
                rule.do variable=n value=1
                rule.do variable=n value=1/(n-1)
                rule.do path=post.bloom.strength value=-n""")) {
            assertThat(played.after(0.5).number("n")).isEqualTo(100);
            assertThat(played.diagnostics.report().errors()).isEmpty();
            assertThat(played.diagnostics.report().warnings())
                    .hasSize(2)
                    .allMatch(warning -> warning.startsWith("rule 'R': "));
        }
    }

    @Test
    void aNewNameIsCarriedAlongInOneStepAndAllIsSaved(@TempDir Path folder) {
        String rules = """
                add.primitive shape=cube name="%1$s"
                add.variable name="%2$s"
                add.variable name=who type=text
                add.sound name=%3$s
                add.hud text="{%2$s} at {nodes.%1$s.position.x}"
                add.player
                set nodes.Player.cameraRig.target="%1$s"
                add.rule when=click object="%1$s"
                rule.if variable="%2$s" value="2 * %4$s"
                rule.do path="nodes.%1$s.position.x" value="%4$s + 1"
                rule.do variable=who value=score
                rule.do what=sound sound=%3$s""";
        Document before = Scripts.document(rules.formatted("Box", "score", "beep", "score"));
        Game wanted = Games.of(Scripts.document(rules.formatted("Big box", "my score", "boop", "{my score}")));
        for (String rename : List.of("node.rename node=Box name=\"Big box\"", "set nodes.Box.name=\"Big box\"")) {
            String[] lines = {
                rename, "item.rename path=variables.score name=\"my score\"", "item.rename path=sounds.beep name=boop"
            };
            Document after = Scripts.on(before, lines);
            assertThat(Games.of(after)).isEqualTo(wanted);
            assertThat(NodeNames.find(after, "HUD")
                            .component(HudBlock.class)
                            .orElseThrow()
                            .get(HudBlock.TEXT))
                    .isEqualTo("{my score} at {nodes.Big box.position.x}");
            assertThat(CameraRig.of(NodeNames.find(after, "Player"))
                            .orElseThrow()
                            .get(CameraRig.TARGET))
                    .isEqualTo("Big box");
            assertThat(Simulation.problems(after)).isEmpty();
            assertThat(Scripts.on(before, String.join("\n", lines), "undo", "undo", "undo"))
                    .isEqualTo(before);
            Formats.write(after, folder.resolve("game.facet"), Monitor.NONE);
            assertThat(Games.of(Formats.read(folder.resolve("game.facet"), Monitor.NONE)))
                    .isEqualTo(wanted);
        }
        assertThatThrownBy(() -> Scripts.on(before, "item.rename path=variables.score name=time"))
                .hasMessageContaining("a meaning of its own");
    }
}
