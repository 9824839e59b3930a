package facet.bench;

import facet.model.animation.Animator;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.MeshInstance;
import facet.model.document.Playback;
import facet.model.document.PosedScene;
import facet.model.document.Rig;
import facet.model.document.SceneNode;
import facet.model.mesh.material.Material;
import facet.model.mesh.primitive.TestRig;
import facet.model.mesh.rig.Channel;
import facet.model.mesh.rig.Clip;
import facet.model.mesh.rig.Skeleton;
import facet.model.param.key.Ease;
import facet.model.param.key.Key;
import facet.model.param.key.Track;
import facet.testing.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix4d;

/** Posing a crowd, from the document to each mesh's joint matrices. */
final class RigBenchmark {
    private static final int JOINTS = 24;
    private static final int KEYS = 48;

    private RigBenchmark() {}

    static void run(BenchmarkReport report) {
        Rig rig = walker();
        MeshInstance mesh = MeshInstance.of(new TestRig(8, 0.45, 14, 24).geometry(), Material.DEFAULT);
        Document crowd = Scripts.EMPTY.withNodes(IntStream.rangeClosed(1, 100)
                .mapToObj(id -> SceneNode.named(
                        id,
                        "Walker",
                        rig,
                        mesh,
                        new Playback(Playback.FIRST_CLIPS, 1, id / 77.0, true, 0, Playback.LAST_KEY)))
                .toList());
        report.add(
                "Posing 100 characters of 24 joints",
                BenchmarkReport.medianMillis(600, frame -> PosedScene.of(Animator.posed(crowd, frame / 60.0))),
                "ms",
                2);
        report.add(
                "The same, with their bounds",
                BenchmarkReport.medianMillis(
                        300,
                        frame -> PosedScene.of(Animator.posed(crowd, frame / 60.0))
                                .bounds()),
                "ms");
        // Each has a key of its own, so none can share another's checkpoints.
        Document keyed = Scripts.EMPTY.withNodes(IntStream.rangeClosed(1, 400)
                .mapToObj(id -> SceneNode.named(
                        id,
                        "Walker",
                        rig,
                        mesh,
                        new Keys(Map.of(
                                "playback.speed",
                                Track.of(new Key(0, Double.toString(1 + id / 1000.0), Ease.LINEAR))))))
                .toList());
        report.add(
                "Posing 400 whose playbacks have keys, a minute in",
                BenchmarkReport.medianMillis(30, frame -> Animator.posed(keyed, 60 + frame / 60.0)),
                "ms",
                16);
    }

    /** Every joint has keys for its translation, rotation and scale. */
    private static Rig walker() {
        Random random = new Random(1);
        double[] times = IntStream.range(0, KEYS).mapToDouble(key -> key / 24.0).toArray();
        List<Skeleton.Joint> joints = new ArrayList<>();
        List<Channel> channels = new ArrayList<>();
        for (int joint = 0; joint < JOINTS; joint++) {
            joints.add(new Skeleton.Joint(
                    "j" + joint,
                    joint - 1,
                    new Matrix4d().translation(0, 1, 0),
                    new Matrix4d().translation(0, -joint, 0)));
            for (Channel.Part part : List.of(Channel.Part.TRANSLATION, Channel.Part.ROTATION, Channel.Part.SCALE)) {
                channels.add(new Channel(
                        "j" + joint,
                        part,
                        Channel.Blend.LINEAR,
                        times,
                        random.doubles((long) KEYS * part.size, 0.9, 1.1).toArray()));
            }
        }
        return new Rig(new Skeleton(joints), List.of(new Clip("Walk", channels)));
    }
}
