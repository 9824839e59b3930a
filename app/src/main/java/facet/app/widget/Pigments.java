package facet.app.widget;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import javafx.scene.Group;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;

/** Reads the theme's colours for a canvas, which style sheets cannot reach. It is unseen, and must be in the canvas's scene. */
public final class Pigments extends Group {
    private final Map<Pigment, Rectangle> samples = new EnumMap<>(Pigment.class);

    /** @param changed called for each colour that changes, before the layout of that pulse */
    public Pigments(Runnable changed) {
        setVisible(false);
        setManaged(false);
        for (Pigment pigment : Pigment.values()) {
            Rectangle sample = new Rectangle();
            sample.setStyle("-fx-fill: " + pigment.lookedUp);
            sample.fillProperty().addListener((property, before, after) -> changed.run());
            getChildren().add(sample);
            samples.put(pigment, sample);
        }
    }

    public Color of(Pigment pigment) {
        return (Color) Objects.requireNonNull(samples.get(pigment)).getFill();
    }
}
