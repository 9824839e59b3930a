package facet.app.feature.animation.timeline;

import facet.app.session.Editor;
import facet.app.session.transport.Transport;
import facet.app.ui.widget.ThemeColors;
import facet.app.ui.widget.Views;
import facet.model.base.Labels;
import facet.model.param.VectorType;
import facet.model.param.key.Track;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.geometry.Point2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Rectangle;

/** The picture of the dope sheet or of the curves. The playhead and the selecting box lie over the canvas, so playing draws nothing again. */
final class DopeSheet extends Pane {
    /** The least that a fitted sheet shows before anything moves, in seconds. */
    private static final double LEAST_SPAN = 4;
    /** The width of the switches of the three axes. */
    private static final double AXES = 58;

    private final DopeSheetViewModel model;
    private final CurveViewModel curves;
    private final Transport transport;
    private final ReadOnlyDoubleProperty time;
    private final ObjectProperty<DopeSheetLayout> view =
            new SimpleObjectProperty<>(new DopeSheetLayout(0, 0, 0, LEAST_SPAN, 0));
    private final Canvas canvas = new Canvas();
    private final ThemeColors colors = new ThemeColors(this::repaint);
    private final Rectangle playhead = new Rectangle(1.5, 0);
    private final Label flag = Views.label("", "playhead-flag");
    private final Rectangle box = new Rectangle();
    private final ScrollBar bar = new ScrollBar();
    private final Label note = Views.label("", "empty-note");
    private final HBox axes = new HBox();
    private boolean stale = true;

    DopeSheet(Editor editor, DopeSheetViewModel model, CurveViewModel curves, Transport transport) {
        this.curves = curves;
        this.model = model;
        this.transport = transport;
        this.time = editor.timeProperty();
        setId("dope-sheet");
        setAccessibleText("Dope sheet");
        setMinSize(0, 0);
        playhead.getStyleClass().add("playhead");
        box.getStyleClass().add("select-box");
        bar.setOrientation(Orientation.VERTICAL);
        bar.setUnitIncrement(DopeSheetLayout.LANE);
        getChildren().addAll(colors, canvas, note, playhead, flag, box, bar, axes);
        getChildren().forEach(child -> {
            child.setManaged(false);
            child.setMouseTransparent(!child.equals(bar) && !child.equals(axes));
        });
        addAxes();
        bar.valueProperty()
                .addListener((property, before, after) -> view.set(
                        view.get().scrolledTo(after.doubleValue(), model.lanes().size())));
        // An edit may change the length or the rate and no lane.
        editor.historyProperty().addListener((property, before, after) -> {
            if (!after.isAtStepOf(before)) {
                repaint();
            }
        });
        List.of(
                        view,
                        model.lanesProperty(),
                        model.selectionProperty(),
                        model.onlySelectedProperty(),
                        curves.showsProperty(),
                        curves.curvesProperty(),
                        curves.scaleProperty())
                .forEach(source -> source.addListener((property, before, after) -> repaint()));
        time.addListener((property, before, after) -> followTime());
        editor.onOpen(this::fit);
        fit();
    }

    ObjectProperty<DopeSheetLayout> viewProperty() {
        return view;
    }

    /** The curves as they lie now; empty while the rows of keys show. */
    Optional<CurveArea> curveArea() {
        return Optional.of(new CurveArea(
                        curves.curves(),
                        curves,
                        view.get(),
                        curves.scaleProperty().get()))
                .filter(any -> curves.showsProperty().get());
    }

    /** Shows all that plays, and room for more. */
    void fit() {
        curves.fit();
        double last = model.lanes().stream()
                .flatMap(lane -> lane.tracks().values().stream())
                .mapToDouble(Track::end)
                .max()
                .orElse(0);
        double end = Math.max(time.get(), Math.max(last, transport.length()));
        boolean begun = model.lanes().stream()
                .anyMatch(lane -> !lane.spans().isEmpty()
                        || lane.tracks().values().stream()
                                .anyMatch(track -> track.keys().size() > 1));
        view.set(view.get().showing(0, Math.max(begun ? 1 : LEAST_SPAN, 1.2 * end)));
    }

