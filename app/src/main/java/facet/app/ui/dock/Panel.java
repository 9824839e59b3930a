package facet.app.ui.dock;

import java.util.function.Supplier;
import javafx.scene.Node;

/**
 * Something that can be docked.
 *
 * @param home the side of the viewport that it returns to when its old place is gone
 * @param content called when the panel first comes to the front
 * @param height the room that it is given below the viewport while it is in front, in layout pixels; 0 for what is there
 */
public record Panel(String id, String title, javafx.geometry.Side home, Supplier<Node> content, double height) {
    public Panel(String id, String title, javafx.geometry.Side home, Supplier<Node> content) {
        this(id, title, home, content, 0);
    }
}
