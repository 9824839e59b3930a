package facet.model.param;

/**
 * A file that the document keeps a copy of: the path of one to read, the name of the copy that is held, or nothing.
 *
 * @param description what a file dialog calls such files
 * @param extension in lower case, without its dot
 */
public record AssetType(String description, String extension) implements ParamType<String> {
    @Override
    public String name() {
        return "file";
    }

    @Override
    public String parse(String text) {
        return text.isBlank() ? "" : new FileType().parse(text).toString();
    }

    @Override
    public String allowed() {
        return "a ." + extension + " file";
    }
}
