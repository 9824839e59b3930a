package facet.app.shell;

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
import facet.app.studio.EditorPlugin;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.DockLayout;
import facet.app.ui.dock.Docks;
import facet.app.ui.dock.Windows;
import facet.app.ui.widget.Modal;
import facet.app.ui.widget.Theme;
import facet.app.ui.widget.Toast;
import facet.app.ui.widget.ToolFocus;
import facet.app.ui.widget.Views;
import facet.app.viewport.ViewportPanel;
import facet.app.viewport.tool.Tool;
import facet.model.plugin.Plugins;
import facet.model.plugin.Registry;
import java.util.concurrent.CompletableFuture;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.image.Image;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** The editor's window. It puts together what the registered features add. */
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
    private final Studio studio;
    private final Actions actions;
    private final WindowSettings settings;
    private final Docks docks;
    private final ViewportPanel viewport;

    @FXML
    private BorderPane frame;

    @FXML
    private MenuBar menus;

    public MainWindow(Stage stage, Threads threads, Log log, Preferences preferences, FileDialogs dialogs) {
        this.stage = stage;
        this.settings = new WindowSettings(preferences);
        this.session = Session.create(threads, log, preferences, dialogs, new PromptCards(modal));
        this.autosave = new Autosave(session);
        this.recovery = new Recovery(session, autosave);
        Registry registry = Plugins.registryWith(EditorPlugin.class);
        registry.failures().forEach(log::error);
        this.studio = new Studio(registry, session, new Studio.Window(stage, modal, dialogs, id -> docks().reveal(id)));
        this.actions = studio.actions();
        this.viewport = studio.viewport();
        FileActions.addTo(actions, session, studio.view(), this::quit);
        actions.add(Action.of(
                        "file.recover",
                        "Recover unsaved work…",
                        "Offers what autosave kept when Facet last ended without saving",
                        recovery::offerOrSay)
                .menu("File", 130));
        WindowActions.addCards(studio, settings, modal);
        Panels.addTo(studio);
        studio.installFeatures();
        viewport.showTools(registry.all(Tool.class));
        viewport.stack().getChildren().add(new Toast(log));
        this.docks = new Docks(studio.panels(), this::prepare);
        WindowActions.addPanels(
                actions, docks, studio.panels(), () -> docks.restore(startingLayout()), viewport::focus);
        preferences.recentFiles().subscribe(this::listRecentFiles);
        listRecentFiles();

        Scene scene = new Scene(new StackPane(Views.load("MainWindow", this), modal));
        prepare(scene);
        menus.getMenus().setAll(studio.menus().build());
        ActionControls.bindButtons(frame.getTop(), actions);
        frame.widthProperty().subscribe(width -> fitMenuBar(width.doubleValue()));
        frame.setCenter(docks.node());
        frame.setBottom(new StatusBar(session, viewport.sides().activeProperty()).root());

        stage.setScene(scene);
        followStage();
    }

    public Session session() {
        return session;
    }

    public Studio studio() {
        return studio;
    }

    public Docks docks() {
        return docks;
    }

    /** Offers the work that an editor left unsaved when it ended, if there is any. */
    public void offerRecovery() {
        recovery.offer();
    }

    public Autosave autosave() {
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
        DockLayout.Place centred = Windows.centred(1500, 940);
        stage.setMinWidth(Math.min(900, centred.width()));
        stage.setMinHeight(Math.min(520, centred.height()));
        Windows.show(
                stage,
                session.preferences().get(PLACE, DockLayout.Place::fromJson).orElse(centred),
                () -> {
                    arrangePanels();
                    arranged.run();
                });
    }

    /** Lays itself out and draws the showcase, off the screen. The result says whether the viewport could draw. */
    public CompletableFuture<Boolean> warmUp() {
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

    private void followStage() {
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
            studio.transport().playingProperty().set(false);
            viewport.close();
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

    /** What the main window and the floating ones share: keys, and dropped files. */
    private void prepare(Scene scene) {
        Theme.follow(scene);
        ToolFocus.keepIn(scene);
        ActionControls.bindKeys(scene, actions, modal::isVisible);
        FileDrops.accept(scene, studio);
    }

    private void listRecentFiles() {
        Menu recent = studio.menus().get("File/Open recent");
        recent.getItems()
                .setAll(session.preferences().recentFiles().stream()
                        .map(file -> Views.menuItem(
                                file.getFileName() + "   –   " + file.getParent(),
                                () -> session.files().open(file)))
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
