package facet.render.still;

import facet.model.base.FacetException;
import facet.model.base.UserFiles;
import java.nio.file.Path;

/** What a picture is written as. */
public enum PictureFormat {
    PNG_8("PNG"),
    PNG_16("16-bit PNG"),
    EXR("OpenEXR");

    public final String title;

    PictureFormat(String title) {
        this.title = title;
    }

    /** The format that a file's name calls for. This one only chooses among the PNGs. */
    public PictureFormat forFile(Path file) {
        return switch (UserFiles.extension(file)) {
            case "png" -> this == EXR ? PNG_8 : this;
            case "exr" -> EXR;
            default -> throw new FacetException(file + ": a picture's name must end in .png or .exr");
        };
    }

    public String extension() {
        return this == EXR ? "exr" : "png";
    }

    @Override
    public String toString() {
        return name().replace('_', '-');
    }
}
