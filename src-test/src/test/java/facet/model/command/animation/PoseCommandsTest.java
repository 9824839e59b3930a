package facet.model.command.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.document.arrange.Extents;
import facet.model.math.Bounds;
import facet.model.math.Vec3;
import facet.model.param.VectorType;
import facet.testing.Heroes;
import facet.testing.Scripts;
import java.util.List;
import java.util.Random;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class PoseCommandsTest {
    private static final Document HERO = Heroes.standing();

    private static Vec3 pivotOf(Document document, String part) {
        return Extents.originOf(document, NodeNames.find(document, part));
    }

    private static Vec3 turnOf(Document document, String part) {
        return NodeNames.find(document, part).get(SceneNode.ROTATION);
    }

    @Test
    void aPivotAddsNoObjectMovesNoVoxelAndStaysPutInATurn() {
        assertThat(HERO.allNodes()).hasSize(8);
        assertThat(Heroes.boxOf(HERO, "LeftArm")).isEqualTo(new Bounds(new Vec3(3, 8, -1), new Vec3(5, 13, 1)));
        assertThat(pivotOf(HERO, "LeftShin")).isEqualTo(new Vec3(2, 4, 0));
        for (String line : List.of("node.rotate node=LeftArm axis=z angle=90", "node.turn node=LeftArm axis=z")) {
            Document turned = Scripts.on(HERO, line);
            assertThat(pivotOf(turned, "LeftArm")).isEqualTo(new Vec3(4, 13, 0));
            assertThat(Heroes.boxOf(turned, "LeftArm")).isEqualTo(new Bounds(new Vec3(4, 12, -1), new Vec3(9, 14, 1)));
        }
    }

    @Test
    void aTurnedPartStaysWhereItIsWhenItsPivotIsTypedMovedOrTakenAway() {
        Document turned = Scripts.on(HERO, "set nodes.LeftLeg.rotation=0,90,0 nodes.LeftLeg.scale=2,2,2");
        for (String line : List.of(
                "set nodes.LeftLeg.pivot.at=1,2,3",
                "node.pivot node=LeftLeg point=0,1,0",
                "node.pivot node=LeftLeg at=none",
                "node.move node=LeftLeg by=0,0,0")) {
            Document changed = Scripts.on(turned, line);
            assertThat(Heroes.boxOf(changed, "LeftFoot")).as(line).isEqualTo(Heroes.boxOf(turned, "LeftFoot"));
        }
        assertThatThrownBy(() -> Scripts.on(HERO, "key.set path=nodes.Head.pivot.at"))
                .hasMessageContaining("cannot take keys");
    }

    @Test
    void aLegReachesAnyPointInRangeWithItsKneeForwardAndItsFootLevel() {
        Random random = new Random(1);
        Document leg = Scripts.on(HERO, "set time.seconds=1");
        for (int pull = 0; pull < 20; pull++) {
            Vec3 ankle = new Vec3(2 + random.nextInt(-2, 3), random.nextInt(2, 6), random.nextInt(-2, 3));
            Document posed =
                    Scripts.on(leg, "pose.reach node=LeftFoot held=2,1,0 to=" + VectorType.POSITION.format(ankle));
            assertThat(pivotOf(posed, "LeftFoot").minus(ankle).length()).isLessThan(0.01);
            assertThat(pivotOf(posed, "LeftShin").z()).isGreaterThan(ankle.z() / 2);
            assertThat(Heroes.boxOf(posed, "LeftFoot").size().y()).isCloseTo(1, Offset.offset(0.01));
            assertThat(turnOf(Keyframes.at(posed, 0), "LeftLeg")).isEqualTo(Vec3.ZERO);
        }
    }

    @Test
    void aLimbStretchesTowardsWhatItCannotReachAndAnArmOfOnePartPoints() {
        assertThat(pivotOf(Scripts.on(HERO, "pose.reach node=LeftFoot held=2,1,0 to=2,8,50"), "LeftFoot")
                        .minus(new Vec3(2, 8, 7))
                        .length())
                .isLessThan(0.01);
        Document pointing = Scripts.on(HERO, "pose.reach node=LeftArm to=20,13,0");
        assertThat(turnOf(pointing, "LeftArm")).isEqualTo(new Vec3(0, 0, 90));
        assertThat(turnOf(pointing, "Body")).isEqualTo(Vec3.ZERO);
    }

    @Test
    void aPoseIsCopiedMirroredAndPutBackToRest() {
        Document posed = Scripts.on(
                HERO,
                "clip.add name=Wave",
                "set nodes.LeftArm.rotation=0,0,120 nodes.Head.rotation=20,5,0",
                "pose.key",
                "set time.seconds=1");
        Document mirrored = Scripts.on(posed, "pose.copy from=0 mirrored=true");
        assertThat(List.of(turnOf(mirrored, "LeftArm"), turnOf(mirrored, "RightArm"), turnOf(mirrored, "Head")))
                .containsExactly(Vec3.ZERO, new Vec3(0, 0, -120), new Vec3(-20, 5, 0));
        assertThat(Scripts.on(posed, "pose.mirror")).isEqualTo(mirrored);
        assertThat(turnOf(Keyframes.at(mirrored, 0.5), "LeftArm")).isEqualTo(new Vec3(0, 0, 60));
        assertThat(turnOf(Scripts.on(posed, "pose.reset"), "LeftArm")).isEqualTo(Vec3.ZERO);
        assertThat(turnOf(Scripts.on(posed, "clip.add name=Other"), "LeftArm")).isEqualTo(Vec3.ZERO);
        assertThat(turnOf(Scripts.on(posed, "pose.keep", "clip.add name=Other"), "LeftArm"))
                .isEqualTo(new Vec3(0, 0, 120));
        assertThat(turnOf(Scripts.on(posed, "clip.add name=Other", "pose.copy from=0 clip=Wave"), "Head"))
                .isEqualTo(new Vec3(20, 5, 0));
    }
}
