package facet.app.feature.play.sound;

import facet.app.ui.widget.ThemeColor;
import facet.model.play.sound.mix.AudioBlock;
import java.util.List;
import javafx.scene.canvas.GraphicsContext;

/** The wave that is being heard, enlarged to fit, over a meter for each side. */
final class Scope extends Plot {
    /** The meters reach from this many decibels below full scale. */
    private static final double RANGE = 60;

    private static final double METER = 3;
    /** What is left of a meter's level after one picture. */
    private static final double FALL = 0.8;

    private final SoundOutput output;
    private final double[] levels = new double[2];

    Scope(SoundOutput output) {
        super("sound-scope", 40);
        this.output = output;
    }

    @Override
    void draw(GraphicsContext pen, double width, double height) {
        List<AudioBlock> blocks = output.latest();
        for (int side = 0; side < levels.length; side++) {
            levels[side] *= blocks.isEmpty() ? 0 : FALL;
            for (AudioBlock block : blocks) {
                for (float sample : side == 0 ? block.left : block.right) {
                    levels[side] = Math.max(levels[side], Math.abs(sample));
                }
            }
            double top = height - (2 - side) * (METER + 1) - 2;
            pen.setFill(color(ThemeColor.LINE));
            pen.fillRect(4, top, width - 8, METER);
            pen.setFill(levels[side] > 0.75 ? color(ThemeColor.KEY) : color(ThemeColor.ACCENT));
            pen.fillRect(
                    4, top, (width - 8) * Math.max(0, Math.min(1, 1 + 20 * Math.log10(levels[side]) / RANGE)), METER);
        }
        double middle = (height - 2 * METER - 4) / 2;
        double scale = (middle - 2) / 2 / Math.max(0.01, Math.max(levels[0], levels[1]));
        pen.setStroke(blocks.isEmpty() ? color(ThemeColor.LINE) : color(ThemeColor.ACCENT));
        pen.beginPath();
        pen.moveTo(4, middle);
        for (int x = 0; x < width - 8; x++) {
            int frame = (int) (x / (width - 8) * blocks.size() * AudioBlock.FRAMES);
            AudioBlock block = blocks.isEmpty() ? null : blocks.get(frame / AudioBlock.FRAMES);
            pen.lineTo(
                    x + 4,
                    middle
                            - (block == null
                                    ? 0
                                    : scale
                                            * (block.left[frame % AudioBlock.FRAMES]
                                                    + block.right[frame % AudioBlock.FRAMES])));
        }
        pen.stroke();
    }
}
