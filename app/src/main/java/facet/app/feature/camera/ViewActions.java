package facet.app.feature.camera;

import facet.app.session.Editor;
import facet.app.session.ViewNames;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.viewport.SideViews;
import facet.app.viewport.ViewportViewModel;
import facet.model.base.Labels;
import facet.model.camera.StandardView;
import facet.model.camera.Viewpoint;
import facet.render.frame.ViewMode;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;

/** The actions that move the camera or change what the viewport shows. */
public final class ViewActions {
    private static final Map<StandardView, String> KEYS = Map.of(
            StandardView.FRONT,
            "1",
            StandardView.BACK,
            "Ctrl+1",
            StandardView.RIGHT,
            "3",
            StandardView.LEFT,
            "Ctrl+3",
            StandardView.TOP,
            "7",
            StandardView.BOTTOM,
            "Ctrl+7",
            StandardView.ISO,
            "9");

    private ViewActions() {}

    public static void addTo(Actions actions, Editor editor, ViewportViewModel viewport, SideViews sides) {
        actions.add(Action.of(
                        "view.frame",
                        "Frame",
                        "Fits the selection into the view, or everything if there is none",
                        () -> sides.frame(true))
                .icon("mdi2f-fit-to-screen-outline")
                .keys("F")
                .menu("View", 100));
        actions.add(Action.of("view.frameAll", "Frame all", "Fits everything into the view", () -> sides.frame(false))
                .keys("Shift+F")
                .menu("View", 110));
        for (StandardView view : StandardView.values()) {
            String name = view == StandardView.ISO ? "Isometric" : Labels.label(view.name());
            actions.add(Action.of(
                            "view." + view.name().toLowerCase(Locale.ROOT),
                            name + " view",
                            "Looks from a fixed direction, without perspective",
                            () -> viewport.moveCamera(view::turn))
                    .keys(KEYS.getOrDefault(view, ""))
                    .menu("View/Look from", 100));
        }
        actions.add(Action.of("view.home", "Starting view", "Returns to the three-quarter view of everything", () -> {
                    viewport.pilot().goTo(Viewpoint.DEFAULT);
                    viewport.frame(false);
                })
                .keys("0")
                .menu("View", 120));
        ObservableValue<Boolean> flat = editor.viewProperty().map(view -> view.get(Viewpoint.ORTHOGRAPHIC));
        actions.add(Action.of(
                        "view.orthographic",
                        "Orthographic",
                        "Switches perspective off or on",
                        () -> viewport.moveCamera(view -> view.with(Viewpoint.ORTHOGRAPHIC, !flat.getValue())))
                .checked(flat)
                .icon("mdi2p-perspective-less")
                .keys("5")
                .menu("View", 140));

        BooleanProperty marksLights = viewport.marksLightsProperty();
        actions.add(Action.toggle(
                        "view.lights",
                        "Light markers",
                        "Marks the lights while the Orbit or Move tool is in hand",
                        marksLights)
                .menu("View", 340));
        ObjectProperty<ViewMode> mode = viewport.viewModeProperty();
        actions.add(Action.of(
                        "view.modelling",
                        "Modelling shading",
                        "Switches between the rendered look and plain, quick shading",
                        () -> mode.set(mode.get() == ViewMode.MODELLING ? ViewMode.FINAL : ViewMode.MODELLING))
                .checked(mode.isEqualTo(ViewMode.MODELLING))
                .keys("W"));
        Arrays.stream(ViewMode.values())
                .filter(view -> view != ViewMode.MODELLING)
                .forEach(view -> actions.add(Action.of(
                                ViewNames.idOf(view),
                                ViewNames.label(view) + " view",
                                view == ViewMode.FINAL
                                        ? "Shows the finished picture"
                                        : "Switches between this debug view and the finished picture",
                                () -> mode.set(mode.get() == view ? ViewMode.FINAL : view))
                        .checked(mode.isEqualTo(view))));
    }
}
