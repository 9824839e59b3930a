package facet.app.feature.animation.timeline;

import facet.app.session.transport.FrameGrid;
import facet.app.ui.widget.ThemeColor;
import facet.model.base.Labels;
import facet.model.document.KeySelection;
import facet.model.document.TrackPlace;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;

/** Draws the dope sheet: only the lanes and times that show, and no more than one key to a few pixels. */
final class DopeSheetPainter {
    private final SheetPen pen;
    private final DopeSheetLayout layout;
    private final KeySelection selection;
    private final Optional<CurveArea> curves;
    /** The tracks whose names stand out. */
    private final Set<TrackPlace> chosen;

    /** @param curves what is drawn in place of the rows of keys, if anything */
    DopeSheetPainter(SheetPen pen, DopeSheetLayout layout, KeySelection selection, Optional<CurveArea> curves) {
        this.pen = pen;
        this.curves = curves;
        this.chosen = curves.map(area -> area.model().tracks())
                .orElse(selection.times().keySet());
        this.layout = layout;
        this.selection = selection;
    }

    /** @param length where playing ends, in seconds; 0 if it runs on */
    void paint(List<Lane> lanes, FrameGrid grid, double length) {

        pen.fill(ThemeColor.FIELD, 0, 0, layout.width(), layout.height());
        int first = Math.max(0, layout.laneAt(DopeSheetLayout.RULER));
        int end = Math.min(lanes.size(), layout.laneAt(layout.height()) + 1);
        IntStream.range(first, end)
                .filter(at -> curves.isEmpty() && lanes.get(at).isHeading())
                .forEach(at ->
                        pen.fill(ThemeColor.HEADING, 0, layout.topOf(at), layout.width(), DopeSheetLayout.LANE - 1));
        long stride = stride(grid, 56);
        frames(grid, stride).forEach(frame -> pen.fill(ThemeColor.STRIPE, xOf(grid, frame), 0, 1, layout.height()));
        if (length > 0) {
            double x = Math.max(0, Math.rint(layout.xOf(length)));
            pen.fill(ThemeColor.BEYOND, x, 0, layout.width() - x, layout.height());
            pen.fill(ThemeColor.LINE, x, 0, 1, layout.height());
        }
        if (curves.isPresent()) {
            new CurvePainter(pen, curves.get(), selection).paint();
        } else {
            IntStream.range(first, end)
                    .forEach(
                            at -> content(lanes.get(at), Math.rint(layout.topOf(at)) + DopeSheetLayout.LANE / 2 - 0.5));
        }
        pen.fill(ThemeColor.PANEL, 0, 0, DopeSheetLayout.NAMES, layout.height());
        IntStream.range(first, end).forEach(at -> name(lanes.get(at), layout.topOf(at)));
        ruler(grid, stride, length);
        pen.fill(ThemeColor.LINE, DopeSheetLayout.NAMES - 1, 0, 1, layout.height());
    }

    /** The roundest count of frames that is at least some pixels wide: a whole share of a second, or round seconds. */
    private long stride(FrameGrid grid, double pixels) {
        return LongStream.concat(
                        LongStream.range(1, grid.fps()).filter(frames -> grid.fps() % frames == 0),
                        LongStream.of(1, 2, 5, 10, 30, 60, 120, 300, 600, 1800, 3600, 7200)
                                .map(seconds -> seconds * grid.fps()))
                .filter(frames -> frames * layout.pixelsPerSecond() / grid.fps() >= pixels)
                .findFirst()
                .orElse(21_600L * grid.fps());
    }

    private LongStream frames(FrameGrid grid, long stride) {
        long last = grid.reached(layout.timeAt(layout.width()));
        return LongStream.iterate(
                grid.reached(layout.start()) / stride * stride, frame -> frame <= last, frame -> frame + stride);
    }

    private double xOf(FrameGrid grid, long frame) {
        return Math.rint(layout.xOf(grid.timeOf((double) frame)));
    }

    private void ruler(FrameGrid grid, long stride, double length) {
        double foot = DopeSheetLayout.RULER;
        pen.fill(ThemeColor.PANEL, 0, 0, layout.width(), foot);
        pen.fill(ThemeColor.LINE, 0, foot - 1, layout.width(), 1);
        double from = Math.max(0, layout.xOf(0));
        pen.fill(ThemeColor.WASH, from, foot - 3, Math.min(layout.width(), layout.xOf(length)) - from, 2);
        frames(grid, stride(grid, 5)).forEach(frame -> pen.fill(ThemeColor.FAINT, xOf(grid, frame), foot - 4, 1, 3));
        frames(grid, stride).forEach(frame -> {
            boolean whole = frame % grid.fps() == 0;
            pen.fill(whole ? ThemeColor.MUTED : ThemeColor.FAINT, xOf(grid, frame), foot - 7, 1, 6);
            pen.text(
                    whole ? frame / grid.fps() + " s" : Long.toString(frame),
                    SheetPen.SMALL,
                    whole ? ThemeColor.TEXT : ThemeColor.MUTED,
                    TextAlignment.CENTER,
                    xOf(grid, frame),
                    8);
        });
        pen.fill(ThemeColor.PANEL, 0, 0, DopeSheetLayout.NAMES, foot - 1);
        if (!selection.isEmpty()) {
            pen.text(
                    Labels.count(selection.size(), "key") + " selected",
                    SheetPen.SMALL,
                    ThemeColor.MUTED,
                    TextAlignment.LEFT,
                    10,
                    foot / 2);
        }
    }

