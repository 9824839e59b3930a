package facet.app.viewport;

import facet.app.session.Editor;
import facet.app.session.Session;
import facet.app.session.ViewNames;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.app.ui.sheet.ParamControls;
import facet.app.ui.sheet.RowViewModel;
import facet.app.ui.sheet.SheetViewModel;
import facet.app.ui.widget.FxmlView;
import facet.app.ui.widget.Modal;
import facet.app.ui.widget.SliderDrag;
import facet.app.ui.widget.Views;
import facet.app.viewport.tool.Gizmo;
import facet.app.viewport.tool.Tool;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.Tools;
import facet.app.viewport.tool.TransformOptions;
import facet.model.command.voxel.SculptCommands;
import facet.render.RenderLoop;
import facet.render.frame.ViewMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.binding.Bindings;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.fxml.FXML;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.control.ToggleButton;
import javafx.scene.image.ImageView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;

/** The picture, with the tools beside it and their options above it. It owns the render thread. */
public final class ViewportPanel extends FxmlView implements AutoCloseable {

    /** The id of the action that {@link #pausedProperty} stands behind. */
    public static final String PAUSE_TRACING = "view.pauseTracing";

    /** What a row of the tools' buttons needs at its full size, in layout pixels. */
    private static final double TOOL_HEIGHT = 32;
    /** A tool with more options than this has them over the picture, since the bar has no room. */
    private static final int OPTIONS_IN_BAR = 2;

    private final ToolBox tools;
    private final SideViews sides;
    private final Actions actions;
    private final PointerViewModel pointer;
    private final PixelBridge bridge;
    private final RenderLoop loop;
    private final BooleanProperty paused = new SimpleBooleanProperty();
    private final TraceProgress progress;

    @FXML
    private ScrollPane toolButtons;

    @FXML
    private FlowPane moreOptions;

    @FXML
    private Pane picture;

    @FXML
    private ImageView image;

    @FXML
    private StackPane stack;

    @FXML
    private Label failure;

    @FXML
    private Label toolName;

    @FXML
    private HBox toolOptions;

    @FXML
    private ToggleButton selectsFaces;

    @FXML
    private HBox placingSwitches;

    @FXML
    private ToggleButton localAxes;

    @FXML
    private ToggleButton flush;

    @FXML
    private HBox placingFields;

    @FXML
    private HBox voxelAids;

    @FXML
    private MenuButton viewMode;

    @FXML
    private ToggleButton focusPlane;

    @FXML
    private VBox sliceBox;

    @FXML
    private Slider sliceSlider;

    @FXML
    private Label sliceLayer;

    public ViewportPanel(Session session, ToolBox tools, ViewportViewModel model, Actions actions, Modal modal) {
        this.actions = actions;
        this.tools = tools;
        this.pointer = new PointerViewModel(session, tools, model);

        this.bridge = new PixelBridge(image, session.log());
        this.loop = new RenderLoop(bridge);

        new ViewportInput(picture, pointer, () -> actions.get("help.commands").run()).steerThrough(modal);
        AxisWidget axes = new AxisWidget(model);
        StackPane.setAlignment(axes, Pos.TOP_RIGHT);
        axes.translateYProperty()
                .bind(Bindings.when(moreOptions.visibleProperty())
                        .then(moreOptions.heightProperty())
                        .otherwise(0));
        stack.getChildren().addAll(1, List.of(new HandlesView(pointer.handlesProperty()), axes));
        paused.subscribe(loop::setPaused);
        progress = new TraceProgress(bridge, paused);
        StackPane.setAlignment(progress, Pos.BOTTOM_RIGHT);
        stack.getChildren().add(stack.getChildren().indexOf(sliceBox), progress);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(stack.widthProperty());
        clip.heightProperty().bind(stack.heightProperty());
        stack.getChildren().get(1).setClip(clip);
        stack.getChildren().add(1, new FrameGuide(model));
        model.framingProperty().bind(session.exports().framingProperty());
        failure.textProperty().bind(bridge.failureProperty());
        failure.visibleProperty().bind(bridge.failureProperty().isNotEmpty());
        image.fitWidthProperty().bind(picture.widthProperty());
        image.fitHeightProperty().bind(picture.heightProperty());
        ViewPane main = new ViewPane(model, pointer, picture, stack);
        main.followSize();
        this.sides = new SideViews(session, tools, actions, (BorderPane) root, main);
        showTool(session.editor());
        showSlice(new SliceViewModel(session.editor()));

        model.viewModeProperty().subscribe(view -> {
            viewMode.setText(ViewNames.label(view));
            viewMode.pseudoClassStateChanged(
                    PseudoClass.getPseudoClass("debugging"), view != ViewMode.FINAL && view != ViewMode.MODELLING);
        });
        model.showOn(loop::show);
    }

