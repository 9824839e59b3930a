package facet.model.mesh.rig;

import facet.model.base.FacetException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.joml.Matrix4dc;

/** The clips of one name in a {@link AnimatedModel}. They share one list of keys, and so one start and one length. */
public final class ModelClip {
    private final String name;
    private final double[] times;
    private final List<JointChannels> jointChannels;

    ModelClip(String name, double[] times, List<JointChannels> jointChannels) {
        this.name = name;
        this.times = times.length == 0 ? new double[1] : times;
        this.jointChannels = jointChannels;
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
    public ModelPose over(ModelPose under, int key, double seconds) {
        return over(under, key, seconds, member -> true);
    }

    ModelPose over(ModelPose under, int key, double seconds, IntPredicate members) {
        List<Matrix4dc> locals = new ArrayList<>(under.locals());
        for (JointChannels jointChannels : jointChannels) {
            if (members.test(jointChannels.member)) {
                locals.set(jointChannels.slot, jointChannels.at(times[key] + seconds));
            }
        }
        return new ModelPose(locals);
    }
}
