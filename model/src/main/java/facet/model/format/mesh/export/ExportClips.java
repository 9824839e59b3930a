package facet.model.format.mesh.export;

import facet.model.animation.Animator;
import facet.model.animation.playback.BakedKeys;
import facet.model.base.Lists;
import facet.model.document.ClipEdits;
import facet.model.document.ClipKeys;
import facet.model.document.Document;
import facet.model.document.Flipbook;
import facet.model.document.Keyframes;
import facet.model.document.Keys;
import facet.model.document.NamedClip;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.document.VoxelInstance;
import facet.model.math.Vec3;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.model.param.Param;
import facet.model.param.key.Key;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The document's own clips as a mesh file holds them: channels that move, turn and scale objects. */
final class ExportClips {
    /** What hides a voxel frame. Some engines refuse a scale of 0. */
    static final double HIDDEN = 1e-4;

    private static final int MOST_FRAME_CHANGES = 20_000;

    /** Each has its length worked out. */
    private final List<NamedClip> clips = new ArrayList<>();

    private final ExportPreset preset;
    private final Consumer<String> losses;

    ExportClips(Document document, ExportPreset preset, Consumer<String> losses) {
        this.preset = preset;
        this.losses = losses;
        for (NamedClip clip : document.timeline().clips()) {
            Document chosen = ClipEdits.choose(document, clip.name());
            if (Keyframes.any(chosen)) {
                clips.add(new NamedClip(clip.name(), Animator.length(chosen), clip.loop()));
            }
        }
    }

    /** Whether a mesh file holds the track that is kept there. */
    static boolean holds(TrackPlace place) {
        return place.node() != TrackPlace.SCENE
                && SceneNode.TRANSFORM.stream().anyMatch(param -> param.key().equals(place.path()));
    }

    /** A rig whose clips put its node elsewhere by a distance. */
    static Rig shifted(Rig rig, Vec3 shift) {
        return new Rig(
                rig.skeleton(),
                rig.clips().stream()
                        .map(clip -> new Clip(
                                clip.name(),
                                clip.channels().stream()
                                        .map(channel -> shifted(channel, shift))
                                        .toList()))
                        .toList());
    }

    private static Channel shifted(Channel channel, Vec3 shift) {
        boolean matrices = channel.part() == Channel.Part.MATRIX;
        if (!channel.joint().equals(Channel.OBJECT) || !(matrices || channel.part() == Channel.Part.TRANSLATION)) {
            return channel;
        }
        // A curve's key has a slope before and after its value.
        int stride = matrices ? 16 : channel.blend() == Channel.Blend.CUBIC ? 9 : 3;
        double[] values = channel.values().toArray();
        for (int at = matrices ? 12 : stride == 9 ? 3 : 0; at < values.length; at += stride) {
            for (int axis = 0; axis < 3; axis++) {
                values[at + axis] += shift.get(axis);
            }
        }
        return new Channel(
                channel.joint(),
                channel.part(),
                channel.blend(),
                channel.times().toArray(),
                values);
    }

    /**
     * The node's rig, with a clip for each of the document's if any of them moves it.
     *
     * @param resting a node of a document that is {@linkplain ClipEdits#atRest at rest}
     */
    Optional<Rig> rigOf(SceneNode resting) {
        List<Param<Vec3>> parts = SceneNode.TRANSFORM.stream()
                .filter(part -> clips.stream()
                        .flatMap(clip ->
                                Stream.ofNullable(keysOf(resting, clip).tracks().get(part.key())))
                        .flatMap(track -> track.keys().stream())
                        .anyMatch(key -> !key.value().equals(resting.values().text(part))))
                .toList();
        if (parts.isEmpty()) {
            return resting.rig();
        }
        Rig imported = resting.rig().orElse(new Rig(Skeleton.NONE, List.of()));
        List<Clip> own = clips.stream()
                .map(clip -> new BakedKeys(clip.length(), losses)
                        .clipOf(preset.clipName(clip), keysOf(resting, clip), resting, parts))
                .toList();
        return Optional.of(new Rig(imported.skeleton(), Lists.concat(imported.clips(), own)));
    }

    /** Shows the node of one voxel frame while it is that frame's turn, and shrinks it to nothing otherwise. */
    Rig showingFrame(SceneNode node, int place) {
        VoxelInstance voxels = node.voxels().orElseThrow();
        Flipbook book = Flipbook.of(node);
        double rate = book.values().get(Flipbook.RATE);
        List<Clip> showing = new ArrayList<>();
        for (NamedClip clip : clips) {
            int ticks = (int) Math.min(MOST_FRAME_CHANGES, Math.ceil((clip.length() - Key.INSTANT) * rate));
            if (ticks == MOST_FRAME_CHANGES) {
                losses.accept("voxel frames that repeat very often stop before the end");
            }
            IntPredicate shows = tick -> book.placeAt(voxels, Math.min(tick, ticks - 1) / rate) == place;
            int[] changes = IntStream.rangeClosed(0, ticks)
                    .filter(tick -> tick == 0 || tick == ticks || shows.test(tick) != shows.test(tick - 1))
                    .toArray();
            showing.add(new Clip(
                    preset.clipName(clip),
                    List.of(new Channel(
                            Channel.OBJECT,
                            Channel.Part.SCALE,
                            Channel.Blend.STEP,
                            Arrays.stream(changes)
                                    .mapToDouble(tick -> Math.min(clip.length(), tick / rate))
                                    .toArray(),
                            Arrays.stream(changes)
                                    .boxed()
                                    .flatMapToDouble(tick -> DoubleStream.generate(() -> shows.test(tick) ? 1 : HIDDEN)
                                            .limit(3))
                                    .toArray()))));
        }
        return new Rig(Skeleton.NONE, showing);
    }

    /** A timeline without a name is no clip that a node knows of. */
    private Keys keysOf(SceneNode node, NamedClip clip) {
        return node.component(ClipKeys.class).isPresent() ? ClipKeys.keysIn(node, clip.name()) : Keys.of(node);
    }
}
