package facet.model.format.spi;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import java.io.OutputStream;

/** A base for a format that Facet opens and does not write. */
public abstract class ReadOnlyFormat extends NamedFormat implements FileFormat {
    protected ReadOnlyFormat(String extension, String description) {
        super(extension, description);
    }

    @Override
    public final boolean writes() {
        return false;
    }

    @Override
    public final void write(Document document, OutputStream out, Monitor monitor) {
        throw new FacetException("Facet reads ." + extension() + " files, and does not write them");
    }
}
