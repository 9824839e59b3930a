package facet.app.ui.sheet;

import facet.app.ui.widget.Views;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** The groups of a {@link SheetViewModel}, under headings that fold. */
public final class SheetView extends VBox {
    /** How the groups start. A search unfolds what it finds. */
    public enum Headings {
        NONE,
        OPEN,
        FOLDED
    }

    private final SheetViewModel model;
    private final Headings headings;

    /** The titles of the groups that the user has folded or unfolded, and of those folded during this search. */
    private final Set<String> flipped = new HashSet<>();

    private final Set<String> foldedInSearch = new HashSet<>();
    private final Map<String, GroupView> views = new HashMap<>();

    public SheetView(SheetViewModel model, boolean withHeadings) {
        this(model, withHeadings ? Headings.OPEN : Headings.NONE);
    }

    public SheetView(SheetViewModel model, Headings headings) {
        this.model = model;
        this.headings = headings;
        getStyleClass().add("sheet");
        model.groupsProperty().subscribe(groups -> show());
        // A search that leaves the same rows still unfolds them.
        model.searchProperty().addListener((property, before, after) -> {
            foldedInSearch.clear();
            show();
        });
    }

    private boolean isSearching() {
        return !model.searchProperty().get().isBlank();
    }

    private void show() {
        Node focused = getScene() == null ? null : getScene().getFocusOwner();
        boolean hadFocus = isFocusWithin();
        List<Node> shown = new ArrayList<>();
        for (SheetViewModel.Group group : model.groupsProperty().get()) {
            String title = group.title();
            GroupView view = views.get(title);
            if (view == null || !view.suits(group) || shown.contains(view)) {
                view = new GroupView(
                        group, headings == Headings.NONE ? Optional.empty() : Optional.of(() -> flip(title)));
                views.put(title, view);
            }
            view.show(
                    group.rows(),
                    isSearching()
                            ? !foldedInSearch.contains(title)
                            : flipped.contains(title) == (headings == Headings.FOLDED || model.startsFolded(title)));
            shown.add(view);
        }
        if (shown.isEmpty()) {
            shown.add(Views.label("No parameter matches", "empty-note"));
        }
        if (!shown.equals(getChildren())) {
            getChildren().setAll(shown);
        }
        if (focused != null && focused.getScene() != null && !focused.isFocused()) {
            focused.requestFocus();
        } else if (hadFocus && focused != null && focused.getScene() == null) {
            // Its row is gone. Else the focus would pass to the first tab of the docks.
            requestFocus();
        }
    }

    private void flip(String title) {
        Set<String> titles = isSearching() ? foldedInSearch : flipped;
        if (!titles.remove(title)) {
            titles.add(title);
        }
        show();
    }
}
