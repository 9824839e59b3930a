package facet.model.format.archive;

import static org.assertj.core.api.Assertions.assertThat;

import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.Formats;
import facet.model.voxel.Chunk;
import facet.testing.Project;
import facet.testing.Scripts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SharedChunksTest {
    /** Four chunks, and eight more frames that each differ from the last in one of them. */
    private static final Document FILM = Scripts.document(
            "add.terrain width=64 depth=64 height=30 octaves=8",
            IntStream.range(0, 8)
                    .mapToObj(frame -> "frame.add\nvoxel.brush at=" + frame + ",31,0 entry=1\n")
                    .reduce("", String::concat));

    @TempDir
    Path folder;

    @Test
    void framesStoreAndOpenWithOnlyTheChunksThatDiffer() throws IOException {
        Path file = folder.resolve("film.facet");
        Formats.write(FILM, file, Monitor.NONE);
        Document reopened = Formats.read(file, Monitor.NONE);
        assertThat(reopened).isEqualTo(FILM);
        assertThat(chunksInMemory(reopened)).isEqualTo(4 + 8);
        assertThat(Files.size(file)).isLessThan(Files.size(released()) / 2);
    }

    /** The release wrote the same film with all 36 chunks in full. */
    @Test
    void aFileOfVersion4SharesThemAgain() {
        Document opened = Formats.read(released(), Monitor.NONE);
        assertThat(opened.models()).isEqualTo(FILM.models());
        assertThat(chunksInMemory(opened)).isEqualTo(4 + 8);
    }

    private static Path released() {
        return Project.resource("samples/frames-4.facet");
    }

    private static long chunksInMemory(Document document) {
        return document.models().values().stream()
                .<Chunk>flatMap(model -> IntStream.range(0, model.chunkCount()).mapToObj(model::chunkAt))
                .distinct()
                .count();
    }
}
