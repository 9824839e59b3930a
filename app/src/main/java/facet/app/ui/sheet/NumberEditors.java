package facet.app.ui.sheet;

import facet.app.ui.widget.SliderDrag;
import facet.app.ui.widget.Views;
import facet.model.history.Gesture;
import facet.model.param.NumberType;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The controls for numbers. Every number can be typed, and stepped with the up and down keys. */
final class NumberEditors {
    /** A number that runs from about 0 to this or more is a length. Its slider goes from 0.1 to 1000, by ratios. */
    static final double LENGTHS = 1e5;

    private NumberEditors() {}

    static Node slider(RowViewModel<?> row, NumberType limits) {
        if (!limits.isOpen() && limits.min() >= 0 && limits.max() >= LENGTHS) {
            return slider(
                    row,
                    limits,
                    share -> limits.snap(new BigDecimal(0.1 * Math.pow(1e4, share))
                            .round(new MathContext(2))
                            .doubleValue()),
                    value -> Math.log10(Math.max(1, Math.min(1e4, value / 0.1))) / 4,
                    0.02);
        }
        NumberType range = limits.isOpen() ? likelyRange(row, limits) : limits;
        // Where the useful values crowd the low end, as with exposure or emission, the slider spreads them out.
        double usual = row.param().defaultValue() instanceof Number number ? number.doubleValue() : range.min();
        double span = range.max() - range.min();
        double curve = span > 2 && (usual - range.min()) / span < 0.15 ? 2 : 1;
        return slider(
                row,
                limits,
                share -> range.snap(range.min() + span * Math.pow(share, curve)),
                value -> Math.pow((range.clamp(value) - range.min()) / span, 1 / curve),
                Math.max(0.02, curve == 1 ? range.step() / span : 0));
    }

    /** @param valueAt gives the value at a share of the track, and {@code shareOf} the reverse */
    private static Node slider(
            RowViewModel<?> row,
            NumberType limits,
            DoubleUnaryOperator valueAt,
            DoubleUnaryOperator shareOf,
            double stride) {
        Slider slider = new Slider();
        slider.setBlockIncrement(stride);
        slider.setAccessibleText(row.param().label());
        slider.setMinWidth(30);
        slider.setPrefWidth(30);
        SliderDrag drag = new SliderDrag(
                slider, (share, gesture) -> row.enter(NumberType.spell(valueAt.applyAsDouble(share)), gesture));
        row.valueProperty().subscribe(value -> drag.show(0, 1, shareOf.applyAsDouble(((Number) value).doubleValue())));
        HBox.setHgrow(slider, Priority.ALWAYS);
        return line(slider, field(row, limits, 0));
    }

    static Node stepper(RowViewModel<?> row, NumberType range) {
        return line(
                ParamControls.stepButton(row, -1, "mdi2m-minus"),
                field(row, range, 0),
                ParamControls.stepButton(row, 1, "mdi2p-plus"));
    }

    /** For a number with no limits: from 0 to twice its default. Any other value can be typed. */
    private static NumberType likelyRange(RowViewModel<?> row, NumberType limits) {
        double usual = row.param().defaultValue() instanceof Number number ? number.doubleValue() : 0;
        double reach = Math.max(2 * Math.abs(usual), usual == 0 ? 100 * limits.step() : 10 * limits.step());
        return new NumberType(usual < 0 ? -reach : 0, reach, limits.step());
    }

    static Node vector(RowViewModel<?> row, NumberType component, List<String> names) {
        return line(IntStream.range(0, names.size())
                .mapToObj(axis -> {
                    TextField field = field(row, component, axis);
                    field.getStyleClass()
                            .setAll(
                                    "text-input",
                                    "text-field",
                                    "component",
                                    "axis-" + (names.get(0).equals("x") ? "xyzw" : "yxz").charAt(axis));
                    Views.explain(field, row.param().label() + " " + names.get(axis));
                    HBox.setHgrow(field, Priority.ALWAYS);
                    return field;
                })
                .toArray(Node[]::new));
    }

    /** Edits one of the numbers in the row's text. */
    private static TextField field(RowViewModel<?> row, NumberType range, int index) {
        TextField field = Views.styled(new ValueField(row, index), "number");
        field.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) {
                double next = Double.parseDouble(row.text().split(",", -1)[index])
                        + (event.getCode() == KeyCode.UP ? 1 : -1) * (event.isShiftDown() ? 10 : 1) * range.step();
                row.enterNumber(index, NumberType.spell(range.snap(next)), new Gesture());
                event.consume();
            }
        });
        return field;
    }

    private static Node line(Node... controls) {
        return Views.styled(new HBox(controls), "editor-line");
    }
}
