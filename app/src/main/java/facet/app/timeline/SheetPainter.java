package facet.app.timeline;

import facet.app.play.FrameGrid;
import facet.app.widget.Pigment;
import facet.app.widget.Pigments;
import facet.model.base.Spelling;
import facet.model.document.KeySelection;
import facet.model.key.Ease;
import facet.model.key.Key;
import facet.model.key.Track;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.javafx.FontIcon;

/** Draws the dope sheet: only the lanes and times that show, and no more than one key to a few pixels. */
final class SheetPainter {
    private static final Font PLAIN = Font.font("Inter", 12);
    private static final Font BOLD = Font.font("Inter SemiBold", 12);
    private static final Font SMALL = Font.font("Inter", 10);
    /** The family that {@link FontIcon} loads. */
    private static final String ICONS = "Material Design Icons";
    /** Keys that are closer than this many pixels are drawn as one. */
    private static final int CROWD = 3;

    private final GraphicsContext pen;
    private final Pigments pigments;
    private final SheetLayout layout;
    private final KeySelection selection;

    SheetPainter(GraphicsContext pen, Pigments pigments, SheetLayout layout, KeySelection selection) {
        this.pen = pen;
        this.pigments = pigments;
        this.layout = layout;
        this.selection = selection;
    }

    /** @param length where playing ends, in seconds; 0 if it runs on */
    void paint(List<Lane> lanes, FrameGrid grid, double length) {
        pen.setTextBaseline(VPos.CENTER);
        fill(Pigment.FIELD, 0, 0, layout.width(), layout.height());
        int first = Math.max(0, layout.laneAt(SheetLayout.RULER));
        int end = Math.min(lanes.size(), layout.laneAt(layout.height()) + 1);
        IntStream.range(first, end)
                .filter(at -> lanes.get(at).isHeading())
                .forEach(at -> fill(Pigment.HEADING, 0, layout.topOf(at), layout.width(), SheetLayout.LANE - 1));
        long stride = stride(grid, 56);
        frames(grid, stride).forEach(frame -> fill(Pigment.STRIPE, xOf(grid, frame), 0, 1, layout.height()));
        if (length > 0) {
            double x = Math.max(0, Math.rint(layout.xOf(length)));
            fill(Pigment.BEYOND, x, 0, layout.width() - x, layout.height());
            fill(Pigment.LINE, x, 0, 1, layout.height());
        }
        IntStream.range(first, end)
                .forEach(at -> content(lanes.get(at), Math.rint(layout.topOf(at)) + SheetLayout.LANE / 2 - 0.5));
        fill(Pigment.PANEL, 0, 0, SheetLayout.NAMES, layout.height());
        IntStream.range(first, end).forEach(at -> name(lanes.get(at), layout.topOf(at)));
        ruler(grid, stride, length);
        fill(Pigment.LINE, SheetLayout.NAMES - 1, 0, 1, layout.height());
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
        double foot = SheetLayout.RULER;
        fill(Pigment.PANEL, 0, 0, layout.width(), foot);
        fill(Pigment.LINE, 0, foot - 1, layout.width(), 1);
        double from = Math.max(0, layout.xOf(0));
        fill(Pigment.WASH, from, foot - 3, Math.min(layout.width(), layout.xOf(length)) - from, 2);
        frames(grid, stride(grid, 5)).forEach(frame -> fill(Pigment.FAINT, xOf(grid, frame), foot - 4, 1, 3));
        frames(grid, stride).forEach(frame -> {
            boolean whole = frame % grid.fps() == 0;
            fill(whole ? Pigment.MUTED : Pigment.FAINT, xOf(grid, frame), foot - 7, 1, 6);
            text(
                    whole ? frame / grid.fps() + " s" : Long.toString(frame),
                    SMALL,
                    whole ? Pigment.TEXT : Pigment.MUTED,
                    TextAlignment.CENTER,
                    xOf(grid, frame),
                    8);
        });
        fill(Pigment.PANEL, 0, 0, SheetLayout.NAMES, foot - 1);
        if (!selection.isEmpty()) {
            text(
                    Spelling.count(selection.size(), "key") + " selected",
                    SMALL,
                    Pigment.MUTED,
                    TextAlignment.LEFT,
                    10,
                    foot / 2);
        }
    }

    private void name(Lane lane, double top) {
        double middle = top + SheetLayout.LANE / 2;
        double edge = SheetLayout.NAMES - SheetLayout.SWITCH;
        boolean chosen = lane.tracks().keySet().stream().anyMatch(selection.times()::containsKey);
        if (lane.isHeading()) {
            fill(Pigment.HEADING, 0, top, SheetLayout.NAMES, SheetLayout.LANE - 1);
            icon(
                    lane.kind() == Lane.Kind.OPEN_HEADING ? "mdi2c-chevron-down" : "mdi2c-chevron-right",
                    Pigment.MUTED,
                    12,
                    middle);
        }
        Font font = lane.isHeading() ? BOLD : PLAIN;
        text(
                shortened(lane.label(), font, edge - 24),
                font,
                lane.isHeading() || chosen ? Pigment.TEXT : Pigment.MUTED,
                TextAlignment.LEFT,
                23,
                middle);
        if (!lane.tracks().isEmpty()) {
            icon(
                    "mdi2r-repeat",
                    lane.repeats() ? Pigment.ACCENT : Pigment.FAINT,
                    edge + SheetLayout.SWITCH / 2 - 1,
                    middle);
        }
    }

