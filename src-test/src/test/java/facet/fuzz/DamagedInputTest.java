package facet.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick, seeded form of {@code ./fuzz}. */
@Tag("slow")
class DamagedInputTest {
    @TempDir
    static Path folder;

    /** Each input of Assimp's costs a process, and {@code BadMeshFilesTest} has those. */
    static Stream<Subject> subjects() throws IOException {
        return Subjects.in(folder).stream().filter(subject -> !subject.name().startsWith("assimp/"));
    }

    @Test
    void anOggFileWhoseTagsClaimGigabytesStillPlays() throws IOException {
        Subject ogg = subjects()
                .filter(subject -> subject.name().equals("sound/ogg"))
                .findFirst()
                .orElseThrow();
        byte[] data = ogg.samples().get(0).clone();
        int tags = new String(data, StandardCharsets.ISO_8859_1).indexOf("\3vorbis") + 7;
        ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).putInt(tags, Integer.MAX_VALUE - 100);

        assertThat(ogg.accepts(data)).isTrue();
    }

    @ParameterizedTest
    @MethodSource("subjects")
    void aSampleIsReadAndADamagedOneIsReadOrRefused(Subject subject) {
        assertThat(subject.samples()).anyMatch(subject::accepts);
        Mutator damage = new Mutator(subject.name().hashCode(), 3000);
        for (int round = subject.name().startsWith("archive/") ? 3 : 10; round > 0; round--) {
            byte[] data = damage.of(subject);
            assertThatCode(() -> subject.accepts(data)).doesNotThrowAnyException();
        }
    }
}
