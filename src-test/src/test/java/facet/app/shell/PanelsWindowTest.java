package facet.app.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.app.feature.scene.outliner.OutlinerViewModel;
import facet.app.session.Log;
import facet.app.ui.action.Action;
import facet.app.ui.action.ActionControls;
import facet.app.ui.widget.Modal;
import facet.app.ui.widget.Views;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.Layer;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.document.aid.Overlays;
import facet.model.history.Invocation;
import facet.model.look.Bloom;
import facet.model.look.Look;
import facet.model.look.Sun;
import facet.model.math.Cell;
import facet.model.math.Vec3;
import facet.model.voxel.palette.StarterPalette;
import facet.testing.Scripts;
import facet.testing.SharedWindow;
import facet.testing.WindowTest;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TreeView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

@SharedWindow
class PanelsWindowTest extends WindowTest {
    private static final Document TWO =
            Scripts.document(Scripts.BLOCK, "add.block size=4,4,4 color=#0000ff", "node.move by=16,0,0");

    @Test
    void theOutlinerTheViewportAndTheInspectorShareTheActiveObject() {
        editor.load(TWO);
        editor.clickTab("Inspector");
        robot.clickOn(editor.at(5, 10, 5));
        TreeView<OutlinerViewModel.Row> tree = robot.lookup("#tree").query();
        assertThat(editor.ask(() ->
                        tree.getSelectionModel().getSelectedItem().getValue().name()))
                .isEqualTo("Model");
        robot.clickOn(editor.outlinerRow("Block"));
        editor.enter("nodes-position", "12");
        editor.enter("nodes-name", "Crate_1");
        assertThat(NodeNames.find(editor.document(), "Crate_1").get(SceneNode.POSITION))
                .isEqualTo(new Vec3(12, 0, 0));
        assertThat(editor.colorAt(12, 2, 2).hsv().x()).as("blue").isCloseTo(2 / 3.0, within(0.03));
        robot.clickOn(editor.outlinerRow("Crate_1").lookup(".eye"));
        assertThat(editor.colorAt(12, 2, 2).hsv().y()).as("no longer there").isLessThan(0.7);
    }

    @Test
    void aValueLeftInAFieldGoesToTheObjectThatItWasTypedFor() {
        editor.load(TWO);
        editor.clickTab("Inspector");
        robot.clickOn(editor.control("nodes-rotation", ".text-field"))
                .write("90", 1)
                .clickOn(editor.outlinerRow("Model"));
        assertThat(editor.document().nodes())
                .extracting(node -> node.get(SceneNode.ROTATION).x())
                .containsExactly(0.0, 90.0);
    }

    @Test
    void shortcutsWorkWhileTheOutlinerHasTheFocus() {
        editor.load(TWO);
        robot.clickOn(editor.outlinerRow("Model"));
        editor.keys("F2");
        robot.write("Wall", 1).push(KeyCode.ENTER);
        editor.keys("Ctrl+A");
        assertThat(editor.document().activeNode().orElseThrow().name()).isEqualTo("Wall");
        assertThat(editor.text("#summary")).isEqualTo("1,000 voxels selected");
    }

    @Test
    @SharedWindow(false)
    void aTypedValueIsCheckedAndCanBeReset() {
        editor.unfold("Sun");
        editor.enter("sun-intensity", "99");
        assertThat(robot.lookup(".problem").queryLabeled().getText()).isEqualTo("99 is outside the range 0 to 8");
        editor.keys("Ctrl+A");
        robot.write("2,5", 1).push(KeyCode.ENTER);
        assertThat(editor.document().look().get(Sun.INTENSITY)).isEqualTo(2.5);
        robot.clickOn(editor.control("sun-intensity", ".reset"));
        assertThat(editor.document().look()).isEqualTo(Look.defaults());
    }

    @Test
    void escapeGivesTheKeysBackToTheTools() {
        editor.enter("palette-emission", "abc");
        editor.keys("Esc", "R");
        assertThat(List.of(editor.fieldText("palette-emission"), editor.text("#toolName")))
                .containsExactly("0", "Erase · Single cell");
    }

    @Test
    void layersAreChosenByNameAndHiddenInTheOutliner() {
        editor.load(TWO.withLayers(List.of(
                new Layer(4, Layer.SCHEMA.defaults().with(Layer.NAME, "Props").with(Layer.VISIBLE, false)))));
        editor.clickTab("Inspector");
        robot.clickOn(editor.control("placing-layer", ".choice-box")).clickOn("Props");
        assertThat(PosedScene.of(editor.document()).shown().placements()).hasSize(1);
        robot.clickOn(editor.outlinerRow("Props").lookup(".eye"));
        assertThat(PosedScene.of(editor.document()).shown().placements()).hasSize(2);
    }

