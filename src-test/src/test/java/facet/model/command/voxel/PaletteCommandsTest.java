package facet.model.command.voxel;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.document.Document;
import facet.model.math.Side;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaletteCommandsTest {
    private static final Document SCENE = Scripts.document(
            Scripts.BLOCK,
            "voxel.brush at=0,0,0;1,0,0 color=#fa0000",
            "voxel.brush at=20,0,0 color=#0000ff",
            "voxel.face at=9,9,9 side=+y color=#00ff00");

    @TempDir
    Path folder;

    @Test
    void removingUnusedEntriesChangesNoColour() {
        Document cleaned = Scripts.on(SCENE, "palette.clean");
        assertThat(cleaned.palette().size()).isEqualTo(4);
        assertThat(Scripts.worldVoxels(cleaned)).isEqualTo(Scripts.worldVoxels(SCENE));
        assertThat(Scripts.faceColor(cleaned, 9, 9, 9, Side.POS_Y)).isEqualTo("#00ff00");
    }

    @Test
    void reducingMergesTheNearestColoursIntoTheMoreUsed() {
        assertThat(colors(Scripts.on(SCENE, "palette.reduce colors=3")))
                .containsExactlyInAnyOrder("#ff0000", "#0000ff", "#00ff00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"palette.clean", "palette.reduce colors=2", "voxel.replace old=81 entry=1"})
    void selectedObjectsStaySelected(String line) {
        Document selected = Scripts.on(SCENE, "node.select nodes=Model");
        assertThat(Scripts.selected(Scripts.on(selected, line))).containsExactly("Model");
    }

    @Test
    void aRampRunsEvenlyBetweenTwoEntries() {
        assertThat(colors(Scripts.on(SCENE, "palette.ramp from=81 to=83 steps=2")))
                .endsWith("#aa0055", "#5500aa");
    }

    @Test
    void sortingOrdersTheSwatchesAndKeepsTheNumbers() {
        Document sorted = Scripts.on(SCENE, "palette.clean", "palette.sort by=lightness");
        assertThat(colors(sorted)).containsExactly("#00ff00", "#ff0000", "#fa0000", "#0000ff");
        assertThat(colors(Scripts.on(sorted, "palette.sort by=uses"))).startsWith("#ff0000", "#fa0000");
        assertThat(colors(Scripts.on(sorted, "palette.sort by=hue")))
                .containsExactly("#ff0000", "#fa0000", "#00ff00", "#0000ff");
        assertThat(sorted.palette().get(1).color()).hasToString("#ff0000");
    }

    @Test
    void aLoadedPaletteRecoloursInOrderOrIsAppended() throws IOException {
        String load = PaletteCommands.LOAD
                .line()
                .with(PaletteCommands.FILE, Files.writeString(folder.resolve("two.hex"), "112233\n445566\n"))
                .toString();
        assertThat(colors(Scripts.on(SCENE, "palette.clean", load)))
                .containsExactly("#112233", "#445566", "#0000ff", "#00ff00");
        assertThat(colors(Scripts.on(SCENE, "palette.clean", load + " append=true")))
                .hasSize(6)
                .endsWith("#112233", "#445566");
    }

    private static List<String> colors(Document document) {
        return document.palette().order().stream()
                .map(number -> document.palette().get(number).color().toString())
                .toList();
    }
}
