package facet.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

/** The quick, seeded form of {@code ./fuzz}. */
class DamagedInputTest {
    @TempDir
    static Path folder;

    /** Each input of Assimp's costs a process, and {@code BadMeshFilesTest} has those. */
    static Stream<Subject> subjects() throws IOException {
        return Subjects.in(folder).stream().filter(subject -> !subject.name().startsWith("assimp/"));
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.MethodSource("subjects")
    void aSampleIsReadAndADamagedOneIsReadOrRefused(Subject subject) {
        assertThat(subject.samples()).anyMatch(subject::accepts);
        Damage damage = new Damage(subject.name().hashCode(), 3000);
        for (int round = subject.name().startsWith("archive/") ? 3 : 10; round > 0; round--) {
            byte[] data = damage.of(subject);
            assertThatCode(() -> subject.accepts(data)).doesNotThrowAnyException();
        }
    }
}
