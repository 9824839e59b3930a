package facet.model.math;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** One of a cell's six faces. The ordinal is stored in meshes and files, so the order is fixed. */
public enum Side {
    POS_X,
    NEG_X,
    POS_Y,
    NEG_Y,
    POS_Z,
    NEG_Z;

    public static final List<Side> ALL = List.of(values());

    /** Every side's {@link #bit()}. */
    public static final int ALL_BITS = 63;

    public static Side of(int axis, int sign) {
        return ALL.get(axis * 2 + (sign > 0 ? 0 : 1));
    }

    /** The one that faces most nearly this way. */
    public static Side nearest(Vec3 direction) {
        return Collections.max(ALL, Comparator.comparingDouble(side -> side.sign() * direction.get(side.axis())));
    }

    /** 0 to 5. */
    @SuppressWarnings("EnumOrdinal")
    public int index() {
        return ordinal();
    }

    public int axis() {
        return index() / 2;
    }

    public int sign() {
        return index() % 2 == 0 ? 1 : -1;
    }

    public int bit() {
        return 1 << index();
    }

    public Side opposite() {
        return ALL.get(index() ^ 1);
    }

    /** The step to the neighbouring cell on this side. */
    public Cell step() {
        return Cell.ORIGIN.with(axis(), sign());
    }

    @Override
    public String toString() {
        return (sign() > 0 ? "+" : "-") + "xyz".charAt(axis());
    }
}
