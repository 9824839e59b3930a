package facet.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import facet.model.format.spi.Sidecars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LimitsTest {
    @TempDir
    Path folder;

    @Test
    void whatIsPastALimitIsRefusedByNameBeforeItFillsASmallHeap() throws IOException {
        List<Oversized.Case> cases = Oversized.writeAll(folder);
        List<String> outcomes = Oversized.outcomes(cases);

        assertThat(outcomes).hasSameSizeAs(cases);
        for (int at = 0; at < cases.size(); at++) {
            assertThat(outcomes.get(at))
                    .contains(cases.get(at).file() + ": ", cases.get(at).cause());
        }
    }

    @Test
    void aModelReachesNoFileOutsideItsFolderUnlessThatIsAllowed() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.bin"), "words");
        Path model = Files.createDirectory(folder.resolve("inner")).resolve("a.gltf");
        Files.createSymbolicLink(model.resolveSibling("link.bin"), secret);

        for (String name : List.of(
                "../secret.bin",
                "..\\secret.bin",
                "%2e%2e/secret.bin",
                secret.toString(),
                secret.toUri().toString(),
                "link.bin")) {
            assertThatThrownBy(() -> Sidecars.read(model, name))
                    .hasMessageContaining("lies outside " + model.getParent());
        }
        System.setProperty("facet.assets", folder.toString());
        try {
            assertThat(Sidecars.read(model, "../secret.bin")).asString().isEqualTo("words");
        } finally {
            System.clearProperty("facet.assets");
        }
    }
}
