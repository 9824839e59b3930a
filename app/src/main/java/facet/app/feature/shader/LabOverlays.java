package facet.app.feature.shader;

import facet.app.feature.shader.lab.LabViewModel;
import facet.app.session.Editor;
import facet.app.session.transport.Transport;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.widget.Views;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** What the shader lab lays over the viewport: the split view's handle, a generator's caption, and the time control. */
public final class LabOverlays {
    private LabOverlays() {}

    /** From the bottom up. */
    public static List<Node> of(Editor editor, LabViewModel lab, Transport transport, Actions actions) {
        Label caption = new Label();
        caption.setId("preview-caption");
        caption.textProperty().bind(lab.preview().captionProperty());
        Button generate = Views.styled(new Button("Generate"), "accent");
        generate.setUserData("voxel.generate.new");
        Button close = Views.tool(
                "mdi2c-close", "Hide the preview", () -> lab.preview().stop());
        HBox preview = Views.styled(new HBox(caption, generate, close), "floating-bar");
        preview.setMaxWidth(Region.USE_PREF_SIZE);
        ActionControls.bindButtons(preview, actions);
        lab.preview().generatorProperty().subscribe(name -> Views.show(preview, !name.isEmpty()));

        VBox bars = Views.styled(new VBox(preview, new TimeBar(editor, transport, actions).root()), "floating-bars");
        bars.setPickOnBounds(false);
        bars.setMinSize(0, 0);
        return List.of(new SplitHandle(editor, actions), bars);
    }
}
