package facet.model.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class UserFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("work.facet"), "old");
        assertThatThrownBy(() -> UserFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .hasMessage(file + ": no space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("work.facet");
    }

    @Test
    void writingThroughALinkKeepsTheLinkAndThePermissions() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Files.writeString(folder.resolve("real.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), file);
        UserFiles.writeText(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void aWriteClearsAwayWhatAKilledWriterLeftButNotWhatALiveOneHolds() throws IOException {
        // No process here has such an id, as none has that of a writer on another computer.
        Files.writeString(folder.resolve(".facet-999999999-a1.tmp"), "half");
        Path held = Files.writeString(folder.resolve(".facet-999999999-b2.tmp"), "half");
        Files.writeString(folder.resolve(".facet-notes.tmp"), "someone's own");
        try (FileChannel writer = FileChannel.open(held, StandardOpenOption.WRITE)) {
            writer.lock();
            UserFiles.writeText(folder.resolve("next.txt"), "x");
        }
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(".facet-999999999-b2.tmp", ".facet-notes.tmp", "next.txt");
    }

    @Test
    void aReplacementThatIsRefusedForAMomentIsTriedAgain() {
        Path file = folder.resolve("work.facet");
        UserFiles.write(file, out -> {
            out.write('x');
            // No system lets a file take the place of a folder.
            Files.createDirectory(file);
            CompletableFuture.delayedExecutor(400, TimeUnit.MILLISECONDS).execute(file.toFile()::delete);
        });
        assertThat(file).hasContent("x");
        assertThat(folder.toFile().list()).containsExactly("work.facet");
    }

    @Test
    void aFinishedFileThatCannotTakeItsPlaceIsKeptBesideIt() throws IOException {
        Path file = folder.resolve("Scene.json.gz");
        Path first = folder.resolve("Scene (new).json.gz");
        Path second = folder.resolve("Scene (new 2).json.gz");
        assertKeptAs(first, file, 'a');
        assertKeptAs(first, file, 'b');
        Files.setLastModifiedTime(Files.writeString(first, "edited"), FileTime.fromMillis(0));
        assertKeptAs(second, file, 'c');
        TemporaryFile.removeLeftovers(folder);
        assertThat(first).hasContent("edited");
        assertThat(folder.toFile().listFiles()).containsExactlyInAnyOrder(first.toFile(), second.toFile());
    }

    private static void assertKeptAs(Path copy, Path file, char content) throws IOException {
        assertThatThrownBy(() -> UserFiles.write(file, out -> {
                    out.write(content);
                    Files.createDirectory(file);
                }))
                .hasMessageStartingWith(file + ": could not be replaced")
                .hasMessageEndingWith("kept as " + copy);
        assertThat(copy).hasContent(String.valueOf(content));
        Files.delete(file);
    }

    @Test
    void aFinishedFileThatCanBeGivenNoOtherNameOutlastsTheCleanUp() {
        // A name may have 255 bytes, so there is no room for " (new)".
        Path file = folder.resolve("n".repeat(249) + ".facet");
        assertThatThrownBy(() -> UserFiles.write(file, out -> {
                    out.write('x');
                    Files.createDirectory(file);
                }))
                .satisfies(failure -> {
                    TemporaryFile.removeLeftovers(folder);
                    assertThat(Path.of(failure.getMessage().replaceFirst(".* kept as ", "")))
                            .hasContent("x");
                });
    }

    @Test
    void aMissingFolderIsNamed() {
        Path file = folder.resolve("nowhere/work.facet");
        assertThatThrownBy(() -> UserFiles.writeText(file, "x")).hasMessage(file + ": no such file or folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void textReadsTheSameInAnyUsualEncoding(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(Texts.decode((mark + "name=騎士\r\nnext\rlast").getBytes(Charset.forName(charset))))
                    .isEqualTo("name=騎士\nnext\nlast");
        }
    }

    @Test
    void windowsTextIsReadToo() {
        assertThat(Texts.decode("Tür €".getBytes(Charset.forName("windows-1252"))))
                .isEqualTo("Tür €");
    }
}
