package facet.app.ui.widget;

/** A colour of the theme that canvases draw with; see {@link ThemeColors}. */
public enum ThemeColor {
    FIELD("-facet-field"),
    PANEL("-color-bg-default"),
    HEADING("-color-bg-overlay"),
    LINE("-color-border-default"),
    STRIPE("-color-bg-subtle"),
    BEYOND("-facet-beyond"),
    TEXT("-color-fg-default"),
    MUTED("-color-fg-muted"),
    FAINT("-facet-faint"),
    ACCENT("-color-accent-fg"),
    WASH("-color-accent-muted"),
    KEY("-facet-key"),
    FRAME("-facet-frame"),
    AXIS_X("-facet-x"),
    AXIS_Y("-facet-y"),
    AXIS_Z("-facet-z");

    /** Its name in the style sheets. */
    final String lookedUp;

    ThemeColor(String lookedUp) {
        this.lookedUp = lookedUp;
    }
}
