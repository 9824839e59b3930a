package facet.app.feature.play.overlay;

import facet.app.ui.widget.Views;
import facet.model.play.hud.Overlay;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Toasts, one above the other near the bottom, and a flash above the middle. They fade as they expire. */
final class NoticeView extends StackPane {
    private static final double FADE_SECONDS = 0.3;

    private final VBox toasts = new VBox();
    private final Label flash = label("overlay-flash");

    NoticeView() {
        setMouseTransparent(true);
        setMinSize(0, 0);
        toasts.getStyleClass().add("overlay-toasts");
        toasts.setFillWidth(false);
        toasts.setMinSize(0, 0);
        flash.translateYProperty().bind(heightProperty().multiply(-0.18).map(Number::intValue));
        flash.setVisible(false);
        getChildren().addAll(toasts, flash);
    }

    void show(List<Overlay.Notice> notices) {
        Optional<Overlay.Notice> flashing =
                notices.stream().filter(Overlay.Notice::flash).findFirst();
        flash.setVisible(flashing.isPresent());
        flashing.ifPresent(notice -> show(notice, flash));
        List<Overlay.Notice> lines =
                notices.stream().filter(notice -> !notice.flash()).toList();
        if (lines.size() != toasts.getChildren().size()) {
            toasts.getChildren()
                    .setAll(lines.stream().map(any -> label("overlay-toast")).toList());
        }
        for (int at = 0; at < lines.size(); at++) {
            show(lines.get(at), (Label) toasts.getChildren().get(at));
        }
    }

    private static void show(Overlay.Notice notice, Label label) {
        if (!label.getText().equals(notice.text())) {
            label.setText(notice.text());
        }
        label.setOpacity(Math.min(1, notice.secondsLeft() / FADE_SECONDS));
    }

    private static Label label(String styleClass) {
        Label label = Views.label("", styleClass);
        label.setWrapText(true);
        return label;
    }
}
