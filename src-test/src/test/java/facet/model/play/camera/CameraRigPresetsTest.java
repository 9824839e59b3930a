package facet.model.play.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.camera.Viewpoint;
import facet.model.document.Document;
import facet.model.document.SceneCameras;
import facet.model.document.SceneNode;
import facet.model.format.Formats;
import facet.model.math.Vec3;
import facet.model.play.game.PlaySettings;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CameraRigPresetsTest {
    private static final Document FLOOR = Scripts.document(
            "voxel.box from=-20,3,-20 to=19,4,19 color=#7fae5a",
            "set play.eyeHeight=2 view.fit=false view.target=0,5,0 view.distance=40 view.yaw=30 view.pitch=-30");

    @Test
    void aWalkerFindsAPlaceOnAFloorSoDeepThatItsOwnHeightIsLostInRounding(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("pit.json"), """
                {"type": "webg-model-asset", "version": "1.0", "nodes": [{"id": "n", "mesh": "m"}],
                 "meshes": [{"id": "m", "geometry": {"positions": [-1, -1e30, 0, 1, -1, 0, 0, 1, 0], "indices": [0, 1, 2]}}]}""");
        Document pit = Scripts.on(Formats.read(file, Monitor.NONE), "set play.eyeHeight=2");

        SceneNode walker = CameraRigPresets.of(pit, PlaySettings.Visit.WALK, "Player");
        assertThat(walker.camera()).isPresent();
        assertThat(rigOf(walker).get(FirstPersonRig.EYE_HEIGHT)).isEqualTo(2);
    }

    @Test
    void aWalkerStandsOnTheFloorAndFacesAsTheViewDid() {
        SceneNode walker = CameraRigPresets.of(FLOOR, PlaySettings.Visit.WALK, "Player");
        Viewpoint view = SceneCameras.viewpoint(FLOOR, walker);
        assertThat(view.eye().y()).as("the floor's top is at 5").isCloseTo(5 + 2, within(0.1));
        assertThat(List.of(view.eye().x(), view.eye().z())).allMatch(place -> Math.abs(place) < 20);
        assertThat(view.get(Viewpoint.YAW)).isCloseTo(30, within(1e-3));
        assertThat(view.get(Viewpoint.PITCH)).as("about level").isCloseTo(0, within(10.0));
        CameraRig rig = rigOf(walker);
        assertThat(rig.get(CameraRig.MODE)).isEqualTo(CameraRig.Mode.FIRST_PERSON);
        assertThat(rig.get(Locomotion.FLIES)).isFalse();
        assertThat(rig.get(Locomotion.STEP))
                .as("climbs a voxel, but not its own height")
                .isStrictlyBetween(1.0, 2.0);
    }

    @ParameterizedTest
    @CsvSource({"ORBIT, ORBIT, false", "FLY, FIRST_PERSON, true"})
    void theOthersStartFromTheView(PlaySettings.Visit visit, CameraRig.Mode mode, boolean flies) {
        SceneNode camera = CameraRigPresets.of(FLOOR, visit, "Player");
        Viewpoint view = SceneCameras.viewpoint(FLOOR, camera);
        // From 40 away and 30 degrees down, the eye is 40 sin 30 above the target, and 40 cos 30 sin 30 along x.
        assertThat(view.eye().minus(new Vec3(10 * Math.sqrt(3), 5 + 20, 30)).length())
                .isLessThan(1e-3);
        assertThat(view.get(Viewpoint.PITCH)).isCloseTo(-30, within(1e-3));
        assertThat(rigOf(camera).get(CameraRig.MODE)).isEqualTo(mode);
        assertThat(rigOf(camera).get(Locomotion.FLIES)).isEqualTo(flies);
        assertThat(rigOf(camera).get(RigDrags.INVERT)).isTrue();
    }

    @Test
    void aSteeredObjectIsSeenFromOutsideAndWalksAtItsOwnSize() {
        Document scene = Scripts.on(FLOOR, "add.primitive shape=cube name=Hero position=3,6,0 size=1,2,1");
        SceneNode camera = CameraRigPresets.escort(scene, true, scene.nodes().get(1), "Player");
        Viewpoint view = SceneCameras.viewpoint(scene, camera);
        Vec3 toHero = new Vec3(3, 6, 0).minus(view.eye());
        assertThat(toHero.unit().dot(view.forward())).isCloseTo(1, within(1e-6));
        assertThat(toHero.length()).as("a few times its height").isBetween(4.0, 10.0);
        CameraRig rig = rigOf(camera);
        assertThat(rig.get(CameraRig.TARGET)).isEqualTo("Hero");
        assertThat(rig.get(CameraRig.STEERS)).isTrue();
        assertThat(rig.get(Locomotion.RADIUS)).isEqualTo(0.5);
    }

    private static CameraRig rigOf(SceneNode camera) {
        return CameraRig.of(camera).orElseThrow();
    }
}
