package facet.model.param;

import com.google.gson.JsonElement;
import facet.model.base.FacetException;
import facet.model.base.Json;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Two to four numbers, written with commas between them. */
public record NumbersType(NumberType component, int size) implements ParamType<List<Double>> {
    @Override
    public String name() {
        return "vec" + size;
    }

    @Override
    public List<Double> parse(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != size) {
            throw new FacetException("'" + text + "' is not " + size + " numbers, " + allowed());
        }
        return Arrays.stream(parts).map(component::parse).toList();
    }

    @Override
    public String format(List<Double> value) {
        return value.stream().map(component::format).collect(Collectors.joining(","));
    }

    @Override
    public JsonElement toJson(List<Double> value) {
        return Json.array(value, component::toJson);
    }

    @Override
    public Optional<NumberType> range() {
        return Optional.of(component);
    }

    @Override
    public String allowed() {
        return String.join(",", names());
    }

    public List<String> names() {
        return List.of("x", "y", "z", "w").subList(0, size);
    }
}
