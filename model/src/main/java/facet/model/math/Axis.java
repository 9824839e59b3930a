package facet.model.math;

/** A coordinate axis, as users name it. Code that loops over axes uses 0, 1 and 2. */
public enum Axis {
    X(0),
    Y(1),
    Z(2);

    private final int index;

    Axis(int index) {
        this.index = index;
    }

    public static Axis of(int index) {
        return values()[index];
    }

    public int index() {
        return index;
    }
}
