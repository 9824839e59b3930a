package facet.app.feature.animation.timeline;

import facet.app.session.transport.Transport;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.model.document.KeySelection;
import facet.model.history.Gesture;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** What the pointer and the keys do on the dope sheet and among the curves. */
final class DopeSheetInput {
    /** While the sheet has the focus, these act on keys and not on the scene. */
    private static final Map<String, String> KEYS = Map.ofEntries(
            Map.entry("Delete", "key.delete"),
            Map.entry("Backspace", "key.delete"),
            Map.entry("Ctrl+A", "key.selectAll"),
            Map.entry("Ctrl+C", "key.remember"),
            Map.entry("Ctrl+V", "key.paste"),
            Map.entry("Ctrl+D", "key.copy"),
            Map.entry("Space", "time.play"),
            Map.entry("Left", "time.back"),
            Map.entry("Right", "time.step"),
            Map.entry("Down", "key.previous"),
            Map.entry("Up", "key.next"),
            Map.entry("Home", "time.rewind"),
            Map.entry("End", "time.end"));

    private final DopeSheet sheet;
    private final DopeSheetViewModel model;
    private final Transport transport;
    private final Actions actions;
    private final ObjectProperty<DopeSheetLayout> view;
    private final ObjectProperty<KeySelection> selection;
    private final ContextMenu menu = new ContextMenu();
    private SheetDrag drag = SheetDrag.NONE;
    private Point2D pressedAt = Point2D.ZERO;
    private boolean dragged;

    DopeSheetInput(DopeSheet sheet, DopeSheetViewModel model, Transport transport, Actions actions) {
        this.sheet = sheet;
        this.model = model;
        this.transport = transport;
        this.actions = actions;
        this.view = sheet.viewProperty();
        this.selection = model.selectionProperty();
    }

    void attach() {
        TimelineFeature.KEY_MENU.forEach(id -> menu.getItems().add(ActionControls.menuItem(id, actions)));
        sheet.setOnMousePressed(event -> {
            menu.hide();
            sheet.requestFocus();
            finish();
            pressedAt = pointOf(event);
            dragged = false;
            drag = press(event);
        });
        sheet.setOnMouseDragged(event -> {
            dragged |= pressedAt.distance(pointOf(event)) > SheetDrag.SLACK;
            if (dragged) {
                drag.move().accept(event);
            }
        });
        sheet.setOnMouseReleased(event -> {
            if (!dragged) {
                drag.click().run();
            }
            finish();
        });
        sheet.setOnMouseMoved(event -> sheet.setCursor(
                handleAt(event).isPresent()
                        ? Cursor.HAND
                        : keysAt(event)
                                .map(hit -> hit.curve().isPresent() ? Cursor.MOVE : Cursor.H_RESIZE)
                                .orElse(Cursor.DEFAULT)));
        sheet.setOnContextMenuRequested(event -> menu.show(sheet, event.getScreenX(), event.getScreenY()));
        sheet.setOnScroll(this::scroll);
        sheet.setOnZoom(event -> view.set(view.get().zoomed(1 / event.getZoomFactor(), event.getX())));
        sheet.setOnKeyPressed(this::type);
    }

    private void finish() {
        drag = SheetDrag.NONE;
        sheet.showBox(Point2D.ZERO, Point2D.ZERO);
    }

    private SheetDrag press(MouseEvent event) {
        boolean onNames = event.getX() < DopeSheetLayout.NAMES;
        if (event.getButton() == MouseButton.MIDDLE) {
            return pan();
        } else if (event.getButton() == MouseButton.SECONDARY) {
            (onNames
                            ? lanes().laneAt(event.getY()).map(Lane::keys)
                            : keysAt(event).map(KeyArea.Hit::keys))
                    .filter(keys -> !selection.get().hasAll(keys))
                    .ifPresent(selection::set);
        } else if (onNames) {
            lanes().laneAt(event.getY())
                    .ifPresentOrElse(
                            lane -> pressName(lane, event),
                            () -> sheet.curveArea()
                                    .ifPresent(area -> area.model().show(Set.of(), false)));
        } else if (event.getY() < DopeSheetLayout.RULER) {
            transport.goTo(frameAt(event.getX()));
            return SheetDrag.of(to ->
                    transport.goTo(frameAt(Math.max(DopeSheetLayout.NAMES, Math.min(sheet.getWidth(), to.getX())))));
        } else if (event.getClickCount() == 2
                && !event.isShiftDown()
                && handleAt(event).isEmpty()) {
            keysAt(event)
                    .ifPresentOrElse(
                            hit -> transport.goTo(hit.keys().start()),
                            () -> area().addKey(pressedAt, frameAt(event.getX())));
        } else {
            return handleAt(event)
                    .map(this::pressHandle)
                    .or(() -> keysAt(event).map(hit -> pressKey(hit, event)))
                    .orElseGet(() -> pressEmpty(event));
        }
        return SheetDrag.NONE;
    }

