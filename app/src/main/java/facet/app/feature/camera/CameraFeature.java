package facet.app.feature.camera;

import static java.util.Objects.requireNonNull;

import facet.app.session.Session;
import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.ui.dock.Panel;
import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetPanel;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.viewport.ButtonBindings;
import facet.app.viewport.FlightViewModel;
import facet.app.viewport.Navigation;
import facet.app.viewport.ViewMenu;
import facet.app.viewport.ViewportPanel;
import facet.app.viewport.ViewportViewModel;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** Puts the camera's actions, overlays, settings and menu lists together for one window. */
public final class CameraFeature implements Feature {
    /** The id of the panel of navigation settings. */
    private static final String PANEL = "navigation";

    @Override
    public void install(Studio studio) {
        Session session = studio.session();
        ViewportViewModel viewport = studio.view();
        Actions actions = studio.actions();
        CameraActions cameras = new CameraActions(session, viewport);
        FlightViewModel flight = new FlightViewModel(session.editor(), viewport);
        MinimapViewModel minimap = new MinimapViewModel(session, viewport);
        actions.placeSubmenu("View/Look from", 130);
        actions.placeSubmenu("View/Show", 200);
        actions.placeSubmenu("Camera/Lens", 110);
        actions.placeSubmenu("Camera/Cameras", 210);
        actions.placeSubmenu("Camera/Remove bookmark", 310);
        ViewActions.addTo(actions, session.editor(), viewport, studio.viewport().sides());
        actions.add(Action.toggle(
                        "view.sides",
                        "Four views",
                        "Shows front, side and top views beside this one. Every tool works in each",
                        studio.viewport().sides().shownProperty())
                .icon("mdi2v-view-split-vertical")
                .keys("4")
                .menu("View", 150));
        studio.menus().get("View/Show").getItems().setAll(ViewMenu.items(actions));
        session.preferences()
                .get(PANEL, json -> new Navigation(Navigation.SCHEMA.defaults().withJson(json, Monitor.NONE)))
                .ifPresent(viewport.navigationProperty()::set);
        cameras.addTo(actions, () -> studio.reveal(Studio.INSPECTOR));
        CameraMenu.addTo(studio.menus(), cameras, actions);
        actions.add(Action.of("camera.fly", "Fly", "Moves the view with W, A, S, D, E and Q, until Escape", () -> {
                    if (flight.flyingProperty().get()) {
                        flight.stop();
                    } else {
                        flight.start();
                    }
                })
                .checked(flight.flyingProperty())
                .keys("Shift+W")
                .menu("Camera", 100));
        actions.add(Action.of(
                        "camera.settings",
                        "Navigation settings",
                        "Speeds, limits, inverted drags and what the buttons do",
                        () -> studio.reveal(PANEL))
                .menu("Camera", 120));
        BooleanProperty shown = minimap.shownProperty();
        actions.add(Action.toggle(
                        "view.minimap", "Minimap", "Shows the scene from above, in a corner of the viewport", shown)
                .keys("Shift+M")
                .menu("View", 350));
        addOverlays(studio, flight, minimap);
        studio.addPanel(Panel.of(PANEL, "Navigation", Side.LEFT, () -> settingsPanel(session, viewport)));
    }

    private static void addOverlays(Studio studio, FlightViewModel flight, MinimapViewModel minimap) {
        ViewportPanel panel = studio.viewport();
        ViewportViewModel viewport = studio.view();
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
                        new ViewBadges(viewport.pilot(), flight, studio.actions()).root(),
                        new Minimap(minimap, viewport));
    }

    /** The navigation settings, which take effect and are remembered as they are changed. */
    private static Node settingsPanel(Session session, ViewportViewModel viewport) {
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
