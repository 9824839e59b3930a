package facet.model.mesh.rig;

import java.util.List;

/** The keys of one animation, as a file gave them. Clips of one name on several objects are parts of one {@link ModelClip}. */
public record Clip(String name, List<Channel> channels) {
    public Clip {
        channels = List.copyOf(channels);
    }

    /** The times of all its channels' keys, in seconds, in order and each once. */
    public double[] keyTimes() {
        return channels.stream()
                .flatMapToDouble(Channel::times)
                .sorted()
                .distinct()
                .toArray();
    }

    /** Whether it moves the object that holds it, and not only joints. */
    public boolean movesObject() {
        for (Channel channel : channels) {
            if (channel.joint().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** How many joints or objects it moves. */
    public int trackCount() {
        return (int) channels.stream().map(Channel::joint).distinct().count();
    }

    /** From its first key to its last. */
    public double seconds() {
        double[] times = keyTimes();
        return times.length == 0 ? 0 : times[times.length - 1] - times[0];
    }
}
