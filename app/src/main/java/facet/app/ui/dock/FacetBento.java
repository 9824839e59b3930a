package facet.app.ui.dock;

import facet.app.ui.widget.Views;
import javafx.beans.binding.Bindings;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.javafx.FontIcon;
import software.coley.bentofx.Bento;
import software.coley.bentofx.control.Header;
import software.coley.bentofx.dockable.Dockable;
import software.coley.bentofx.dockable.DockableClickBehavior;
import software.coley.bentofx.dockable.DockableDragDropBehavior;
import software.coley.bentofx.layout.container.DockContainerLeaf;

/** The docking library, with its habits changed to suit the editor. */
final class FacetBento extends Bento {
    private static final int HINT_FILL = 0x444c8dff;
    private static final int HINT_BORDER = 0xcc4c8dff;

    FacetBento() {
        // A tab comes to the front when it gets the focus, so Tab stops only at the one that is there already.
        controlsBuilding().setHeaderFactory((dockable, pane) -> {
            Header header = new Header(dockable, pane).withDragDrop();
            header.focusTraversableProperty()
                    .bind(Bindings.equal(pane.getContainer().selectedDockableProperty(), dockable));
            header.setAccessibleRole(AccessibleRole.TAB_ITEM);
            header.setAccessibleText(dockable.getTitle());
            header.lookupAll(".close-button")
                    .forEach(close ->
                            withIcon((Button) close, "mdi2c-close", "Close the " + dockable.getTitle() + " panel"));
            return header;
        });
        controlsBuilding().setHeaderPaneFactory(leaf -> new software.coley.bentofx.control.HeaderPane(leaf) {
            @Override
            protected Button createDockableListButton() {
                Button list = super.createDockableListButton();
                list.setFocusTraversable(false);
                return withIcon(list, "mdi2m-menu-down", "List the panels that are here");
            }
        });
        controlsBuilding().setCanvasFactory(leaf -> new software.coley.bentofx.control.canvas.PixelCanvas() {
            @Override
            public void fillBorderedRect(
                    double x, double y, double width, double height, int border, int fill, int borderColor) {
                super.fillBorderedRect(x, y, width, height, border, HINT_FILL, HINT_BORDER);
            }
        });
    }

    /** The library's buttons are characters, which show as boxes where no font of the system has them. */
    private static Button withIcon(Button button, String icon, String help) {
        button.setGraphic(new FontIcon(icon));
        button.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        return Views.explain(button, help);
    }

    /** Panels can be docked beside the viewport, which has no tabs, but not on top of it. */
    @Override
    protected DockableDragDropBehavior newDragDropBehavior() {
        return new DockableDragDropBehavior() {
            @Override
            public boolean canReceiveDockable(
                    DockContainerLeaf target, javafx.geometry.@Nullable Side side, Dockable dockable) {
                return side != null || target.getSide() != null;
            }
        };
    }

    /** A click on the front tab would fold its panel away, which is mostly done by accident. */
    @Override
    protected DockableClickBehavior newClickBehavior() {
        return new DockableClickBehavior() {
            @Override
            public void onMouseClick(DockContainerLeaf container, Dockable dockable, Header header, MouseEvent event) {
                if (event.getButton() == MouseButton.PRIMARY) {
                    container.selectDockable(dockable);
                } else {
                    DockableClickBehavior.super.onMouseClick(container, dockable, header, event);
                }
            }
        };
    }
}
