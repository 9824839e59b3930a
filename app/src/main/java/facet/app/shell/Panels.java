package facet.app.shell;

import facet.app.shell.history.HistoryPanel;
import facet.app.shell.log.LogPanel;
import facet.app.shell.log.LogViewModel;
import facet.app.studio.Studio;
import facet.app.ui.action.SystemClipboard;
import facet.app.ui.dock.DockLayout;
import facet.app.ui.dock.DockTree;
import facet.app.ui.dock.Docks;
import facet.app.ui.dock.Panel;
import java.util.List;
import javafx.geometry.Side;

/** The window's own panels, and how all are arranged at first. */
final class Panels {

    private static final double LEFT_WIDTH = 272;
    private static final double RIGHT_WIDTH = 304;
    private static final double LOG_HEIGHT = 96;
    private static final double OUTLINER_HEIGHT = 210;

    private Panels() {}

    static void addTo(Studio studio) {
        studio.addPanel(Panel.of(Docks.VIEWPORT, "Viewport", Side.LEFT, studio.viewport()::root));
        studio.addPanel(Panel.of(
                "history", "History", Side.RIGHT, () -> new HistoryPanel(studio.editor(), studio.actions()).root()));
        studio.addPanel(Panel.of(
                "log",
                "Log",
                Side.BOTTOM,
                () -> new LogPanel(new LogViewModel(studio.session().log()), SystemClipboard::set).root()));
    }

    /** For an area of this size, in layout pixels. */
    static DockLayout startingLayout(double width, double height) {
        DockTree middle = new DockTree.Split(
                true,
                List.of(1 - LOG_HEIGHT / height),
                List.of(DockTree.Tabs.of(Docks.VIEWPORT), DockTree.Tabs.of("log", "timeline")));
        DockTree right = new DockTree.Split(
                true,
                List.of(Math.max(0.27, OUTLINER_HEIGHT / height)),
                List.of(
                        DockTree.Tabs.of("outliner", "history"),
                        DockTree.Tabs.of("look", "shaders", Studio.INSPECTOR, "aids")));
        return new DockLayout(
                new DockTree.Split(
                        false,
                        List.of(LEFT_WIDTH / width, 1 - RIGHT_WIDTH / width),
                        List.of(DockTree.Tabs.of("palette", "catalogue"), middle, right)),
                List.of());
    }
}
