package facet.app.feature.play.overlay;

import facet.model.play.game.OverlaySettings;
import facet.model.play.hud.Anchor;
import facet.model.play.hud.Overlay;
import facet.model.play.hud.OverlayPanel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** The panels that an {@link Overlay} shows, each at its anchor. The pointer passes between them. */
public final class PanelLayer extends Pane {
    /** A panel that fits its text is kept between these, in pixels. */
    private static final double NARROWEST = 220;

    private static final double WIDEST = 440;
    private static final double WIDEST_PRE = 720;

    private final Region backdrop = new Region();
    private final Map<String, PanelCard> cards = new LinkedHashMap<>();
    private final Runnable giveFocusBack;
    private Overlay overlay = new Overlay();
    private Runnable afterAnswer = () -> {};

    /** @param giveFocusBack called when a panel that has the focus goes away */
    public PanelLayer(Runnable giveFocusBack) {
        this.giveFocusBack = giveFocusBack;
        setPickOnBounds(false);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        backdrop.getStyleClass().add("overlay-backdrop");
        setTheme(OverlaySettings.Theme.DARK);
    }

    /** The style class that gives a node and all within it the colours of a theme. */
    public static String styleOf(OverlaySettings.Theme theme) {
        return "overlay-" + theme.name().toLowerCase(Locale.ROOT);
    }

    public void setTheme(OverlaySettings.Theme theme) {
        if (!getStyleClass().contains(styleOf(theme))) {
            getStyleClass().setAll(styleOf(theme));
        }
    }

    /** Lets the pointer through the backdrop of a modal panel. */
    public void neverBlock() {
        backdrop.setMouseTransparent(true);
    }

    /** Called when a choice or a button has been passed to the overlay, before its panels are shown again. */
    public void onAnswer(Runnable listener) {
        afterAnswer = listener;
    }

    /** It is quick if the panels are as they were. */
    public void show(Overlay source) {
        overlay = source;
        List<Overlay.Card> wanted = source.billboards();
        if (wanted.equals(cards.values().stream().map(PanelCard::billboard).toList())) {
            return;
        }
        Map<String, PanelCard> before = new HashMap<>(cards);
        if (before.values().stream()
                .anyMatch(view -> view.isFocusWithin()
                        && wanted.stream()
                                .noneMatch(card ->
                                        card.id().equals(view.billboard().id()) && !card.collapsed()))) {
            giveFocusBack.run();
        }
        cards.clear();
        List<Node> layers = new ArrayList<>();
        for (Overlay.Card card : wanted) {
            PanelCard view = before.computeIfAbsent(card.id(), any -> cardFor(card));
            view.show(card);
            cards.put(card.id(), view);
            if (card.panel().get(OverlayPanel.MODAL)) {
                layers.remove(backdrop);
                layers.add(backdrop);
            }
            layers.add(view);
        }
        if (!layers.equals(getChildren())) {
            getChildren().setAll(layers);
        }
        requestLayout();
    }

    /**
     * Offers a key to the panels, from the front down to the first that is modal. Returns whether one took it.
     *
     * @param spare whether the scene has no use for it
     */
    public boolean press(String key, boolean spare) {
        List<PanelCard> views = List.copyOf(cards.values());
        for (int at = views.size() - 1; at >= 0; at--) {
            boolean modal = views.get(at).billboard().panel().get(OverlayPanel.MODAL);
            boolean taken = views.get(at).press(key, spare || modal);
            if (taken || modal) {
                return taken;
            }
        }
        return false;
    }

    @Override
    protected void layoutChildren() {
        backdrop.resizeRelocate(0, 0, getWidth(), getHeight());
        cards.values().forEach(this::place);
    }

    /** No offset can put a panel out of reach. */
    private void place(PanelCard view) {
        OverlayPanel panel = view.billboard().panel();
        double across = getWidth();
        double down = getHeight() - getPadding().getBottom();
        double widest = panel.get(OverlayPanel.FORMAT) == OverlayPanel.Format.PRE ? WIDEST_PRE : WIDEST;
        double wanted = view.billboard().collapsed()
                ? view.prefWidth(-1)
                : panel.get(OverlayPanel.WIDTH) > 0
                        ? Math.max(80, panel.get(OverlayPanel.WIDTH))
                        : Math.max(NARROWEST, Math.min(widest, view.prefWidth(-1)));
        double width = snapSizeX(Math.max(0, Math.min(wanted, across - 32)));
        double height = snapSizeY(Math.max(
                view.leastHeight(width),
                Math.min(view.prefHeight(width), Math.min(panel.heightLimit(getHeight()), down - 32))));
        Anchor anchor = panel.get(OverlayPanel.ANCHOR);
        view.resizeRelocate(
                snapPositionX(Math.max(
                        0,
                        Math.min(
                                across - width,
                                anchor.left(width, across, anchor.isAtSide() ? panel.get(OverlayPanel.X) : 0)))),
                snapPositionY(Math.max(
                        0,
                        Math.min(
                                down - height,
                                anchor.top(height, down, anchor.isAtTopOrBottom() ? panel.get(OverlayPanel.Y) : 0)))),
                width,
                height);
    }

    private PanelCard cardFor(Overlay.Card card) {
        return new PanelCard(
                card,
                id -> {
                    overlay.answer(card.id(), id);
                    afterAnswer.run();
                    show(overlay);
                },
                () -> {
                    overlay.fold(card.id());
                    show(overlay);
                });
    }
}
