package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.app.ui.dock.DockLayout;
import facet.app.ui.dock.DockTree;
import facet.app.ui.dock.Docks;
import facet.model.look.Sun;
import facet.testing.WindowTest;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

class DockingWindowTest extends WindowTest {
    private static final List<String> AT_FIRST = List.of(
            "palette",
            "catalogue",
            "viewport",
            "log",
            "timeline",
            "outliner",
            "history",
            "look",
            "shaders",
            "inspector",
            "aids");

    @Test
    void aClosedPanelReturnsToItsPlace() {
        int width = editor.viewportPicture().width();
        robot.rightClickOn(editor.tab("Catalogue")).clickOn("Close");
        robot.rightClickOn(editor.tab("Palette")).clickOn("Close");
        assertThat(layout().main().panels()).doesNotContain("palette");
        assertThat(editor.viewportPicture().width()).isGreaterThan(width + 200);
        editor.menu("window", "panel.palette");
        editor.menu("window", "panel.catalogue");
        assertThat(layout().main().panels()).isEqualTo(AT_FIRST);
        assertThat(editor.viewportPicture().width()).isCloseTo(width, within(3));
    }

    @Test
    void aTabIsDraggedToAnotherPanel() {
        robot.drag(editor.tab("Inspector"))
                .moveTo(editor.tab("Palette"))
                .moveBy(3, 0)
                .drop();
        editor.until(
                "the tab has moved",
                () -> editor.window.docks().capture().main().panels().toList().indexOf("inspector") < 3);
        assertThat(((DockTree.Split) layout().main()).children().get(0).panels())
                .containsExactlyInAnyOrder("inspector", "palette", "catalogue");
    }

    @Test
    void floatingAndClosedPanelsAreRememberedAndTheLayoutCanBeReset() throws TimeoutException {
        robot.rightClickOn(editor.tab("Log")).clickOn("Close");
        robot.rightClickOn(editor.tab("Look")).clickOn("Float in a window");
        editor.until(
                "it floats", () -> editor.window.docks().capture().floating().size() == 1);
        DockLayout before = layout();
        restart();
        assertThat(layout().main().panels())
                .isEqualTo(before.main().panels().toList())
                .doesNotContain("log", "look");
        assertThat(layout().floating()).extracting(DockLayout.Floating::tree).containsExactly(DockTree.Tabs.of("look"));
        editor.raise("Look");
        robot.clickOn("#param-sun-enabled");
        assertThat(editor.document().look().get(Sun.ENABLED)).isFalse();
        editor.raise("Facet");
        editor.menu("window", "panel.reset");
        assertThat(layout().main().panels()).isEqualTo(AT_FIRST);
        assertThat(layout().floating()).isEmpty();
    }

    @Test
    void aPanelReturnsToItsColumnAfterOthersHaveGone() {
        for (String title : List.of("History", "Outliner", "Log", "Timeline")) {
            robot.rightClickOn(editor.tab(title)).clickOn("Close");
        }
        editor.menu("window", "panel.outliner");
        assertThat(((DockTree.Split) layout().main()).children().get(2).panels())
                .containsExactly("outliner", "look", "shaders", "inspector", "aids");
    }

    @Test
    void aPanelWhosePlaceIsGoneTakesItsRoomFromTheViewportAlone() {
        double width = editor.screenBounds("#tree").getWidth();
        for (String title : List.of("Catalogue", "Palette", "Log", "Timeline")) {
            robot.rightClickOn(editor.tab(title)).clickOn("Close");
        }
        editor.menu("window", "panel.palette");
        assertThat(layout().main().panels()).startsWith("palette", "viewport");
        assertThat(editor.screenBounds("#tree").getWidth()).isCloseTo(width, within(3.0));
    }

    @Test
    void aFloatingPanelMakesWayForAQuestion() {
        editor.run(() -> editor.window
                .docks()
                .restore(new DockLayout(
                        DockTree.Tabs.of(Docks.VIEWPORT),
                        List.of(new DockLayout.Floating(
                                new DockLayout.Place(500, 200, 600, 600), DockTree.Tabs.of("look"))))));
        editor.raise("Look");
        editor.run(editor.window.studio().actions().get("add.block")::run);
        robot.clickOn("#confirm");
        assertThat(editor.document().activeModel().count()).isEqualTo(4096);
        assertThat(layout().floating()).extracting(DockLayout.Floating::tree).containsExactly(DockTree.Tabs.of("look"));
    }

    private DockLayout layout() {
        WaitForAsyncUtils.waitForFxEvents();
        return editor.ask(editor.window.docks()::capture);
    }
}
