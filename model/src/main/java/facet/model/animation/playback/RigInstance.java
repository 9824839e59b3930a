package facet.model.animation.playback;

import facet.model.document.AnimationController;
import facet.model.document.Playback;
import facet.model.document.SceneNode;
import facet.model.mesh.rig.AnimatedModel;
import facet.model.mesh.rig.AnimationStateMachine;
import facet.model.mesh.rig.ModelClip;
import facet.model.mesh.rig.ModelPose;
import facet.model.param.key.Track;
import java.util.List;

/**
 * One model that plays.
 *
 * @param root the node that holds its playback and its controller
 * @param members the nodes with rigs in it, in the order of the model's members
 */
public record RigInstance(SceneNode root, List<SceneNode> members, AnimatedModel model, PlaybackCache playbacks) {
    public Playback playback() {
        return Playback.of(root);
    }

    public AnimationController controller() {
        return AnimationController.of(root);
    }

    /** The name itself, unless it is empty. */
    public String clipOrFirst(String clip) {
        return clip.isEmpty()
                ? model.clips().stream().findFirst().map(ModelClip::name).orElse(clip)
                : clip;
    }

    /** Whether it plays nothing of its own choice at a time, so that the timeline's chosen clip moves it. */
    boolean followsTimelineAt(double seconds) {
        return PlaybackInputs.of(this).playbackAt(seconds).plays().equals(Playback.FIRST_CLIPS);
    }

    /** Its pose at a time, before any bone is turned by hand. */
    public ModelPose poseAt(double seconds) {
        Playback playback = playback();
        if (playback.plays().equals(Playback.FIRST_CLIPS)
                && PlaybackInputs.tracksOf(root).isEmpty()) {
            return model.byDefault(playback.offset() + playback.speed() * Math.max(0, seconds), playback.loop());
        }
        return machineAt(seconds).player().pose();
    }

    /** Its machine and player as they are at a time, having run from 0. They are the caller's own. */
    public AnimationStateMachine machineAt(double seconds) {
        return PlaybackCheckpoints.at(PlaybackInputs.of(this), playbacks, Math.max(0, seconds));
    }

    /** When all that it is told to do has played once, in seconds. */
    public double end() {
        PlaybackInputs inputs = PlaybackInputs.of(this);
        double lastKey =
                inputs.tracks().values().stream().mapToDouble(Track::end).max().orElse(0);
        Playback last = inputs.playbackAt(lastKey);
        return last.speed() == 0 ? lastKey : lastKey + inputs.roundSeconds(last);
    }
}
