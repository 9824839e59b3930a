package facet.app.viewport;

import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.stage.Window;

/**
 * One of the viewport's views, as the window has it.
 *
 * @param picture takes the pointer and the keys
 * @param stack holds the picture, and then the layers over it
 */
public record ViewPane(ViewportViewModel view, PointerViewModel pointer, Pane picture, StackPane stack) {

    /** What the tool will do. A side view never turns, so there a drag that would orbit pans. */
    public ObservableValue<String> hint() {
        return pointer.hintProperty()
                .map(text -> view.isSide()
                        ? text.replace("orbit", "pan").replace("drag to turn, Shift-drag to pan", "drag to pan")
                        : text);
    }

    /** Keeps the view as large as its picture. */
    void followSize() {
        ObservableValue<Number> scale = picture.sceneProperty()
                .flatMap(Scene::windowProperty)
                .flatMap(Window::renderScaleXProperty)
                .orElse(1.0);
        Runnable resize = () -> view.resize(
                picture.getWidth(), picture.getHeight(), scale.getValue().doubleValue());
        picture.layoutBoundsProperty().addListener((property, before, after) -> resize.run());
        scale.addListener((property, before, after) -> resize.run());
    }
}