    @Test
    void mergingOffersOnlyWhatCanBeMerged() {
        editor.load(TWO.withNodes(List.of(SceneNode.named(9, "Group").withChildren(TWO.nodes()))));
        editor.menu("model", "voxel.merge");
        robot.clickOn("#confirm");
        assertThat(editor.document().activeModel().count()).isEqualTo(1064);
    }

    @Test
    void typingInAFieldTriggersNoShortcut() {
        robot.clickOn("#look-search");
        editor.keys("X", "R", "S");
        assertThat(editor.history().canUndo()).isFalse();
        assertThat(editor.text("#toolName")).isEqualTo("Orbit");
    }

    @Test
    void aDragInThePickerIsOneStepAndShiftClickAddsARamp() {
        robot.drag(".color-square").dropBy(40, -20);
        assertThat(editor.history().position()).isEqualTo(1);
        assertThat(editor.document()
                        .palette()
                        .get(StarterPalette.FIRST_CHOICE)
                        .color()
                        .hsv()
                        .y())
                .isBetween(0.6, 0.8);
        robot.press(KeyCode.SHIFT).clickOn("#swatches").release(KeyCode.SHIFT).clickOn("#confirm");
        assertThat(editor.document().palette().size()).isEqualTo(86);
    }

    @Test
    void swatchesKeepTheirColumnsAsThePaletteGrows() {
        for (int steps : List.of(30, 60, 60)) {
            editor.run(() -> editor.window
                    .session()
                    .editor()
                    .run(Invocation.parse("palette.ramp from=1 to=" + steps + " steps=" + steps)
                            .orElseThrow()));
            editor.settle();
            javafx.geometry.Bounds grid = editor.screenBounds("#swatches");
            robot.clickOn(grid.getMaxX() - 8, grid.getMinY() + 5).push(KeyCode.DOWN);
            assertThat(editor.ask(editor.window.studio().tools()::entry))
                    .as("the last of the second row")
                    .isEqualTo(16);
        }
        assertThat(editor.document().palette().size()).isGreaterThan(200);
    }

    @Test
    void theHistoryJumpsToAnyStepAndSavesAScriptThatReplays() {
        editor.menu("model", "add.block");
        robot.write("4", 1).push(KeyCode.ENTER);
        editor.menu("model", "voxel.hollow");
        editor.keys("Shift+Z");
        editor.clickTab("History");
        robot.clickOn("Hollow");
        assertThat(editor.document().activeModel().bounds().orElseThrow().size())
                .isEqualTo(new Cell(4, 16, 16));
        editor.answerWith(folder.resolve("steps.txt"));
        robot.clickOn("#button-file-saveScript");
        Document shown = editor.document();
        assertThat(Scripts.on(Document.EMPTY, UserFiles.readText(folder.resolve("steps.txt"))))
                .isEqualTo(shown);
    }

    @Test
    void theCommandPaletteRunsStepsTogglesAndTakesScriptLines() {
        editor.keys("Ctrl+Shift+P");
        robot.write("voxel.box from=0,0,0 to=1,1,1", 1).push(KeyCode.ENTER);
        assertThat(editor.document().activeModel().count()).isEqualTo(8);
        robot.clickOn(editor.at(0, 8, 0))
                .write("/")
                .write("bloom str", 1)
                .push(KeyCode.RIGHT)
                .push(KeyCode.RIGHT);
        assertThat(editor.document().look().get(Bloom.STRENGTH)).isEqualTo(0.45);
        editor.keys("Esc", "Ctrl+G", "Ctrl+Shift+P");
        robot.write("cell grid", 1);
        assertThat(List.of(editor.text(".result .state"), editor.text(".result .keys")))
                .containsExactly("on", "Ctrl+G");
        editor.keys("Enter");
        assertThat(editor.document().aids().get(Overlays.GRID_ENABLED)).isFalse();
    }

    @Test
    void aLongDescriptionInTheCommandPaletteLeavesRoomForTheState() {
        editor.keys("Ctrl+Shift+P");
        robot.write("viewport figures", 1);
        editor.settle();
        Text state = robot.lookup(".result .state .text").queryText();
        assertThat(editor.ask(state::getText)).isEqualTo("off");
    }

    @Test
    void oneClickChoosesAResultOfTheCommandPaletteThatIsNotHighlighted() {
        editor.keys("Ctrl+Shift+P");
        robot.write("era", 1);
        ListView<?> results = robot.lookup("#results").queryListView();
        editor.run(() -> results.getSelectionModel().selectLast());
        editor.settle();
        robot.clickOn(robot.from(results).lookup("Erase").queryAs(Node.class));
        assertThat(editor.text("#toolName")).startsWith("Erase");
    }

