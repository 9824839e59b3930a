package facet.app.dock;

import java.util.function.Supplier;
import javafx.scene.Node;

/**
 * Something that can be docked.
 *
 * @param home the side of the viewport that it returns to when its old place is gone
 * @param content called when the panel first comes to the front
 */
public record Panel(String id, String title, javafx.geometry.Side home, Supplier<Node> content) {}
