package facet.model.play.physics;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.NodeTree;
import facet.model.document.PosedScene;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.util.ArrayList;
import java.util.List;

/** A physics world made from script lines, with nodes known by their names. */
final class TestWorld implements AutoCloseable {
    static final String FLOOR =
            "add.primitive shape=cube name=Floor position=0,-0.5,0 size=60,1,60\nadd.body kind=static";
    static final String PLANE =
            "add.primitive shape=plane name=Floor\nadd.body kind=static shape=plane restitution=0 friction=0.7";

    final Warnings warnings = new Warnings();
    final List<Contact> events = new ArrayList<>();
    final PhysicsWorld world;
    Document scene;

    TestWorld(String... lines) {
        this(Scripts.document(lines));
    }

    TestWorld(Document start) {
        scene = start;
        world = new PhysicsWorld(
                scene, () -> PosedScene.of(start).shown().stage().min().y(), warnings);
    }

    static String box(String name, String position, String size, String body) {
        return "add.primitive shape=cube name=" + name + " position=" + position + " size=" + size
                + (body.isEmpty() ? "" : "\nadd.body " + body);
    }

    static String ball(String name, String position, double radius, String body) {
        return "add.primitive shape=sphere name=" + name + " position=" + position + " radius=" + radius + "\nadd.body "
                + body;
    }

    int id(String name) {
        return NodeNames.find(scene, name).id();
    }

    TestWorld run(double seconds) {
        for (long step = Math.round(seconds * 120); step > 0; step--) {
            events.addAll(world.step());
        }
        return this;
    }

    TestWorld edit(String... lines) {
        scene = Scripts.on(scene, lines);
        world.follow(scene);
        return this;
    }

    /** Where it is drawn, in world space. */
    Vec3 at(String name) {
        return Vec3.ZERO.asPointIn(NodeTree.of(world.posed(scene)).worldOf(id(name)));
    }

    Transform transform(String name) {
        return world.posed(scene).node(id(name)).orElseThrow().transform();
    }

    Vec3 velocity(String name) {
        return world.velocityOf(id(name));
    }

    /** The phases of the events that a node had part in. */
    List<Contact.Phase> phases(String name) {
        return events.stream()
                .filter(event -> event.first() == id(name) || event.second() == id(name))
                .map(Contact::phase)
                .toList();
    }

    static void assertNear(Vec3 actual, double x, double y, double z, double within) {
        assertThat(actual.minus(new Vec3(x, y, z)).length()).as("%s", actual).isLessThan(within);
    }

    @Override
    public void close() {
        world.close();
    }
}
