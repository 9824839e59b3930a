package facet.app.ui.widget;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** Reads the theme's colours for a canvas, which style sheets cannot reach. It is unseen, and must be in the canvas's scene. */
public final class ThemeColors extends Group {
    private final Map<ThemeColor, Rectangle> samples = new EnumMap<>(ThemeColor.class);

    /** @param changed called for each colour that changes, before the layout of that pulse */
    public ThemeColors(Runnable changed) {
        setVisible(false);
        setManaged(false);
        for (ThemeColor color : ThemeColor.values()) {
            Rectangle sample = new Rectangle();
            sample.setStyle("-fx-fill: " + color.lookedUp);
            sample.fillProperty().addListener((property, before, after) -> changed.run());
            getChildren().add(sample);
            samples.put(color, sample);
        }
    }

    public Color of(ThemeColor color) {
        return (Color) Objects.requireNonNull(samples.get(color)).getFill();
    }
}
