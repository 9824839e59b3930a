package facet.app.viewport;

import facet.app.ui.widget.Views;
import facet.app.viewport.tool.SculptTool;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.ToolShape;
import facet.app.viewport.tool.Tools;
import facet.model.voxel.sculpt.SculptKind;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Separator;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** The buttons beside the picture: the tools, and under them the shapes or the sculpting brushes. */
final class ToolStrip extends VBox {
    private static final int COLUMNS = 2;

    ToolStrip(List<Tool> all, ToolBox tools) {
        getStyleClass().add("tool-buttons");
        Node shapes = buttons(Arrays.stream(ToolShape.values()).map(ToolShape::actionId), "shape");
        Node brushes = buttons(Arrays.stream(SculptKind.values()).map(SculptTool::actionId), "shape");
        getChildren()
                .addAll(
                        buttons(all.stream().map(tool -> "tool." + tool.id()), "mode"),
                        new Separator(),
                        shapes,
                        brushes);
        tools.toolProperty().subscribe(tool -> {
            Views.show(shapes, tool != Tools.SCULPT);
            Views.show(brushes, tool == Tools.SCULPT);
            pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("shaped"), tool.mode().isPresent() || tool == Tools.SCULPT);
        });
    }

    /** How many rows of buttons it has at most. */
    static int rows(List<Tool> all) {
        return (all.size() + 1) / COLUMNS + (ToolShape.values().length + 1) / COLUMNS;
    }

    private static Node buttons(Stream<String> actions, String styleClass) {
        GridPane grid = new GridPane();
        actions.forEach(action -> {
            ToggleButton button = Views.styled(new ToggleButton(), "tool", "large", styleClass);
            button.setUserData(action);
            int place = grid.getChildren().size();
            grid.add(button, place % COLUMNS, place / COLUMNS);
        });
        return grid;
    }
}
