package facet.model.param;

/** Text of any number of lines. Every kind of line end becomes a line feed. */
public record ParagraphType() implements ParamType<String> {
    @Override
    public String name() {
        return "text";
    }

    @Override
    public String parse(String text) {
        return text.replace("\r\n", "\n").replace('\r', '\n');
    }
}