    private void name(Lane lane, double top) {
        double middle = top + DopeSheetLayout.LANE / 2;
        double edge = DopeSheetLayout.NAMES - DopeSheetLayout.SWITCH;
        boolean marked = lane.tracks().keySet().stream().anyMatch(chosen::contains);
        if (marked && curves.isPresent()) {
            pen.fill(ThemeColor.ACCENT, 12, top + 3, 2, DopeSheetLayout.LANE - 7);
        }
        if (lane.isHeading()) {
            pen.fill(ThemeColor.HEADING, 0, top, DopeSheetLayout.NAMES, DopeSheetLayout.LANE - 1);
            pen.icon(
                    lane.kind() == Lane.Kind.OPEN_HEADING ? "mdi2c-chevron-down" : "mdi2c-chevron-right",
                    ThemeColor.MUTED,
                    12,
                    middle);
        }
        Font font = lane.isHeading() ? SheetPen.BOLD : SheetPen.PLAIN;
        pen.text(
                shortened(lane.label(), font, edge - 24),
                font,
                lane.isHeading() || marked ? ThemeColor.TEXT : ThemeColor.MUTED,
                TextAlignment.LEFT,
                23,
                middle);
        if (!lane.tracks().isEmpty()) {
            pen.icon(
                    "mdi2r-repeat",
                    lane.repeats() ? ThemeColor.ACCENT : ThemeColor.FAINT,
                    edge + DopeSheetLayout.SWITCH / 2 - 1,
                    middle);
        }
    }

    private void content(Lane lane, double y) {
        for (int at = 0; at + 1 < lane.spans().size(); at++) {
            double left = Math.max(0, Math.rint(layout.xOf(lane.spans().get(at))));
            double wide =
                    Math.min(layout.width(), Math.rint(layout.xOf(lane.spans().get(at + 1)))) - left;
            if (wide > 0) {
                pen.bar(ThemeColor.FRAME, left, y - 7.5, Math.max(1, wide - 1), 15);
            }
            if (wide > 7 * Integer.toString(at + 1).length() + 3) {
                pen.text(
                        Integer.toString(at + 1),
                        SheetPen.SMALL,
                        ThemeColor.TEXT,
                        TextAlignment.CENTER,
                        left + wide / 2,
                        y);
            }
        }
        if (!lane.isHeading()) {
            lane.tracks().values().forEach(track -> runs(track, y));
        }
        for (boolean selected : new boolean[] {false, true}) {
            BitSet taken = new BitSet();
            lane.tracks().forEach((place, track) -> {
                for (Key key :
                        track.between(layout.timeAt(DopeSheetLayout.NAMES - 6), layout.timeAt(layout.width() + 6))) {
                    int x = (int) Math.max(0, Math.rint(layout.xOf(key.time())));
                    if (!taken.get(x / SheetPen.CROWD) && selection.has(place, key.time()) == selected) {
                        taken.set(x / SheetPen.CROWD);
                        if (lane.isHeading()) {
                            pen.mark(Ease.LINEAR, selected ? ThemeColor.KEY : ThemeColor.MUTED, x + 0.5, y, 4.5);
                        } else {
                            pen.mark(key, selected ? ThemeColor.KEY : ThemeColor.TEXT, x + 0.5, y, 6);
                        }
                    }
                }
            });
        }
    }

    /** A bar where the value changes, and a dotted line with a tick for each round where the track repeats. */
    private void runs(Track track, double y) {
        List<Key> keys = track.keys();
        for (int at = 0; at + 1 < keys.size(); at++) {
            double left = Math.max(0, layout.xOf(keys.get(at).time()));
            double wide = Math.min(layout.width(), layout.xOf(keys.get(at + 1).time())) - left;
            if (wide > 2 * SheetPen.CROWD) {
                boolean changes = keys.get(at).ease() != Ease.STEP
                        && !keys.get(at).value().equals(keys.get(at + 1).value());
                pen.fill(
                        changes ? ThemeColor.WASH : ThemeColor.LINE,
                        left,
                        y - (changes ? 2.5 : 0.5),
                        wide,
                        changes ? 5 : 1);
            }
        }
        double round = (track.end() - track.start()) * layout.pixelsPerSecond();
        if (track.repeats() && round > 0) {
            double end = layout.xOf(track.end());
            for (double x = Math.max(0, Math.rint(end)); x < layout.width(); x += 6) {
                pen.fill(ThemeColor.WASH, x, y - 0.5, 3, 1);
            }
            for (double x = (end < 0 ? end % round : end) + round; round > 8 && x < layout.width(); x += round) {
                pen.fill(ThemeColor.WASH, Math.rint(x), y - 3.5, 1, 7);
            }
        }
    }

    private static String shortened(String words, Font font, double room) {
        Text measure = new Text(words);
        measure.setFont(font);
        for (int kept = Math.min(40, words.length());
                kept > 0 && measure.getLayoutBounds().getWidth() > room;
                kept--) {
            measure.setText(words.substring(0, kept - 1) + "…");
        }
        return measure.getText();
    }
}
