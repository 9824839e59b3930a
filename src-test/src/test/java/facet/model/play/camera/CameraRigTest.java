package facet.model.play.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.NodeNames;
import facet.model.document.SceneNode;
import facet.model.format.Formats;
import facet.model.math.Vec3;
import facet.model.param.Param;
import facet.model.play.Simulation;
import facet.model.play.input.Inputs;
import facet.testing.Playing;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The camera rigs, as a player drives them. */
class CameraRigTest {
    private static final String ORBIT = "add.camera name=Cam position=0,0,28 target=0,0,0\ncamera.rig mode=orbit";
    private static final String FLYER =
            "add.camera name=Cam position=0,1.6,0 rotation=90,0,0\ncamera.rig mode=firstPerson\nset nodes.Cam.walk.flies=true";
    private static final String FOLLOWER =
            "add.primitive name=Ball shape=sphere\nadd.camera name=Cam position=0,0,18 target=0,0,0\ncamera.rig mode=follow target=Ball\nset physics.step=0.016666666666666666";

    private final List<Simulation> started = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Document document;
    private Simulation playing;
    private PlayCamera playCamera;

    @AfterEach
    void close() {
        started.forEach(Simulation::close);
    }

    @Test
    void anOrbitStandsOnItsRod() {
        play("add.camera name=Cam position=0,4.5,38 target=0,4.5,0", "camera.rig mode=orbit");
        drag(24 / 0.28, -14 / 0.28);
        assertNear(playCamera.viewpoint().eye(), 14.997, 13.693, 33.684);
    }

    @Test
    void anOrbitPansAndZooms() {
        play(ORBIT);
        playCamera.drag(60, 0, RigDrags.Button.LEFT, Set.of(RigDrags.Modifier.SHIFT));
        assertNear(target(), -5.6, 0, 0);
        playCamera.wheel(1);
        assertThat(view(Viewpoint.DISTANCE)).isCloseTo(28.45, within(1e-9));
        playCamera.pinch(60);
        assertThat(view(Viewpoint.DISTANCE)).isCloseTo(28.45 * (1 - 60 * 0.55 / 600), within(1e-9));
    }

    @Test
    void theKeysTurnAndZoomAnOrbit() {
        play(ORBIT);
        hold(1, Inputs.TURN_RIGHT, Inputs.ZOOM_IN);
        assertThat(view(Viewpoint.YAW)).isCloseTo(72, within(1e-3));
        assertThat(view(Viewpoint.DISTANCE)).isCloseTo(23.5, within(1e-3));
    }

    @Test
    void inputStopsAtTheLimitsAndAValueOutsideThemIsRefused() {
        play(ORBIT);
        drag(0, 5000);
        playCamera.wheel(-1000);
        assertThat(view(Viewpoint.PITCH)).isCloseTo(85, within(1e-3));
        assertThat(view(Viewpoint.DISTANCE)).isEqualTo(4);
        assertThatThrownBy(() -> Scripts.on(document, "set nodes.Cam.orbit.minDistance=200"))
                .hasMessageContaining("above its most");
        assertThat(Simulation.problems(Scripts.on(document, "set nodes.Cam.camera.distance=500")))
                .singleElement()
                .asString()
                .contains("'Cam'", "500", "180");
    }

    @Test
    void theBindingsCanBeChanged() {
        play(
                ORBIT,
                "set nodes.Cam.drag.button=middle nodes.Cam.drag.zoomKey=ctrl nodes.Cam.drag.zoomSpeed=0.04 nodes.Cam.drag.invert=true",
                "set nodes.Cam.drag.otherButton=left nodes.Cam.drag.otherKey=alt");
        drag(100, 0);
        assertThat(view(Viewpoint.YAW)).isZero();
        playCamera.drag(100, 0, RigDrags.Button.LEFT, Set.of(RigDrags.Modifier.ALT));
        assertThat(view(Viewpoint.YAW)).isCloseTo(-28, within(1e-3));
        playCamera.drag(0, 50, RigDrags.Button.MIDDLE, Set.of(RigDrags.Modifier.CTRL));
        assertThat(view(Viewpoint.DISTANCE)).isCloseTo(28 * Math.exp(0.5), within(1e-9));
    }

