package facet.app.feature.play.sound;

import facet.app.ui.widget.Views;
import facet.model.base.Labels;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.animation.KeyFrame;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;

/** The Sound panel: what is being heard, and under it one of its pages, each made when it is first shown. */
final class SoundPanel extends VBox {
    enum Page {
        SYSTEM,
        EFFECTS,
        INSTRUMENTS,
        MUSIC
    }

    private static final Duration PICTURE = Duration.millis(40);

    private final Map<Page, Node> made = new EnumMap<>(Page.class);

    SoundPanel(SoundViewModel model, ObjectProperty<Page> page) {
        getStyleClass().addAll("panel", "sound-panel");
        SoundOutput output = model.output();
        SoundPages pages = new SoundPages(model);
        Scope scope = new Scope(output);
        Label missing = Views.label("No audio device, so nothing is heard", "sound-note");
        missing.setId("sound-missing");
        output.missingProperty().subscribe(none -> Views.show(missing, none));
        // The note takes its room from the scope, so nothing moves under the pointer when it appears.
        VBox heard = Views.styled(new VBox(scope, missing), "sound-heard");
        scope.setMinHeight(0);
        setVgrow(scope, Priority.ALWAYS);
        HBox.setHgrow(heard, Priority.ALWAYS);
        Button stop = Views.tool("mdi2s-stop", "Stops what this panel is playing", model::stopAll);
        stop.setId("sound-stop");
        HBox listening = Views.styled(new HBox(heard, stop), "sound-listening");
        StackPane holder = new StackPane();
        holder.setMinSize(0, 0);
        setVgrow(holder, Priority.ALWAYS);
        getChildren().addAll(listening, tabs(page), holder);
        page.subscribe(shown -> holder.getChildren().setAll(made.computeIfAbsent(shown, any -> switch (shown) {
            case SYSTEM -> pages.system();
            case EFFECTS -> pages.effects();
            case INSTRUMENTS -> pages.instruments();
            case MUSIC -> pages.music();
        })));
        animate(output, () -> {
            scope.redraw();
            pages.tick();
        });
        model.engine();
    }

    /** Only while there is sound, and the panel is in a window. */
    private void animate(SoundOutput output, Runnable tick) {
        javafx.animation.Timeline pictures = new javafx.animation.Timeline(new KeyFrame(PICTURE, event -> tick.run()));
        pictures.setCycleCount(javafx.animation.Animation.INDEFINITE);
        Runnable follow = () -> {
            tick.run();
            if (output.runningProperty().get() && getScene() != null) {
                pictures.play();
            } else {
                pictures.stop();
            }
        };
        output.runningProperty().subscribe(any -> follow.run());
        sceneProperty().subscribe(any -> follow.run());
    }

    private static Node tabs(ObjectProperty<Page> page) {
        HBox tabs = Views.styled(new HBox(), "panel-bar", "sound-tabs");
        for (Page each : Page.values()) {
            String key = each.name().toLowerCase(Locale.ROOT);
            ToggleButton tab = Views.styled(new ToggleButton(Labels.label(key)), "tool", "worded");
            tab.setId("sound-" + key);
            tab.setMaxWidth(Double.MAX_VALUE);
            HBox.setHgrow(tab, Priority.ALWAYS);
            page.subscribe(shown -> tab.setSelected(shown == each));
            tab.setOnAction(event -> {
                page.set(each);
                tab.setSelected(true);
            });
            tabs.getChildren().add(tab);
        }
        return tabs;
    }
}
