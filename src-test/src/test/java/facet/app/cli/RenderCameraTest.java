package facet.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.base.Picture;
import facet.model.base.UserFiles;
import facet.model.format.Formats;
import facet.testing.Scripts;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RenderCameraTest {
    private final StringWriter errors = new StringWriter();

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
        assertThat(render("--camera", "Roof")).isEqualTo(2);
        assertThat(errors.toString()).contains("no camera 'Roof'", "Door, iso, front");
    }

    private int middleOf(String... options) {
        assertThat(render(options)).as(errors.toString()).isZero();
        return Picture.decode(UserFiles.read(folder.resolve("a.png"))).argb(8, 8) & 0xffffff;
    }

    private int render(String... options) {
        Stream<String> fixed = Stream.of(
                "render",
                folder.resolve("a.facet").toString(),
                "-o",
                folder.resolve("a.png").toString(),
                "--size",
                "16x16",
                "--view",
                "albedo");
        return FacetCli.run(
                Stream.concat(fixed, Arrays.stream(options)).toArray(String[]::new),
                InputStream.nullInputStream(),
                new PrintWriter(new StringWriter()),
                new PrintWriter(errors),
                file -> {});
    }
}
