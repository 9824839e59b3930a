package facet.model.animation.playback;

import java.util.LinkedHashMap;
import java.util.Map;

/** The checkpoints of the playbacks that were last asked for. For any thread. */
public final class PlaybackCache {
    /** Each edit of a playback makes another, and undo goes back to those before. */
    private static final int SPARE = 64;

    private final Map<PlaybackInputs, PlaybackCheckpoints> known = new LinkedHashMap<>(16, 0.75f, true);
    private int capacity = SPARE;

    PlaybackCache() {}

    /** Every frame asks for each of a scene's playbacks in turn, so one too many would leave none remembered. */
    synchronized void makeRoomFor(int playbacks) {
        capacity = Math.max(capacity, playbacks + SPARE);
    }

    synchronized PlaybackCheckpoints of(PlaybackInputs inputs) {
        PlaybackCheckpoints checkpoints = known.computeIfAbsent(inputs, PlaybackCheckpoints::new);
        if (known.size() > capacity) {
            known.remove(known.keySet().iterator().next());
        }
        return checkpoints;
    }
}
