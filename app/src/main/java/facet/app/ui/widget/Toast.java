package facet.app.ui.widget;

import facet.app.session.Log;
import java.util.Locale;
import javafx.animation.PauseTransition;
import javafx.collections.ListChangeListener;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows each warning, error and offer over the viewport for a while, so that none is missed while the log is closed. */
public final class Toast extends Label {
    public Toast(Log log) {
        setId("toast");
        setVisible(false);
        setCursor(Cursor.HAND);
        StackPane.setAlignment(this, Pos.BOTTOM_CENTER);
        StackPane.setMargin(this, new Insets(16, 16, 60, 16));
        PauseTransition stay = new PauseTransition(javafx.util.Duration.seconds(7));
        stay.setOnFinished(event -> setVisible(false));
        log.entries().addListener((ListChangeListener<Log.Entry>) change -> {
            while (change.next()) {
                if (change.getRemoved().stream().anyMatch(entry -> entry.text().equals(getText()))) {
                    setVisible(false);
                }
                change.getAddedSubList().stream()
                        .filter(entry -> entry.isOffer() || (entry.level() != Log.Level.INFO && !entry.quiet()))
                        .forEach(entry -> {
                            setText(entry.text());
                            setGraphic(iconOf(entry.level()));
                            setMouseTransparent(!entry.isOffer());
                            setOnMouseClicked(click -> entry.jump().ifPresent(Runnable::run));
                            setVisible(true);
                            stay.playFromStart();
                        });
            }
        });
    }

    public static FontIcon iconOf(Log.Level level) {
        FontIcon icon = new FontIcon(
                switch (level) {
                    case INFO -> "mdi2i-information-outline";
                    case WARNING -> "mdi2a-alert-outline";
                    case ERROR -> "mdi2a-alert-circle-outline";
                });
        icon.getStyleClass().add("level-" + level.name().toLowerCase(Locale.ROOT));
        return icon;
    }
}