    @Test
    void theBodyAloneSaysWhereItWalks() {
        play(FLYER, "set nodes.Cam.firstPerson.lookYaw=45");
        hold(1, Inputs.FORWARD);
        assertNear(playCamera.viewpoint().eye(), -10, 1.6, 0);
        assertThat(view(Viewpoint.YAW)).isCloseTo(135, within(1e-3));
        hold(1, Inputs.FORWARD, Inputs.RUN);
        assertNear(playCamera.viewpoint().eye(), -30, 1.6, 0);
        hold(1, Inputs.BACK, Inputs.UP);
        assertNear(playCamera.viewpoint().eye(), -30 + Math.sqrt(50), 1.6 + Math.sqrt(50), 0);
    }

    @Test
    void aDragTurnsTheBodyUnlessThatIsSwitchedOff() {
        play(FLYER);
        drag(-450, 0);
        hold(1, Inputs.FORWARD);
        assertNear(playCamera.viewpoint().eye(), 0, 1.6, -10);
        play(FLYER, "set nodes.Cam.firstPerson.turnsBody=false");
        drag(-450, 0);
        hold(1, Inputs.FORWARD);
        assertNear(playCamera.viewpoint().eye(), -10, 1.6, 0);
    }

    @ParameterizedTest
    @CsvSource({"10, 0.952", "90, 4"})
    void aFollowerTurnsAShareOfItsErrorUpToALimit(double error, double turn) {
        play(FOLLOWER);
        double angle = Math.toRadians(error);
        edit("set nodes.Ball.position=" + -18 * Math.sin(angle) + ",0," + (18 - 18 * Math.cos(angle)));
        playing.step();
        assertThat(view(Viewpoint.YAW)).isCloseTo(turn, within(1e-3));
        assertNear(playCamera.viewpoint().eye(), 0, 0, 18);
        assertThat(playCamera.alignment().orElseThrow())
                .isCloseTo(Math.cos(Math.toRadians(error - turn)), within(1e-4));
    }

