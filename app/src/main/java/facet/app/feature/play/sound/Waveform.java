package facet.app.feature.play.sound;

import facet.app.ui.widget.ThemeColor;
import java.util.Collections;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;

/** The outline of a whole sound. */
final class Waveform extends Plot {
    private final WaveformViewModel model;

    Waveform(WaveformViewModel model) {
        super("sound-waveform", 64);
        this.model = model;
        model.pictureProperty().subscribe(any -> redraw());
    }

    @Override
    void draw(GraphicsContext pen, double width, double height) {
        List<Float> levels = model.pictureProperty().get().levels();
        pen.setFill(color(ThemeColor.LINE));
        pen.fillRect(0, Math.floor(height / 2), width, 1);
        pen.setFill(color(ThemeColor.ACCENT));
        int columns = levels.isEmpty() ? 0 : (int) width - 8;
        for (int x = 0; x < columns; x++) {
            int from = x * levels.size() / columns;
            double reach = Collections.max(levels.subList(from, Math.max(from + 1, (x + 1) * levels.size() / columns)))
                    * (height / 2 - 4);
            pen.fillRect(x + 4, height / 2 - reach, 1, 2 * reach);
        }
    }
}
