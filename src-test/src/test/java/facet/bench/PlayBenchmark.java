package facet.bench;

import com.jme3.bullet.PhysicsSpace;
import com.jme3.bullet.collision.shapes.BoxCollisionShape;
import com.jme3.bullet.collision.shapes.SphereCollisionShape;
import com.jme3.bullet.objects.PhysicsRigidBody;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.MeshPlacement;
import facet.model.document.NodeNames;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.format.Formats;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.play.Simulation;
import facet.testing.Playing;
import facet.testing.Project;
import facet.testing.Scripts;
import facet.testing.TestTerrain;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The speed of Play, without its picture. */
final class PlayBenchmark {
    private static final int BALLS = 1000;
    private static final int SECONDS = 10;

    private PlayBenchmark() {}

    static void run(BenchmarkReport report) throws IOException {
        report.add(
                "The first Play of a process, which loads the engine",
                startMillis(Scripts.document(Scripts.BLOCK)),
                "ms");
        try (Stream<Path> files = Files.list(Project.ROOT.resolve("examples"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".facet"))
                    .sorted()
                    .toList()) {
                report.add(
                        "Play starts on " + file.getFileName(),
                        startMillis(Formats.read(file, Monitor.NONE)),
                        "ms",
                        300);
            }
        }
        Document terrain = TestTerrain.of(256);
        report.add("Play starts on a terrain of 256³ cells", startMillis(terrain), "ms");
        try (Simulation play = Playing.start(terrain, Monitor.NONE)) {
            play.services().input().key("w", true);
            report.add("A second of walking on it", cpuSeconds(() -> play(play, 60, SECONDS)) * 1000 / SECONDS, "ms");
        }
        Document pen = pen();
        try (Simulation play = Playing.start(pen, Monitor.NONE)) {
            report.add(
                    "A second of 1,000 bouncing balls, on one core",
                    cpuSeconds(() -> play(play, 60, SECONDS)) / SECONDS,
                    "s",
                    1);
        }
        report.add("  the same balls in the bare engine", cpuSeconds(() -> bareEngine(pen)) / SECONDS, "s");
        List<SceneNode> slow = endOf(pen, 30);
        List<SceneNode> fast = endOf(pen, 144);
        report.add(
                "Balls whose places differ at 30 and 144 frames a second",
                IntStream.range(0, slow.size())
                        .filter(at -> !slow.get(at).equals(fast.get(at)))
                        .count(),
                "",
                0);
    }

    /** With the engine's own defaults, and nothing read back. A simulation has loaded it. */
    private static void bareEngine(Document pen) {
        PhysicsSpace space = new PhysicsSpace(PhysicsSpace.BroadphaseType.DBVT);
        SphereCollisionShape sphere = new SphereCollisionShape((float) PosedScene.of(pen)
                        .under(NodeNames.find(pen, "Ball"))
                        .stage()
                        .size()
                        .x()
                / 2);
        for (MeshPlacement mesh : PosedScene.of(pen).meshes()) {
            Bounds box = mesh.bounds().orElseThrow();
            boolean isBall = pen.node(mesh.node()).orElseThrow().name().equals("Ball");
            PhysicsRigidBody body = new PhysicsRigidBody(
                    isBall ? sphere : new BoxCollisionShape(vector(box.size().times(0.5))), isBall ? 1 : 0);
            body.setPhysicsLocation(vector(box.center()));
            body.setRestitution((float) Math.sqrt(0.7));
            body.setFriction((float) Math.sqrt(isBall ? 0.05 : 0.4));
            space.addCollisionObject(body);
        }
        IntStream.range(0, 120 * SECONDS).forEach(step -> space.update(1f / 120, 0));
        space.destroy();
    }

    private static com.jme3.math.Vector3f vector(Vec3 numbers) {
        return new com.jme3.math.Vector3f((float) numbers.x(), (float) numbers.y(), (float) numbers.z());
    }

    /** Until the first step is done. It is measured once, as a user meets it. */
    private static double startMillis(Document document) {
        long start = System.nanoTime();
        try (Simulation play = Playing.start(document, Monitor.NONE)) {
            play.step();
            play.renderScene();
            return (System.nanoTime() - start) / 1e6;
        }
    }

    private static double cpuSeconds(Runnable work) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        work.run();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    }

    private static void play(Simulation play, int rate, int seconds) {
        for (int frame = 0; frame < rate * seconds; frame++) {
            play.advance(1.0 / rate);
            play.shown();
        }
    }

    private static List<SceneNode> endOf(Document document, int rate) {
        try (Simulation play = Playing.start(document, Monitor.NONE)) {
            play(play, rate, 2);
            return play.shown().nodes();
        }
    }

    /** The balls cover about half of its floor. */
    private static Document pen() {
        List<String> lines = new ArrayList<>(List.of("set play.visit=orbit"));
        Map.of(
                        "0,-1,0",
                        "42,2,42",
                        "-21,10,0",
                        "2,20,42",
                        "21,10,0",
                        "2,20,42",
                        "0,10,-21",
                        "42,20,2",
                        "0,10,21",
                        "42,20,2")
                .entrySet()
                .stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(wall -> lines.add("add.primitive shape=cube position=" + wall.getKey() + " size="
                        + wall.getValue() + "\nadd.body kind=static"));
        lines.add("add.primitive shape=sphere name=Ball\nadd.body restitution=0.7 friction=0.05");
        Document one = Scripts.document(lines.toArray(String[]::new));
        SceneNode ball = NodeNames.find(one, "Ball");
        Random random = new Random(1);
        return one.replacingNode(
                ball.id(),
                IntStream.range(0, BALLS)
                        .mapToObj(at -> new SceneNode(
                                ball.id() + at,
                                ball.values()
                                        .with(
                                                SceneNode.POSITION,
                                                new Vec3(
                                                        at % 10 * 3 - 14 + random.nextDouble(),
                                                        3 + Math.floorDiv(at, 100) * 1.5,
                                                        at / 10 % 10 * 3 - 14 + random.nextDouble())),
                                ball.components(),
                                List.of()))
                        .toList());
    }
}
