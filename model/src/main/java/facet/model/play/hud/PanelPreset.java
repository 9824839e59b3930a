package facet.model.play.hud;

/** What a new panel starts from. */
public enum PanelPreset {
    PLAIN,
    HELP,
    ERROR,
    BRIEFING;

    /** With no body. */
    public OverlayPanel panel() {
        OverlayPanel plain = new OverlayPanel(OverlayPanel.SCHEMA.defaults());
        return switch (this) {
            case PLAIN -> plain;
            case HELP ->
                plain.with(OverlayPanel.TITLE, "Help")
                        .with(OverlayPanel.ANCHOR, Anchor.TOP_LEFT)
                        .with(OverlayPanel.COLLAPSIBLE, true)
                        .with(OverlayPanel.COLLAPSE_LABEL, "Hide Help")
                        .with(OverlayPanel.EXPAND_LABEL, "Show Help");
            case ERROR ->
                plain.with(OverlayPanel.TITLE, "Error")
                        .with(OverlayPanel.ANCHOR, Anchor.BOTTOM_RIGHT)
                        .with(OverlayPanel.FORMAT, OverlayPanel.Format.PRE)
                        .with(OverlayPanel.CLOSABLE, true)
                        .with(OverlayPanel.MAX_HEIGHT, 40);
            case BRIEFING ->
                plain.with(OverlayPanel.ANCHOR, Anchor.BOTTOM_LEFT)
                        .with(OverlayPanel.WIDTH, 420)
                        .with(OverlayPanel.CLOSABLE, true)
                        .with(OverlayPanel.CLOSE_BUTTON, false);
        };
    }
}
