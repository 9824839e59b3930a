package facet.model.play.game;

import facet.model.param.Param;
import facet.model.param.Schema;

/** How panels over the picture look. */
public final class OverlaySettings {
    /** The colours of all panels and of the diagnostics dock. */
    public enum Theme {
        DARK,
        LIGHT
    }

    public static final Param<Theme> THEME =
            Param.choice("theme", Theme.DARK).help("Restyles all panels and the diagnostics dock");
    public static final Schema SCHEMA = Schema.of("overlay", "Panels", THEME);

    private OverlaySettings() {}
}
