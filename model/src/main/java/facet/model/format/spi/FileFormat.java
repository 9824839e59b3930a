package facet.model.format.spi;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.base.ProtectedFiles;
import facet.model.base.UserFiles;
import facet.model.document.Document;
import facet.model.document.Keys;
import facet.model.document.voxelize.Voxelizer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/** A kind of file that holds a document. */
public interface FileFormat extends Format {
    /** The ways to read or write it that a user chooses between, by name. The first is what this format writes. */
    default Map<String, FileFormat> variants() {
        return Map.of();
    }

    /** What tells the variants apart, for whoever has to choose. */
    default String variantsHelp() {
        return "";
    }

    /** @param name the file's name without its extension, for objects that have none */
    Document read(byte[] data, String name, Monitor monitor);

    /** The same for a format whose files name others, which are looked for beside this one. */
    default Document read(byte[] data, Path file, Monitor monitor) {
        return read(data, UserFiles.stem(file), monitor);
    }

    /**
     * The same for a format that may hold a point cloud.
     *
     * @param resolution how many cells a cloud's longest side gets; without it, the spacing of its points decides
     */
    default Document readPoints(byte[] data, Path file, OptionalInt resolution, Monitor monitor) {
        return read(data, file, monitor);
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

    /** What {@link #save} writes of a document. It warns of the rest, and turns meshes into voxels if it must. */
    default Document prepared(Document document, Path file, Monitor monitor) {
        Set<String> kept = holds(document);
        ExportLosses.warn(document, kept, monitor);
        if (!kept.contains(Keys.FIELD)) {
            ExportLosses.warnOfKeys(document, monitor);
        }
        if (holdsMeshes()) {
            return document;
        }
        if (document.allNodes().anyMatch(node -> node.camera().isPresent())) {
            monitor.warn("the camera objects were left out; a .facet file keeps them");
        }
        return Voxelizer.forVoxelFormat(document, OptionalInt.empty(), monitor);
    }

    /** Writes a file, which its errors and warnings name. On any failure the file stays as it was. */
    default void save(Document document, Path file, Monitor monitor) {
        Monitor named = monitor.about(file);
        ProtectedFiles.editInPlace(file, extension());
        UserFiles.Content content = out -> {
            try {
                write(prepared(document, file, named), out, file, named);
            } catch (FacetException e) {
                throw e.at(file);
            }
        };
        UserFiles.write(file, JsonGzip.packed(content, file));
    }
}
