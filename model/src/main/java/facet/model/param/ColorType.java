package facet.model.param;

/** A colour that users see as sRGB and shaders receive as linear light. */
public record ColorType() implements ParamType<Rgb> {
    @Override
    public String name() {
        return "color";
    }

    @Override
    public Rgb parse(String text) {
        return Rgb.parse(text);
    }
}
