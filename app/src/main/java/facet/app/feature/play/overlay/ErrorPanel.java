package facet.app.feature.play.overlay;

import facet.model.play.game.OverlaySettings;
import facet.model.play.hud.HudLayout;
import facet.model.play.hud.Overlay;
import facet.model.play.hud.OverlayPanel;
import facet.model.play.hud.PanelPreset;
import facet.model.play.input.KeyNames;
import javafx.beans.value.ObservableValue;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;

/** A message in the error panel, over any picture. Its text can be selected, and it stays until it is closed. */
public final class ErrorPanel {
    private static final String ID = "error";
    private static final int COLUMNS = 68;

    private final Overlay overlay = new Overlay();
    private final PanelLayer layer;
    private final Runnable focusPicture;

    /** It lies over what the stack holds now. */
    public ErrorPanel(StackPane stack) {
        this.focusPicture = () -> stack.getChildren().get(0).requestFocus();
        this.layer = new PanelLayer(focusPicture);
        layer.setId("error-layer");
        stack.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && layer.press(KeyNames.ESCAPE, true)) {
                event.consume();
            }
        });
        stack.getChildren().add(layer);
    }

    /** Shows each message that the value takes. An empty one closes the panel. */
    public static ErrorPanel follow(StackPane stack, String title, ObservableValue<String> message) {
        ErrorPanel panel = new ErrorPanel(stack);
        message.subscribe(text -> panel.show(title, text));
        return panel;
    }

    /** In place of the one before. An empty message closes the panel. */
    public void show(String title, String message) {
        overlay.clear();
        if (!message.isEmpty()) {
            overlay.show(
                    ID,
                    PanelPreset.ERROR
                            .panel()
                            .with(OverlayPanel.TITLE, title)
                            .with(OverlayPanel.TEXT, HudLayout.wrapped(message, COLUMNS)));
            // So that Escape comes this way.
            focusPicture.run();
        }
        layer.show(overlay);
    }

    public void setTheme(OverlaySettings.Theme theme) {
        layer.setTheme(theme);
    }
}