    private void content(Lane lane, double y) {
        for (int at = 0; at + 1 < lane.spans().size(); at++) {
            double left = Math.max(0, Math.rint(layout.xOf(lane.spans().get(at))));
            double wide =
                    Math.min(layout.width(), Math.rint(layout.xOf(lane.spans().get(at + 1)))) - left;
            if (wide > 0) {
                pen.setFill(pigments.of(Pigment.FRAME));
                pen.fillRoundRect(left, y - 7.5, Math.max(1, wide - 1), 15, 4, 4);
            }
            if (wide > 7 * Integer.toString(at + 1).length() + 3) {
                text(Integer.toString(at + 1), SMALL, Pigment.TEXT, TextAlignment.CENTER, left + wide / 2, y);
            }
        }
        if (!lane.isHeading()) {
            lane.tracks().values().forEach(track -> runs(track, y));
        }
        for (boolean chosen : new boolean[] {false, true}) {
            BitSet taken = new BitSet();
            lane.tracks().forEach((place, track) -> {
                for (Key key : track.between(layout.timeAt(SheetLayout.NAMES - 6), layout.timeAt(layout.width() + 6))) {
                    int x = (int) Math.max(0, Math.rint(layout.xOf(key.time())));
                    if (!taken.get(x / CROWD) && selection.has(place, key.time()) == chosen) {
                        taken.set(x / CROWD);
                        mark(
                                lane.isHeading() ? Ease.LINEAR : key.ease(),
                                chosen ? Pigment.KEY : lane.isHeading() ? Pigment.MUTED : Pigment.TEXT,
                                x + 0.5,
                                y,
                                lane.isHeading() ? 4.5 : 6);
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
            if (wide > 2 * CROWD) {
                boolean changes = keys.get(at).ease() != Ease.STEP
                        && !keys.get(at).value().equals(keys.get(at + 1).value());
                fill(changes ? Pigment.WASH : Pigment.LINE, left, y - (changes ? 2.5 : 0.5), wide, changes ? 5 : 1);
            }
        }
        double round = (track.end() - track.start()) * layout.pixelsPerSecond();
        if (track.repeats() && round > 0) {
            double end = layout.xOf(track.end());
            for (double x = Math.max(0, Math.rint(end)); x < layout.width(); x += 6) {
                fill(Pigment.WASH, x, y - 0.5, 3, 1);
            }
            for (double x = (end < 0 ? end % round : end) + round; round > 8 && x < layout.width(); x += round) {
                fill(Pigment.WASH, Math.rint(x), y - 3.5, 1, 7);
            }
        }
    }

    /** A square steps, a diamond is linear, a disc eases, and a wedge is thin at its slow end. */
    private void mark(Ease ease, Pigment pigment, double x, double y, double radius) {
        double inner = radius - 1;
        pen.beginPath();
        switch (ease) {
            case STEP -> pen.rect(x - inner, y - inner, 2 * inner, 2 * inner);
            case LINEAR -> outline(x - radius, y, x, y - radius, x + radius, y, x, y + radius);
            case EASE -> pen.arc(x, y, inner, inner, 0, 360);
            case IN -> outline(x - radius, y, x + inner, y - radius, x + inner, y + radius);
            case OUT -> outline(x + radius, y, x - inner, y - radius, x - inner, y + radius);
        }
        pen.closePath();
        pen.setFill(pigments.of(pigment));
        pen.fill();
        pen.setStroke(pigments.of(Pigment.FIELD));
        pen.stroke();
    }

    private void outline(double... corners) {
        pen.moveTo(corners[0], corners[1]);
        for (int at = 2; at < corners.length; at += 2) {
            pen.lineTo(corners[at], corners[at + 1]);
        }
    }

    private void fill(Pigment pigment, double x, double y, double width, double height) {
        if (width > 0) {
            pen.setFill(pigments.of(pigment));
            pen.fillRect(x, y, width, height);
        }
    }

    private void text(String words, Font font, Pigment pigment, TextAlignment alignment, double x, double y) {
        pen.setFont(font);
        pen.setFill(pigments.of(pigment));
        pen.setTextAlign(alignment);
        pen.fillText(words, x, Math.rint(y) - 0.25);
    }

    private void icon(String code, Pigment pigment, double x, double y) {
        text(new FontIcon(code).getText(), Font.font(ICONS, 14), pigment, TextAlignment.CENTER, x, y);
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
