package facet.app.feature.look;

import facet.app.session.Session;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.sheet.DocumentSheets;
import facet.app.ui.sheet.SheetPanel;
import facet.app.ui.sheet.SheetView;
import facet.app.ui.widget.Views;
import facet.model.base.Labels;
import facet.model.look.SavedLook;
import facet.model.look.Sky;
import facet.model.param.ParamGroups;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Circle;

/** The stock looks and the engine, over the folded sheet of the document's own. */
public final class LookPanel {
    private static final int COLUMNS = 3;

    private final VBox root;

    public LookPanel(Session session, Actions actions) {
        SheetPanel sheet = new SheetPanel(
                "look", DocumentSheets.look(session.editor(), session.files()), SheetView.Headings.FOLDED);
        sheet.addButtons(button("look.load", actions), button("look.save", actions));
        VBox.setVgrow(sheet.root(), Priority.ALWAYS);
        root = new VBox(picker(actions), sheet.root());
        root.getStyleClass().add("panel");
    }

    public Parent root() {
        return root;
    }

    private static Node button(String action, Actions actions) {
        Button button = Views.styled(new Button(), "tool");
        button.setUserData(action);
        ActionControls.bindButtons(button, actions);
        return button;
    }

    private static Node picker(Actions actions) {
        GridPane grid = Views.styled(new GridPane(), "look-picker");
        for (int column = 0; column < COLUMNS; column++) {
            ColumnConstraints share = new ColumnConstraints();
            share.setPercentWidth(100.0 / COLUMNS);
            grid.getColumnConstraints().add(share);
        }
        for (int index = 0; index < SavedLook.STOCK.size(); index++) {
            String name = SavedLook.STOCK.get(index);
            ToggleButton button = new ToggleButton(
                    Labels.label(name), chipOf(SavedLook.stock(name).values()));
            button.setUserData(LookFeature.idOf(name));
            ActionControls.bindButtons(button, actions);
            button.setMinWidth(0);
            grid.add(button, index % COLUMNS, index / COLUMNS);
        }
        ToggleButton engine = Views.styled(new ToggleButton("Traced light"), "engine");
        engine.setUserData("look.traced");
        ActionControls.bindButtons(engine, actions);
        int taken = SavedLook.STOCK.size() % COLUMNS;
        grid.add(engine, taken, SavedLook.STOCK.size() / COLUMNS, COLUMNS - taken, 1);
        return grid;
    }

    /** The look's sky, from overhead down to the horizon. */
    private static Node chipOf(ParamGroups look) {
        Circle chip = new Circle(
                8,
                Views.downwards(
                        new Stop(0.15, Views.paint(look.get(Sky.ZENITH))),
                        new Stop(0.85, Views.paint(look.get(Sky.HORIZON)))));
        chip.getStyleClass().add("look-chip");
        return chip;
    }
}
