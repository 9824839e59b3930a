package facet.app.viewport;

import facet.app.session.Session;
import facet.app.ui.action.Actions;
import facet.app.ui.widget.Views;
import facet.app.viewport.tool.ToolBox;
import facet.app.viewport.tool.ViewportSnapshot;
import facet.model.base.Labels;
import facet.model.base.Lists;
import facet.model.base.Monitor;
import facet.model.camera.StandardView;
import facet.model.math.Side;
import facet.model.param.Param;
import facet.model.param.ParamValues;
import facet.model.param.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Rectangle;

/**
 * The front, side and top views, in a column beside the main one. They are built when they first show, and have a thread
 * and pictures only while they do.
 */
public final class SideViews {
    private static final String PART = "sideViews";
    private static final Param<Boolean> SHOWN = Param.bool("shown", false);
    private static final Param<Double> SPLIT = Param.number("split", 0.6, 0.1, 0.9);
    private static final Schema SETTINGS = Schema.of(PART, "Side views", SHOWN, SPLIT);

    /** From the top down, the side of the scene that each first looks at. */
    private static final List<Side> SIDES = List.of(Side.POS_Z, Side.POS_X, Side.POS_Y);

    private final Session session;
    private final ToolBox tools;
    private final Actions actions;
    private final BorderPane frame;
    private final ViewPane main;
    private final List<ViewPane> panes = new ArrayList<>();
    private final List<Consumer<ViewPane>> furnishers = new ArrayList<>();
    private final BooleanProperty shown = new SimpleBooleanProperty();
    private final ReadOnlyObjectWrapper<ViewPane> active;
    private final SplitPane column = new SplitPane();
    private final SplitPane row = new SplitPane();
    private ParamValues settings;
    private boolean covered;
    private List<PixelBridge> bridges = List.of();
    private Optional<SideDrawing> drawing = Optional.empty();

    /** @param frame has the main view in its centre */
    SideViews(Session session, ToolBox tools, Actions actions, BorderPane frame, ViewPane main) {
        this.session = session;
        this.tools = tools;
        this.actions = actions;
        this.frame = frame;
        this.main = main;
        this.active = new ReadOnlyObjectWrapper<>(main);
        this.settings = session.preferences()
                .get(PART, json -> SETTINGS.defaults().withJson(json, Monitor.NONE))
                .orElseGet(SETTINGS::defaults);
        row.setId("side-views");
        column.setOrientation(Orientation.VERTICAL);
        followPointer(main);
        shown.addListener((property, before, after) -> {
            arrange();
            remember();
        });
        shown.set(settings.get(SHOWN));
    }

    /** It is kept between runs. */
    public BooleanProperty shownProperty() {
        return shown;
    }

    /** The view that the pointer is over, and else the main one. */
    public ReadOnlyObjectProperty<ViewPane> activeProperty() {
        return active.getReadOnlyProperty();
    }

    /** Front, side and top; none until they have shown. */
    public List<ViewPane> panes() {
        return List.copyOf(panes);
    }

    /** Those of the {@link #panes}, while they show. */
    public List<PixelBridge> bridges() {
        return bridges;
    }

    /** Lets a feature add its layers to each side view, now or when those are built. */
    public void furnish(Consumer<ViewPane> furnisher) {
        furnishers.add(furnisher);
        panes.forEach(furnisher);
    }

    /** Frames the view under the pointer, or all of them if it is over none. */
    public void frame(boolean selectionFirst) {
        if (active.get().stack().isHover()) {
            active.get().view().frameAlone(selectionFirst);
        } else {
            main.view().frame(selectionFirst);
        }
    }

    /** While something else has the viewport, they are closed. */
    void setCovered(boolean wanted) {
        covered = wanted;
        arrange();
    }

    void close() {
        remember();
        drawing.ifPresent(open -> open.stop().run());
    }

    private void arrange() {
        boolean wanted = shown.get() && !covered;
        if (wanted == drawing.isPresent()) {
            return;
        }
        boolean focused = frame.getCenter().isFocusWithin();
        if (wanted) {
            open();
        } else {
            shut();
        }
        if (focused) {
            // A split pane takes in its items only once it has a skin.
            frame.applyCss();
            main.picture().requestFocus();
        }
    }

