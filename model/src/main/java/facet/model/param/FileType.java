package facet.model.param;

import facet.model.base.FacetException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The path of a file to read. */
public record FileType() implements ParamType<Path> {
    @Override
    public String name() {
        return "file";
    }

    @Override
    public Path parse(String text) {
        try {
            return Path.of(new TextType(false).parse(text));
        } catch (InvalidPathException e) {
            throw new FacetException("'" + text + "' is not a file name", e);
        }
    }
}
