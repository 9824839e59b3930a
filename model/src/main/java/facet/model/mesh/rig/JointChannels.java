package facet.model.mesh.rig;

import facet.model.math.Transform;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;

/** The channels that one clip has for one joint or object. What they leave out stays as it rests. */
final class JointChannels {
    final int member;
    /** Its place in a {@link ModelPose}. */
    final int slot;

    private final Map<Channel.Part, Channel> channels = new EnumMap<>(Channel.Part.class);
    private final double[] position;
    private final double[] rotation;
    private final double[] scale;

    JointChannels(int member, int slot, Transform rest, List<Channel> keyed) {
        this.member = member;
        this.slot = slot;
        keyed.forEach(channel -> channels.put(channel.part(), channel));
        Quaterniond turn = rest.quaternion();
        position = IntStream.range(0, 3).mapToDouble(rest.position()::get).toArray();
        rotation = new double[] {turn.x, turn.y, turn.z, turn.w};
        scale = IntStream.range(0, 3).mapToDouble(rest.scale()::get).toArray();
    }

    /** @param seconds in the file's time */
    Matrix4d at(double seconds) {
        Channel weight = channels.get(Channel.Part.WEIGHT);
        if (weight != null) {
            return new Matrix4d().translation(weight.at(seconds)[0], 1, 0);
        }
        Channel whole = channels.get(Channel.Part.MATRIX);
        if (whole != null) {
            return new Matrix4d().set(whole.at(seconds)).determineProperties();
        }
        double[] moved = value(Channel.Part.TRANSLATION, position, seconds);
        Quaterniond turn = Interpolation.quaternion(value(Channel.Part.ROTATION, rotation, seconds));
        double[] size = value(Channel.Part.SCALE, scale, seconds);
        return new Matrix4d()
                .translationRotateScale(
                        moved[0], moved[1], moved[2], turn.x, turn.y, turn.z, turn.w, size[0], size[1], size[2]);
    }

    private double[] value(Channel.Part part, double[] rest, double seconds) {
        Channel channel = channels.get(part);
        return channel == null ? rest : channel.at(seconds);
    }
}
