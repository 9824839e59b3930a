package facet.model.param;

import facet.model.base.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Names with commas between them. A comma or a backslash within a name has a backslash before it. */
public record NamesType() implements ParamType<List<String>> {
    @Override
    public String name() {
        return "names";
    }

    @Override
    public List<String> parse(String text) {
        List<String> names = new ArrayList<>();
        StringBuilder name = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == ',') {
                names.add(name.toString());
                name.setLength(0);
            } else {
                name.append(
                        c == '\\' && (text.startsWith(",", at) || text.startsWith("\\", at)) ? text.charAt(at++) : c);
            }
        }
        return text.isEmpty() ? List.of() : Lists.append(names, name.toString());
    }

    @Override
    public String format(List<String> names) {
        return names.stream()
                .map(name -> name.replace("\\", "\\\\").replace(",", "\\,"))
                .collect(Collectors.joining(","));
    }

    @Override
    public String allowed() {
        return "joined by ','";
    }
}
