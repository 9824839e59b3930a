package facet.model.param;

/** A colour with an opacity, written {@code #rrggbbaa}. Without the last two digits it is opaque. */
public record RgbaType() implements ParamType<Rgba> {
    @Override
    public String name() {
        return "rgba";
    }

    @Override
    public Rgba parse(String text) {
        String digits = text.strip().replaceFirst("^#", "");
        return digits.matches("\\p{XDigit}{8}")
                ? new Rgba(Rgb.parse(digits.substring(0, 6)), Integer.parseInt(digits.substring(6), 16))
                : new Rgba(Rgb.parse(text), 255);
    }
}