    /** Gives each tool a button, and ties all buttons to their actions, which must exist by now. */
    public void showTools(List<Tool> all) {
        toolButtons.setContent(new ToolStrip(all, tools));
        ActionControls.bindButtons(((BorderPane) root).getTop(), actions);
        ActionControls.bindButtons(toolButtons, actions);
        ActionControls.bindButtons(progress, actions);
        viewMode.getItems().setAll(ViewMenu.items(actions));
        stack.heightProperty()
                .subscribe(height -> root.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("low"), height.doubleValue() < TOOL_HEIGHT * ToolStrip.rows(all)));
    }

    /** The main view's. The side views have their own. */
    public PointerViewModel pointer() {
        return pointer;
    }

    public SideViews sides() {
        return sides;
    }

    /** The layer over the picture, for messages. */
    public StackPane stack() {
        return stack;
    }

    /** Shows the bare picture under one layer, with a bar of that layer's in place of the tools. Returns the way back. */
    public Runnable cover(Node layer, Node bar) {
        BorderPane frame = (BorderPane) root;
        Node top = frame.getTop();
        Node left = frame.getLeft();
        List<Node> layers = List.copyOf(stack.getChildren());
        sides.setCovered(true);
        frame.setTop(bar);
        frame.setLeft(null);
        stack.getChildren().retainAll(picture, failure);
        stack.getChildren().add(layer);
        return () -> {
            frame.setTop(top);
            frame.setLeft(left);
            stack.getChildren().remove(layer);
            stack.getChildren().remove(failure);
            stack.getChildren().addAll(layers.subList(1, layers.size()));
            sides.setCovered(false);
            frame.applyCss();
            focus();
        };
    }

    public PixelBridge bridge() {
        return bridge;
    }

    /** Has the driver time each pass, which costs a little. */
    public void setTiming(boolean wanted) {
        loop.setTiming(wanted);
    }

    /** Whether a still picture goes on to its full quality, which keeps a software driver busy for seconds. */
    public void setRefining(boolean wanted) {
        loop.setRefining(wanted);
    }

    /** While it is on, no light is traced. */
    public BooleanProperty pausedProperty() {
        return paused;
    }

    /** Empty until there is a context. */
    public String driver() {
        return loop.driver();
    }

    public void focus() {
        picture.requestFocus();
    }

    @Override
    public void close() {
        sides.close();
        loop.close();
    }

    private void showTool(Editor editor) {
        ObservableValue<Boolean> ofVoxels =
                editor.observe(document -> Gizmo.movesVoxels(document.selection(), Tools.MOVE));
        SheetViewModel options = SheetViewModel.of(tools.optionsProperty());
        SheetViewModel placing = SheetViewModel.of(tools.placingProperty());
        Map<RowViewModel<?>, Node> fields = new HashMap<>();
        Runnable show = () -> {
            Tool tool = tools.toolProperty().get();
            boolean shaped = tool.mode().isPresent();
            picture.setCursor(
                    tool.handlesObjects() || tool.showsPivots() || tool == Tools.PICK
                            ? Cursor.DEFAULT
                            : Cursor.CROSSHAIR);
            Views.show(selectsFaces, tool == Tools.SELECT);
            Views.show(focusPlane, tool == Tools.FOCUS);
            boolean voxels = ofVoxels.getValue();
            Views.show(placingSwitches, tool.arranges() && !(voxels && tool == Tools.MOVE));
            Views.show(localAxes, !voxels);
            Views.show(flush, !voxels && tool == Tools.MOVE);
            Views.show(placingFields, tool.arranges());
            Views.show(voxelAids, tool.arranges() ? voxels && tool != Tools.MOVE : !tool.showsPivots());
            placingFields
                    .getChildren()
                    .setAll(placing.groupsProperty().get().stream()
                            .flatMap(group -> group.rows().stream())
                            .filter(row ->
                                    TransformOptions.fieldsOf(tool, voxels).contains(row.param()))
                            .map(row -> fields.computeIfAbsent(row, ParamControls::compact))
                            .toList());
            // A sculpting brush is chosen in the strip, as a shape is.
            List<Node> shown = options.groupsProperty().get().stream()
                    .flatMap(group -> group.rows().stream())
                    .filter(row -> (shaped || tool.options().isPresent())
                            && !row.param().equals(SculptCommands.BRUSH))
                    .map(ParamControls::compact)
                    .toList();
            toolOptions.getChildren().setAll(shown.size() > OPTIONS_IN_BAR ? List.of() : shown);
            moreOptions.getChildren().setAll(shown.size() > OPTIONS_IN_BAR ? shown : List.of());
            Views.show(toolOptions, !toolOptions.getChildren().isEmpty());
            Views.show(moreOptions, !moreOptions.getChildren().isEmpty());
        };
        tools.settings().forEach(setting -> setting.subscribe(any -> toolName.setText(nameOfTool())));
        options.groupsProperty().addListener((property, before, after) -> show.run());
        ofVoxels.addListener((property, before, after) -> show.run());
        tools.toolProperty().subscribe(tool -> show.run());
    }

    private String nameOfTool() {
        Tool tool = tools.toolProperty().get();
        if (tool == Tools.SCULPT) {
            return tool.label() + " · "
                    + tools.optionsProperty().get().get(SculptCommands.BRUSH).label();
        }
        return tool.mode().isPresent()
                ? tool.label() + " · " + tools.shapeProperty().get().label()
                : tool.label();
    }

    private void showSlice(SliceViewModel slice) {
        SliderDrag drag =
                new SliderDrag(sliceSlider, (value, gesture) -> slice.moveTo((int) Math.round(value), gesture));
        slice.spanProperty().subscribe(span -> {
            sliceBox.setVisible(span.isPresent());
            span.ifPresent(layers -> {
                drag.show(layers.first(), layers.last(), layers.layer());
                sliceLayer.setText(Integer.toString(layers.layer()));
            });
        });
    }
}