    /** One of no size is not drawn. */
    void showBox(Point2D from, Point2D to) {
        box.setVisible(!from.equals(to));
        box.setX(Math.min(from.getX(), to.getX()));
        box.setY(Math.min(from.getY(), to.getY()));
        box.setWidth(Math.abs(from.getX() - to.getX()));
        box.setHeight(Math.abs(from.getY() - to.getY()));
    }

    @Override
    protected void layoutChildren() {
        int lanes = model.lanes().size();
        DopeSheetLayout now =
                view.get().sized(getWidth(), getHeight()).scrolledTo(view.get().scroll(), lanes);
        view.set(now);
        if (stale) {
            stale = false;
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            setClip(new Rectangle(getWidth(), getHeight()));
            new DopeSheetPainter(
                            new SheetPen(canvas.getGraphicsContext2D(), colors),
                            now,
                            model.selectionProperty().get(),
                            curveArea())
                    .paint(model.lanes(), model.grid(), transport.length());
            double below = getHeight() - DopeSheetLayout.RULER;
            // Beside curves, it moves only the names.
            bar.resizeRelocate(curves.showsProperty().get() ? 0 : getWidth() - 8, DopeSheetLayout.RULER, 8, below);
            bar.setVisible(now.mostScroll(lanes) > 0);
            bar.setMax(now.mostScroll(lanes));
            bar.setVisibleAmount(now.mostScroll(lanes) * below / Math.max(1, lanes * DopeSheetLayout.LANE));
            bar.setBlockIncrement(below);
            bar.setValue(now.scroll());
            axes.resizeRelocate(DopeSheetLayout.NAMES - AXES - 4, 2, AXES, DopeSheetLayout.RULER - 5);
            note.setVisible(lanes == 0
                    || (curves.showsProperty().get() && curves.curves().isEmpty()));
            note.setText(
                    lanes > 0
                            ? "Only numbers have curves. Click another name, or switch an axis on."
                            : model.onlySelectedProperty().get()
                                    ? "The selected objects have no keys."
                                    : "Click the diamond beside any value to give it a key.\nThen choose another time above, and change the value.");
            note.resizeRelocate(
                    DopeSheetLayout.NAMES, DopeSheetLayout.RULER, getWidth() - DopeSheetLayout.NAMES, below);
            placePlayhead();
        }
    }

    private void addAxes() {
        axes.setId("curve-axes");
        axes.visibleProperty().bind(curves.showsProperty());

        for (int axis = 0; axis < 3; axis++) {
            String name = VectorType.XYZ.get(axis);
            ToggleButton button = new ToggleButton(Labels.capitalized(name));
            button.getStyleClass().setAll("curve-axis", "axis-" + name);
            button.setFocusTraversable(false);
            button.selectedProperty().bindBidirectional(curves.axisProperty(axis));
            Views.explain(button, "Show the curves of " + name + " and of " + KeyCurve.TURNS.get(axis));
            axes.getChildren().add(button);
        }
    }

    /** At the next pulse, however many things change before it. */
    private void repaint() {
        stale = true;
        requestLayout();
    }

    /** Turns the page when the playhead leaves it, unless the pointer is what leads it. */
    private void followTime() {
        DopeSheetLayout now = view.get();
        if (!isPressed() && (time.get() < now.start() || time.get() > now.start() + now.span())) {
            view.set(now.showing(time.get() - now.span() / 10, now.span()));
        }
        if (getScene() != null) {
            placePlayhead();
        } else {
            repaint();
        }
    }

    private void placePlayhead() {
        double x = Math.rint(view.get().xOf(time.get()));
        playhead.setHeight(getHeight());
        playhead.setTranslateX(x - 0.25);
        flag.setText(Long.toString(model.grid().nearest(time.get())));
        double wide = 10 + 7 * flag.getText().length();
        flag.resize(wide, 15);
        flag.setTranslateX(x - Math.floor(wide / 2));
        playhead.setVisible(x >= DopeSheetLayout.NAMES);
        flag.setVisible(x >= DopeSheetLayout.NAMES);
    }
}
