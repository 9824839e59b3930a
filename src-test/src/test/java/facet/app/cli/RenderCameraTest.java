package facet.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.format.Formats;
import facet.testing.Cli;
import facet.testing.Scripts;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderCameraTest {

    @TempDir
    Path folder;

    @BeforeEach
    void makeScene() {
        Formats.write(
                Scripts.document(
                        Scripts.BLOCK,
                        "voxel.box from=0,0,-30 to=9,9,-21 color=#0000ff",
                        "add.camera name=Door position=5,5,30 target=5,5,0"),
                folder.resolve("a.facet"),
                Monitor.NONE);
    }

    @Test
    void aCameraIsReadAfterItsValuesAreSet() {
        assertThat(middleOf("--camera", "Door")).isEqualTo(0xff0000);
        assertThat(middleOf("--camera", "door", "--lens", "85mm", "--set", "nodes.Door.camera.near=40"))
                .isEqualTo(0x0000ff);
    }

    @Test
    void anUnknownCameraIsAnsweredWithThoseThatThereAre() {
        Cli.Result result = Cli.facet(render("--camera", "Roof"));
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("no camera 'Roof'", "Door, iso, front");
    }

    private int middleOf(String... options) {
        Cli.succeeding(render(options));
        return Picture.decode(UserFiles.read(folder.resolve("a.png"))).argb(8, 8) & 0xffffff;
    }

    private Object[] render(String... options) {
        Stream<String> fixed = Stream.of(
                "render",
                folder.resolve("a.facet").toString(),
                "-o",
                folder.resolve("a.png").toString(),
                "--size",
                "16x16",
                "--view",
                "albedo");
        return Stream.concat(fixed, Arrays.stream(options)).toArray();
    }
}
