package facet.model.param;

/** A picture: the path of a file to take a copy of, the name of a copy that is held already, or nothing. */
public record ImageType() implements ParamType<String> {
    @Override
    public String name() {
        return "image";
    }

    @Override
    public String parse(String text) {
        return text.isBlank() ? "" : new FileType().parse(text).toString();
    }
}
