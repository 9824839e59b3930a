package facet.app.feature.animation.timeline;

import facet.model.command.animation.KeyCommands;
import facet.model.document.KeySelection;
import facet.model.history.Gesture;
import java.util.Optional;
import javafx.geometry.Point2D;

/** The rows of keys, as the pointer finds them. A heading stands for all its tracks. */
record LaneArea(DopeSheetViewModel model, DopeSheetLayout layout) implements KeyArea {
    Optional<Lane> laneAt(double y) {
        int at = layout.laneAt(y);
        return y < DopeSheetLayout.RULER || at >= model.lanes().size()
                ? Optional.empty()
                : Optional.of(model.lanes().get(at));
    }

    @Override
    public Optional<Hit> keysAt(Point2D point) {
        return laneAt(point.getY())
                .flatMap(lane -> lane.keyNear(layout.timeAt(point.getX()), SheetDrag.REACH / layout.pixelsPerSecond())
                        .map(time -> new Hit(KeySelection.within(lane.tracks(), time, time), Optional.empty())));
    }

    @Override
    public KeySelection keysIn(Point2D corner, Point2D opposite) {
        int end = Math.min(model.lanes().size(), layout.laneAt(Math.max(corner.getY(), opposite.getY())) + 1);
        int first = Math.min(end, layout.laneAt(Math.min(corner.getY(), opposite.getY())));
        return model.keysIn(
                model.lanes().subList(first, end),
                layout.timeAt(Math.min(corner.getX(), opposite.getX())),
                layout.timeAt(Math.max(corner.getX(), opposite.getX())));
    }

    @Override
    public void addKey(Point2D point, double time) {
        laneAt(point.getY())
                .ifPresent(lane -> model.addKey(lane.tracks().keySet(), time, KeyCommands.SET.line(), new Gesture()));
    }
}
