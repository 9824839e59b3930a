package facet.app.feature.shader;

import facet.app.session.Editor;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.widget.Views;
import facet.model.document.ShaderUses;
import facet.model.document.aid.Comparison;
import facet.model.history.Gesture;
import facet.model.history.Invocation;
import facet.model.shader.Shader;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;

/** The line between the two sides of a comparison, which can be dragged, and the names of their presets. */
final class SplitHandle extends Pane {
    private static final double GRIP = 14;
    private static final double TOP = 12;

    private final Editor editor;
    private final Region line = new Region();
    private final Label left = Views.label("", "split-name");
    private final Label right = Views.label("", "split-name");
    private final Button close = new Button();
    private Gesture drag = new Gesture();

    SplitHandle(Editor editor, Actions actions) {
        this.editor = editor;
        setPickOnBounds(false);
        setMinSize(0, 0);
        line.setId("split-line");
        line.setOnMousePressed(event -> drag = new Gesture());
        line.setOnMouseDragged(event -> {
            double share = Comparison.SPLIT
                    .type()
                    .range()
                    .orElseThrow()
                    .snap(line.localToParent(event.getX(), 0).getX() / getWidth());
            editor.run(Invocation.set(editor.document().aids().path(Comparison.SPLIT), Comparison.SPLIT, share), drag);
        });
        close.setUserData("preset.endCompare");
        close.getStyleClass().addAll("tool", "split-close");
        getChildren().addAll(line, left, right, close);
        ActionControls.bindButtons(this, actions);
        editor.documentProperty().subscribe(document -> {
            Optional<Shader> compared = ShaderUses.compared(document);
            setVisible(compared.isPresent());
            compared.ifPresent(shader -> {
                left.setText(
                        shader.name() + ": " + nameOf(shader, document.aids().get(Comparison.LEFT)));
                right.setText(nameOf(shader, document.aids().get(Comparison.RIGHT)));
                requestLayout();
            });
        });
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        double x = Math.round(getWidth() * editor.document().aids().get(Comparison.SPLIT));
        line.resizeRelocate(x - GRIP / 2, 0, GRIP, getHeight());
        double middle =
                Math.max(left.getWidth() + GRIP, Math.min(x, getWidth() - right.getWidth() - close.getWidth() - GRIP));
        left.relocate(middle - GRIP / 2 - left.getWidth(), TOP);
        right.relocate(middle + GRIP / 2, TOP);
        close.relocate(right.getLayoutX() + right.getWidth() + 4, TOP);
    }

    private static String nameOf(Shader shader, String preset) {
        return shader.presets().containsKey(preset) ? preset : "Present values";
    }
}
