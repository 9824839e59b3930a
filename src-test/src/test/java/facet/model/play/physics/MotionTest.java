package facet.model.play.physics;

import static facet.model.play.physics.TestWorld.FLOOR;
import static facet.model.play.physics.TestWorld.PLANE;
import static facet.model.play.physics.TestWorld.assertNear;
import static facet.model.play.physics.TestWorld.ball;
import static facet.model.play.physics.TestWorld.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.math.Vec3;
import facet.model.play.Simulation;
import facet.testing.Playing;
import facet.testing.Scripts;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MotionTest {
    @ParameterizedTest
    @ValueSource(ints = {30, 144})
    void freeFallIsTheSameAtAnyFrameRate(int rate) {
        Document scene = Scripts.document(ball("Ball", "0,12,0", 0.5, "kind=dynamic"));
        try (Simulation play = Playing.start(scene, Monitor.NONE)) {
            for (int frame = 0; frame < rate; frame++) {
                play.advance(1.0 / rate);
            }
            SceneNode ball = NodeNames.find(play.shown(), "Ball");
            assertThat(play.steps()).isEqualTo(120);
            assertThat(ball.get(SceneNode.POSITION).y()).isCloseTo(7.08, within(0.05));
            assertThat(play.services().physics().velocityOf(ball.id()).y()).isCloseTo(-9.8, within(0.1));
            assertThat(play.advance(0.03)).isEqualTo(3);
            assertThat(play.advance(0.5)).isLessThanOrEqualTo(10);
        }
    }

    @Test
    void aBoxLandsDeadOnAPlaneAndSleepsUntilABallHitsIt() {
        try (TestWorld yard = new TestWorld(
                PLANE,
                box("Box", "0,6,0", "2,2,2", "restitution=0.1 friction=0.5"),
                ball("Ball", "-9,1,0", 0.5, "gravityScale=0"))) {
            for (int step = 0; step < 480; step++) {
                assertThat(yard.run(1.0 / 120).velocity("Box").y()).isLessThan(0.3);
            }
            assertThat(yard.at("Box").y()).isCloseTo(1, within(0.05));
            assertThat(yard.world.isAsleep(yard.id("Box"))).isTrue();
            yard.world.setVelocity(yard.id("Ball"), new Vec3(15, 0, 0));
            assertThat(yard.run(0.6).world.isAsleep(yard.id("Box"))).isFalse();
        }
    }

    @Test
    void aPairGripsByTheRootOfItsFrictions() {
        try (TestWorld yard = new TestWorld(PLANE, box("Box", "0,0.25,0", "2,0.5,2", "friction=0.5 velocity=10,0,0"))) {
            double before = yard.run(0.25).velocity("Box").x();
            assertThat((before - yard.run(1).velocity("Box").x()) / 9.8).isCloseTo(0.592, within(0.01));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                PLANE,
                FLOOR,
                "add.primitive shape=sphere name=Floor radius=5 position=0,-5,0\nadd.body kind=static"
            })
    void aBallReboundsByTheLargerRestitution(String floor) {
        try (TestWorld yard = new TestWorld(floor, ball("Ball", "0,5.5,0", 0.5, "restitution=0.7"))) {
            yard.run(1.1);
            double top = IntStream.range(0, 120)
                    .mapToDouble(step -> yard.run(1.0 / 120).at("Ball").y())
                    .max()
                    .orElseThrow();
            assertThat(top - 0.5).isCloseTo(2.45, within(0.245));
            assertThat(yard.events.get(0).speed()).isCloseTo(9.9, within(0.3));
        }
    }

    @Test
    void impulsesSpinsAndTorquesActAsTheyShould() {
        try (TestWorld yard = new TestWorld(
                "set physics.gravity=0,0,0",
                box("Heavy", "0,0,0", "1,1,1", "mass=2"),
                box("Spun", "9,0,0", "1,1,1", "spin=0,90,0"),
                box("Fixed", "-9,0,0", "1,1,1", "fixedRotation=true spin=0,90,0"),
                box("Beam", "0,0,9", "1,2,4", "mass=3"),
                box("Damped", "0,0,-9", "1,1,1", "damping=0.2 velocity=0,0,-1"))) {
            yard.world.impulse(yard.id("Heavy"), new Vec3(4, 10, 0));
            assertNear(yard.velocity("Heavy"), 2, 5, 0, 1e-4);

            yard.world.force(yard.id("Beam"), new Vec3(0, 0, 360));
            yard.run(1);
            assertNear(yard.transform("Spun").rotation(), 90, 0, 0, 1);
            assertNear(yard.transform("Fixed").rotation(), 0, 0, 0, 1e-6);

            assertNear(yard.velocity("Beam"), 0, 0, 1, 1e-4);
            assertNear(yard.velocity("Damped"), 0, 0, -Math.exp(-0.2), 1e-3);
        }
    }

    @Test
    void stacksBeamsAndPlatesSettleFlatAndASpinningBoxGoesOn() {
        try (TestWorld yard = new TestWorld(
                FLOOR,
                box("Beam", "9,2,0", "6,0.3,0.3", "kind=dynamic"),
                "set nodes.Beam.rotation=0,0,20",
                box("Plate", "-9,2,0", "4,0.1,4", "kind=dynamic"),
                "set nodes.Plate.rotation=0,15,0",
                box("Top", "0,0.5,9", "1,1,1", "friction=0 spin=0,45,0"),
                IntStream.range(0, 5)
                        .mapToObj(at -> box("Crate" + at, "0," + (0.5 + 1.05 * at) + ",0", "1,1,1", "kind=dynamic"))
                        .collect(Collectors.joining("\n")))) {
            yard.run(6);
            assertNear(yard.at("Crate4"), 0, 4.5, 0, 0.08);
            assertThat(yard.at("Beam").y()).isCloseTo(0.15, within(0.01));
            assertThat(yard.at("Plate").y()).isCloseTo(0.05, within(0.01));
            assertNear(yard.world.spinOf(yard.id("Top")), 0, 45, 0, 1);
            assertThat(yard.world.stats()).containsEntry("asleep", "7").containsEntry("awake", "1");
        }
    }

    @Test
    void aSlowBodyDoesNotFallAsleepInTheAir() {
        try (TestWorld yard =
                new TestWorld("set physics.gravity=0,-0.02,0", ball("Mote", "0,5,0", 0.5, "kind=dynamic"))) {
            assertThat(yard.run(2).velocity("Mote").y()).isCloseTo(-0.04, within(0.001));
        }
    }

    @Test
    void aKinematicPlatformCarriesACrateAndIsNeverPushed() {
        try (TestWorld yard = new TestWorld(
                box("Lift", "0,-0.5,0", "6,1,6", "kind=kinematic"), box("Crate", "0,0.5,0", "1,1,1", "mass=100"))) {
            assertThat(yard.run(2).world.isAsleep(yard.id("Crate"))).isTrue();
            for (int step = 1; step <= 240; step++) {
                yard.edit("set nodes.Lift.position=" + step / 120.0 + ",-0.5,0").run(1.0 / 120);
            }
            assertNear(yard.at("Lift"), 2, -0.5, 0, 1e-9);
            assertNear(yard.at("Crate"), 1.87, 0.5, 0, 0.1);
            assertNear(yard.run(2).at("Crate"), 2, 0.5, 0, 0.1);
        }
    }

    @ParameterizedTest
    @CsvSource({"restore,3", "keep,0", "clear,0"})
    void aBodyChangesItsKindWhereItIs(String resume, double speed) {
        try (TestWorld yard = new TestWorld(
                "set physics.gravity=0,0,0", box("Box", "0,0,0", "1,1,1", "velocity=3,0,0 resume=" + resume))) {
            assertNear(yard.run(1).edit("set nodes.Box.body.kind=static").run(1).at("Box"), 3, 0, 0, 1e-3);
            assertNear(yard.edit("set nodes.Box.body.kind=dynamic").run(1).at("Box"), 3 + speed, 0, 0, 1e-3);
            assertNear(yard.edit("body.remove node=Box").run(1).at("Box"), 3 + speed, 0, 0, 1e-3);
            assertThat(yard.world.drives(yard.id("Box"))).isFalse();
        }
    }

    @Test
    void onlyATeleportOrAPauseLetsADynamicBodyBePlaced() {
        try (TestWorld yard = new TestWorld(FLOOR, box("Box", "0,0.5,0", "1,1,1", "kind=dynamic"))) {
            int box = yard.id("Box");
            assertNear(yard.run(1).edit("set nodes.Box.position=5,5,5").at("Box"), 0, 0.5, 0, 0.01);
            assertThat(yard.warnings.all).singleElement().asString().contains("'Box' is a dynamic body");
            yard.world.teleport(box, new Vec3(2, 9, 0), false, false);
            assertNear(yard.run(0.5).at("Box"), 2, 9, 0, 0.01);
            yard.world.teleport(box, new Vec3(2, 9, 0), false, true);
            double falling = yard.run(0.5).velocity("Box").y();
            yard.world.teleport(box, new Vec3(2, 9, 0), true, true);
            assertThat(yard.velocity("Box").y()).isEqualTo(falling).isLessThan(-4);
        }
    }

    @Test
    void aSleeperFallsWhenItsFloorGoes() {
        try (TestWorld yard = new TestWorld(FLOOR, box("Box", "0,0.5,0", "1,1,1", "startSleeping=true"))) {
            assertThat(yard.run(0.1).world.isAsleep(yard.id("Box"))).isTrue();
            assertThat(yard.edit("node.delete node=Floor").run(1).at("Box").y()).isLessThan(-4);
        }
    }

    @Test
    void aSleeperFeelsNewGravity() {
        try (TestWorld yard = new TestWorld(FLOOR, box("Box", "0,0.5,0", "1,1,1", "gravityScale=2"))) {
            assertNear(yard.run(2).edit("set physics.gravity=0,3,0").run(1).velocity("Box"), 0, 6, 0, 0.1);
        }
    }

    @Test
    void aWorldGoesOnInAnotherThread() {
        try (TestWorld yard = CompletableFuture.supplyAsync(
                        () -> new TestWorld(FLOOR, ball("Ball", "0,2,0", 0.5, "restitution=0.2")).run(0.1),
                        job -> new Thread(job).start())
                .join()) {
            assertNear(yard.run(3).at("Ball"), 0, 0.5, 0, 0.01);
        }
    }

    @Test
    void aComputerWithoutAnEngineIsToldSo() {
        assertThatThrownBy(() -> BulletLibrary.libraryFor("FreeBSD", "riscv64"))
                .hasMessageContaining("has none for FreeBSD on riscv64");
    }
}
