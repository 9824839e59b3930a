package facet.model.format;

import static facet.testing.JsonFiles.assertHolds;
import static facet.testing.JsonFiles.at;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import facet.model.base.Json;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.play.Simulation;
import facet.model.play.hud.Overlay;
import facet.model.play.hud.Screens;
import facet.model.play.input.InputState;
import facet.model.play.input.Inputs;
import facet.model.play.section.Games;
import facet.testing.JsonFiles;
import facet.testing.Playing;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The HUD and the key bindings of Scene JSON. */
class SceneHudTest {
    private static final String SCENE = """
      {'primitives':[{'id':'floor','type':'cube','args':[16]}],
       'hud':{'font':'x','guideLines':['one',{'text':'two','extra':1},{'text':'red','y':4,'color':[0.86,0,0]}],'statusLines':[{'text':'ok','x':2,'y':8}]},
       'input':{'bindings':[{'key':'R','action':'first'},{'key':'R','action':'reset-camera','extra':2},{'key':'Hyper','action':'odd'}]}}
      """;

    @TempDir
    Path folder;

    private final Warnings warnings = new Warnings();

    @Test
    void linesShowAndTheLastBindingOfAKeyFiresInEitherCase() {
        try (Simulation playing = Playing.start(read(), Monitor.NONE)) {
            assertThat(playing.services().overlay().blocks())
                    .extracting(Overlay.Lines::lines)
                    .containsExactly(List.of("one", "two"), List.of("red"), List.of("ok"));
            InputState input = playing.services().input();
            for (String key : List.of("r", "R")) {
                input.key(key, true);
                assertThat(input.pressed()).contains("reset-camera").doesNotContain("first");
                input.key(key, false);
                playing.step();
            }
        }
        assertThat(warnings.all).singleElement().asString().contains("bindings[2].key");
    }

    @Test
    void editsAreWrittenWithAllThatTheFileHadBeside() {
        JsonObject saved = save(Scripts.on(
                JsonFiles.throughFacet(read(), folder), "set nodes.status.hud.text=done actions.first.keys=k"));
        assertHolds(saved, "hud", """
          {'font':'x','guideLines':[{'x':0,'y':0,'text':'one','color':[1,1,1]},{'x':0,'y':1,'text':'two','color':[1,1,1],'extra':1},
            {'x':0,'y':4,'text':'red','color':[0.86,0,0]}],'statusLines':[{'x':2,'y':8,'text':'done','color':[1,1,1]}]}""");
        assertHolds(
                saved,
                "input.bindings",
                "[{'key':'Hyper','action':'odd'},{'key':'k','action':'first'},{'key':'r','action':'reset-camera','extra':2}]");
        assertHolds(saved, "models", "[]");
    }

    @Test
    void whatWasDeletedStaysAwayAndWhatDoesNotFitIsNamed() {
        Document scene = read();
        JsonObject saved =
                save(Scripts.on(scene.withNodes(scene.nodes().subList(0, 1)), "add.panel text=Hello", "add.buttons"));
        assertHolds(saved, "hud", "{'font':'x'}");
        assertThat(warnings.all)
                .anyMatch(warning -> warning.contains("no panels"))
                .anyMatch(warning -> warning.contains("on-screen buttons"));
    }

    @Test
    void anOlderDocumentKeepsTheLinesAndBindingsThatItHeldAside() {
        String kept =
                "{'type':'webg-scene','hud':{'guideLines':[{'x':0,'y':0,'text':'old','color':[1,1,1]}]},'input':{'bindings':[{'key':'R','action':'old'}]}}";
        Document older = Scripts.document("add.hud text=new y=1")
                .withForeignData(new ForeignData(Map.of("webg.scene", kept.replace('\'', '"'))));
        JsonObject saved = save(JsonFiles.throughFacet(older, folder));
        assertHolds(saved, "hud.guideLines.0.text", "'old'");
        assertHolds(saved, "hud.guideLines.1.text", "'new'");
        assertHolds(saved, "input.bindings", "[{'key':'R','action':'old'}]");
    }

    @Test
    void theSampleComesBackAsItWas() {
        Path file = Project.corpus("webg/scene/scene.json");
        Document sample = Formats.read(file, warnings);
        assertThat(Games.of(sample).own(Inputs.ACTIONS)).hasSize(5);
        assertThat(Screens.posesIn(sample)).hasSize(3);
        JsonObject saved = save(sample);
        for (String path : List.of("hud", "input")) {
            assertThat(at(saved, path)).isEqualTo(at(Json.parse(UserFiles.readText(file)), path));
        }
    }

    private Document read() {
        return Formats.read(JsonFiles.write(folder.resolve("a.json"), SCENE), warnings);
    }

    private JsonObject save(Document document) {
        return JsonFiles.save(document, folder.resolve("b.json"), "auto", warnings);
    }
}
