package facet.model.play.physics;

import static facet.model.play.physics.TestWorld.FLOOR;
import static facet.model.play.physics.TestWorld.assertNear;
import static facet.model.play.physics.TestWorld.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import facet.model.math.Vec3;
import facet.testing.Scripts;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CharacterControllerTest {
    private static final CharacterController.Dimensions BUILD =
            new CharacterController.Dimensions(1.76, 0.4, 1.05, 22, 1.6);
    private static final String LEVEL = "add.model name=Level\nvoxel.box from=-40,-1,-40 to=40,-1,40 color=#808080";

    private TestWorld yard;
    private CharacterController character;

    @AfterEach
    void close() {
        yard.close();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 2, 12})
    void climbsStairsAtAnyAngleAndStopsAtAWall(double sideways) {
        start(
                LEVEL,
                cells("2,0,-40", "9,0,40"),
                cells("3,1,-40", "9,1,40"),
                cells("4,2,-40", "9,2,40"),
                cells("7,3,-40", "9,4,40"));
        assertNear(walk(5, sideways, 2.5), 6.6, 3, 2.5 * sideways, 0.06);
        assertThat(character.isOnGround()).isTrue();
        assertThat(walk(-5, 0, 2.5).y()).isCloseTo(0, within(0.02));
    }

    @Test
    void slidesAlongSeamsWithoutLosingSpeed() {
        start(
                LEVEL,
                IntStream.range(0, 20)
                        .mapToObj(z -> cells("1,0," + z, (1 + z % 3) + "," + (2 + z % 2) + "," + z))
                        .collect(Collectors.joining("\n")),
                cells("1,0,20", "1,3,39"));
        assertNear(walk(4, 6, 6), 0.6, 0, 36, 0.1);
    }

    @Test
    void jumpsOnlyFromTheGroundAndNotThroughACeiling() {
        start(LEVEL, cells("4,2,-2", "8,2,2"));
        walk(0, 0, 0.1);
        assertThat(jump()).isCloseTo(8 * 8 / 44.0, within(0.06));
        walk(6, 0, 1);
        assertThat(jump()).isCloseTo(2 - 1.76, within(0.03));
    }

    @ParameterizedTest
    @CsvSource({"30,true", "65,false"})
    void walksUpGentleSlopesOnly(double degrees, boolean climbs) {
        start(FLOOR, box("Ramp", "3,0,0", "30,0.1,8", ""), "set nodes.Ramp.rotation=0,0," + degrees);
        assertThat(walk(5, 0, 2).y() > 3).isEqualTo(climbs);
        Vec3 stopped = walk(0, 0, 1);
        assertNear(walk(0, 0, 1), stopped.x(), stopped.y(), stopped.z(), 0.01);
    }

    @Test
    void isLiftedOutOfAHill() {
        start(LEVEL, cells("-9,0,-9", "9,40,9"));
        assertNear(walk(0, 0, 1), 0, 41, 0, 0.1);
    }

    @Test
    void standsOnTheGroundAndPassesHiddenSceneryButNotAHiddenWall() {
        start(
                box("Mark", "0,0.5,9", "1,1,1", ""),
                box("Ghost", "2,2,0", "1,4,4", ""),
                box("Wall", "6,2,0", "1,4,4", "kind=static"),
                box("Zone", "4,1,0", "1,1,1", "kind=static trigger=true"),
                "set nodes.Ghost.visible=false nodes.Wall.visible=false");
        assertNear(walk(5, 0, 2), 5.1, 0, 0, 0.03);
        assertThat(yard.phases("Zone")).containsExactly(Contact.Phase.BEGIN, Contact.Phase.END);
        assertThat(yard.world.contacts())
                .extracting(Contact::first, Contact::second)
                .containsExactly(tuple(yard.id("Wall"), yard.id("Me")));
        assertNear(yard.at("Me"), 5.1, 1.6, 0, 0.03);
        assertThat(yard.edit("set physics.scenery=none").run(1).at("Me").y()).isNegative();
    }

    @Test
    void topplesWhatIsTallAndShovesWhatIsLowAndCannotMoveWhatIsHeavy() {
        start(
                FLOOR,
                box("Domino", "2,1.5,0", "0.3,3,1.5", "kind=dynamic"),
                box("Crate", "0,0.5,3", "1,1,1", "kind=dynamic"),
                box("Safe", "-3,1,0", "2,2,2", "mass=5000"));
        walk(4, 0, 0.5);
        walk(-4, 0, 2.5);
        assertThat(yard.at("Domino").y()).isLessThan(0.2);
        assertNear(yard.at("Safe"), -3, 1, 0, 0.02);
        yard.world.teleport(yard.id("Me"), new Vec3(0, 1.6, 0), false, true);
        walk(0, 4, 1.5);
        assertThat(yard.at("Crate").z()).isGreaterThan(4.5);
    }

    @Test
    void ridesAPlatformAndIsNotBlockedByWhatItCarries() {
        start(box("Lift", "0,-0.5,0", "4,1,4", "kind=kinematic"));
        yard.edit(
                        box("Gun", "0.2,1.2,0", "1,1,1", ""),
                        "node.reparent node=Gun parent=Me",
                        box("Shield", "0,1,0.2", "1,1,1", "kind=kinematic"),
                        "node.reparent node=Shield parent=Me")
                .run(0.2);
        for (int step = 1; step <= 120; step++) {
            yard.edit("set nodes.Lift.position=" + step / 20.0 + "," + (step / 60.0 - 0.5) + ",0")
                    .run(1.0 / 120);
        }
        assertNear(character.feet(), 6, 2, 0, 0.06);
    }

    private void start(String... lines) {
        yard = new TestWorld(
                Scripts.on(Scripts.document(lines), "add.camera name=Me", "set nodes.Me.position=0,1.6,0"));
        character = yard.world.addCharacter(yard.id("Me"), BUILD);
    }

    private Vec3 walk(double x, double z, double seconds) {
        character.walk(new Vec3(x, 0, z));
        yard.run(seconds);
        return character.feet();
    }

    /** How high it gets, with the key held. */
    private double jump() {
        return IntStream.range(0, 100)
                .mapToDouble(step -> {
                    character.jump(step < 10 ? 8 : 0);
                    return walk(0, 0, 1.0 / 120).y();
                })
                .max()
                .orElseThrow();
    }

    private static String cells(String from, String to) {
        return "voxel.box color=#808080 from=" + from + " to=" + to;
    }
}
