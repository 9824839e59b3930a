package facet.app.shell;

import facet.app.feature.animation.timeline.TimelineFeature;
import facet.app.feature.camera.CameraFeature;
import facet.app.feature.look.LookPanel;
import facet.app.feature.modelling.PalettePanel;
import facet.app.feature.modelling.PaletteViewModel;
import facet.app.feature.scene.catalogue.CatalogueDrops;
import facet.app.feature.scene.catalogue.CataloguePanel;
import facet.app.feature.scene.catalogue.CatalogueViewModel;
import facet.app.feature.scene.inspector.DocumentSheets;
import facet.app.feature.scene.outliner.OutlinerPanel;
import facet.app.feature.scene.outliner.OutlinerViewModel;
import facet.app.feature.shader.ShaderActions;
import facet.app.feature.shader.ShadersPanel;
import facet.app.feature.shader.code.CodePanel;
import facet.app.feature.shader.lab.CodeViewModel;
import facet.app.feature.shader.lab.LabViewModel;
import facet.app.feature.statistics.StatisticsPanel;
import facet.app.feature.statistics.StatisticsViewModel;
import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.shell.history.HistoryPanel;
import facet.app.shell.log.LogPanel;
import facet.app.shell.log.LogViewModel;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.DockLayout;
import facet.app.ui.dock.DockTree;
import facet.app.ui.dock.Docks;
import facet.app.ui.dock.Panel;
import facet.app.ui.sheet.SheetPanel;
import facet.app.viewport.ViewportPanel;
import facet.app.viewport.tool.ToolBox;
import java.util.List;

/** The list of panels, and how they are arranged at first. */
final class Panels {
    static final String INSPECTOR = "inspector";
    static final String STATISTICS = "statistics";

    private static final double LEFT_WIDTH = 272;
    private static final double RIGHT_WIDTH = 304;
    private static final double LOG_HEIGHT = 96;
    private static final double OUTLINER_HEIGHT = 210;

    /** The code panel's share of the window. */
    static final double CODE_SHARE = 0.36;

    /** That of the panels of rules, sounds and diagnostics. */
    static final double PLAY_SHARE = 0.26;

    private Panels() {}

    static List<Panel> all(
            Session session,
            ToolBox tools,
            LabViewModel lab,
            Actions actions,
            ViewportPanel viewport,
            CameraFeature cameras,
            CatalogueViewModel catalogue) {
        Editor editor = session.editor();
        javafx.geometry.Side left = javafx.geometry.Side.LEFT;
        javafx.geometry.Side right = javafx.geometry.Side.RIGHT;
        return List.of(
                new Panel(Docks.VIEWPORT, "Viewport", left, viewport::root),
                new Panel(
                        "palette",
                        "Palette",
                        left,
                        () -> new PalettePanel(new PaletteViewModel(session, tools), actions).root()),
                new Panel(
                        CatalogueViewModel.PANEL,
                        "Catalogue",
                        left,
                        () -> new CataloguePanel(catalogue, new CatalogueDrops(catalogue, viewport.stack())).root()),
                new Panel(CameraFeature.PANEL, "Navigation", left, cameras::settingsPanel),
                new Panel(
                        "outliner",
                        "Outliner",
                        right,
                        () -> new OutlinerPanel(new OutlinerViewModel(editor), actions).root()),
                new Panel("history", "History", right, () -> new HistoryPanel(editor, actions).root()),
                new Panel("look", "Look", right, () -> new LookPanel(session, actions).root()),
                new Panel(
                        INSPECTOR,
                        "Inspector",
                        right,
                        () -> new SheetPanel("inspector", DocumentSheets.inspector(session)).root()),
                new Panel("aids", "Aids", right, () -> new SheetPanel("aids", DocumentSheets.aids(editor)).root()),
                new Panel(ShaderActions.PANEL, "Shaders", right, () -> new ShadersPanel(session, lab, actions).root()),
                new Panel(
                        STATISTICS,
                        "Statistics",
                        left,
                        () -> new StatisticsPanel(new StatisticsViewModel(
                                        editor, viewport.bridge().shownProperty(), viewport::setTiming))
                                .root()),
                new Panel(CodeViewModel.PANEL, "Code", left, () -> new CodePanel(session, lab, actions).root()),
                new Panel(
                        "log",
                        "Log",
                        javafx.geometry.Side.BOTTOM,
                        () -> new LogPanel(new LogViewModel(session.log()), new SystemClipboard()::set).root()));
    }

    /** For an area of this size, in layout pixels. */
    static DockLayout startingLayout(double width, double height) {
        DockTree middle = new DockTree.Split(
                true,
                List.of(1 - LOG_HEIGHT / height),
                List.of(DockTree.Tabs.of(Docks.VIEWPORT), DockTree.Tabs.of("log", TimelineFeature.PANEL)));
        DockTree right = new DockTree.Split(
                true,
                List.of(Math.max(0.27, OUTLINER_HEIGHT / height)),
                List.of(
                        DockTree.Tabs.of("outliner", "history"),
                        DockTree.Tabs.of("look", ShaderActions.PANEL, INSPECTOR, "aids")));
        return new DockLayout(
                new DockTree.Split(
                        false,
                        List.of(LEFT_WIDTH / width, 1 - RIGHT_WIDTH / width),
                        List.of(DockTree.Tabs.of("palette", CatalogueViewModel.PANEL), middle, right)),
                List.of());
    }
}
