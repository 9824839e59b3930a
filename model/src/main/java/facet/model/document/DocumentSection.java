package facet.model.document;

import com.google.gson.JsonObject;
import facet.model.base.Monitor;
import facet.model.plugin.Extension;
import facet.model.plugin.Plugins;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Saves what a document holds under some {@link SectionKey}s, and gives it parameter paths. */
public interface DocumentSection extends Extension {
    static List<DocumentSection> all() {
        return Plugins.registry().all(DocumentSection.class);
    }

    /** The fields of {@code scene.json} that it writes. */
    default Set<String> fields() {
        return Set.of(id());
    }

    /** The keys that it knows within the field of its id, if that is an object whose other keys are to be kept. */
    default Optional<Set<String>> keys() {
        return Optional.empty();
    }

    /** @param files receives each entry that it adds to the archive, and its path */
    void write(Document document, JsonObject scene, BiConsumer<String, byte[]> files);

    /** @param document has the sections that were registered before this one */
    Document read(Document document, JsonObject scene, Function<String, byte[]> files, Monitor monitor);

    default Stream<ParamScope> scopes(Document document) {
        return Stream.empty();
    }

    /** Scopes that a path can reach, and that are not listed until they are changed. */
    default Stream<ParamScope> scopesOn(Document document, String path) {
        return Stream.empty();
    }

    /** The names of its things of one kind, which a {@link ReferenceType} may hold; empty if it has no such kind. */
    default Optional<List<String>> names(Document document, String kind) {
        return Optional.empty();
    }

    /** Carries along what refers to objects by their names, after an edit that may have changed some. */
    default Document followRenames(Document before, Document after) {
        return after;
    }

    /** @param held the ids of what the format keeps; see {@code FileFormat.holds} */
    default void warnOfExport(Document document, Set<String> held, Monitor monitor) {}

    /** For a document whose objects are about to join another. */
    default void warnOfImport(Document source, Monitor monitor) {}
}
