package facet.app.widget;

/** A colour of the theme that canvases draw with; see {@link Pigments}. */
public enum Pigment {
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
    FRAME("-facet-frame");

    /** Its name in the style sheets. */
    final String lookedUp;

    Pigment(String lookedUp) {
        this.lookedUp = lookedUp;
    }
}
