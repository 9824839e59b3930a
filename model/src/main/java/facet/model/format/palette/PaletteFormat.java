package facet.model.format.palette;

import facet.model.document.ForeignData;
import facet.model.format.spi.Format;
import facet.model.param.Rgb;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A kind of file that holds a list of colours. */
public interface PaletteFormat extends Format {
    List<Rgb> read(byte[] data);

    /** What a file holds beside its colours. */
    default ForeignData extrasOf(byte[] data) {
        return ForeignData.NONE;
    }

    void write(List<Rgb> colors, String name, ForeignData kept, OutputStream out) throws IOException;
}
