package facet.app.feature.camera;

import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Views;
import facet.app.viewport.CameraPilot;
import facet.app.viewport.FlightViewModel;
import facet.model.camera.FocalLength;
import facet.model.document.CameraLens;
import facet.model.document.SceneCameras;
import java.math.BigDecimal;
import java.math.MathContext;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** Says at the top of the viewport that a camera is looked through, or that the view is flown, and offers the way out. */
final class ViewBadges extends FxmlView {
    @FXML
    private HBox through;

    @FXML
    private Label cameraName;

    @FXML
    private Label cameraLens;

    @FXML
    private Region flying;

    @FXML
    private Label flyKeys;

    @FXML
    private Label flySpeed;

    @FXML
    private Button leaveCamera;

    @FXML
    private Button land;

    ViewBadges(CameraPilot finder, FlightViewModel flight, Actions actions) {
        ActionControls.bindButtons(root, actions);
        leaveCamera.setOnAction(event -> finder.leave());
        land.setOnAction(event -> flight.stop());
        finder.cameraProperty().subscribe(camera -> {
            Views.show(through, camera.isPresent());
            root.pseudoClassStateChanged(PseudoClass.getPseudoClass("through"), camera.isPresent());
            camera.ifPresent(node -> {
                CameraLens lens = SceneCameras.lensOf(node);
                cameraName.setText(node.name().replaceAll("\\R", " "));
                cameraLens.setText(
                        lens.get(CameraLens.ORTHOGRAPHIC)
                                ? "orthographic"
                                : rounded(FocalLength.ofAngle(lens.get(CameraLens.VIEW_ANGLE))) + " mm");
            });
        });
        finder.pilotingProperty()
                .subscribe(piloting -> root.pseudoClassStateChanged(PseudoClass.getPseudoClass("piloting"), piloting));
        flight.flyingProperty().subscribe(on -> {
            Views.show(flying, on);
            String keys = flight.keys();
            flyKeys.setText(keys.substring(0, 4) + " moves, " + keys.charAt(4) + " up, " + keys.charAt(5)
                    + " down, Shift runs\nDrag to look, scroll for speed");
        });
        flight.speedProperty().subscribe(speed -> flySpeed.setText(rounded(speed) + " cells/s"));
    }

    private static String rounded(double value) {
        return new BigDecimal(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }
}