    private SheetDrag pan() {
        DopeSheetLayout began = view.get();
        Optional<CurveArea> curves = sheet.curveArea();
        return SheetDrag.of(to -> {
            Point2D moved = pointOf(to).subtract(pressedAt);
            view.set(began.showing(began.start() - moved.getX() / began.pixelsPerSecond(), began.span())
                    .scrolledTo(
                            began.scroll() - (curves.isPresent() ? 0 : moved.getY()),
                            model.lanes().size()));
            curves.ifPresent(area -> area.model()
                    .scaleProperty()
                    .set(new ValueScale(
                            area.scale().middle() + moved.getY() * area.scale().perPixel(began),
                            area.scale().span())));
        });
    }

    private void pressName(Lane lane, MouseEvent event) {
        if (event.getX() > DopeSheetLayout.NAMES - DopeSheetLayout.SWITCH
                && !lane.tracks().isEmpty()) {
            model.toggleRepeat(lane);
        } else if (lane.isHeading() && (event.getX() < DopeSheetLayout.LANE || event.getClickCount() == 2)) {
            model.fold(lane);
        } else {
            boolean adds = event.isShiftDown();
            sheet.curveArea()
                    .ifPresentOrElse(
                            area -> area.model().show(lane.tracks().keySet(), adds),
                            () -> selection.set(adds ? selection.get().plus(lane.keys()) : lane.keys()));
            if (!adds) {
                model.showOwner(lane);
            }
        }
    }

    /** A press keeps the others selected, so that they can be dragged together; a click leaves only this one. */
    private SheetDrag pressKey(KeyArea.Hit hit, MouseEvent event) {
        KeySelection keys = hit.keys();
        KeySelection before = selection.get();
        boolean adds = event.isShiftDown();
        KeySelection clicked = !adds ? keys : before.hasAll(keys) ? before.minus(keys) : before.plus(keys);
        selection.set(before.hasAll(keys) ? before : clicked);
        DopeSheetViewModel.Shift shift = model.new Shift(event.isShortcutDown());
        double time = keys.start();
        double x = view.get().xOf(time);
        Consumer<MouseEvent> move = to -> shift.to(frameAt(x + to.getX() - pressedAt.getX()) - time);
        if (hit.curve().isPresent()) {
            KeyCurve curve = hit.curve().get();
            CurveArea area = sheet.curveArea().orElseThrow();
            double value = curve.values().get(curve.track().lastBy(time));
            move = to -> {
                Point2D moved = movement(to);
                double wanted = area.roundValueAt(area.pointOf(time, value).getY() + moved.getY());
                shift.to(
                        moved.getX() == 0 ? 0 : frameAt(x + moved.getX()) - time,
                        curve.channel().name(),
                        moved.getY() == 0 ? 0 : Math.rint(1e6 * (wanted - value)) / 1e6);
            };
        }
        return new SheetDrag(move, () -> selection.set(clicked), Optional.of(() -> shift.to(0)));
    }

    private SheetDrag pressHandle(KeyCurve.Handle handle) {
        CurveArea area = sheet.curveArea().orElseThrow();
        Gesture gesture = new Gesture();
        return SheetDrag.of(to -> {
                    Point2D at = area.pointOf(handle.time(), handle.value()).add(movement(to));
                    area.model()
                            .move(
                                    handle,
                                    area.layout().timeAt(at.getX()),
                                    area.scale().valueAt(at.getY(), area.layout()),
                                    gesture);
                })
                .cancelledBy(() -> area.model().abandon(gesture));
    }

