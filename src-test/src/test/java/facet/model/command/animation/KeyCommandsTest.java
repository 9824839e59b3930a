package facet.model.command.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.animation.Animator;
import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Keyframes;
import facet.model.document.SceneNode;
import facet.model.document.TrackPlace;
import facet.model.format.Formats;
import facet.model.math.Vec3;
import facet.model.param.key.EulerUnwrapping;
import facet.model.voxel.palette.PaletteEntry;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeyCommandsTest {
    private static final String MOVE = "nodes.A.position";
    private static final Document BOX =
            Scripts.on(Document.EMPTY, "voxel.box from=0,0,0 to=1,1,1 entry=5", "node.rename name=A");
    private static final Document KEYED = Scripts.on(
            BOX,
            "key.set path=" + MOVE,
            "key.set path=" + MOVE + " time=1 value=0,4,0 ease=step",
            "key.set path=" + MOVE + " time=2 value=0,8,0");

    private static List<String> keys(Document document, String path) {
        return TrackPlace.of(document, path).track(document).stream()
                .flatMap(track -> track.keys().stream())
                .map(key -> key.time() + " " + key.value() + " " + key.ease())
                .toList();
    }

    private static List<String> paths(Document document) {
        return TrackPlace.all(document).keySet().stream()
                .map(place -> place.whole(document))
                .toList();
    }

    @Test
    void handlesOvershootWithinTheRangeAndSurviveEditsAndSaving(@TempDir Path folder) {
        Document curved = Scripts.on(
                KEYED,
                "key.curve keys=" + MOVE + "@0 handles=0.2,0,0.4,2.5",
                "key.set path=palette.5.roughness value=0.5",
                "key.set path=palette.5.roughness time=1 value=0.9",
                "key.curve keys=palette.5.roughness handles=0.2,0,0.4,2.5");
        // Half way along the curve, x is 0.35 and y is 1.0625.
        assertThat(heightAt(curved, 0.35)).isCloseTo(4.25, within(1e-5));
        assertThat(TrackPlace.trackOf(curved, "palette.5.roughness")
                        .orElseThrow()
                        .at(PaletteEntry.ROUGHNESS.type(), 0.6))
                .isEqualTo(1);
        Document cut = Scripts.on(
                curved,
                "key.set path=" + MOVE + " time=0.35 value=0,4.25,0",
                "key.move keys=" + MOVE + " by=1 channel=y add=10");
        Formats.write(cut, folder.resolve("a.facet"), Monitor.NONE);
        Document reopened = Formats.read(folder.resolve("a.facet"), Monitor.NONE);
        for (double time = 0; time < 1; time += 0.07) {
            assertThat(heightAt(reopened, time + 1)).isCloseTo(heightAt(curved, time) + 10, within(0.005));
        }
        assertThat(heightAt(Scripts.on(curved, "key.ease keys=" + MOVE + " ease=ease"), 0.5))
                .isEqualTo(2);
        assertThat(keys(Scripts.on(curved, "key.move keys=palette.5.roughness by=0 add=0.25"), "palette.5.roughness"))
                .containsExactly("0.0 0.75 EASE", "1.0 1 EASE");
        assertThatThrownBy(() -> Scripts.on(KEYED, "key.curve keys=" + MOVE + " handles=0,0,2,1"))
                .hasMessageContaining("from 0 to 1");
        assertThatThrownBy(() -> Scripts.on(KEYED, "key.move keys=" + MOVE + " by=0 add=1 channel=yaw"))
                .hasMessageContaining("'yaw'");
    }

    private static double heightAt(Document document, double seconds) {
        return Animator.posed(document, seconds)
                .nodes()
                .get(0)
                .get(SceneNode.POSITION)
                .y();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "key.set path=P time=0.5 | 0.0 0,0,0 LINEAR/0.5 0,0,0 LINEAR/1.0 0,4,0 STEP/2.0 0,8,0 STEP",
                "key.delete keys=P@0;2 | 1.0 0,4,0 STEP",
                "key.move keys=P@0..1 by=1 | 1.0 0,0,0 LINEAR/2.0 0,4,0 STEP",
                "key.copy keys=P by=2 | 0.0 0,0,0 LINEAR/1.0 0,4,0 STEP/2.0 0,0,0 LINEAR/3.0 0,4,0 STEP/4.0 0,8,0 STEP",
                "key.ease keys=P@0.5..9 ease=out | 0.0 0,0,0 LINEAR/1.0 0,4,0 OUT/2.0 0,8,0 OUT"
            })
    void commandsChangeTheKeysThatTheyName(String line, String expected) {
        assertThat(keys(Scripts.on(KEYED, line.replace("P", MOVE)), MOVE)).containsExactly(expected.split("/", -1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "key.set path=nodes.A.positon | path: unknown parameter 'nodes.A.positon'; did you mean 'nodes.A.position'?",
                "key.set path=nodes.A.name | path: 'nodes.A.name' cannot take keys",
                "key.set path=timeline.fps | path: 'timeline.fps' cannot take keys",
                "key.set path=P value=up | value: ",
                "key.set path=P time=-1 | time: ",
                "key.repeat path=nodes.A.scale | path: 'nodes.A.scale' has no keys",
                "key.delete keys=P@0.5 | keys: nodes.A.position: there is no key at 0.5 s",
                "key.delete keys=P@2..1 | keys: nodes.A.position: the range 2..1 ends before it starts",
                "key.move keys=P by=-1 | by: the key at 0 s would leave"
            })
    void aBadArgumentIsNamed(String line, String message) {
        assertThatThrownBy(() -> Scripts.on(KEYED, line.replace("P", MOVE)))
                .isInstanceOf(FacetException.class)
                .hasMessageContaining(message);
    }

    @Test
    void clearingKeepsThePresentValueAndAKeyInALaterRoundLandsInTheFirst() {
        Document cleared = Scripts.on(KEYED, "set time.seconds=0.5", "key.clear path=" + MOVE);
        assertThat(Keyframes.any(cleared)).isFalse();
        assertThat(cleared.nodes().get(0).get(SceneNode.POSITION).y()).isEqualTo(2);

        Document round = Scripts.on(KEYED, "key.repeat path=" + MOVE, "set time.seconds=4.5", "key.set path=" + MOVE);
        assertThat(keys(round, MOVE)).contains("0.5 0,2,0 LINEAR").hasSize(4);
    }

    @Test
    void aTurnAcrossTheBackGoesTheShortWayButTypedAnglesStay() {
        Document start = Scripts.on(BOX, "set nodes.A.rotation=170,0,0", "key.transform", "set time.seconds=1");
        assertThat(keys(Scripts.on(start, "node.rotate axis=y angle=20"), "nodes.A.rotation"))
                .endsWith("1.0 190,0,0 LINEAR");
        assertThat(keys(Scripts.on(start, "set nodes.A.rotation=890,0,0"), "nodes.A.rotation"))
                .endsWith("1.0 890,0,0 LINEAR");

        Document nodding = Scripts.on(
                BOX,
                "set nodes.A.rotation=0,80,0",
                "key.transform",
                "set time.seconds=1",
                "node.rotate axis=x angle=30");
        assertThat(keys(nodding, "nodes.A.rotation")).endsWith("1.0 0,110,0 LINEAR");
        assertThat(EulerUnwrapping.nearest(new Vec3(-20, 90, 0), new Vec3(10, 85, 30)))
                .isEqualTo(new Vec3(10, 90, 30));
    }

    @Test
    void keysFollowAShaderAndAPaletteEntry() {
        Document shaded = Scripts.on(BOX, "shader.new template=effect name=Old", "key.set path=chain.Old.enabled");
        assertThat(paths(Scripts.on(shaded, "shader.rename shader=Old name=New")))
                .containsExactly("chain.New.enabled");
        assertThat(paths(Scripts.on(shaded, "shader.delete shader=Old"))).isEmpty();

        Document cleaned = Scripts.on(
                BOX,
                "key.set path=palette.1.emission value=1",
                "key.set path=palette.5.emission value=3",
                "palette.clean");
        assertThat(paths(cleaned)).containsExactly("palette.1.emission");
        assertThat(keys(cleaned, "palette.1.emission")).containsExactly("0.0 3 LINEAR");
    }
}
