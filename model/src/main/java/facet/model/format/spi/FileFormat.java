package facet.model.format.spi;

import facet.model.base.Monitor;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.plugin.Extension;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/** A kind of file that holds a document. Its errors and warnings need not name the file: {@code Formats} does. */
public interface FileFormat extends Extension {
    @Override
    default String id() {
        return extension();
    }

    /** In lower case, without the dot. */
    String extension();

    /** What file dialogs call it. */
    String description();

    /** The ways to read or write it that a user chooses between, by name. The first is what this format writes. */
    default Map<String, FileFormat> variants() {
        return Map.of();
    }

    /** What tells the variants apart, for whoever has to choose. */
    default String variantsHelp() {
        return "";
    }

    /** Whether the content plainly belongs to this format. */
    boolean recognizes(byte[] data);

    /** @param name the file's name without its extension, for objects that have none */
    Document read(byte[] data, String name, Monitor monitor);

    /** The same for a format whose files name others, which are looked for beside this one. */
    default Document read(byte[] data, Path file, Monitor monitor) {
        return read(data, UserFiles.stem(file), monitor);
    }

    /** Whether it can hold mesh objects. */
    default boolean holdsMeshes() {
        return false;
    }

    /** Whether {@link #write} works. */
    default boolean writes() {
        return true;
    }

    /** Warns of whatever the format cannot hold. */
    void write(Document document, OutputStream out, Monitor monitor) throws IOException;

    /** The same for a format whose files name others, by paths from where this one goes. */
    default void write(Document document, OutputStream out, Path file, Monitor monitor) throws IOException {
        write(document, out, monitor);
    }

    /**
     * The ids of the components, and of the parts of sections, that it would write of a document beyond its objects. It
     * warns by itself of what it cannot hold of those.
     */
    default Set<String> holds(Document document) {
        return Set.of();
    }
}