    @Test
    void aFollowerSnapsAtFirstAndKeepsItsRollOverhead() {
        play(FOLLOWER, "set nodes.Ball.position=-18,0,18");
        assertThat(view(Viewpoint.YAW)).isCloseTo(90, within(1e-3));
        edit("set nodes.Ball.position=0,-9,18");
        playing.runFor(4, Simulation.LONGEST_FRAME);
        assertNear(playCamera.viewpoint().forward(), 0, -1, 0);
        assertNear(new Vec3(1, 0, 0).asDirectionIn(playCamera.viewpoint().orientation()), 0, 0, -1);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'0,0,18', stands at the point", "'0,9,18', straight above"})
    void aFollowerThatCannotAimSaysSoOnce(String position, String cause) {
        play(FOLLOWER, "set nodes.Ball.position=" + position);
        playing.runFor(0.1, Simulation.LONGEST_FRAME);
        assertThat(warnings).singleElement().asString().contains("'Cam'", cause);
    }

    @Test
    void aChaseSnapsThenEasesAndALockDoesNot() {
        play("add.primitive name=Ball position=5,0,0", ORBIT, "camera.rig target=Ball chase=smooth offset=0,2,0");
        assertNear(target(), 5, 2, 0);
        edit("set nodes.Ball.position=15,0,0");
        playing.runFor(1 / 60.0, Simulation.LONGEST_FRAME);
        assertNear(target(), 6.5, 2, 0);
        edit("camera.rig chase=lock inheritYaw=true yawOffset=10", "set nodes.Ball.rotation=30,0,0");
        playing.step();
        assertNear(target(), 15, 2, 0);
        assertThat(view(Viewpoint.YAW)).isCloseTo(40, within(1e-3));
        edit("camera.rig chase=off", "set nodes.Ball.position=0,0,0");
        playing.step();
        assertNear(target(), 15, 2, 0);
    }

    @Test
    void aRigRidesItsParentOrOnlyItsPlace() {
        String[] mounted = {"add.primitive name=Car", ORBIT, "node.reparent node=Cam parent=Car"};
        play(mounted);
        edit("set nodes.Car.rotation=90,0,0 nodes.Car.position=0,3,0");
        assertNear(playCamera.viewpoint().eye(), 28, 3, 0);
        playCamera.drag(60, 0, RigDrags.Button.LEFT, Set.of(RigDrags.Modifier.SHIFT));
        assertNear(target(), 0, 3, 5.6);
        play(String.join("\n", mounted), "set nodes.Cam.cameraRig.anchored=true");
        edit("set nodes.Car.rotation=90,0,0 nodes.Car.position=0,3,0");
        assertNear(playCamera.viewpoint().eye(), 0, 3, 28);
    }

    @Test
    void aShakeDiesAwayAndLeavesTheTargetAlone() {
        play(ORBIT);
        playCamera.shake(CameraShake.DEFAULT);
        playing.runFor(0.05, Simulation.LONGEST_FRAME);
        double left = Math.pow(1 - 0.05 / 0.12, 2) * 0.25;
        assertNear(
                target(),
                Math.sin(0.9 * 2.17 + 12.345) * left,
                Math.sin(0.9 * 2.57 + 12.345 * 1.3) * left,
                Math.sin(0.9 * 2.93 + 12.345 * 1.7) * left);
        playing.runFor(0.1, Simulation.LONGEST_FRAME);
        assertNear(target(), 0, 0, 0);
    }

    @Test
    void aVisitorWalksUpStepsAndStopsAtAWall() {
        play(
                "voxel.box from=-4,0,-20 to=4,0,4 color=#808080",
                "voxel.box from=-4,1,-20 to=4,1,-4",
                "voxel.box from=-4,2,-20 to=4,9,-12",
                "add.camera name=Cam position=0,2.7,0 rotation=0,0,0",
                "camera.rig");
        hold(3, Inputs.FORWARD);
        assertThat(playCamera.viewpoint().eye().y()).isCloseTo(3.6, within(0.1));
        assertThat(playCamera.viewpoint().eye().z()).isCloseTo(-10.6, within(0.15));
    }

    @Test
    void theKeysWalkATargetWhichFacesTheWayThatItGoes() {
        play(
                "add.primitive name=Floor position=0,-0.5,0 size=80,1,80",
                "add.primitive name=Hero position=0,1,0 size=1,2,1",
                "add.player kind=steer rotation=0,-20,0");
        hold(1, Inputs.RIGHT);
        playing.runFor(2, Simulation.LONGEST_FRAME);
        SceneNode hero = NodeNames.find(playing.shown(), "Hero");
        assertThat(hero.get(SceneNode.POSITION).x()).isCloseTo(7, within(0.5));
        assertThat(hero.get(SceneNode.ROTATION).x()).isCloseTo(90, within(1e-3));
        assertThat(target().minus(hero.get(SceneNode.POSITION)).length()).isLessThan(0.01);
    }

    @ParameterizedTest
    @ValueSource(strings = {"walk", "fly", "orbit", "follow", "steer"})
    void everyKindOfPlayerIsSavedAndCanBePlayed(String kind, @TempDir Path folder) {
        Document made = Scripts.document("voxel.box from=0,0,0 to=299,9,299 color=#808080", "add.player kind=" + kind);
        Formats.write(made, folder.resolve("a.facet"), Monitor.NONE);
        assertThat(Formats.read(folder.resolve("a.facet"), Monitor.NONE)).isEqualTo(made);
        assertThat(Simulation.problems(made)).isEmpty();
    }

    @Test
    void aMissingCameraOrTargetIsNamedBeforePlay() {
        assertThat(Simulation.problems(
                        Scripts.document(FOLLOWER, "set nodes.Cam.cameraRig.target=Bal play.camera=Kam")))
                .hasSize(2)
                .anyMatch(problem -> problem.contains("did you mean 'Ball'"))
                .anyMatch(problem -> problem.contains("did you mean 'Cam'"));
    }

    private void play(String... lines) {
        document = Scripts.document(lines);
        playing = Playing.start(document, warnings::add);
        started.add(playing);
        playCamera = playing.services().playCamera();
        playCamera.resize(800, 600);
    }

    private void edit(String... lines) {
        Document before = document;
        document = Scripts.on(before, lines);
        playing.carry(before, document);
    }

    private void drag(double dx, double dy) {
        playCamera.drag(dx, dy, RigDrags.Button.LEFT, Set.of());
    }

    private void hold(double seconds, String... actions) {
        Stream.of(actions).forEach(action -> playing.services().input().hold(action, true));
        playing.runFor(seconds, Simulation.LONGEST_FRAME);
        playing.services().input().releaseAll();
    }

    private double view(Param<Double> param) {
        return playCamera.viewpoint().get(param);
    }

    private Vec3 target() {
        return playCamera.viewpoint().get(Viewpoint.TARGET);
    }

    private static void assertNear(Vec3 found, double x, double y, double z) {
        assertThat(found.minus(new Vec3(x, y, z)).length()).as(found.toString()).isLessThan(1.5e-3);
    }
}
