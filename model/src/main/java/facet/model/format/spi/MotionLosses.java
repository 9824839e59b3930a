package facet.model.format.spi;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Feature;
import facet.model.document.Flipbook;
import facet.model.document.Keys;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.param.NumberType;
import facet.model.play.game.GameItem;
import facet.model.play.game.GameItemKind;
import facet.model.play.game.WorldSettings;
import facet.model.play.hud.Screens;
import facet.model.play.input.Inputs;
import facet.model.play.physics.Bodies;
import facet.model.play.section.Games;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells what of a document's animation is lost in a file of another kind. */
public final class MotionLosses {
    private MotionLosses() {}

    /** Emitters, sprites, the settings of rigs and all that is for Play, which only a {@code .facet} file holds. */
    public static void warnOfFeatures(Document document, Monitor monitor) {
        warnOfFeatures(document, false, monitor);
    }

    /** @param holdsPlay see {@link FileFormat#holdsPlay} */
    public static void warnOfFeatures(Document document, boolean holdsPlay, Monitor monitor) {
        List<String> kinds = document.allNodes()
                .flatMap(SceneNode::features)
                .filter(feature -> !(feature instanceof Keys || feature instanceof Flipbook))
                .map(Feature::key)
                .filter(key -> !(holdsPlay && (Bodies.READERS.containsKey(key) || Screens.READERS.containsKey(key))))
                .distinct()
                .sorted()
                .toList();
        if (!kinds.isEmpty()) {
            monitor.warn(
                    "these parts of objects were left out, and a .facet file keeps them: " + String.join(", ", kinds));
        }
        List<String> game = Stream.concat(
                        document.game().items().stream()
                                .map(GameItem::kind)
                                .filter(kind -> !(holdsPlay && kind.equals(Inputs.ACTIONS)))
                                .map(GameItemKind::id),
                        document.game().settings().groups().stream()
                                .filter(group ->
                                        !group.equals(Games.NONE.settings().get(group.schema()))
                                                && !(holdsPlay && group.schema().equals(WorldSettings.SCHEMA)))
                                .map(group -> group.schema().id()))
                .distinct()
                .toList();
        if (!game.isEmpty()) {
            monitor.warn(
                    "these settings for Play were left out, and a .facet file keeps them: " + String.join(", ", game));
        }
    }

    /** For a format that holds neither keys nor frames. */
    public static void warnOfKeys(Document document, Monitor monitor) {
        warnOfKeys(document, place -> false, "no keys", monitor);
    }

    /**
     * @param held the tracks that the format keeps
     * @param what those in words, to follow "the format has"
     */
    public static void warnOfKeys(Document document, Predicate<TrackPlace> held, String what, Monitor monitor) {
        List<TrackPlace> lost =
                TrackPlace.all(document).keySet().stream().filter(held.negate()).toList();
        if (!lost.isEmpty()) {
            monitor.warn(
                    "the format has " + what + ", so those of " + lost.get(0).whole(document)
                            + (lost.size() > 1 ? " and " + (lost.size() - 1) + " more" : "")
                            + " were left out, and what they move was written as it is at "
                            + NumberType.spell(document.time()) + " s");
        }
    }
}
