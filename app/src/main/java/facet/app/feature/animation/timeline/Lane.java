package facet.app.feature.animation.timeline;

import facet.model.base.Lists;
import facet.model.document.Document;
import facet.model.document.Flipbook;
import facet.model.document.KeySelection;
import facet.model.document.Keyframes;
import facet.model.document.NodeTree;
import facet.model.document.ParamPaths;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.document.VoxelInstance;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import facet.model.voxel.palette.PaletteEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One row of the dope sheet: the heading of an object or an effect, one of its tracks, or its voxel frames.
 *
 * @param group what it belongs to: a node's id or the path of a scope
 * @param node the id of that node, or {@link TrackPlace#SCENE}
 * @param tracks a heading holds all those of its group
 * @param spans when each voxel frame starts, and then when the last ends, in seconds
 */
record Lane(Kind kind, String group, int node, String label, Map<TrackPlace, Track> tracks, List<Double> spans) {
    enum Kind {
        OPEN_HEADING,
        FOLDED_HEADING,
        TRACK,
        FRAMES
    }

    /** @param shown which nodes' lanes are wanted; it is asked about {@link TrackPlace#SCENE} too */
    static List<Lane> of(Document document, IntPredicate shown, Set<String> folded) {
        Map<String, List<Lane>> groups = new LinkedHashMap<>();
        for (SceneNode each : NodeTree.of(document).inOrder(Keyframes.movingNodes(document))) {
            groups.put(
                    Integer.toString(each.id()),
                    new ArrayList<>(framesOf(each).stream().toList()));
        }
        TrackPlace.all(document).forEach((place, track) -> {
            String owner = place.node() == TrackPlace.SCENE ? scopeOf(place) : Integer.toString(place.node());
            groups.computeIfAbsent(owner, any -> new ArrayList<>())
                    .add(new Lane(
                            Kind.TRACK,
                            owner,
                            place.node(),
                            labelOf(document, place),
                            Map.of(place, track),
                            List.of()));
        });
        List<Lane> lanes = new ArrayList<>();
        groups.forEach((owner, own) -> {
            int id = own.get(0).node;
            if (shown.test(id)) {
                Map<TrackPlace, Track> all = new LinkedHashMap<>();
                own.forEach(lane -> all.putAll(lane.tracks));
                String title = document.node(id).map(SceneNode::name).orElseGet(() -> titleOf(document, owner));
                lanes.add(new Lane(
                        folded.contains(owner) ? Kind.FOLDED_HEADING : Kind.OPEN_HEADING,
                        owner,
                        id,
                        title,
                        all,
                        List.of()));
                lanes.addAll(folded.contains(owner) ? List.of() : own);
            }
        });
        return List.copyOf(lanes);
    }

    boolean isHeading() {
        return kind == Kind.OPEN_HEADING || kind == Kind.FOLDED_HEADING;
    }

    boolean repeats() {
        return !tracks.isEmpty() && tracks.values().stream().allMatch(Track::repeats);
    }

    KeySelection keys() {
        return KeySelection.within(tracks, 0, Double.MAX_VALUE);
    }

    /** The time of the key nearest to a time, if one is within reach of it. Both in seconds. */
    Optional<Double> keyNear(double time, double reach) {
        return tracks.values().stream()
                .flatMap(track -> track.between(time - reach, time + reach).stream())
                .map(Key::time)
                .min(Comparator.comparingDouble(each -> Math.abs(each - time)));
    }

    private static Optional<Lane> framesOf(SceneNode owner) {
        return owner.voxels().filter(VoxelInstance::isAnimated).map(voxels -> {
            Flipbook book = Flipbook.of(owner);
            List<Double> starts = IntStream.range(0, voxels.frames().size())
                    .mapToObj(place -> book.startOf(voxels, place))
                    .toList();
            double end = starts.get(starts.size() - 1) + 1 / book.values().get(Flipbook.RATE);
            return new Lane(
                    Kind.FRAMES,
                    Integer.toString(owner.id()),
                    owner.id(),
                    "Voxel frames",
                    Map.of(),
                    Lists.append(starts, end));
        });
    }

    private static String scopeOf(TrackPlace place) {
        return place.path().substring(0, Math.max(0, place.path().lastIndexOf('.')));
    }

    private static String titleOf(Document document, String scope) {
        String name = scope.substring(scope.indexOf('.') + 1);
        if (scope.startsWith(PaletteEntry.SCHEMA.id() + ".")) {
            return "Palette entry " + name;
        }
        return ParamPaths.look(document).stream()
                .filter(each -> each.path().equals(scope))
                .map(each -> each.values().schema().title())
                .findFirst()
                .orElse(name);
    }

    private static String labelOf(Document document, TrackPlace place) {
        boolean ofPart = place.node() != TrackPlace.SCENE && place.path().contains(".");
        return place.slot(document)
                .map(slot -> ofPart
                        ? slot.values().schema().title() + ": " + slot.param().label()
                        : slot.param().equals(SceneNode.ROTATION)
                                ? "Rotation"
                                : slot.param().label())
                .orElse(place.path() + " (gone)");
    }
}
