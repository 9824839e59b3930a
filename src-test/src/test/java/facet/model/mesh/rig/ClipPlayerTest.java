package facet.model.mesh.rig;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.math.Transform;
import facet.model.math.Vec3;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;

class ClipPlayerTest {
    private static final OptionalDouble OWN_ENTRY = OptionalDouble.empty();
    private static final AnimatedModel SLIDE =
            model(new Channel("", Channel.Part.TRANSLATION, Channel.Blend.LINEAR, new double[] {5, 6, 7}, new double[] {
                0, 0, 0, 10, 0, 0, 10, 0, 0
            }));
    private static final AnimationGraph ROUTINES = AnimationGraph.NONE
            .with(new ClipPattern("out", "c", 0, 1, 0))
            .with(new ClipPattern("hold", "c", 1, 2, 200))
            .with(new ClipAction("both", List.of("hold", "out"), true))
            .with(new AnimationState("a", "both", "", false, "", ""))
            .with(new AnimationState("b", "", "c", false, "", ""))
            .with(new AnimationState("c", "", "c", true, "", ""));

    /** It rests at x = 4. */
    private static AnimatedModel model(Channel channel) {
        return new AnimatedModel(
                List.of(new AnimatedModel.Member(
                        Skeleton.NONE,
                        List.of(new Clip("c", List.of(channel))),
                        new Transform(new Vec3(4, 0, 0), Vec3.ZERO, Vec3.ONE))),
                List.of());
    }

    private static double xAfter(ClipPlayer player, double seconds) {
        player.advance(seconds);
        return Math.rint(1e6 * player.pose().locals().get(0).m30()) / 1e6;
    }

    private static AnimationStateMachine machine(StateTransition... transitions) {
        return new AnimationStateMachine(ROUTINES.withTransitions(List.of(transitions)), new ClipPlayer(SLIDE));
    }

    @Test
    void aPatternBlendsFromTheCurrentPoseAndThenPlaysItsKeys() {
        ClipPlayer player = new ClipPlayer(SLIDE);
        player.playPattern(ROUTINES.pattern("hold"));
        assertThat(List.of(xAfter(player, 0.1), xAfter(player, 0.1), xAfter(player, 0.999)))
                .containsExactly(7.0, 10.0, 10.0);
        assertThat(player.isFinished()).isFalse();
        player.advance(0.001);
        assertThat(player.isFinished()).isTrue();
    }

    @Test
    void timeLeftOverCarriesOnAndALoopBlendsAgain() {
        ClipPlayer player = new ClipPlayer(SLIDE);
        player.playAction(ROUTINES, "both", OptionalDouble.of(0));
        assertThat(xAfter(player, 1.5)).isEqualTo(5);
        player.advance(1.6);
        assertThat(player.pattern()).isEqualTo("hold");
        assertThat(xAfter(player, 0.2)).isEqualTo(1);
    }

    @Test
    void aTurnIsHalfDoneHalfwayAndAPauseCountsForNothing() {
        double[] keys = new double[32];
        new Matrix4d().get(keys, 0);
        new Matrix4d().rotationY(Math.PI / 2).get(keys, 16);
        ClipPlayer player = new ClipPlayer(
                model(new Channel("", Channel.Part.MATRIX, Channel.Blend.LINEAR, new double[] {0, 1}, keys)));
        player.playClip("c", false);
        player.advance(0.5);
        player.setSpeed(0);
        player.advance(5);

        assertThat(Transform.nearest(player.pose().locals().get(0)).rotation()).isEqualTo(new Vec3(45, 0, 0));
    }

    @Test
    void stepsHoldAndSplinesFollowTheirSlopesAsInGltf() {
        Channel step = new Channel(
                "", Channel.Part.SCALE, Channel.Blend.STEP, new double[] {0, 0.1f}, new double[] {1, 1, 1, 2, 2, 2});
        assertThat(List.of(step.at(0.099)[0], step.at(0.1)[0])).containsExactly(1.0, 2.0);
        Channel cubic =
                new Channel("", Channel.Part.TRANSLATION, Channel.Blend.CUBIC, new double[] {0, 2}, new double[] {
                    9, 0, 0, 1, 0, 0, 3, 0, 0, -1, 0, 0, 5, 0, 0, 9, 0, 0
                });
        // At a quarter the four Hermite weights are 27/32, 9/64, 5/32 and -3/64.
        assertThat(cubic.at(0.5)[0]).isEqualTo(27.0 / 32 + 9.0 / 64 * 2 * 3 + 5.0 / 32 * 5 + 3.0 / 64 * 2);
    }

    @Test
    void theHighestPriorityIsTakenAndOnlyOneInAnUpdate() {
        TransitionCondition fast = TransitionCondition.parse("speed > 0.1 && !tired");
        AnimationStateMachine machine = machine(
                new StateTransition("a", "b", fast, 0, 0, ""),
                new StateTransition("a", "c", fast, 10, 0, ""),
                new StateTransition("c", "b", fast, 0, 0, ""));
        machine.update(Map.of("speed", 1.0), 0.5);
        assertThat(machine.lastTransition()).isEqualTo("a->c");
        assertThat(xAfter(machine.player(), 0)).isZero();
        machine.update(Map.of(), 0.5);
        assertThat(machine.state()).isEqualTo("b");
    }

    @Test
    void aTransitionCoolsDown() {
        AnimationStateMachine machine =
                machine(new StateTransition("a", "b", TransitionCondition.parse("true"), 0, 80, ""));
        machine.update(Map.of(), 1);
        machine.setState("a", OWN_ENTRY, false);
        machine.update(Map.of(), 0.079);
        assertThat(machine.state()).isEqualTo("a");
        machine.update(Map.of(), 0.001);
        assertThat(machine.state()).isEqualTo("b");
    }

    @Test
    void theCurrentStateRestartsOnlyByForce() {
        AnimationStateMachine machine = machine();
        machine.update(Map.of(), 0);
        machine.update(Map.of(), 0.1);
        assertThat(machine.setState("a", OWN_ENTRY, false)).isFalse();
        assertThat(machine.setState("a", OWN_ENTRY, true)).isTrue();
        assertThat(xAfter(machine.player(), 0.1)).isEqualTo(8.5);
    }

    @Test
    void rotationsTakeTheShorterArcAtAnEvenRate() {
        for (double radians : new double[] {0, 0.01, 0.4, 3, 5}) {
            Quaterniond end = new Quaterniond().rotationY(radians);
            double[] got =
                    Interpolation.rotations(new double[] {0, 0, 0, 1}, new double[] {end.x, end.y, end.z, end.w}, 0.25);
            assertThat(got[1])
                    .isCloseTo(
                            Math.sin(Math.IEEEremainder(radians, 2 * Math.PI) / 8),
                            org.assertj.core.data.Offset.offset(1e-8));
        }
    }
}
