package facet.model.base;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Temporary files that take their targets' places together, once all are complete. Closing removes those that did not. */
final class PendingFiles implements AutoCloseable {
    /** @param name the target as the user called it */
    private record Entry(TemporaryFile temporary, Path target, Path name) {}

    private final List<Entry> entries = new ArrayList<>();

    TemporaryFile begin(Path target, Path name) throws IOException {
        TemporaryFile temporary = new TemporaryFile(target.resolveSibling(""));
        entries.add(new Entry(temporary, target, name));
        return temporary;
    }

    /** Hands its files over, to be renamed with another's. */
    void moveTo(PendingFiles other) {
        other.entries.addAll(entries);
        entries.clear();
    }

    void commit() {
        for (Entry entry : entries) {
            try {
                entry.temporary.replace(entry.target, entry.name);
            } catch (IOException e) {
                throw FacetException.about(entry.name, e);
            }
        }
    }

    @Override
    public void close() {
        FacetException failure = null;
        for (Entry entry : entries) {
            try {
                entry.temporary.close();
            } catch (IOException e) {
                failure = FacetException.about(entry.name, e);
            }
        }
        if (failure != null) {
            throw failure;
        }
    }
}
