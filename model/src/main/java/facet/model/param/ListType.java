package facet.model.param;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Any number of values, written with a separator between them. */
public record ListType<T>(ParamType<T> item, String separator) implements ParamType<List<T>> {
    @Override
    public String name() {
        return item.name() + " list";
    }

    @Override
    public List<T> parse(String text) {
        if (text.isBlank() || text.strip().equalsIgnoreCase("none")) {
            return List.of();
        }
        return Arrays.stream(text.split(Pattern.quote(separator), -1))
                .map(item::parse)
                .toList();
    }

    @Override
    public String format(List<T> values) {
        return values.isEmpty() ? "none" : values.stream().map(item::format).collect(Collectors.joining(separator));
    }

    @Override
    public String allowed() {
        return item.allowed() + ", joined by '" + separator + "'";
    }
}