    @Test
    @SharedWindow(false)
    void aShortcutIsChangedInTheHelpAndRemembered() throws TimeoutException {
        editor.keys("F1");
        robot.write("erase", 1).clickOn("#keys-tool-erase");
        editor.keys("T");
        assertThat(editor.text("#note")).isEqualTo("Erase: T. It was taken from Add, which now has no shortcut.");
        restart();
        editor.keys("R");
        assertThat(editor.text("#toolName")).isEqualTo("Orbit");
        editor.keys("T");
        assertThat(editor.text("#toolName")).startsWith("Erase");
    }

    @Test
    @SharedWindow(false)
    void theLogFiltersAndCopies() {
        Log log = editor.window.session().log();
        log.info("first note");
        log.warn("second note");
        log.error("third");
        robot.clickOn("#showInfo").clickOn("#logFilter").write("note", 1).clickOn("#copyLog");
        assertThat(editor.ask(() -> Clipboard.getSystemClipboard().getString()))
                .matches("\\d\\d:\\d\\d:\\d\\d warning: second note");
    }

    @Test
    void everyActionIsInAMenuAndNoTwoShareKeys() {
        List<Action> actions = editor.window.studio().actions().all();
        MenuBar bar = robot.lookup(".menu-bar").query();
        assertThat(editor.ask(() -> bar.getMenus().stream()
                        .flatMap(PanelsWindowTest::itemsOf)
                        .map(MenuItem::getUserData)
                        .toList()))
                .containsAll(actions.stream().map(Action::id).toList());
        assertThat(actions.stream().map(Action::defaultKeys).filter(keys -> !keys.isEmpty()))
                .doesNotHaveDuplicates()
                .allMatch(keys -> !ActionControls.display(keys).isEmpty());
        assertThat(actions.stream().map(Action::icon).filter(code -> !code.isEmpty()))
                .as("icons, of which an unknown one would show as a stand-in")
                .allMatch(code -> Views.icon(code).getIconLiteral().equals(code));
    }

    private static Stream<MenuItem> itemsOf(MenuItem item) {
        return item instanceof Menu menu
                ? menu.getItems().stream().flatMap(PanelsWindowTest::itemsOf)
                : Stream.of(item);
    }

    @Test
    void escapeClosesWhatIsOpenAndOnlyThenClearsTheSelection() {
        editor.load(Scripts.document(Scripts.BLOCK, "select.all"));
        editor.keys("T", "U");
        Map<String, Runnable> openers = new LinkedHashMap<>();
        openers.put("a menu of the bar", () -> robot.clickOn("#menu-edit"));
        openers.put("a menu button", () -> robot.clickOn("#viewMode"));
        openers.put("a context menu", () -> robot.rightClickOn("#swatches"));
        openers.put("a list's context menu", () -> robot.rightClickOn(editor.tab("Outliner")));
        openers.put("a drop-down", () -> robot.clickOn(".viewport-panel .choice-box"));
        openers.forEach((what, open) -> {
            open.run();
            editor.until(what + " is open", PanelsWindowTest::hasPopup);
            editor.keys("Esc");
            editor.until(what + " is closed", () -> !hasPopup());
            assertSelectionStays(what);
        });

        editor.run(() -> robot.lookup("#tree").query().requestFocus());
        robot.clickOn("#menu-edit").push(KeyCode.ESCAPE);
        assertSelectionStays("a menu, while a list has the focus");
        robot.clickOn(".viewport-panel .text-field").push(KeyCode.ESCAPE);
        assertSelectionStays("a field");

        Modal modal = editor.window.studio().window().modal();
        editor.run(editor.window.studio().actions().get("palette.sort")::run);
        robot.clickOn(".prompt .choice-box").push(KeyCode.ESCAPE);
        assertThat(editor.ask(modal::isVisible))
                .as("the card under a drop-down")
                .isTrue();
        editor.keys("Esc");
        assertThat(editor.ask(modal::isVisible)).isFalse();
        assertSelectionStays("a card");

        editor.keys("Esc");
        assertThat(editor.document().selection().cells().isEmpty()).isTrue();
    }

    private void assertSelectionStays(String what) {
        assertThat(editor.document().selection().cells().count())
                .as("after leaving %s", what)
                .isEqualTo(1000);
    }

    private static boolean hasPopup() {
        return Window.getWindows().stream()
                .anyMatch(window -> window instanceof PopupWindow popup && popup.isAutoHide());
    }
}
