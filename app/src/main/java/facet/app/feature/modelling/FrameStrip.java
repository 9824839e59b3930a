package facet.app.feature.modelling;

import facet.app.session.Editor;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Views;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.value.ObservableValue;
import javafx.fxml.FXML;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;

/** The active model's frames, over the viewport while it has several. A click goes to one. */
public final class FrameStrip extends FxmlView {
    /** With more, those around the one that shows are listed. */
    private static final int MOST_LISTED = 10;

    @FXML
    private HBox numbers;

    public FrameStrip(Editor editor, Actions actions) {
        ActionControls.bindButtons(root, actions);
        ObservableValue<List<Integer>> state = editor.observe(document -> FrameActions.reelOf(document)
                .map(frameList -> List.of(frameList.stills().size(), frameList.shown()))
                .orElse(List.of(0, 0)));
        state.subscribe(now -> show(editor, now.get(0), now.get(1)));
    }

    private void show(Editor editor, int count, int shown) {
        Views.show(root, count > 1);
        int first = Math.max(0, Math.min(count - MOST_LISTED, shown - MOST_LISTED / 2));
        numbers.getChildren()
                .setAll(IntStream.range(first, Math.min(count, first + MOST_LISTED))
                        .mapToObj(place -> {
                            ToggleButton button = new ToggleButton(Integer.toString(place + 1));
                            button.getStyleClass().addAll("tool", "worded");
                            button.setFocusTraversable(false);
                            button.setSelected(place == shown);
                            button.setOnAction(event -> {
                                button.setSelected(true);
                                FrameActions.reelOf(editor.document())
                                        .ifPresent(frameList -> editor.setTime(frameList.startOf(place)));
                            });
                            return button;
                        })
                        .toList());
    }
}
