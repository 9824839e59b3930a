package facet.app.feature.play.sound;

import facet.app.ui.widget.Views;
import facet.model.play.sound.Tunes;
import java.util.List;
import java.util.OptionalInt;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** One bar of a tune's lead, holds and bass, with buttons for the other bars. */
final class StepEditor extends VBox {
    private static final PseudoClass PLAYING = PseudoClass.getPseudoClass("playing");

    private final StepsViewModel model;
    private final List<BarPlot> plots;
    private final FlowPane bars = new FlowPane();
    private List<OptionalInt> shown = List.of();

    StepEditor(StepsViewModel model) {
        this.model = model;
        getStyleClass().add("sound-block");
        plots = List.of(
                new NoteGrid("steps-lead", model, StepsViewModel.Lane.LEAD),
                new HoldLane(model),
                new NoteGrid("steps-bass", model, StepsViewModel.Lane.BASS));
        Button add = Views.tool("mdi2p-plus", "Add a bar", model::addBar);
        Button remove = Views.tool("mdi2m-minus", "Remove the last bar", model::removeLastBar);
        add.setId("steps-add");
        remove.setId("steps-remove");
        bars.setPrefWrapLength(0);
        HBox.setHgrow(bars, Priority.ALWAYS);
        Label title = Views.label("Bar", "muted");
        title.setMinWidth(BarPlot.GUTTER);
        HBox heading = new HBox(title, bars, remove, add);
        heading.setAlignment(Pos.CENTER_LEFT);
        Label hint = Views.label(
                "Lead above, bass below. Click or drag to write notes; click one to make it a rest.", "sound-note");
        getChildren().add(heading);
        getChildren().addAll(plots);
        getChildren().add(hint);
        model.onChange(() -> {
            showBars();
            add.setDisable(!model.canAddBar());
            remove.setDisable(model.bars() == 1);
            plots.forEach(BarPlot::follow);
        });
    }

    /** Moves the mark of the step that is being played. */
    void tick() {
        List<OptionalInt> now =
                plots.stream().map(plot -> model.playing(plot.lane)).toList();
        if (!now.equals(shown)) {
            shown = now;
            plots.forEach(Plot::redraw);
            showBars();
        }
    }

    private void showBars() {
        List<Node> buttons = bars.getChildren();
        while (buttons.size() < model.bars()) {
            buttons.add(barButton(buttons.size()));
        }
        buttons.subList(model.bars(), buttons.size()).clear();
        int playing = shown.stream()
                .flatMapToInt(OptionalInt::stream)
                .map(step -> step / Tunes.BAR)
                .max()
                .orElse(-1);
        for (int bar = 0; bar < buttons.size(); bar++) {
            ((ToggleButton) buttons.get(bar))
                    .setSelected(bar == model.barProperty().get());
            buttons.get(bar).pseudoClassStateChanged(PLAYING, bar == playing);
        }
    }

    private ToggleButton barButton(int bar) {
        ToggleButton button = new ToggleButton(String.valueOf(bar + 1));
        button.setId("steps-bar-" + (bar + 1));
        button.getStyleClass().addAll("tool", "worded", "bar-number");
        button.setOnAction(event -> {
            model.barProperty().set(bar);
            button.setSelected(true);
        });
        return button;
    }
}
