package facet.app.shell.welcome;

import facet.app.session.Preferences;
import facet.app.ui.widget.Theme;
import facet.model.base.Monitor;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** The theme, and whether the welcome card opens at the start. Both are kept in the settings. */
public final class WindowSettings {
    private static final String PART = "appearance";
    private static final Param<Theme> THEME = Param.choice("theme", Theme.DARK);
    private static final Param<Boolean> WELCOME = Param.bool("welcome", true);
    private static final ParamValues DEFAULTS =
            Schema.of(PART, "Appearance", THEME, WELCOME).defaults();

    private final BooleanProperty light = new SimpleBooleanProperty();
    private final BooleanProperty welcomes = new SimpleBooleanProperty();

    /** Puts the theme to use, now and whenever it changes. */
    public WindowSettings(Preferences preferences) {
        ParamValues saved = savedIn(preferences);
        light.set(saved.get(THEME) == Theme.LIGHT);
        welcomes.set(saved.get(WELCOME));
        light.subscribe(on -> theme().use());
        List.of(light, welcomes)
                .forEach(choice -> choice.addListener((property, before, after) -> preferences.put(
                        PART,
                        DEFAULTS.with(THEME, theme())
                                .with(WELCOME, welcomes.get())
                                .toJson())));
    }

    public static Theme themeIn(Preferences preferences) {
        return savedIn(preferences).get(THEME);
    }

    public BooleanProperty lightProperty() {
        return light;
    }

    public BooleanProperty welcomesProperty() {
        return welcomes;
    }

    private static ParamValues savedIn(Preferences preferences) {
        return preferences
                .get(PART, json -> DEFAULTS.withJson(json, Monitor.NONE))
                .orElse(DEFAULTS);
    }

    private Theme theme() {
        return light.get() ? Theme.LIGHT : Theme.DARK;
    }
}
