package facet.app.shell;

import facet.app.feature.animation.film.FilmFeature;
import facet.app.feature.animation.particle.ParticleFeature;
import facet.app.feature.animation.rig.RigFeature;
import facet.app.feature.animation.timeline.TimelineFeature;
import facet.app.feature.camera.CameraFeature;
import facet.app.feature.camera.ViewActions;
import facet.app.feature.look.LookActions;
import facet.app.feature.modelling.EditActions;
import facet.app.feature.modelling.FrameActions;
import facet.app.feature.modelling.FrameStrip;
import facet.app.feature.modelling.ToolActions;
import facet.app.feature.play.PlayFeature;
import facet.app.feature.scene.AddActions;
import facet.app.feature.scene.ObjectActions;
import facet.app.feature.scene.catalogue.CatalogueViewModel;
import facet.app.feature.shader.GalleryCard;
import facet.app.feature.shader.LabOverlays;
import facet.app.feature.shader.ShaderActions;
import facet.app.feature.shader.lab.CodeViewModel;
import facet.app.feature.shader.lab.LabViewModel;
import facet.app.feature.shader.lab.NewShaders;
import facet.app.session.Autosave;
import facet.app.session.FileDialogs;
import facet.app.session.Log;
import facet.app.session.Preferences;
import facet.app.session.Prompts;
import facet.app.session.Recovery;
import facet.app.session.Session;
import facet.app.session.Threads;
import facet.app.shell.file.FileActions;
import facet.app.shell.welcome.WindowSettings;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.DockLayout;
import facet.app.ui.dock.Docks;
import facet.app.ui.dock.Panel;
import facet.app.ui.dock.Windows;
import facet.app.ui.widget.Modal;
import facet.app.ui.widget.Theme;
import facet.app.ui.widget.Toast;
import facet.app.ui.widget.ToolFocus;
import facet.app.ui.widget.Views;
import facet.app.viewport.PointerViewModel;
import facet.app.viewport.ViewMenu;
import facet.app.viewport.ViewportPanel;
import facet.app.viewport.ViewportViewModel;
import facet.app.viewport.tool.ToolBox;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** The editor's window. It makes the view-models and puts their views together. */
public final class MainWindow {
    private static final String LAYOUT = "layout";
    private static final String PLACE = "window";

    /** What the menus and their buttons need, in layout pixels: as they are, and set closer. */
    private static final double FULL_BAR_WIDTH = 1390;

    private static final double NARROW_BAR_WIDTH = 1275;

    private final Stage stage;
    private final Modal modal = new Modal();
    private final Session session;
    private final Autosave autosave;
    private final Recovery recovery;
    private final ToolBox tools;
    private final ViewportViewModel viewportModel;
    private final Actions actions;
    private final LabViewModel lab;
    private final ShaderActions shaderActions;

    private final WindowSettings settings;
    private final Docks docks;
    private final ViewportPanel viewport;

    @FXML
    private BorderPane frame;

    @FXML
    private MenuBar menus;

    @FXML
    private Menu recent;

    @FXML
    private Menu views;

    @FXML
    private Menu cameraMenu;

