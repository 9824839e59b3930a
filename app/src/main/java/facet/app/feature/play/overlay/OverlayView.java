package facet.app.feature.play.overlay;

import facet.model.play.game.OverlaySettings;
import facet.model.play.hud.Overlay;
import facet.model.play.input.InputState;
import java.util.stream.Stream;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;

/** All that lies over the picture: the HUD, on-screen buttons, panels and notices. The pointer passes between them. */
public final class OverlayView extends StackPane {
    private final HudView hud = new HudView();
    private final ScreenButtons buttons = new ScreenButtons();
    private final PanelLayer panels;
    private final NoticeView notices = new NoticeView();
    private boolean touch = Platform.isSupported(ConditionalFeature.INPUT_TOUCH);

    /** @param giveFocusBack called when a panel that has the focus goes away */
    public OverlayView(Runnable giveFocusBack) {
        this.panels = new PanelLayer(giveFocusBack);
        setPickOnBounds(false);
        setMinSize(0, 0);
        getChildren().addAll(hud, buttons, panels, notices);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        setClip(clip);
    }

    public PanelLayer panels() {
        return panels;
    }

    /** From now on it shows the buttons that are meant for touch screens. */
    public void touched() {
        touch = true;
    }

    /** Lets the pointer through the backdrop and the buttons. */
    public void neverBlock() {
        panels.neverBlock();
        buttons.setMouseTransparent(true);
    }

    /** It is quick enough for every frame. What keeps to the bottom stays clear of the buttons. */
    public void show(Overlay overlay, InputState input, OverlaySettings.Theme theme) {
        buttons.show(input, touch);
        Insets clear = new Insets(0, 0, buttons.reach(), 0);
        Stream.of(hud, panels, notices)
                .filter(layer -> !layer.getPadding().equals(clear))
                .forEach(layer -> layer.setPadding(clear));
        if (!notices.getStyleClass().contains(PanelLayer.styleOf(theme))) {
            notices.getStyleClass().setAll(PanelLayer.styleOf(theme));
        }
        hud.show(overlay.blocks());
        panels.setTheme(theme);
        panels.show(overlay);
        notices.show(overlay.notices());
    }
}
