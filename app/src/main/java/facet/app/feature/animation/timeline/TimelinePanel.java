package facet.app.feature.animation.timeline;

import facet.app.session.Editor;
import facet.app.session.transport.FrameGrid;
import facet.app.session.transport.Transport;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.sheet.ParamControls;
import facet.app.ui.sheet.Section;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.ui.widget.FxmlView;
import facet.model.command.animation.ClipCommands;
import facet.model.document.ParamPaths;
import facet.model.document.Timeline;
import facet.model.math.Expression;
import facet.model.param.Param;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javafx.application.Platform;
import javafx.fxml.FXML;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The transport, and the dope sheet below it. */
final class TimelinePanel extends FxmlView {
    @FXML
    private VBox column;

    @FXML
    private ChoiceBox<String> clipChooser;

    @FXML
    private ToggleButton timelinePlay;

    @FXML
    private TextField frameField;

    @FXML
    private Label timeReading;

    @FXML
    private HBox timelineSettings;

    @FXML
    private MenuButton keyMenu;

    @FXML
    private Button fitKeys;

    TimelinePanel(
            Editor editor, DopeSheetViewModel model, CurveViewModel curves, Transport transport, Actions actions) {
        ActionControls.bindButtons(root, actions);
        TimelineFeature.KEY_MENU.forEach(id -> keyMenu.getItems().add(ActionControls.menuItem(id, actions)));
        DopeSheet sheet = new DopeSheet(editor, model, curves, transport);
        new DopeSheetInput(sheet, model, transport, actions).attach();
        VBox.setVgrow(sheet, Priority.ALWAYS);
        column.getChildren().add(sheet);
        fitKeys.setOnAction(event -> sheet.fit());
        root.sceneProperty()
                .subscribe(scene -> transport.timelineShowsProperty().set(scene != null));
        transport
                .playingProperty()
                .subscribe(playing -> timelinePlay.setGraphic(new FontIcon(playing ? "mdi2p-pause" : "mdi2p-play")));
        bindClips(editor, sheet);
        addSetting(editor, Timeline.LENGTH, "Length");
        addSetting(editor, Timeline.FPS, "fps");

        // A narrow panel has no room for it, and the frame field says as much.
        timeReading
                .visibleProperty()
                .bind(timeReading.widthProperty().greaterThanOrEqualTo(timeReading.getPrefWidth() - 16));
        Runnable show = () -> {
            double seconds = editor.time();
            frameField.setText(Long.toString(model.grid().nearest(seconds)));
            double length = transport.length();
            timeReading.setText(String.format(Locale.ROOT, "%.2f", seconds)
                    + (length > 0 ? String.format(Locale.ROOT, " / %.2f s", length) : " s"));
        };
        editor.timeProperty().subscribe(show);
        editor.observe(document -> List.of(FrameGrid.of(document), transport.length()))
                .subscribe(any -> show.run());
        frameField.focusedProperty().addListener((property, before, focused) -> {
            transport.playingProperty().set(transport.playingProperty().get() && !focused);
            show.run();
            Platform.runLater(focused ? frameField::selectAll : frameField::deselect);
        });
        frameField.setOnAction(event -> {
            Expression.tryEvaluate(frameField.getText(), Map.of())
                    .map(value -> value.get(0))
                    .filter(Double::isFinite)
                    .ifPresent(frame -> transport.goTo(model.grid().timeOf(Math.rint(frame))));
            sheet.requestFocus();
        });
    }

    private void bindClips(Editor editor, DopeSheet sheet) {
        Runnable show = () -> {
            List<String> names = ClipActions.namesIn(editor.document());
            if (!names.equals(clipChooser.getItems())) {
                clipChooser.setValue(null);
                clipChooser.getItems().setAll(names);
            }
            clipChooser.setValue(editor.document().timeline().chosen());
        };
        editor.observe(ClipActions::namesIn).subscribe(any -> show.run());
        editor.observe(document -> document.timeline().chosen()).subscribe(any -> {
            show.run();
            sheet.fit();
        });
        clipChooser.valueProperty().addListener((property, before, name) -> {
            if (name != null && !name.equals(editor.document().timeline().chosen())) {
                editor.run(ClipCommands.CHOOSE.line().with(ClipCommands.NAME, name));
            }
        });
        // Space is for playing, and would open the list again.
        clipChooser.setOnHidden(event -> sheet.requestFocus());
    }

    private void addSetting(Editor editor, Param<?> param, String label) {
        SheetViewModel sheet = new SheetViewModel(editor.observe(
                        document -> document.timeline().settings())
                .map(any -> List.of(Section.of(editor, ParamPaths.timeline(editor.document()))
                        .only(List.of(param)))));
        timelineSettings
                .getChildren()
                .add(ParamControls.typed(
                        sheet.groupsProperty().get().get(0).rows().get(0), label));
    }
}
