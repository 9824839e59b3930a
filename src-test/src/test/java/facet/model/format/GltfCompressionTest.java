package facet.model.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.PosedScene;
import facet.model.document.Summary;
import facet.model.param.Rgb;
import facet.testing.Poses;
import facet.testing.Project;
import facet.testing.Warnings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The samples are Facet's own {@code hero.glb}, compressed by glTF Transform and by gltfpack. */
class GltfCompressionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"draco", "meshopt"})
    void aCompressedCharacterHasTheShapeColoursAndClipsOfThePlainOne(String kind) {
        Warnings warnings = new Warnings();
        Document plain = Formats.read(Project.resource("meshes/hero.glb"), Monitor.NONE);
        Document packed = Formats.read(Project.resource("meshes/hero-" + kind + ".glb"), warnings);
        assertThat(warnings.all).noneMatch(warning -> warning.contains("left out"));
        assertThat(Summary.of(packed).triangles()).isEqualTo(Summary.of(plain).triangles());
        for (String clip : List.of("Idle", "Walk")) {
            assertThat(boxOf(packed, clip)).containsExactly(boxOf(plain, clip), within(0.05));
        }
        IntBuffer colors = PosedScene.of(packed).meshes().get(0).geometry().colors();
        // Both keep eight bits of the amount of light.
        assertThat(IntStream.range(0, colors.limit())
                        .map(colors::get)
                        .distinct()
                        .mapToObj(Rgb::new))
                .hasSize(4)
                .allMatch(color -> Stream.of(0xe03020, 0xf0c090, 0x20a040, 0x3050c0)
                        .anyMatch(wanted ->
                                new Rgb(wanted).linear().minus(color.linear()).length() < 0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"draco", "meshopt"})
    void damagedDataIsRefusedByName(String kind) throws IOException {
        byte[] data = UserFiles.read(Project.resource("meshes/hero-" + kind + ".glb"));
        Arrays.fill(
                data, 28 + ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).getInt(12), data.length, (byte) 7);
        Path file = Files.write(folder.resolve("a.glb"), data);
        assertThatThrownBy(() -> Formats.read(file, Monitor.NONE))
                .hasMessageStartingWith(file + ": the file is damaged");
    }

    private static double[] boxOf(Document document, String clip) {
        return Poses.boxes(Poses.in(document, clip, 0.25)).values().iterator().next();
    }
}
