package facet.model.play.physics;

import static facet.model.play.physics.TestWorld.FLOOR;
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
import facet.model.format.Formats;
import facet.model.math.Bounds;
import facet.model.math.Cell;
import facet.model.math.CellBox;
import facet.model.math.Vec3;
import facet.model.play.Simulation;
import facet.model.voxel.Chunk;
import facet.model.voxel.VoxelBuilder;
import facet.model.voxel.meshing.MergedBoxes;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColliderTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cube|2,3,-2|kind=dynamic|1.5",
                "sphere|3,3,3|kind=dynamic|1.5",
                "sphere|3,1,3|kind=dynamic|0.5",
                "cone|2,1,2|kind=dynamic|0",
                "donut|2,2,2|kind=dynamic|0.3",
                "cone|2,1,2|shape=fitted|0",
                "cube|5,5,5|shape=sphere radius=0.25 offset=0,-1,0|1.25",
                "cube|1,1,1|shape=capsule radius=0.5 length=2 fixedRotation=true|1.5",
                "cube|1,1,1|shape=box size=4,3,4|1.5"
            })
    void aBodyRestsOnItsCollider(String shape, String scale, String body, double height) {
        try (TestWorld yard = new TestWorld(
                FLOOR,
                "add.primitive name=It position=0,3,0 shape=" + shape,
                "set nodes.It.scale=" + scale,
                "add.body " + body)) {
            assertThat(yard.run(2).at("It").y()).isCloseTo(height, within(0.03));
            assertThat(yard.transform("It").scale())
                    .isEqualTo(SceneNode.SCALE.type().parse(scale));
        }
    }

    @Test
    void aBallFallsThroughTheHoleOfAStaticMeshAndNotItsRim() {
        try (TestWorld yard = new TestWorld(
                "add.primitive shape=donut name=Ring radius=3 radiusTube=1",
                "add.body kind=static",
                ball("Through", "0,3,0", 0.5, "kind=dynamic"),
                ball("Rim", "3,3,0", 0.5, "kind=dynamic"))) {
            assertThat(yard.run(0.8).at("Through").y()).isLessThan(0);
            assertThat(yard.at("Rim").y()).isCloseTo(1.5, within(0.1));
        }
    }

    @Test
    void aVoxelModelTurnsAboutItsMassAndNotItsOrigin() {
        try (TestWorld yard = new TestWorld(
                FLOOR,
                "add.model name=Stool",
                "voxel.box from=20,5,-9 to=23,5,-6 color=#ff0000",
                "voxel.box from=21,6,-8 to=22,7,-7 color=#ff0000",
                "set nodes.Stool.scale=-1,1,1",
                "add.body node=Stool")) {
            assertNear(yard.run(3).at("Stool"), 0, -5, 0, 0.1);
            yard.edit(ball("Ball", "-22,4,-7", 0.25, "restitution=0"));
            assertThat(yard.run(1).at("Ball").y())
                    .as("it lies on the mirrored top")
                    .isCloseTo(3.25, within(0.02));
        }
    }

    @Test
    void mergedBoxesCoverEachVoxelOnce() {
        VoxelBuilder builder = new VoxelBuilder();
        Random random = new Random(4);
        for (int at = 0; at < Chunk.VOLUME; at++) {
            Cell cell = Chunk.cell(at);
            if (cell.y() < 8 || random.nextInt(3) > 0) {
                builder.set(cell.x(), cell.y(), cell.z(), 1);
            }
        }
        Chunk chunk = builder.build().chunkAt(0);
        int[] covered = new int[Chunk.VOLUME];
        List<Bounds> boxes = MergedBoxes.of(chunk);
        boxes.forEach(box -> CellBox.between(
                        Cell.containing(box.min()), Cell.containing(box.max().minus(Vec3.ONE)))
                .forEach(cell -> covered[Chunk.index(cell.x(), cell.y(), cell.z())]++));
        assertThat(covered)
                .isEqualTo(IntStream.range(0, Chunk.VOLUME).map(chunk::get).toArray());
        assertThat(boxes.get(0).size()).isEqualTo(new Vec3(32, 8, 32));
    }

    @Test
    void aGroupIsOneBodyAndTakesItsTriggerAlong() {
        try (TestWorld yard = new TestWorld(
                FLOOR,
                box("Left", "-2,4,0", "1,1,1", ""),
                box("Right", "2,4,0", "1,1,1", ""),
                box("Aura", "0,4,0", "1,3,1", "kind=static trigger=true"),
                "node.select nodes=Left,Right,Aura",
                "node.group name=Pair",
                "add.body",
                box("Mark", "0,0.5,0", "0.2,0.2,0.2", "kind=kinematic"))) {
            assertNear(yard.run(2).at("Right"), 2, 0.5, 0, 0.03);
            assertThat(yard.phases("Mark")).containsExactly(Contact.Phase.BEGIN);
        }
    }

    @Test
    void aBodyFallsStraightUnderATurnedAndMirroredParent() {
        try (TestWorld yard = new TestWorld(
                FLOOR,
                box("Crate", "0,4,0", "1,1,1", "kind=dynamic"),
                "node.group name=Frame",
                "set nodes.Frame.rotation=30,0,90 nodes.Frame.scale=2,-2,2")) {
            Vec3 start = yard.at("Crate");
            assertNear(yard.run(2).at("Crate"), start.x(), 1, start.z(), 0.05);
            assertThat(Vec3.ZERO.asPointIn(yard.world.worldOf(yard.id("Crate"))).y())
                    .isCloseTo(1, within(0.03));
        }
    }

    @Test
    void sceneryHoldsBodiesOnlyIfAskedAndTheUserIsTold() {
        String[] lines = {
            box("Table", "0,0.5,0", "2,1,2", ""),
            box("On", "0,3,0", "1,1,1", "kind=dynamic"),
            box("Beside", "5,3,0", "1,1,1", "kind=dynamic")
        };
        try (TestWorld bare = new TestWorld(lines);
                TestWorld solid = new TestWorld(Scripts.on(Scripts.document(lines), "set physics.scenery=all"))) {
            assertThat(bare.run(2).at("On").y()).isNegative();
            assertThat(bare.warnings.all).singleElement().asString().contains("nothing to land on");
            assertNear(solid.run(2).at("On"), 0, 1.5, 0, 0.03);
            assertNear(solid.at("Beside"), 5, 0.5, 0, 0.03);
            assertThat(solid.warnings.all).isEmpty();
        }
    }

    @Test
    void aHiddenDynamicBodyWaitsUntilItIsShown() {
        try (TestWorld yard = new TestWorld(
                FLOOR,
                box("Spare", "0,3,0", "1,1,1", "kind=dynamic"),
                "set nodes.Spare.visible=false nodes.Floor.visible=false")) {
            assertNear(yard.run(1).at("Spare"), 0, 3, 0, 1e-9);
            assertNear(yard.edit("set nodes.Spare.visible=true").run(2).at("Spare"), 0, 0.5, 0, 0.02);
            assertNear(yard.edit("set nodes.Spare.visible=false").run(1).at("Spare"), 0, 0.5, 0, 0.02);
            assertThat(yard.world.contacts()).isEmpty();
        }
    }

    @Test
    void bodiesAreSavedAndBadOnesRefused(@TempDir Path folder) {
        Document scene = Scripts.document(
                box("Crate", "0,0,0", "1,1,1", "mask=2147483649 shape=capsule"),
                "set nodes.Crate.body.friction=1.5 physics.gravity=1,2,3");
        assertThat(Body.of(NodeNames.find(scene, "Crate")).orElseThrow().get(Body.OWN_MATERIAL))
                .isTrue();
        Formats.write(scene, folder.resolve("a.facet"), Monitor.NONE);
        assertThat(Formats.read(folder.resolve("a.facet"), Monitor.NONE).sameWork(scene))
                .isTrue();
        assertThatThrownBy(() -> Scripts.on(scene, "add.body shape=plane"))
                .hasMessageContaining("'Crate': an endless plane cannot be dynamic");
        assertThat(Simulation.problems(Scripts.on(scene, "set nodes.Crate.body.shape=plane")))
                .singleElement()
                .asString()
                .contains("body 'Crate'");
    }
}
