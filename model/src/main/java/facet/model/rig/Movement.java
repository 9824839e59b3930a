package facet.model.rig;

import facet.model.base.FacetException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.joml.Matrix4dc;

/** The clips of one name in a {@link Figure}. They share one list of keys, and so one start and one length. */
public final class Movement {
    private final String name;
    private final double[] times;
    private final List<Limb> limbs;

    Movement(String name, double[] times, List<Limb> limbs) {
        this.name = name;
        this.times = times.length == 0 ? new double[1] : times;
        this.limbs = limbs;
    }

    public String name() {
        return name;
    }

    public int keyCount() {
        return times.length;
    }

    /** In seconds from key 0. */
    public double timeOf(int key) {
        return times[key] - times[0];
    }

    /** From its first key to its last. */
    public double seconds() {
        return timeOf(times.length - 1);
    }

    /** @throws FacetException naming the field, if there is no such key */
    public int checkKey(String field, int key) {
        if (key < 0 || key >= times.length) {
            throw new FacetException(
                    field + ": " + key + " is not a key of '" + name + "', whose keys are 0 to " + (times.length - 1));
        }
        return key;
    }

    /** The pose some seconds after a key. Joints without a track stay as they are. */
    public Stance over(Stance under, int key, double seconds) {
        return over(under, key, seconds, member -> true);
    }

    Stance over(Stance under, int key, double seconds, IntPredicate members) {
        List<Matrix4dc> locals = new ArrayList<>(under.locals());
        for (Limb limb : limbs) {
            if (members.test(limb.member)) {
                locals.set(limb.slot, limb.at(times[key] + seconds));
            }
        }
        return new Stance(locals);
    }
}
