package facet.model.play.hud;

/** The corner, edge or middle of the picture that something keeps to. */
public enum Anchor {
    TOP_LEFT(0, 0),
    TOP_CENTER(0.5, 0),
    TOP_RIGHT(1, 0),
    MIDDLE_LEFT(0, 0.5),
    MIDDLE_CENTER(0.5, 0.5),
    MIDDLE_RIGHT(1, 0.5),
    BOTTOM_LEFT(0, 1),
    BOTTOM_CENTER(0.5, 1),
    BOTTOM_RIGHT(1, 1);

    /** The shares of the spare room that lie to the left and above. */
    private final double across;

    private final double down;

    Anchor(double across, double down) {
        this.across = across;
        this.down = down;
    }

    /** Whether it keeps to the left or the right edge. */
    public boolean isAtSide() {
        return across != 0.5;
    }

    public boolean isAtTopOrBottom() {
        return down != 0.5;
    }

    /** @param offset inwards from an edge; from the middle, to the right */
    public double left(double width, double room, double offset) {
        return place(across, room - width, offset);
    }

    /** @param offset inwards from an edge; from the middle, down */
    public double top(double height, double room, double offset) {
        return place(down, room - height, offset);
    }

    @Override
    public String toString() {
        return name().replace('_', '-');
    }

    private static double place(double share, double spare, double offset) {
        return share * spare + (share == 1 ? -offset : offset);
    }
}
