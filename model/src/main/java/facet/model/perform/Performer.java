package facet.model.perform;

import facet.model.document.Playback;
import facet.model.document.Repertoire;
import facet.model.document.SceneNode;
import facet.model.key.Track;
import facet.model.rig.Figure;
import facet.model.rig.Machine;
import facet.model.rig.Movement;
import facet.model.rig.Stance;
import java.util.List;

/**
 * One model that plays.
 *
 * @param head the node that holds its playback and its repertoire
 * @param members the nodes with rigs in it, in the order of the figure's members
 */
public record Performer(SceneNode head, List<SceneNode> members, Figure figure) {
    public Playback playback() {
        return Playback.of(head);
    }

    public Repertoire repertoire() {
        return Repertoire.of(head);
    }

    /** The name itself, unless it is empty. */
    public String clipOrFirst(String clip) {
        return clip.isEmpty()
                ? figure.movements().stream().findFirst().map(Movement::name).orElse(clip)
                : clip;
    }

    /** Its pose at a time, before any bone is turned by hand. */
    public Stance stanceAt(double seconds) {
        Playback playback = playback();
        if (playback.plays().equals(Playback.FIRST_CLIPS)
                && Score.tracksOf(head).isEmpty()) {
            return figure.byDefault(playback.offset() + playback.speed() * Math.max(0, seconds), playback.loop());
        }
        return machineAt(seconds).player().pose();
    }

    /** Its machine and player as they are at a time, having run from 0. They are the caller's own. */
    public Machine machineAt(double seconds) {
        return Run.at(Score.of(this), Math.max(0, seconds));
    }

    /** When all that it is told to do has played once, in seconds. */
    public double end() {
        Score score = Score.of(this);
        double lastKey =
                score.tracks().values().stream().mapToDouble(Track::end).max().orElse(0);
        Playback last = score.playbackAt(lastKey);
        return last.speed() == 0 ? lastKey : lastKey + score.roundSeconds(last);
    }
}
