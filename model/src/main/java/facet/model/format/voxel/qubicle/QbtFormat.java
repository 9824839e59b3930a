package facet.model.format.voxel.qubicle;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.document.PivotPoint;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.NamedFormat;
import facet.model.format.voxel.grid.BinaryInput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;

/** Qubicle Binary Tree: named matrices and compounds with pivots. Its axes are Facet's. */
public final class QbtFormat extends NamedFormat implements FileFormat {
    static final String MARK = "QB 2";
    static final String COLORS = "COLORMAP";
    static final String TREE = "DATATREE";

    public QbtFormat() {
        super("qbt", "Qubicle binary tree");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return BinaryInput.startsWith(data, MARK);
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        if (!recognizes(data)) {
            throw new FacetException("not a Qubicle binary tree");
        }
        return new QbtReader(data, monitor).read(name);
    }

    @Override
    public Set<String> holds(Document document) {
        return Set.of(PivotPoint.TYPE.id());
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        new QbtWriter(document, monitor).writeTo(out);
    }
}
