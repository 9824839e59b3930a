package facet.model.play.sound;

import facet.model.param.ParamType;
import java.util.Optional;

/**
 * A value that may be left out.
 *
 * @param nothing the word for no value. Empty text means the same
 */
record OrElseType<T>(ParamType<T> value, String nothing) implements ParamType<Optional<T>> {
    @Override
    public String name() {
        return value.name();
    }

    @Override
    public Optional<T> parse(String text) {
        return text.isBlank() || text.strip().equalsIgnoreCase(nothing)
                ? Optional.empty()
                : Optional.of(value.parse(text));
    }

    @Override
    public String format(Optional<T> given) {
        return given.map(value::format).orElse(nothing);
    }

    @Override
    public String allowed() {
        return value.allowed() + " or '" + nothing + "'";
    }
}