    public MainWindow(Stage stage, Threads threads, Log log, Preferences preferences, FileDialogs dialogs) {
        this.stage = stage;
        this.settings = new WindowSettings(preferences);
        this.session = Session.create(threads, log, preferences, dialogs, new PromptCards(modal));
        this.autosave = new Autosave(session);
        this.recovery = new Recovery(session, autosave);
        this.tools = new ToolBox(session.editor());
        this.viewportModel = new ViewportViewModel(session.editor());
        this.actions = new Actions(preferences);
        PointerViewModel pointer = new PointerViewModel(session, tools, viewportModel);
        this.lab = new LabViewModel(session, viewportModel, id -> docks().reveal(id));
        this.shaderActions = new ShaderActions(
                actions,
                session,
                lab,
                new NewShaders(session.editor(), lab, tools, viewportModel),
                id -> docks().reveal(id));
        addActions();
        CameraFeature cameras = new CameraFeature(
                session, viewportModel, actions, () -> docks().reveal(Panels.INSPECTOR), id -> docks().reveal(id));
        CatalogueViewModel catalogue = new CatalogueViewModel(session, viewportModel, dialogs);

        this.viewport = new ViewportPanel(session, tools, viewportModel, pointer, actions);
        viewport.bridge()
                .shownProperty()
                .subscribe(shown -> shown.ifPresent(drawn -> lab.checks().setDrawn(drawn.overruns())));
        cameras.attachTo(viewport);
        viewport.stack().getChildren().addAll(LabOverlays.of(session.editor(), lab, actions));
        viewport.stack().getChildren().add(new Toast(log));
        viewport.stack().getChildren().add(new FrameStrip(session.editor(), actions).root());
        Studio studio = new Studio(session, actions, tools, lab, viewportModel, viewport, id -> docks().reveal(id));
        WindowActions.addCards(studio, settings, modal);
        List<Panel> panels = Stream.of(
                        Panels.all(session, tools, lab, actions, viewport, cameras, catalogue),
                        TimelineFeature.addTo(studio),
                        RigFeature.addTo(studio),
                        ParticleFeature.addTo(studio),
                        FilmFeature.addTo(studio),
                        PlayFeature.addTo(studio))
                .flatMap(List::stream)
                .toList();
        this.docks = new Docks(panels, this::prepare);
        docks.widenFor(CodeViewModel.PANEL, Panels.CODE_SHARE);
        List.of("game", "sound", PlayFeature.DIAGNOSTICS).forEach(id -> docks.widenFor(id, Panels.PLAY_SHARE));
        List.of(Panels.STATISTICS, CatalogueViewModel.PANEL, CameraFeature.PANEL, RigFeature.PANEL)
                .forEach(docks::openAtLeft);
        WindowActions.addPanels(actions, docks, panels, () -> docks.restore(startingLayout()), viewport::focus);
        LinkPoller.follow(stage, lab);

        Scene scene = new Scene(new StackPane(Views.load("MainWindow", this), modal));

        prepare(scene);
        ActionControls.bindMenus(menus.getMenus(), actions);
        cameras.fill(cameraMenu);
        views.getItems().setAll(ViewMenu.items(actions));
        ActionControls.bindButtons(frame.getTop(), actions);
        frame.widthProperty().subscribe(width -> fitMenuBar(width.doubleValue()));
        frame.setCenter(docks.node());
        frame.setBottom(new StatusBar(session, pointer).root());
        preferences.recentFiles().subscribe(this::listRecentFiles);
        listRecentFiles();

        stage.setScene(scene);
        followStage(catalogue);
    }

    public Session session() {
        return session;
    }

    public ToolBox tools() {
        return tools;
    }

    public Actions actions() {
        return actions;
    }

    public LabViewModel lab() {
        return lab;
    }

    public Docks docks() {
        return docks;
    }

    public ViewportViewModel viewportModel() {
        return viewportModel;
    }

    public ViewportPanel viewport() {
        return viewport;
    }

    /** Offers the work that an editor left unsaved when it ended, if there is any. */
    public void offerRecovery() {
        recovery.offer();
    }

    Autosave autosave() {
        return autosave;
    }

    /** Opens where it was last closed, with the panels as they were. */
    public void show() {
        show(() -> {});
    }

    /** The same for a start with no file: the welcome card opens too, unless it is turned off or a question waits. */
    public void showWelcoming() {
        show(() -> {
            if (settings.welcomesProperty().get() && !modal.isVisible()) {
                actions.get("help.welcome").run();
            }
        });
    }

