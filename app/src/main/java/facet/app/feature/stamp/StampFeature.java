package facet.app.feature.stamp;

import facet.app.studio.Feature;
import facet.app.studio.Studio;
import facet.app.ui.action.Action;
import facet.app.ui.action.Actions;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolBox;
import facet.model.command.scene.Placing;
import facet.model.command.stamp.ScatterCommand;
import facet.model.command.stamp.Stamping;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.Pane;

/** The tools that set things down: Stamp, Scatter, the generator brush and Text, with their shelf. */
public final class StampFeature implements Feature {
    private static final ScatterTool SCATTER = new ScatterTool();

    /** In the order of their buttons. */
    public static final List<Tool> TOOLS = List.of(new StampTool(), SCATTER, new GeneratorTool(), new TextTool());

    @Override
    public void install(Studio studio) {
        Actions actions = studio.actions();
        ToolBox tools = studio.tools();
        ShelfViewModel shelf = new ShelfViewModel(studio.session(), tools);
        StampForms forms = new StampForms(studio, shelf);
        actions.add(turning(tools, "stamp.turnLeft", "left", 1).keys("Shift+Q"));
        actions.add(turning(tools, "stamp.turnRight", "right", -1).keys("Shift+E"));
        actions.add(Action.of(
                        ScatterCommand.SCATTER.id(),
                        "Scatter over a model…",
                        "Scatters what is chosen on the shelf over a whole model, or over its selection",
                        () -> {
                            tools.toolProperty().set(SCATTER);
                            forms.scatter();
                        })
                .when(studio.editor()
                        .observe(document -> !document.models().isEmpty()
                                || document.allNodes()
                                        .anyMatch(node -> node.mesh().isPresent())))
                .menu("Model", 250));
        actions.add(Action.of(
                        "stamp.tune",
                        "Tune the generator brush…",
                        "Changes the colours and the shape of what it grows",
                        forms::tune)
                .when(tools.toolProperty().map(GeneratorTool.class::isInstance))
                .menu("Tools", 260));

        // Most sessions never take one of these tools up, so the shelf is built when the first is.
        Pane layers = studio.viewport().stack();
        tools.toolProperty().addListener(new ChangeListener<>() {
            @Override
            public void changed(ObservableValue<? extends Tool> property, Tool before, Tool after) {
                if (after instanceof PlacingTool) {
                    property.removeListener(this);
                    new StampShelf(shelf, actions, layers);
                }
            }
        });
    }

    private static Action turning(ToolBox tools, String id, String way, int turns) {
        ObjectProperty<ParamValues> options = tools.optionsProperty();
        return Action.of(
                        id,
                        "Turn the piece " + way,
                        "Gives the stamp, the text or the piece in hand a quarter turn",
                        () -> options.set(turned(options.get(), turns)))
                .when(options.map(values -> !turned(values, turns).equals(values)))
                .icon("mdi2r-rotate-" + way)
                .menu("Tools", 250);
    }

    /** A stamp counts quarter turns, and a piece of the catalogue degrees. Other tools' options stay as they are. */
    private static ParamValues turned(ParamValues options, int turns) {
        List<Param<?>> params = options.schema().params();
        if (params.contains(Stamping.TURNS)) {
            return options.with(Stamping.TURNS, Math.floorMod(options.get(Stamping.TURNS) + turns, 4));
        }
        return params.contains(Placing.TURN)
                ? options.with(Placing.TURN, (options.get(Placing.TURN) + 90 * turns + 720) % 360)
                : options;
    }
}
