package facet.model.format.voxel.boxel;

import facet.model.base.Monitor;
import facet.model.base.Texts;
import facet.model.document.Document;
import facet.model.format.spi.FileFormat;
import facet.model.format.spi.NamedFormat;
import facet.model.format.voxel.grid.GridImport;
import facet.model.math.Side;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** Boxel Editor's {@code .glw}: JSON with a colour for each face. Its axes are Facet's. */
public final class BoxelFormat extends NamedFormat implements FileFormat {
    /** The sides of {@code face_0} to {@code face_5}. */
    static final List<Side> FACES = List.of(Side.POS_Y, Side.NEG_Y, Side.NEG_Z, Side.POS_Z, Side.NEG_X, Side.POS_X);

    private static final int SNIFFED_BYTES = 1 << 16;

    /** Such as "x+". */
    static String normalOf(Side side) {
        return "xyz".charAt(side.axis()) + (side.sign() > 0 ? "+" : "-");
    }

    public BoxelFormat() {
        super("glw", "Boxel Editor model");
    }

    @Override
    public boolean recognizes(byte[] data) {
        String start = Texts.decode(Arrays.copyOf(data, Math.min(data.length, SNIFFED_BYTES)));
        return start.stripLeading().startsWith("{") && start.contains("\"mainObject\"");
    }

    @Override
    public Document read(byte[] data, String name, Monitor monitor) {
        BoxelReader reader = new BoxelReader(Texts.decode(data), monitor);
        return GridImport.of(name, monitor, reader::readInto);
    }

    @Override
    public void write(Document document, OutputStream out, Monitor monitor) throws IOException {
        new BoxelWriter(document, monitor).writeTo(out);
    }
}
