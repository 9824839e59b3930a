package facet.render;

import facet.model.base.FacetException;
import facet.model.base.UserFiles;
import facet.model.param.Labelled;
import java.nio.file.Path;

/** What a picture is written as. */
public enum PictureFormat implements Labelled {
    PNG_8("PNG"),
    PNG_16("16-bit PNG"),
    EXR("OpenEXR");

    private final String label;

    PictureFormat(String label) {
        this.label = label;
    }

    /** The format that a file's name calls for. This one only chooses among the PNGs. */
    public PictureFormat forFile(Path file) {
        return switch (UserFiles.extension(file)) {
            case "png" -> this == EXR ? PNG_8 : this;
            case "exr" -> EXR;
            default -> throw new FacetException(file + ": a picture's name must end in .png or .exr");
        };
    }

    @Override
    public String label() {
        return label;
    }

    public String extension() {
        return this == EXR ? "exr" : "png";
    }

    @Override
    public String toString() {
        return name().replace('_', '-');
    }
}
