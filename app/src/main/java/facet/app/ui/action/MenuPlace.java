package facet.app.ui.action;

/**
 * Where something stands in the menus.
 *
 * @param path such as {@code Edit/Turn}
 * @param rank items stand in its order, and equal ones in the order of their adding. A line parts each hundred from the next
 * @param text what the item says; empty for its action's label
 */
public record MenuPlace(String path, int rank, String text) {
    /** After all of Facet's own items, below a line. */
    public static final int LAST = 1000;
}