    private void show(Runnable arranged) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(1500, screen.getWidth());
        double height = Math.min(940, screen.getHeight());
        DockLayout.Place centred = new DockLayout.Place(
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 2,
                width,
                height);
        stage.setMinWidth(Math.min(900, width));
        stage.setMinHeight(Math.min(520, height));
        Windows.show(
                stage,
                session.preferences().get(PLACE, DockLayout.Place::fromJson).orElse(centred),
                () -> {
                    arrangePanels();
                    arranged.run();
                });
    }

    /** Lays itself out and draws the showcase, off the screen. The result says whether the viewport could draw. */
    CompletableFuture<Boolean> warmUp() {
        CompletableFuture<Boolean> drawn = new CompletableFuture<>();
        Parent root = stage.getScene().getRoot();
        session.files().openShowcase();
        session.log().entries().subscribe(() -> drawn.complete(false));
        viewport.bridge().shownProperty().subscribe(shown -> {
            if (shown.filter(picture -> !picture.request().document().nodes().isEmpty())
                    .isPresent()) {
                root.snapshot(null, null);
                drawn.complete(true);
            }
        });
        root.resize(1000, 600);
        root.applyCss();
        arrangePanels();
        actions.get("help.welcome").run();
        root.snapshot(null, null);
        return drawn;
    }

    private void fitMenuBar(double width) {
        frame.getTop().pseudoClassStateChanged(PseudoClass.getPseudoClass("narrow"), width < FULL_BAR_WIDTH);
        frame.getTop().pseudoClassStateChanged(PseudoClass.getPseudoClass("tight"), width < NARROW_BAR_WIDTH);
    }

    private void followStage(CatalogueViewModel catalogue) {
        stage.iconifiedProperty().subscribe(minimised -> viewport.setRefining(!minimised));
        stage.titleProperty().bind(session.files().titleProperty());
        stage.getIcons().add(new Image(Views.resource("icon.png").toExternalForm()));
        stage.focusedProperty().subscribe(focused -> {
            if (focused) {
                session.files().lookForChanges();
            }
        });
        stage.setOnCloseRequest(event -> {
            event.consume();
            quit();
        });
        stage.addEventHandler(WindowEvent.WINDOW_HIDING, event -> {
            autosave.close();
            rememberLayout();
            lab.playingProperty().set(false);
            viewport.close();
            catalogue.close();
        });
    }

    /** Needs the window to have its size, since the panels keep the widths that they first get. */
    private void arrangePanels() {
        stage.getScene().getRoot().layout();
        docks.restore(session.preferences()
                .get(LAYOUT, DockLayout::fromJson)
                .filter(layout -> layout.main().panels().anyMatch(Docks.VIEWPORT::equals))
                .orElseGet(this::startingLayout));
        viewport.focus();
    }

    private DockLayout startingLayout() {
        return Panels.startingLayout(docks.node().getWidth(), docks.node().getHeight());
    }

    private void addActions() {
        ToolActions.addTo(actions, session.editor(), tools);
        ViewActions.addTo(actions, session.editor(), viewportModel);
        EditActions.addTo(actions, session, tools, viewportModel, new SystemClipboard());
        LookActions.addTo(actions, session, tools, viewportModel, () -> docks().reveal(Panels.INSPECTOR));
        ObjectActions.addTo(actions, session, tools, viewportModel, () -> docks().reveal(Panels.INSPECTOR));
        AddActions.addTo(actions, session, tools, viewportModel, () -> docks().reveal(Panels.INSPECTOR));

        FrameActions.addTo(actions, session, tools);
        FileActions.addTo(actions, session, viewportModel, this::quit);
        actions.add(Action.of(
                "file.recover",
                "Recover unsaved work…",
                "Offers what autosave kept when Facet last ended without saving",
                recovery::offerOrSay));
        shaderActions.addAll(
                WindowActions.opener(() -> new GalleryCard(modal, shaderActions::start)::open), new SystemClipboard());
    }

    /** What the main window and the floating ones share: keys, and dropped files. */
    private void prepare(Scene scene) {
        Theme.follow(scene);
        ToolFocus.keepIn(scene);
        ActionControls.bindKeys(scene, actions, modal::isVisible);
        FileDrops.accept(scene, session, shaderActions::start);
    }

    private void listRecentFiles() {
        recent.getItems()
                .setAll(session.preferences().recentFiles().stream()
                        .map(file -> {
                            MenuItem item = new MenuItem(file.getFileName() + "   –   " + file.getParent());
                            item.setMnemonicParsing(false);
                            item.setOnAction(event -> session.files().open(file));
                            return item;
                        })
                        .toList());
        recent.setDisable(recent.getItems().isEmpty());
    }

    private void rememberLayout() {
        if (docks.node().getChildrenUnmodifiable().isEmpty()) {
            return;
        }
        session.preferences().put(LAYOUT, docks.capture().toJson());
        session.preferences().put(PLACE, Windows.placeOf(stage).toJson());
    }

    private void quit() {
        Runnable leave = () -> {
            autosave.discard();
            stage.hide();
        };
        session.files().whenSafeToLeave(() -> {
            if (session.jobs().running().isEmpty()) {
                leave.run();
            } else {
                session.prompts()
                        .ask(
                                "Quit now?",
                                session.jobs().running().get(0).label() + " is not finished.",
                                new Prompts.Answer(
                                        "Quit anyway", () -> session.jobs().cancelAll(leave)));
            }
        });
    }
}
