package facet.app.feature.animation.timeline;

import facet.app.session.transport.Transport;
import facet.app.ui.action.ActionControls;
import facet.app.ui.action.Actions;
import facet.model.document.KeySelection;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.control.ContextMenu;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** What the pointer and the keys do on the dope sheet. */
final class DopeSheetInput {
    /** How near a key a press must be, and how far it must move to be a drag, in layout pixels. */
    private static final double REACH = 7;

    private static final double SLACK = 3;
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
    private Consumer<MouseEvent> drag = event -> {};
    private Runnable click = () -> {};
    private Optional<Runnable> cancel = Optional.empty();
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
        sheet.setOnMousePressed(this::press);
        sheet.setOnMouseDragged(event -> {
            dragged |= pressedAt.distance(event.getX(), event.getY()) > SLACK;
            if (dragged) {
                drag.accept(event);
            }
        });
        sheet.setOnMouseReleased(event -> {
            if (!dragged) {
                click.run();
            }
            finish();
        });
        sheet.setOnMouseMoved(event -> sheet.setCursor(keyAt(event).isPresent() ? Cursor.H_RESIZE : Cursor.DEFAULT));
        sheet.setOnContextMenuRequested(event -> menu.show(sheet, event.getScreenX(), event.getScreenY()));
        sheet.setOnScroll(this::scroll);
        sheet.setOnZoom(event -> view.set(view.get().zoomed(1 / event.getZoomFactor(), event.getX())));
        sheet.setOnKeyPressed(this::type);
    }

    private void finish() {
        drag = event -> {};
        click = () -> {};
        cancel = Optional.empty();
        sheet.showBox(Point2D.ZERO, Point2D.ZERO);
    }

    private void press(MouseEvent event) {
        menu.hide();
        sheet.requestFocus();
        finish();
        pressedAt = new Point2D(event.getX(), event.getY());
        dragged = false;
        DopeSheetLayout began = view.get();
        if (event.getButton() == MouseButton.MIDDLE) {
            drag = to -> view.set(began.showing(
                            began.start() - (to.getX() - pressedAt.getX()) / began.pixelsPerSecond(), began.span())
                    .scrolledTo(
                            began.scroll() - to.getY() + pressedAt.getY(),
                            model.lanes().size()));
        } else if (event.getButton() == MouseButton.SECONDARY) {
            laneAt(event)
                    .map(lane -> event.getX() < DopeSheetLayout.NAMES ? lane.keys() : keysAt(event))
                    .filter(keys -> !selection.get().hasAll(keys))
                    .ifPresent(selection::set);
        } else if (event.getX() < DopeSheetLayout.NAMES) {
            laneAt(event).ifPresent(lane -> pressName(lane, event));
        } else if (event.getY() < DopeSheetLayout.RULER) {
            drag = to ->
                    transport.goTo(frameAt(Math.max(DopeSheetLayout.NAMES, Math.min(sheet.getWidth(), to.getX()))));
            drag.accept(event);
        } else if (event.getClickCount() == 2 && !event.isShiftDown()) {
            keyAt(event)
                    .ifPresentOrElse(
                            transport::goTo,
                            () -> laneAt(event).ifPresent(lane -> model.addKey(lane, frameAt(event.getX()))));
        } else {
            keyAt(event).ifPresentOrElse(time -> pressKey(time, event), () -> pressEmpty(event));
        }
    }

    private void pressName(Lane lane, MouseEvent event) {
        if (event.getX() > DopeSheetLayout.NAMES - DopeSheetLayout.SWITCH
                && !lane.tracks().isEmpty()) {
            model.toggleRepeat(lane);
        } else if (lane.isHeading() && (event.getX() < DopeSheetLayout.LANE || event.getClickCount() == 2)) {
            model.fold(lane);
        } else if (event.isShiftDown()) {
            selection.set(selection.get().plus(lane.keys()));
        } else {
            selection.set(lane.keys());
            model.showOwner(lane);
        }
    }

    /** A press keeps the others selected, so that they can be dragged together; a click leaves only this one. */
    private void pressKey(double time, MouseEvent event) {
        KeySelection hit = keysAt(event);
        KeySelection before = selection.get();
        boolean adds = event.isShiftDown();
        if (before.hasAll(hit)) {
            click = () -> selection.set(adds ? before.minus(hit) : hit);
        } else {
            selection.set(adds ? before.plus(hit) : hit);
        }
        DopeSheetViewModel.Shift shift = model.new Shift(event.isShortcutDown());
        double grip = view.get().xOf(time) - event.getX();
        drag = to -> shift.to(frameAt(to.getX() + grip) - time);
        cancel = Optional.of(() -> shift.to(0));
    }

    private void pressEmpty(MouseEvent event) {
        KeySelection before = selection.get();
        KeySelection kept = event.isShiftDown() ? before : KeySelection.NONE;
        int anchor = view.get().laneAt(event.getY());
        selection.set(kept);
        cancel = Optional.of(() -> selection.set(before));
        drag = moved -> {
            DopeSheetLayout now = view.get();
            Point2D to = new Point2D(
                    Math.max(DopeSheetLayout.NAMES, moved.getX()),
                    Math.max(DopeSheetLayout.RULER, Math.min(sheet.getHeight(), moved.getY())));
            int end = Math.min(model.lanes().size(), Math.max(anchor, now.laneAt(to.getY())) + 1);
            int first = Math.min(end, Math.min(anchor, now.laneAt(to.getY())));
            sheet.showBox(pressedAt, to);
            selection.set(kept.plus(model.keysIn(
                    model.lanes().subList(first, end),
                    now.timeAt(Math.min(pressedAt.getX(), to.getX())),
                    now.timeAt(Math.max(pressedAt.getX(), to.getX())))));
        };
    }

    private void scroll(ScrollEvent event) {
        DopeSheetLayout now = view.get();
        if (event.isShortcutDown() || event.getY() < DopeSheetLayout.RULER) {
            view.set(now.zoomed(Math.exp(-event.getDeltaY() / 200), Math.max(now.xOf(now.start()), event.getX())));
        } else {
            // Some systems turn Shift and the wheel into a sideways scroll, and some do not.
            double sideways = event.getDeltaX() + (event.isShiftDown() ? event.getDeltaY() : 0);
            view.set(now.showing(now.start() - sideways / now.pixelsPerSecond(), now.span())
                    .scrolledTo(
                            now.scroll() - (event.isShiftDown() ? 0 : event.getDeltaY()),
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
            cancel.orElse(() -> selection.set(KeySelection.NONE)).run();
            finish();
        } else if (!keys.equals("Ctrl+X")) {
            return;
        }
        event.consume();
    }

    private double frameAt(double x) {
        return model.grid().snap(view.get().timeAt(x));
    }

    private Optional<Lane> laneAt(MouseEvent event) {
        int at = view.get().laneAt(event.getY());
        return event.getY() < DopeSheetLayout.RULER || at >= model.lanes().size()
                ? Optional.empty()
                : Optional.of(model.lanes().get(at));
    }

    /** The time of the key under the pointer. */
    private Optional<Double> keyAt(MouseEvent event) {
        return laneAt(event)
                .filter(any -> event.getX() >= DopeSheetLayout.NAMES)
                .flatMap(lane -> lane.keyNear(
                        view.get().timeAt(event.getX()), REACH / view.get().pixelsPerSecond()));
    }

    /** On a heading, those of all its tracks at that time. */
    private KeySelection keysAt(MouseEvent event) {
        return keyAt(event)
                .flatMap(time -> laneAt(event).map(lane -> KeySelection.within(lane.tracks(), time, time)))
                .orElse(KeySelection.NONE);
    }
}
