package facet.model.format.palette;

import facet.model.document.ForeignData;
import facet.model.param.Rgb;
import facet.model.plugin.Extension;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A kind of file that holds a list of colours. Its errors need not name the file: {@link PaletteFormats} does. */
public interface PaletteFormat extends Extension {
    @Override
    default String id() {
        return extension();
    }

    /** In lower case, without the dot. */
    String extension();

    /** What file dialogs call it. */
    String description();

    /** Whether the content plainly belongs to this format. */
    boolean recognizes(byte[] data);

    List<Rgb> read(byte[] data);

    /** What a file holds beside its colours. */
    default ForeignData extrasOf(byte[] data) {
        return ForeignData.NONE;
    }

    void write(List<Rgb> colors, String name, ForeignData kept, OutputStream out) throws IOException;
}
