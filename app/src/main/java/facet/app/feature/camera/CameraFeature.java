package facet.app.feature.camera;

import static java.util.Objects.requireNonNull;

import facet.app.session.Session;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetPanel;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.viewport.ButtonBindings;
import facet.app.viewport.FlightViewModel;
import facet.app.viewport.Navigation;
import facet.app.viewport.ViewportPanel;
import facet.app.viewport.ViewportViewModel;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Menu;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Puts the camera's actions, overlays, settings and menu lists together for one window. */
public final class CameraFeature {
    /** The id of the panel of navigation settings. */
    public static final String PANEL = "navigation";

    private final Session session;
    private final ViewportViewModel viewport;
    private final Actions actions;
    private final CameraActions cameras;
    private final FlightViewModel flight;
    private final MinimapViewModel minimap;

    /** @param reveal brings a panel to the front, by its id */
    public CameraFeature(
            Session session,
            ViewportViewModel viewport,
            Actions actions,
            Runnable showInspector,
            Consumer<String> reveal) {
        this.session = session;
        this.viewport = viewport;
        this.actions = actions;
        this.cameras = new CameraActions(session, viewport);
        this.flight = new FlightViewModel(session.editor(), viewport);
        this.minimap = new MinimapViewModel(session, viewport);
        session.preferences()
                .get(PANEL, json -> new Navigation(Navigation.SCHEMA.defaults().withJson(json, Monitor.NONE)))
                .ifPresent(viewport.navigationProperty()::set);
        cameras.addTo(actions, showInspector);
        actions.add(Action.of("camera.fly", "Fly", "Moves the view with W, A, S, D, E and Q, until Escape", () -> {
                    if (flight.flyingProperty().get()) {
                        flight.stop();
                    } else {
                        flight.start();
                    }
                })
                .checked(flight.flyingProperty())
                .keys("Shift+W"));
        actions.add(Action.of(
                "camera.settings",
                "Navigation settings",
                "Speeds, limits, inverted drags and what the buttons do",
                () -> reveal.accept(PANEL)));
        BooleanProperty shown = minimap.shownProperty();
        actions.add(Action.toggle(
                        "view.minimap", "Minimap", "Shows the scene from above, in a corner of the viewport", shown)
                .keys("Shift+M"));
    }

    public void attachTo(ViewportPanel panel) {
        Node picture = requireNonNull(panel.stack().lookup("#picture"));
        ButtonBindings.attach(picture, viewport);
        minimap.shownProperty()
                .subscribe(shown -> panel.stack().pseudoClassStateChanged(PseudoClass.getPseudoClass("mapped"), shown));
        // What reaches the stack has cancelled no drag.
        panel.stack().addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE
                    && viewport.pilot().cameraProperty().get().isPresent()) {
                viewport.pilot().leave();
                event.consume();
            }
        });
        panel.stack()
                .getChildren()
                .addAll(
                        new FlyModeOverlay(flight, panel::focus),
                        new ViewBadges(viewport.pilot(), flight, actions).root(),
                        new Minimap(minimap, viewport));
    }

    /** Fills the lists of the Camera menu, and keeps them up to date. */
    public void fill(Menu menu) {
        new CameraMenu(menu, cameras, actions);
    }

    /** The navigation settings, which take effect and are remembered as they are changed. */
    public Node settingsPanel() {
        ObjectProperty<Navigation> settings = viewport.navigationProperty();
        Section.Writer writer = (param, text, gesture) -> {
            try {
                settings.set(new Navigation(settings.get().values().withText(param, text)));
                session.preferences().put(PANEL, settings.get().values().toJson());
            } catch (FacetException e) {
                session.log().error("Navigation: " + FacetException.describe(e));
            }
        };
        return new SheetPanel(
                        PANEL,
                        new SheetViewModel(settings.map(now -> List.of(new Section(
                                Navigation.SCHEMA.title(), "", now.values(), Navigation.SCHEMA.params(), writer)))))
                .root();
    }
}