    /** Since the press, without a tremble either way. With Shift, only along the axis that it has gone farther on. */
    private Point2D movement(MouseEvent event) {
        Point2D moved = pointOf(event).subtract(pressedAt);
        double across = Math.abs(moved.getX());
        double down = Math.abs(moved.getY());
        return new Point2D(
                across < SheetDrag.SLACK || (event.isShiftDown() && across < down) ? 0 : moved.getX(),
                down < SheetDrag.SLACK || (event.isShiftDown() && down <= across) ? 0 : moved.getY());
    }

    private SheetDrag pressEmpty(MouseEvent event) {
        KeySelection before = selection.get();
        KeySelection kept = event.isShiftDown() ? before : KeySelection.NONE;
        double scrolled = view.get().scroll();
        selection.set(kept);
        return SheetDrag.of(moved -> {
                    Point2D from = pressedAt.add(0, scrolled - view.get().scroll());
                    Point2D to = new Point2D(
                            Math.max(DopeSheetLayout.NAMES, moved.getX()),
                            Math.max(DopeSheetLayout.RULER, Math.min(sheet.getHeight(), moved.getY())));
                    sheet.showBox(from, to);
                    selection.set(kept.plus(area().keysIn(from, to)));
                })
                .cancelledBy(() -> selection.set(before));
    }

    private void scroll(ScrollEvent event) {
        DopeSheetLayout now = view.get();
        double factor = Math.exp(-event.getDeltaY() / 200);
        if (event.isShortcutDown() || event.getY() < DopeSheetLayout.RULER) {
            view.set(now.zoomed(factor, Math.max(now.xOf(now.start()), event.getX())));
        } else {
            Optional<CurveArea> curves =
                    sheet.curveArea().filter(any -> event.getX() >= DopeSheetLayout.NAMES && !event.isShiftDown());
            curves.ifPresent(area -> area.model()
                    .scaleProperty()
                    .set(area.scale().zoomed(factor, area.scale().valueAt(event.getY(), now))));
            // Some systems turn Shift and the wheel into a sideways scroll, and some do not.
            double sideways = event.getDeltaX() + (event.isShiftDown() ? event.getDeltaY() : 0);
            view.set(now.showing(now.start() - sideways / now.pixelsPerSecond(), now.span())
                    .scrolledTo(
                            now.scroll() - (event.isShiftDown() || curves.isPresent() ? 0 : event.getDeltaY()),
                            model.lanes().size()));
        }
        event.consume();
    }

    private void type(KeyEvent event) {
        String keys = ActionControls.keysOf(event);
        if (KEYS.containsKey(keys)) {
            actions.get(KEYS.get(keys)).run();
        } else if (keys.equals("F")) {
            sheet.fit();
        } else if (keys.equals("Esc")) {
            drag.cancel().orElse(() -> selection.set(KeySelection.NONE)).run();
            finish();
        } else if (!keys.equals("Ctrl+X")) {
            return;
        }
        event.consume();
    }

    private double frameAt(double x) {
        return model.grid().snap(view.get().timeAt(x));
    }

    private LaneArea lanes() {
        return new LaneArea(model, view.get());
    }

    private KeyArea area() {
        return sheet.curveArea().<KeyArea>map(curves -> curves).orElseGet(this::lanes);
    }

    private Optional<KeyArea.Hit> keysAt(MouseEvent event) {
        return isInArea(event) ? area().keysAt(pointOf(event)) : Optional.empty();
    }

    private Optional<KeyCurve.Handle> handleAt(MouseEvent event) {
        return sheet.curveArea()
                .filter(any -> isInArea(event))
                .flatMap(area -> area.handleAt(pointOf(event), selection.get()));
    }

    private static boolean isInArea(MouseEvent event) {
        return event.getX() >= DopeSheetLayout.NAMES && event.getY() >= DopeSheetLayout.RULER;
    }

    private static Point2D pointOf(MouseEvent event) {
        return new Point2D(event.getX(), event.getY());
    }
}
