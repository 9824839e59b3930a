package facet.model.play.input;

import facet.model.param.ParamType;
import java.util.Arrays;
import java.util.List;

/** Any number of keys, with commas or spaces between their names. */
public record KeysType() implements ParamType<List<String>> {
    @Override
    public String name() {
        return "keys";
    }

    @Override
    public List<String> parse(String text) {
        return Arrays.stream(text.split("[,\\s]+"))
                .filter(word -> !word.isEmpty())
                .map(KeyNames::of)
                .distinct()
                .toList();
    }

    @Override
    public String format(List<String> keys) {
        return String.join(",", keys);
    }

    @Override
    public String allowed() {
        return "such as w,arrowup";
    }
}
