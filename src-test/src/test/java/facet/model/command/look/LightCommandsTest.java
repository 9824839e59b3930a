package facet.model.command.look;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.Light;
import facet.model.document.PlacedLight;
import facet.model.document.PosedScene;
import facet.model.document.SceneNode;
import facet.model.format.Formats;
import facet.model.math.Bounds;
import facet.model.math.Transform;
import facet.model.math.Vec3;
import facet.model.param.Rgb;
import facet.model.param.VectorType;
import facet.testing.Scripts;
import facet.testing.Warnings;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LightCommandsTest {
    private static final Document BLOCK = Scripts.document(Scripts.BLOCK);

    @ParameterizedTest
    @ValueSource(ints = {2, 10, 300})
    void aNewLightStandsOutsideASceneOfAnySizeAndReachesItsMiddle(int side) {
        Document document = Scripts.document("add.block size=" + side + ",2," + side, "add.light kind=spot");
        Bounds stage = PosedScene.of(document).stage();
        PlacedLight light = only(document);
        Vec3 toMiddle = stage.center().minus(light.position());
        assertThat(light.node()).isEqualTo(document.selection().node());
        assertThat(light.position().y()).isGreaterThanOrEqualTo(stage.max().y());
        assertThat(light.direction().dot(toMiddle.unit())).isCloseTo(1, within(1e-4));
        assertThat(light.light().get(Light.RADIUS)).isGreaterThan(1.5 * toMiddle.length());
    }

    @Test
    void argumentsAndPathsSetItsValues() {
        Document document = Scripts.on(
                BLOCK, "add.light name=Lamp position=1,2,3 color=#00ff00 radius=4", "set nodes.Lamp.light.intensity=7");
        Light light = only(document).light();
        assertThat(List.of(
                        light.get(Light.COLOR),
                        light.get(Light.RADIUS),
                        light.get(Light.INTENSITY),
                        light.get(Light.SHADOWS)))
                .containsExactly(new Rgb(0x00ff00), 4.0, 7.0, false);
        assertThat(only(document).position()).isEqualTo(new Vec3(1, 2, 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3,-20,1", "-9,4,30", "0,0,0", "8,40,-2"})
    void aLightInATurnedGroupIsAimedInWorldSpace(String target) {
        Document lit = Scripts.document("add.light kind=spot name=Lamp position=2,5,1");
        SceneNode group = SceneNode.named(9, "Rig")
                .withTransform(new Transform(new Vec3(8, 0, 0), new Vec3(70, 20, 0), new Vec3(2, 1, -1)))
                .withChildren(lit.nodes());
        PlacedLight light = only(Scripts.on(lit.withNodes(List.of(group)), "node.aim target=" + target));
        assertThat(light.direction()
                        .dot(VectorType.POSITION
                                .parse(target)
                                .minus(light.position())
                                .unit()))
                .isCloseTo(1, within(1e-4));
    }

    @Test
    void itIsDuplicatedMovedHiddenAndDeletedAsAnyObject() {
        Document two =
                Scripts.on(BLOCK, "add.light name=Lamp position=4.1,20,0", "node.duplicate", "node.move by=-4,0,0");
        assertThat(PlacedLight.shownIn(two))
                .extracting(light -> light.position().x())
                .containsExactly(4.1, 0.1);
        assertThat(only(Scripts.on(two, "set nodes.Lamp.visible=false"))
                        .position()
                        .x())
                .isEqualTo(0.1);
        assertThat(only(Scripts.on(two, "node.delete")).position().x()).isEqualTo(4.1);
        assertThat(PosedScene.of(two).stage()).isEqualTo(PosedScene.of(BLOCK).stage());
    }

    @Test
    void aVoxFileSaysThatItLeavesLightsOut(@TempDir Path folder) {
        Warnings warnings = new Warnings();
        Formats.write(Scripts.on(BLOCK, "add.light"), folder.resolve("lit.vox"), warnings);
        assertThat(warnings.all).singleElement().asString().contains("light");
        assertThat(Scripts.worldVoxels(Formats.read(folder.resolve("lit.vox"), Monitor.NONE)))
                .isEqualTo(Scripts.worldVoxels(BLOCK));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "add.light kind=area | kind: 'area' is not one of point, spot, directional",
                "add.light radius=0 | radius: 0 is outside the range 0.1 to 1000",
                "set nodes.Lamp.light.intensty=1 | did you mean 'nodes.Lamp.light.intensity'?",
                "node.aim target=1,2,3 | 'Lamp' stands on its target"
            })
    void aBadLineSaysWhatIsWrong(String line, String message) {
        assertThatThrownBy(() -> Scripts.on(BLOCK, "add.light name=Lamp position=1,2,3", line))
                .hasMessageEndingWith(message);
    }

    private static PlacedLight only(Document document) {
        assertThat(PlacedLight.shownIn(document)).hasSize(1);
        return PlacedLight.shownIn(document).get(0);
    }
}
