package facet.model.format.webg;

import facet.model.format.spi.FileFormat;
import java.util.List;

/** The JSON formats that come from webg: ModelAsset and Scene. */
public final class WebgFormats {
    public static final List<FileFormat> ALL = List.of();

    private WebgFormats() {}
}
