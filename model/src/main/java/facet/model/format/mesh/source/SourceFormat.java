package facet.model.format.mesh.source;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.ForeignData;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.NamedFormat;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Function;

/** A mesh format as it is read. One that is also written is a {@code MeshFormat}. */
public abstract class SourceFormat extends NamedFormat implements FileFormat {
    /** The UV set that each mesh's colour texture names, or else the first. */
    public static final int OWN_UV_SET = -1;

    /** The warning for a file that has more than the one UV set that was read. */
    public static final String SEVERAL_UV_SETS = "meshes with several UV sets show those that their maps name";

    protected SourceFormat(String extension, String description) {
        super(extension, description);
    }

    /** The monitor that it is given passes each warning on once. */
    protected abstract Document load(byte[] data, Path file, int uvSet, Monitor monitor);

    /** @param uvSet counted from 0, or {@link #OWN_UV_SET} */
    public final Document read(byte[] data, Path file, int uvSet, Monitor monitor) {
        return checked(once -> load(data, file, uvSet, once), monitor);
    }

    /** Passes each warning of a reader on once, and refuses a file in which it found nothing. */
    protected static Document checked(Function<Monitor, Document> reader, Monitor monitor) {
        Set<String> said = new LinkedHashSet<>();
        Document document = reader.apply(monitor.warningTo(said::add));
        if (document.allNodes().flatMap(node -> node.components().stream()).allMatch(ForeignData.class::isInstance)) {
            throw new FacetException("it holds no triangles"
                    + said.stream().findFirst().map(first -> " (" + first + ")").orElse(""));
        }
        said.forEach(monitor::warn);
        return document;
    }

    @Override
    public final Document read(byte[] data, Path file, Monitor monitor) {
        return read(data, file, OWN_UV_SET, monitor);
    }

    @Override
    public final Document read(byte[] data, String name, Monitor monitor) {
        return read(data, Path.of(name + "." + extension()), monitor);
    }

    @Override
    public final boolean holdsMeshes() {
        return true;
    }

    /** The first bytes, each as one character. */
    protected static String start(byte[] data, int count) {
        return new String(data, 0, Math.min(data.length, count), StandardCharsets.ISO_8859_1);
    }
}
