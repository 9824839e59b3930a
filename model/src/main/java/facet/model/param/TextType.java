package facet.model.param;

import facet.model.base.FacetException;

/** Free text, kept exactly as given. */
public record TextType(boolean allowsBlank) implements ParamType<String> {
    @Override
    public String name() {
        return "text";
    }

    @Override
    public String parse(String text) {
        if (!allowsBlank && text.isBlank()) {
            throw new FacetException("must not be empty");
        }
        return text;
    }
}
