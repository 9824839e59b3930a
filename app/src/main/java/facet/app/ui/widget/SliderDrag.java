package facet.app.ui.widget;

import facet.model.history.Gesture;
import java.util.function.BiConsumer;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Tells a slider's moves by the user from those that only show a value, and gives each drag one gesture. */
public final class SliderDrag {
    private final Slider slider;
    private Gesture gesture = new Gesture();
    private boolean showing;
    private boolean moving;

    public SliderDrag(Slider slider, BiConsumer<Double, Gesture> moved) {
        this.slider = slider;
        slider.setSkin(new atlantafx.base.controls.ProgressSliderSkin(slider));
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> gesture = new Gesture());
        slider.addEventFilter(KeyEvent.KEY_RELEASED, event -> gesture = new Gesture());
        slider.valueProperty().addListener((property, before, after) -> {
            if (!showing) {
                moving = true;
                moved.accept(after.doubleValue(), gesture);
                moving = false;
            }
        });
    }

    public void show(double min, double max, double value) {
        if (!moving) {
            showing = true;
            slider.setMin(min);
            slider.setMax(max);
            slider.setValue(value);
            showing = false;
        }
    }
}
