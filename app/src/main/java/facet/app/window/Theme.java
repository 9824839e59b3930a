package facet.app.window;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import facet.app.widget.Views;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.text.Font;

/** The dark theme and its fonts. */
final class Theme {
    private static boolean loaded;

    private Theme() {}

    static void applyTo(Scene scene) {
        if (!loaded) {
            loaded = true;
            for (String font : List.of(
                    "inter/Inter-Regular.otf",
                    "inter/Inter-SemiBold.otf",
                    "jetbrains_mono/JetBrainsMono-Regular.ttf")) {
                Font.loadFont(
                        requireNonNull(Theme.class.getResource("/com/formdev/flatlaf/fonts/" + font))
                                .toExternalForm(),
                        12);
            }
            Application.setUserAgentStylesheet(new PrimerDark().getUserAgentStylesheetBSS());
        }
        scene.getStylesheets()
                .setAll(Stream.of(
                                "theme.css",
                                "panels.css",
                                "viewport.css",
                                "cards.css",
                                "lab.css",
                                "cameras.css",
                                "timeline.css",
                                "play.css",
                                "overlay.css",
                                "game.css",
                                "sound.css")
                        .map(name -> Views.resource(name).toExternalForm())
                        .toList());
    }
}
