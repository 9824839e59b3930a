package facet.model.format.swatch;

import facet.model.document.Extras;
import facet.model.param.Rgb;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A kind of file that holds a list of colours. Its errors need not name the file: {@link PaletteFormats} does. */
public interface PaletteFormat {
    /** In lower case, without the dot. */
    String extension();

    /** What file dialogs call it. */
    String description();

    /** Whether the content plainly belongs to this format. */
    boolean recognizes(byte[] data);

    List<Rgb> read(byte[] data);

    /** What a file holds beside its colours. */
    default Extras extrasOf(byte[] data) {
        return Extras.NONE;
    }

    void write(List<Rgb> colors, String name, Extras kept, OutputStream out) throws IOException;
}
