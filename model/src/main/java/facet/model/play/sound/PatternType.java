package facet.model.play.sound;

import facet.model.base.FacetException;
import facet.model.param.NumberType;
import facet.model.param.ParamType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One value or more that go round, written with spaces or commas between them. */
record PatternType<T>(ParamType<T> entry) implements ParamType<List<T>> {
    @Override
    public String name() {
        return "pattern";
    }

    @Override
    public List<T> parse(String text) {
        if (text.isBlank()) {
            throw new FacetException("must not be empty");
        }
        String[] parts = text.strip().split("\\s*,\\s*|\\s+", -1);
        if (parts.length > Tunes.MOST_STEPS) {
            throw new FacetException("has " + parts.length + " entries, and the most is " + Tunes.MOST_STEPS);
        }
        return Arrays.stream(parts).map(entry::parse).toList();
    }

    @Override
    public String format(List<T> values) {
        // Fractions with only spaces between them are hard to tell apart.
        return values.stream().map(entry::format).collect(Collectors.joining(entry instanceof NumberType ? ", " : " "));
    }

    @Override
    public String allowed() {
        return entry.allowed() + ", joined by spaces or commas";
    }
}
