package facet.model.param;

import facet.model.base.FacetException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** One of a fixed list. An enum constant is written as its {@code toString()} in lower case; shaders get its index. */
public record ChoiceType<T>(List<T> options) implements ParamType<T> {
    @Override
    public String name() {
        return "choice";
    }

    @Override
    public T parse(String text) {
        return Stream.concat(
                        options.stream().filter(option -> format(option).equals(text)),
                        options.stream().filter(option -> format(option).equalsIgnoreCase(text.strip())))
                .findFirst()
                .orElseThrow(() -> new FacetException("'" + text + "' is not one of " + allowed()));
    }

    @Override
    public String format(T value) {
        return value instanceof String text ? text : String.valueOf(value).toLowerCase(Locale.ROOT);
    }

    @Override
    public String allowed() {
        return String.join(", ", names());
    }

    public List<String> names() {
        return options.stream().map(this::format).toList();
    }
}
