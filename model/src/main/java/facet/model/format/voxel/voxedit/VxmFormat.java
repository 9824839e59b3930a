package facet.model.format.voxel.voxedit;

import facet.model.base.FacetException;
import facet.model.base.Monitor;
import facet.model.document.Document;
import facet.model.format.spi.ReadOnlyFormat;
import facet.model.format.voxel.grid.BinaryInput;
import facet.model.format.voxel.grid.GridImport;

/** A VoxEdit model: layers of one size, with up to 255 colours and a pivot. It is left-handed, so x is reversed. */
public final class VxmFormat extends ReadOnlyFormat {
    public VxmFormat() {
        super("vxm", "VoxEdit model");
    }

    @Override
    public boolean recognizes(byte[] data) {
        return BinaryInput.startsWith(data, "VXM");
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        if (!recognizes(data)) {
            throw new FacetException("not a VoxEdit model");
        }
        return GridImport.of(name, monitor, result -> new VxmReader(data, monitor).readInto(result));
    }
}
