package facet.model.play.hud;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.play.Simulation;
import facet.model.play.section.Games;
import facet.testing.JsonFiles;
import facet.testing.Playing;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScreensTest {
    private static final String ROUTE =
            "add.panel name=route choices=\"left = Go left\\nright = Go right\" secondaryButtons=Later";

    @TempDir
    Path folder;

    private final Overlay overlay = new Overlay();
    private final Map<String, String> values = new HashMap<>();

    @Test
    void settingABlockReplacesOnlyThatBlock() {
        follow("add.hud name=guide lines=one|two");
        overlay.setBlock("status", HudBlock.of("score=1"));
        overlay.setBlock("status", HudBlock.of("score=2"));
        assertThat(overlay.blocks())
                .extracting(Overlay.Lines::lines)
                .containsExactly(List.of("one", "two"), List.of("score=2"));
    }

    @Test
    void aLongLineIsWrappedOrCutToTheWidth() {
        String line = "The quick brown fox jumps over the very lazy dogs.";
        HudBlock block = HudBlock.of(line).with(HudBlock.WIDTH, 36);
        assertThat(line).hasSize(50);
        assertThat(linesOf(block.with(HudBlock.WRAP, true)))
                .containsExactly("The quick brown fox jumps over the", "very lazy dogs.");
        assertThat(linesOf(block.with(HudBlock.WRAP, true).with(HudBlock.TEXT, "x".repeat(50))))
                .containsExactly("x".repeat(36), "x".repeat(14));
        assertThat(linesOf(block)).containsExactly(line.substring(0, 36));
    }

    @Test
    void aBlockKeepsItsDistanceFromItsCorner() {
        HudBlock block = HudBlock.of("ab")
                .with(HudBlock.ANCHOR, Anchor.BOTTOM_LEFT)
                .with(HudBlock.X, 2.0)
                .with(HudBlock.Y, 1.0);
        assertThat(HudLayout.box(block, List.of("ab"), 800, 600)).isEqualTo(new HudLayout.Box(32, 600 - 54, 18, 20));
        assertThat(HudLayout.box(block, List.of("ab"), 1300, 900)).isEqualTo(new HudLayout.Box(32, 900 - 54, 18, 20));
    }

    @Test
    void placeholdersAreFilledOnceAndRowsLineUp() {
        follow("add.hud text=\"{who} {nobody}\" rows=\"Score = {score}\\nHP = 3\"");
        values.putAll(Map.of("who", "$1 \\ {score}", "score", "120"));
        assertThat(overlay.blocks().get(0).lines())
                .containsExactly("$1 \\ {score} {nobody}", "Score  120", "HP       3");
    }

    @Test
    void aHiddenObjectsBlockDoesNotShowNorDoesAPanelThatWaits() {
        Document scene = follow("add.hud name=a text=A", "add.panel name=p text=P shown=false");
        assertThat(overlay.billboards()).isEmpty();
        overlay.show("p");
        overlay.follow(Scripts.on(scene, "set nodes.a.visible=false nodes.p.panel.text=Q"), name -> Optional.empty());
        assertThat(overlay.blocks()).isEmpty();
        assertThat(overlay.billboards()).extracting(Overlay.Card::body).containsExactly("Q");
        overlay.follow(Document.EMPTY, name -> Optional.empty());
        assertThat(overlay.panels()).isEmpty();
    }

    @Test
    void noticesExpireAndAFlashReplacesTheOneBefore() {
        overlay.notice("first", 2, true);
        overlay.notice("toast", 1, false);
        overlay.notice("second", 2, true);
        overlay.step(0.9);
        assertThat(overlay.notices()).extracting(Overlay.Notice::text).containsExactly("toast", "second");
        overlay.step(0.1);
        assertThat(overlay.notices()).extracting(Overlay.Notice::text).containsExactly("second");
        overlay.step(1);
        assertThat(overlay.notices()).isEmpty();
    }

    @Test
    void twoBodiesAndRepeatedIdsAreRefused() {
        assertThatThrownBy(() -> follow("add.panel text=a lines=b|c")).hasMessageContaining("'text' or 'lines'");
        assertThatThrownBy(() -> follow(ROUTE, "set nodes.route.panel.buttons=left"))
                .hasMessageContaining("the id 'left'");
    }

    @Test
    void showingAnIdAgainUpdatesItsPanel() {
        OverlayPanel help = PanelPreset.HELP.panel();
        overlay.show("help", help.with(OverlayPanel.TEXT, "first"));
        overlay.show("help", help.with(OverlayPanel.TEXT, "second").with(OverlayPanel.TITLE, "Keys"));
        overlay.answer("help", OverlayPanel.CLOSE);
        overlay.fold("help");
        assertThat(overlay.billboards())
                .singleElement()
                .matches(card -> card.body().equals("second") && card.title().equals("Keys") && card.collapsed());
        overlay.hide("help");
        assertThat(overlay.billboard("help"))
                .hasValueSatisfying(card -> assertThat(card.visible()).isFalse());
    }

    @Test
    void aChoiceIsReportedExactlyOnce() {
        assertThat(Screens.answersOf(follow(ROUTE).activeNode().orElseThrow()))
                .containsExactly("left", "right", "Later");
        overlay.answer("route", "left");
        overlay.answer("route", "left");
        assertThat(overlay.takeAnswers()).containsExactly(new Overlay.Answer("route", "left"));
        assertThat(overlay.takeAnswers()).isEmpty();
    }

    @Test
    void aBriefingTurnsItsPagesAndThenGoes() {
        follow("add.panel name=b preset=briefing pages=\"# One\\nfirst\\n#1 fan\\n\\n# Two\\nsecond\"");
        assertThat(overlay.billboards()).extracting(Overlay.Card::body).containsExactly("first\n#1 fan");
        overlay.answer("b", OverlayPanel.NEXT);
        assertThat(overlay.billboards()).extracting(Overlay.Card::title).containsExactly("Two");
        overlay.answer("b", OverlayPanel.NEXT);
        assertThat(overlay.isShown("b")).isFalse();
        assertThat(overlay.takeAnswers()).extracting(Overlay.Answer::id).containsExactly("next", "done");
        overlay.show("b");
        assertThat(overlay.billboards()).extracting(Overlay.Card::title).containsExactly("One");
    }

    @Test
    void bodiesStandStillBehindAPausingPanelButNotBehindAModalOne() {
        Document scene = Scripts.document(
                "add.primitive shape=sphere name=Ball position=0,50,0",
                "add.body kind=dynamic",
                "add.panel name=pause pauseScene=true",
                "add.panel name=ask modal=true");
        try (Simulation playing = Playing.start(scene, Monitor.NONE)) {
            DoubleSupplier height = () -> NodeNames.find(playing.shown(), "Ball")
                    .get(SceneNode.POSITION)
                    .y();
            playing.runFor(1, Simulation.LONGEST_FRAME);
            assertThat(height.getAsDouble()).isEqualTo(50);
            playing.services().overlay().hide("pause");
            playing.runFor(1, Simulation.LONGEST_FRAME);
            assertThat(playing.services().overlay().blocksInput()).isTrue();
            assertThat(height.getAsDouble()).isBetween(44.0, 46.0);
        }
    }

    @Test
    void blocksPanelsAndActionsAreSaved() {
        Document scene = follow(
                ROUTE,
                "add.hud text=\"日本 \\\"x\\\"\\n two\" anchor=bottom-right x=-1.5",
                "add.action name=fire keys=x,comma gesture=double-tap button=action");
        Document back = JsonFiles.throughFacet(scene, folder);
        assertThat(back.nodes()).isEqualTo(scene.nodes());
        assertThat(Games.of(back)).isEqualTo(Games.of(scene));
    }

    private List<String> linesOf(HudBlock block) {
        return HudLayout.lines(block, name -> Optional.empty());
    }

    private Document follow(String... lines) {
        Document scene = Scripts.document(lines);
        overlay.follow(scene, name -> Optional.ofNullable(values.get(name)));
        return scene;
    }
}
