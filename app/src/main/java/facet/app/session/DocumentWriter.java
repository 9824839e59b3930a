package facet.app.session;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.format.Formats;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;

/** Writes a document to its file without losing what another program has put there. For workers. */
final class DocumentWriter {
    private DocumentWriter() {}

    /** What came of a save. */
    sealed interface Outcome {}

    /** @param kept where the other program's version went */
    record Saved(FileStamp stamp, Optional<Path> kept) implements Outcome {}

    /** The file is not what the document came from, and was left alone. */
    record Conflict() implements Outcome {}

    /** The file is as it was. */
    record Failed(String reason, boolean outOfMemory) implements Outcome {}

    /** @param keepingTheirs whether to go on if the file has changed, after copying it aside */
    static Outcome write(Document document, DocumentOrigin source, Path file, boolean keepingTheirs, Monitor monitor) {
        try {
            boolean changed = source.isAt(file) && source.stamp().isOutdatedBy(FileStamp.of(file));
            if (changed && !keepingTheirs) {
                return new Conflict();
            }
            Optional<Path> kept = changed ? Optional.of(copyAside(file)) : Optional.empty();
            Formats.write(document, file, monitor);
            return new Saved(FileStamp.of(file), kept);
        } catch (FacetException | OutOfMemoryError e) {
            return new Failed(FacetException.describe(e), e instanceof OutOfMemoryError);
        }
    }

    private static Path copyAside(Path file) {
        Path aside = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> file.resolveSibling(UserFiles.stem(file) + " (replaced"
                        + (number == 1 ? "" : " " + number) + ")." + UserFiles.extension(file)))
                .filter(Files::notExists)
                .findFirst()
                .orElseThrow();
        UserFiles.write(aside, out -> Files.copy(file, out));
        return aside;
    }
}
