package facet.app.ui.dock;

import facet.app.ui.action.MenuPlace;
import facet.model.base.Lists;
import java.util.List;
import java.util.function.Supplier;
import javafx.geometry.Side;
import javafx.scene.Node;

/**
 * Something that can be docked.
 *
 * @param home the side of the viewport that it returns to when its old place is gone. At the left it joins the tabs there
 * @param content called when the panel first comes to the front
 * @param height the room that it is given below the viewport while it is in front, in layout pixels; 0 for what is there
 * @param share of the window's width, which the leftmost column takes while it is in front there; 0 for what is there
 * @param places where its action stands, besides the Window menu
 */
public record Panel(
        String id,
        String title,
        Side home,
        Supplier<Node> content,
        double height,
        double share,
        List<MenuPlace> places) {
    public static Panel of(String id, String title, Side home, Supplier<Node> content) {
        return new Panel(id, title, home, content, 0, 0, List.of());
    }

    public Panel tall(double pixels) {
        return new Panel(id, title, home, content, pixels, share, places);
    }

    public Panel wide(double shareOfWindow) {
        return new Panel(id, title, home, content, height, shareOfWindow, places);
    }

    public Panel menu(String path, int rank) {
        return new Panel(id, title, home, content, height, share, Lists.append(places, new MenuPlace(path, rank, "")));
    }

    public Panel showing(Supplier<Node> changed) {
        return new Panel(id, title, home, changed, height, share, places);
    }
}
