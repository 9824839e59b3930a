package facet.model.play.camera;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.play.game.PlaySettings;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CameraRigPresetsTest {
    @Test
    void aWalkerFindsAPlaceOnAFloorSoDeepThatItsOwnHeightIsLostInRounding(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("pit.json"), """
                {"type": "webg-model-asset", "version": "1.0", "nodes": [{"id": "n", "mesh": "m"}],
                 "meshes": [{"id": "m", "geometry": {"positions": [-1, -1e30, 0, 1, -1, 0, 0, 1, 0], "indices": [0, 1, 2]}}]}""");
        Document pit = Scripts.on(Formats.read(file, Monitor.NONE), "set play.eyeHeight=2");

        assertThat(CameraRigPresets.of(pit, PlaySettings.Visit.WALK, "Player").camera())
                .isPresent();
    }
}
