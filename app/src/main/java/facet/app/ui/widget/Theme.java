package facet.app.ui.widget;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;

/** The colours of the windows. One theme holds for all of them, since JavaFX has one base style sheet. For the UI thread. */
public enum Theme {
    DARK,
    LIGHT;

    private static final List<String> FONTS =
            List.of("inter/Inter-Regular.otf", "inter/Inter-SemiBold.otf", "jetbrains_mono/JetBrainsMono-Regular.ttf");
    private static final List<String> SHEETS = List.of(
            "theme",
            "panels",
            "viewport",
            "cards",
            "lab",
            "cameras",
            "timeline",
            "play",
            "overlay",
            "game",
            "sound",
            "stamps");
    private static final Set<Scene> SCENES = Collections.newSetFromMap(new WeakHashMap<>());
    private static @Nullable Theme current;

    /** Styles a scene in the theme that is in use, and in each later one. Pop-ups take after their owner. */
    public static void follow(Scene scene) {
        Theme theme = current == null ? DARK : current;
        theme.use();
        SCENES.add(scene);
        theme.style(scene);
    }

    /** Makes this the theme of every window. */
    public void use() {
        if (current == null) {
            FONTS.forEach(font -> Font.loadFont(
                    requireNonNull(Theme.class.getResource("/com/formdev/flatlaf/fonts/" + font))
                            .toExternalForm(),
                    12));
        }
        if (current != this) {
            makeCurrent(this);
        }
    }

    private static void makeCurrent(Theme theme) {
        current = theme;
        Application.setUserAgentStylesheet(
                (theme == DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
        SCENES.forEach(theme::style);
    }

    private void style(Scene scene) {
        scene.getStylesheets()
                .setAll(Stream.concat(Stream.of(name().toLowerCase(Locale.ROOT)), SHEETS.stream())
                        .map(name -> Views.resource(name + ".css").toExternalForm())
                        .toList());
    }
}
