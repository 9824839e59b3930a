package facet.app.ui.action;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Makes the menus of a bar from the places that actions name. */
public final class Menus {
    /** Any other menu comes before the last two. */
    private static final List<String> BAR = List.of(
            "File", "Edit", "Select", "Tools", "Add", "Object", "Model", "Palette", "Look", "Shaders", "Animate",
            "Play", "View", "Camera", "Window", "Help");

    private final Actions actions;
    private final Map<String, Menu> byPath = new LinkedHashMap<>();
    private final Map<Menu, List<Ranked>> items = new HashMap<>();

    private record Ranked(int rank, MenuItem item) {}

    public Menus(Actions actions) {
        this.actions = actions;
    }

    /** The menu at a path, for a list that changes, such as that of the recent files. */
    public Menu get(String path) {
        Menu menu = byPath.get(path);
        if (menu == null) {
            int slash = path.lastIndexOf('/');
            menu = new Menu(path.substring(slash + 1));
            menu.setMnemonicParsing(false);
            menu.setId("menu-" + menu.getText().toLowerCase(Locale.ROOT).replace(' ', '-'));
            byPath.put(path, menu);
            if (slash > 0) {
                add(path.substring(0, slash), actions.rankOf(path), menu);
            }
        }
        return menu;
    }

    /** Adds an item that is no plain action's. */
    public void add(String path, int rank, MenuItem item) {
        items.computeIfAbsent(get(path), any -> new ArrayList<>()).add(new Ranked(rank, item));
    }

    /** The bar's menus. It is called once, when every action has been added. */
    public List<Menu> build() {
        for (Action action : actions.all()) {
            for (MenuPlace place : action.places()) {
                MenuItem item = ActionControls.menuItem(action.id(), actions);
                item.setText(place.text().isEmpty() ? action.label() : place.text());
                add(place.path(), place.rank(), item);
            }
        }
        items.forEach((menu, ranked) -> {
            ranked.sort(Comparator.comparingInt(Ranked::rank));
            for (int at = 0; at < ranked.size(); at++) {
                if (at > 0 && ranked.get(at).rank() / 100 != ranked.get(at - 1).rank() / 100) {
                    menu.getItems().add(new SeparatorMenuItem());
                }
                menu.getItems().add(ranked.get(at).item());
            }
        });
        return byPath.keySet().stream()
                .filter(path -> !path.contains("/"))
                .sorted(Comparator.comparingDouble(name -> BAR.contains(name) ? BAR.indexOf(name) : BAR.size() - 2.5))
                .map(this::get)
                .toList();
    }
}
