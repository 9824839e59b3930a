package facet.app.feature.animation.timeline;

/**
 * Where times and lanes lie on the dope sheet, in layout pixels.
 *
 * @param start the time at the left of the keys' area, in seconds
 * @param span how many seconds that area holds
 * @param scroll how far the lanes have been moved up
 */
record DopeSheetLayout(double width, double height, double start, double span, double scroll) {
    static final double NAMES = 168;
    static final double RULER = 22;
    static final double LANE = 20;
    /** Between the names and the first time, so that a key there shows whole. */
    static final double MARGIN = 14;
    /** The width of the repeat switch, at the right of the names. */
    static final double SWITCH = 22;

    private static final double SHORTEST = 0.1;
    private static final double LONGEST = 86_400;

    DopeSheetLayout {
        span = Math.max(SHORTEST, Math.min(LONGEST, span));
        start = Math.max(0, Math.min(LONGEST - span, start));
    }

    double pixelsPerSecond() {
        return Math.max(1, width - NAMES - 2 * MARGIN) / span;
    }

    double xOf(double seconds) {
        return NAMES + MARGIN + (seconds - start) * pixelsPerSecond();
    }

    double timeAt(double x) {
        return start + (x - NAMES - MARGIN) / pixelsPerSecond();
    }

    double topOf(int lane) {
        return RULER + lane * LANE - scroll;
    }

    /** It may lie beyond the lanes that there are. */
    int laneAt(double y) {
        return (int) Math.floor((y - RULER + scroll) / LANE);
    }

    double mostScroll(int lanes) {
        return Math.max(0, lanes * LANE + RULER - height);
    }

    DopeSheetLayout showing(double from, double seconds) {
        return new DopeSheetLayout(width, height, from, seconds, scroll);
    }

    /** The time at {@code x} stays there. */
    DopeSheetLayout zoomed(double factor, double x) {
        double next = showing(start, span * factor).span;
        return showing(timeAt(x) - (timeAt(x) - start) * next / span, next);
    }

    DopeSheetLayout scrolledTo(double wanted, int lanes) {
        return new DopeSheetLayout(width, height, start, span, Math.max(0, Math.min(mostScroll(lanes), wanted)));
    }

    DopeSheetLayout sized(double wide, double high) {
        return new DopeSheetLayout(wide, high, start, span, scroll);
    }
}