    private void open() {
        if (panes.isEmpty()) {
            SIDES.forEach(side -> panes.add(build(side)));
            panes.forEach(pane -> column.getItems().add(pane.stack()));
            column.setDividerPositions(1 / 3.0, 2 / 3.0);
            furnishers.forEach(panes::forEach);
        }
        bridges = panes.stream().map(this::bridgeIn).toList();
        SideDrawing opened = new SideDrawing(bridges, view -> panes.get(view).equals(active.get()), session.log());
        drawing = Optional.of(opened);
        main.view().lead(panes.stream().map(ViewPane::view).toList());
        panes.forEach(pane -> pane.view().showOn((request, budget) -> opened.show(panes.indexOf(pane), request)));
        frame.setCenter(row);
        row.getItems().setAll(main.stack(), column);
        row.setDividerPositions(settings.get(SPLIT));
    }

    private void shut() {
        remember();
        session.threads().workers().execute(drawing.orElseThrow().stop());
        drawing = Optional.empty();
        bridges = List.of();
        for (ViewPane pane : panes) {
            pane.pointer().cancel();
            pane.pointer().leave();
            pane.picture().getChildren().clear();
            pane.view().showOn((request, budget) -> {});
        }
        main.view().lead(List.of());
        active.set(main);
        row.getItems().clear();
        frame.setCenter(main.stack());
    }

    private void remember() {
        settings = settings.with(SHOWN, shown.get());
        if (row.getWidth() > 0 && !row.getDividers().isEmpty()) {
            settings = settings.with(SPLIT, SPLIT.type().range().orElseThrow().clamp(row.getDividerPositions()[0]));
        }
        if (!panes.isEmpty()) {
            session.preferences().put(PART, settings.toJson());
        }
    }

    private ViewPane build(Side side) {
        ViewportViewModel view = new ViewportViewModel(main.view(), StandardView.facing(side));
        PointerViewModel pointer = new PointerViewModel(session, tools, view);
        Pane picture = Views.styled(new Pane(), "picture");
        picture.setFocusTraversable(true);
        picture.cursorProperty().bind(main.picture().cursorProperty());
        new ViewportInput(picture, pointer, () -> actions.get("help.commands").run());
        ButtonBindings.attach(picture, view);

        Button label = Views.styled(new Button(), "view-label");
        label.setFocusTraversable(false);
        label.setTooltip(new Tooltip("Click to look from the opposite side"));
        label.textProperty()
                .bind(view.snapshotProperty()
                        .map(now ->
                                Labels.label(StandardView.facing(facedIn(now)).name())));
        label.setOnAction(any ->
                view.moveCamera(StandardView.facing(facedIn(view.snapshot()).opposite())::turn));
        picture.accessibleTextProperty().bind(label.textProperty().concat(" view"));
        StackPane.setAlignment(label, Pos.TOP_LEFT);

        StackPane stack = new StackPane(picture, new HandlesView(pointer.handlesProperty()), label);
        stack.setMinSize(0, 0);
        stack.layoutBoundsProperty().subscribe(box -> stack.setClip(new Rectangle(box.getWidth(), box.getHeight())));
        ViewPane pane = new ViewPane(view, pointer, picture, stack);
        pane.followSize();
        followPointer(pane);
        return pane;
    }

    private static Side facedIn(ViewportSnapshot snapshot) {
        return Side.nearest(snapshot.camera().forward()).opposite();
    }

    /** The keys go along from view to view, so that Space and the arrows work without a click, which would use the tool. */
    private void followPointer(ViewPane pane) {
        pane.stack().addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            active.set(pane);
            if (drawing.isPresent()
                    && Lists.append(panes, main).stream()
                            .anyMatch(other -> other.picture().isFocused())) {
                pane.picture().requestFocus();
            }
        });
        // A drag that leaves its view still belongs to it.
        pane.stack().addEventHandler(MouseEvent.MOUSE_EXITED, event -> {
            if (!event.isPrimaryButtonDown() && !event.isMiddleButtonDown() && !event.isSecondaryButtonDown()) {
                active.set(main);
            }
        });
    }

    private PixelBridge bridgeIn(ViewPane pane) {
        ImageView image = new ImageView();
        image.setManaged(false);
        image.fitWidthProperty().bind(pane.picture().widthProperty());
        image.fitHeightProperty().bind(pane.picture().heightProperty());
        pane.picture().getChildren().add(image);
        return new PixelBridge(image, session.log());
    }
}
